package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.keelwind.exchange.Imported.assertRefused;
import static org.keelwind.exchange.Imported.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Result;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.model.Connector;
import org.keelwind.model.Fairlead;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Line;
import org.keelwind.model.LineMaterial;
import org.keelwind.model.LineType;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.model.file.InputException;

/** Synthetic MoorDyn files, and the way back. */
class MoorDynTest {
  private static final String BRIDLE =
      """
      --- MoorDyn Input File ---
      A synthetic bridle with a clump
      --- LINE TYPES ---
      TypeName Diam Mass/m EA BA/-zeta EI Cd Ca CdAx CaAx
      (name) (m) (kg/m) (N) (N-s/-) (N-m^2) (-) (-) (-) (-)
      chain 0.2 250 1.0D+9 -0.8 0 1.3 1.1 0.4 0.2
      --- BODIES ---
      ID Attachment X0 Y0 Z0 r0 p0 y0 Mass CG* I* Volume CdA* Ca*
      (#) (-) (m) (m) (m) (deg) (deg) (deg) (kg) (m) (kg-m^2) (m^3) (m^2) (-)
      1 Coupled 2 0 -5 0 0 90 0 0 0 0 0 0
      --- POINTS ---
      ID Attachment X Y Z Mass Volume CdA Ca
      (#) (-) (m) (m) (m) (kg) (m^3) (m^2) (-)
      1 Fixed 600 0 -150 0 0 0 0
      2 Free 60 0 -50 5000 1 0 0  # the clump
      3 Body1 10 0 -10 0 0 0 0
      4 Body1 -10 0 -10 0 0 0 0
      --- LINES ---
      ID LineType AttachA AttachB UnstrLen NumSegs LineOutputs
      (#) (name) (#) (#) (m) (-) (-)
      1 chain 1 2 570 20 -
      2 chain 2 3 70 5 -
      3 chain 2 4 70 5 -
      --- OPTIONS ---
      150 WtrDpth
      1020 rho
      --- need this line ---
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("lines.dat"), text);
  }

  private Imported exported(Imported source) throws InputException {
    Path out = folder.resolve("out.dat");
    Imported.PLUG_INS.exporter("moordyn").get().write(source.project(), out, new ExchangeNotes());
    return Imported.of(out);
  }

  @Test
  void pointsOnABodyTakeItsOffsetAndTurn() throws Exception {
    Imported bridle = Imported.of(file(BRIDLE));
    MooringPoint point = bridle.unit().getMooring().getPoints().get(2);
    assertInstanceOf(Fairlead.class, point);
    assertArrayEquals(
        new double[] {2, 10, -15}, new double[] {point.getX(), point.getY(), point.getZ()}, 1e-9);
    assertEquals(5000, ((Connector) bridle.unit().getMooring().getPoints().get(1)).getMass());
    assertEquals(1e9, bridle.project().getLineTypes().get(0).getAxialStiffness());
    assertEquals(1020, bridle.project().getSites().get(0).getWaterDensity());
  }

  @Test
  void columnsAreFoundByHeading() throws Exception {
    LineType type =
        Imported.of(file(BRIDLE.replace("Cd Ca CdAx CaAx", "Can Cat Cdn Cdt")))
            .project()
            .getLineTypes()
            .get(0);
    assertEquals(1.3, type.getAddedMassCoefficient());
    assertEquals(0.4, type.getDragCoefficient());
  }

  @Test
  void anInflatedDragCoefficientIsDroppedAndNotClipped() throws Exception {
    Imported bridle = Imported.of(file(BRIDLE.replace("0 1.3 1.1", "0 30 1.1")));
    assertNull(bridle.project().getLineTypes().get(0).getDragCoefficient());
    bridle.assertNoted("drag coefficient of chain");
  }

  @Test
  void aMissingDepthIsThatOfTheDeepestFixedPoint() throws Exception {
    Imported bridle = Imported.of(file(BRIDLE.replace("150 WtrDpth\n", "")));
    assertEquals(150, bridle.project().getSites().get(0).getWaterDepth());
    bridle.assertNoted("deepest fixed point");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "WtrDpth|WtrDpht|25|mistyped",
        "OPTIONS|OPTONS|24|not the title of a section",
        "0.2 250|0,2 250|6|decimal point",
        "1.0D+9|NaN|6|expected a number",
        "1.0D+9|rope.txt|6|unsupported feature: nonlinear stiffness",
        "2 570|2 -570|21|length",
        "2 chain 2 3|2 chian 2 3|22|a line type that the file defines",
        "2 chain 2 3|2 chain 2 9|22|a point that the file defines",
        "1 Fixed|1 Fixde|14|expected Fixed",
        "4 Body1|3 Body1|17|no other point",
        "600 0 -150|600 -150|14|the row ends"
      })
  void faultsHaveTheirLineAndReason(String sound, String faulty, int line, String reason)
      throws IOException {
    assertRefused(file(BRIDLE.replace(sound, faulty)), line, reason);
  }

  @Test
  void aFileCutAnywhereBeforeItsLastRuleIsRefused() throws IOException {
    for (int length = 0; length < BRIDLE.indexOf("--- need"); length++) {
      Path cut = file(BRIDLE.substring(0, length));
      assertThrows(InputException.class, () -> Imported.of(cut), "cut at " + length);
    }
  }

  @Test
  void segmentsJointsCatalogueFrictionAndOddNamesSurviveExport() throws Exception {
    Imported source = Imported.of(file(BRIDLE));
    LineType chain = KeelwindFactory.eINSTANCE.createLineType();
    chain.setId("END");
    chain.setName("--- LINES ---\n1 2 3");
    chain.setMaterial(LineMaterial.STUDLESS_CHAIN);
    chain.setDiameter(0.13);
    chain.setSeabedFriction(0.7);
    source.project().getLineTypes().add(chain);
    source.project().getLineTypes().get(0).setId("a---LINES---b");
    Segment ground = KeelwindFactory.eINSTANCE.createSegment();
    ground.setType(chain);
    ground.setLength(420.0);
    ground.setJointMass(3000.0);
    ground.setJointVolume(8.0);
    Line line = source.unit().getMooring().getLines().get(0);
    line.getSegments().get(0).setLength(150.0);
    line.getSegments().add(0, ground);
    Result before = source.run("mooring");
    Result after = exported(source).run("mooring");
    assertEquals(4, value(after, "upperTensions").length);
    assertArrayEquals(value(before, "force"), value(after, "force"), 1);
    assertEquals(value(before, "lowerTensions")[0], value(after, "lowerTensions")[0], 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "oc4",
        "barge",
        "tlp",
        "moorpy/MoordynSemiTautUpd.dat",
        "moordyn/v2-openfast/cable.dat",
        "windio/nrel5mw-spar_oc3.yaml"
      })
  void referenceMooringsKeepTheirTensions(String name) throws Exception {
    Imported source = Imported.named(name);
    Imported again = exported(source);
    for (String key : List.of("upperTensions", "lowerTensions")) {
      assertArrayEquals(value(source.run("mooring"), key), value(again.run("mooring"), key), 1e-3);
    }
  }

  @Test
  void versionsOneAndTwoOfOneMooringAgree() throws Exception {
    Imported first = Imported.named("moordyn/v1/OC4DeepCwindSemi_MoorDyn.dat");
    Imported second = Imported.named("moordyn/oc4-driven/moordyn.dat");
    for (Imported version : List.of(first, second)) {
      LineType type = version.project().getLineTypes().get(0);
      assertEquals(
          List.of(2.0, 0.8, 0.4, 0.25),
          List.of(
              type.getDragCoefficient(),
              type.getAddedMassCoefficient(),
              type.getAxialDragCoefficient(),
              type.getAxialAddedMassCoefficient()));
    }
    assertArrayEquals(value(first.run("mooring"), "force"), value(second.run("mooring"), "force"));
  }
}
