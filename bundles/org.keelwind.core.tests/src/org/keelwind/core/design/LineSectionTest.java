package org.keelwind.core.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.Criterion;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.ChainGrade;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.LineMaterial;
import org.keelwind.model.LineType;
import org.keelwind.testing.designs.Design;

class LineSectionTest {
  private static LineType type(LineMaterial material, double diameter) {
    LineType type = Design.named(KeelwindFactory.eINSTANCE.createLineType(), "type");
    type.setMaterial(material);
    type.setDiameter(diameter);
    return type;
  }

  /** A maker's table of test loads for 50 mm chain, in kN. */
  @ParameterizedTest
  @CsvSource({"R3, 2230", "R3S, 2490", "R4, 2740"})
  void chainStrengthMatchesAMakersTable(String grade, double kilonewtons) {
    LineType chain = type(LineMaterial.STUDLINK_CHAIN, 0.05);
    chain.setGrade(ChainGrade.get(grade));
    assertEquals(kilonewtons * 1e3, new LineSection(chain).breakingStrength(), 1);
  }

  /** NREL/TP-5000-76773: 185 mm R3 studless chain of 685 kg/m, 0.333 m and 22286 kN. */
  @Test
  void theVolturnusChainComesFromItsBar() {
    LineType chain = type(LineMaterial.STUDLESS_CHAIN, 0.185);
    chain.setGrade(ChainGrade.R3);
    var section = new LineSection(chain);
    assertEquals(685, section.massPerLength(), 5);
    assertEquals(0.333, section.volumeDiameter(), 1e-9);
    assertEquals(22286e3, section.breakingStrength(), 1e3);
  }

  @Test
  void statedValuesWinAndCorrosionTakesArea() {
    LineType chain = type(LineMaterial.STUDLESS_CHAIN, 0.1);
    chain.setBreakingStrength(1e7);
    chain.setCorrosionAllowance(0.01);
    assertEquals(0.81e7, new LineSection(chain).breakingStrength(), 1e-3);
    assertEquals(List.of(), new LineSection(chain).strengthSource());
  }

  @Test
  void polyesterHasItsSpecificGravityAndIsMarkedUnverified() {
    var rope = new LineSection(type(LineMaterial.POLYESTER, 0.2));
    double weightInAir = rope.massPerLength() * 10;
    assertEquals(
        weightInAir * (1 - 1 / 1.38), rope.wetWeight(new SiteModel(Design.bare().site())), 1e-9);
    assertEquals(Criterion.Standing.UNVERIFIED, rope.strengthSource().get(0).standing());
  }

  @Test
  void whatTheCatalogueLacksIsNotGuessed() {
    assertThrows(
        NotAssessedException.class, new LineSection(type(LineMaterial.NYLON, 0.2))::massPerLength);
    assertThrows(
        NotAssessedException.class,
        new LineSection(type(LineMaterial.STUDLESS_CHAIN, 0.1))::breakingStrength);
  }

  @Test
  void aLineOfNoStatedMaterialIsFibreIfItIsTooLightForSteel() {
    LineType unnamed = KeelwindFactory.eINSTANCE.createLineType();
    unnamed.setVolumeDiameter(0.15);
    unnamed.setMassPerLength(24.4);
    assertTrue(new LineSection(unnamed).isFibre());
    unnamed.setMassPerLength(85.0);
    assertFalse(new LineSection(unnamed).isFibre());
    unnamed.setMassPerLength(24.4);
    unnamed.setMaterial(LineMaterial.STEEL_TUBE);
    assertFalse(new LineSection(unnamed).isFibre());
  }
}
