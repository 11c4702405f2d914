package org.keelwind.stability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.model.Ballast;
import org.keelwind.model.BallastState;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.MassBasis;
import org.keelwind.model.Member;
import org.keelwind.model.PointMass;
import org.keelwind.testing.designs.Design;

/** A 60 × 20 m box at 4 m draught, in water of 1000 kg/m³ with g = 10. */
class HydrostaticsTest {
  private static final double DISPLACEMENT = 60 * 20 * 4 * 1000;
  private static final double METACENTRE = -2 + 20.0 * 20 / 12 / 4;

  private final Design design = Design.bare();
  private final Member box = design.box("box", 60, 20, -4, 6);

  private static double number(Result result, String key) {
    return result.value(key).orElseThrow().number();
  }

  private static double[] numbers(Result result, String key) {
    return result.value(key).orElseThrow().numbers();
  }

  private Ballast water() {
    Ballast ballast = Design.named(KeelwindFactory.eINSTANCE.createBallast(), "water");
    ballast.setMember(box);
    ballast.setFrom(0.0);
    ballast.setTo(1.0);
    ballast.setDensity(1000.0);
    design.floater().getBallasts().add(ballast);
    return ballast;
  }

  @Test
  void aBoxMatchesItsClosedForms() {
    design.mass("all", DISPLACEMENT, 1);
    Result result = design.run("hydrostatics");
    assertEquals(4800, number(result, "displacedVolume"), 1e-6);
    assertEquals(1200, number(result, "waterplaneArea"), 1e-6);
    assertEquals(1.2e7, number(result, "heaveStiffness"), 1e-3);
    assertArrayEquals(new double[] {0, 0, -2}, numbers(result, "centreOfBuoyancy"), 1e-9);
    assertEquals(METACENTRE - 1, number(result, "metacentricHeight"), 1e-6);
    assertEquals(DISPLACEMENT * 10 * (METACENTRE - 1), numbers(result, "stiffness")[3 * 6 + 3], 1);
    assertArrayEquals(new double[6], numbers(result, "restPosition"), 1e-6);
  }

  @Test
  void aHeeledBoxIsWallSided() {
    double heel = Math.toRadians(10);
    Result result = design.run("hydrostatics", "pose", "0,0,0,10,0,0");
    assertEquals(1200 / Math.cos(heel), number(result, "waterplaneArea"), 1e-6);
    double lever =
        Math.sin(heel) * (METACENTRE + 20.0 * 20 / 12 / 4 / 2 * Math.pow(Math.tan(heel), 2));
    assertEquals(-lever, numbers(result, "centreOfBuoyancy")[1], 1e-9);
  }

  @Test
  void ballastForADraughtIsTheLayerDisplaced() {
    design.mass("light", 0.75 * DISPLACEMENT, 0);
    Result result = design.run("hydrostatics", "draught", "5");
    assertEquals(0.5 * DISPLACEMENT, number(result, "ballastToAdd"), 1e-3);
    assertEquals(1, numbers(result, "restPosition")[2], 1e-6);
  }

  @Test
  void aFreeSurfaceAsWideAsTheHullTakesAllOfItsWaterplane() {
    design.mass("steel", 0.75 * DISPLACEMENT, -3.5);
    Ballast water = water();
    water.setAdjustable(true);
    Result result = design.run("hydrostatics");
    assertEquals(0.25 * DISPLACEMENT, number(result, "adjustableBallast"), 1e-2);
    assertEquals(-2 + 3.5, number(result, "metacentricHeight"), 1e-5);
    water.setState(BallastState.SOLID);
    assertEquals(METACENTRE + 3.5, number(design.run("hydrostatics"), "metacentricHeight"), 1e-5);
  }

  @Test
  void wallsGiveTheMassOfOuterLessInnerSolid() {
    design.floater().setMassBasis(MassBasis.MEMBERS);
    box.setDensity(8000.0);
    box.getStations().get(0).setThickness(0.1);
    assertEquals(
        8000 * 10 * (60 * 20 - 59.8 * 19.8), number(design.run("hydrostatics"), "mass"), 1e-3);
  }

  @Test
  void whatIsMissingOrTooMuchIsLeftOutWithItsReason() {
    design.floater().setMassBasis(MassBasis.MEMBERS);
    Result result = design.run("hydrostatics");
    assertEquals(Optional.empty(), result.value("mass"));
    assertTrue(result.notes().toString().contains("has no thickness"), result.notes()::toString);

    design.floater().setMassBasis(MassBasis.STATED);
    design.mass("steel", 1e6, 0);
    water().setMass(2e7);
    assertTrue(design.run("hydrostatics").notes().toString().contains("its space holds 12000 t"));
  }

  @Test
  void aUnitThatSinksFailsAndOneWithoutATurbineDoesNotPass() {
    PointMass mass = design.mass("all", DISPLACEMENT, 0);
    assertEquals(Verdict.NOT_ASSESSED, design.worst("stability.gm").verdict());
    mass.setMass(3 * DISPLACEMENT);
    Check draught = design.worst("stability.draught");
    assertEquals(Verdict.FAIL, draught.verdict());
    assertTrue(draught.message().contains("sinks"), draught.message());
  }

  @ParameterizedTest
  @CsvSource({"3.5, 4.1, PASS", "4.1, 5, FAIL", "3, 3.9, FAIL"})
  void theDraughtLiesInItsRange(double least, double most, Verdict expected) {
    design.mass("all", DISPLACEMENT, 0);
    design.basis().setMinDraught(least);
    design.basis().setMaxDraught(most);
    assertEquals(expected, design.worst("stability.draught").verdict());
  }

  @Test
  void theCleanHullMustBeInRangeTooUnlessBallastCanMakeUpForTheGrowth() {
    design.site().setMarineGrowthThickness(0.2);
    design.site().setMarineGrowthDensity(1500.0);
    double growth = (1200 + 160 * 4) * 100 + 160 * 2 * 300;
    design.mass("all", DISPLACEMENT - growth, 0);
    design.basis().setMinDraught(3.9);
    design.basis().setMaxDraught(4.1);
    Check clean = design.worst("stability.draught");
    assertEquals(Verdict.FAIL, clean.verdict(), clean::toString);
    assertEquals(growth / 1.2e6, clean.demand().orElseThrow(), 1e-4);
    water().setAdjustable(true);
    assertEquals(Verdict.PASS, design.worst("stability.draught").verdict());
  }
}
