package org.keelwind.physics.mooring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

class MooringTest {
  private static final Seabed LEVEL = Seabed.level(200);

  private static LineProperties chain(double length) {
    return new LineProperties(length, 1000, 1e9, 0);
  }

  private static LineProperties rope(double length) {
    return new LineProperties(length, 0, 1e9, 0);
  }

  private static void near(Vec3 expected, Vec3 actual, double allowed) {
    assertEquals(0, expected.minus(actual).length(), allowed, expected + " against " + actual);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 5", "0.7, 0, 5", "0, 0.05, 5", "0.7, -0.05, 5", "0.3, 0, 60", "5, 0, 10"})
  void aSplitLineEqualsTheWhole(double friction, double slope, int pieces) {
    Seabed seabed = new Seabed(200, slope, 0);
    Moorings whole = new Moorings(seabed).anchor("0", -840, 0).fairlead("top", -40, 0, -14);
    whole.join("0", "top", new LineProperties(850, 1000, 1e9, friction));
    Moorings split = new Moorings(seabed).anchor("0", -840, 0).fairlead("" + pieces, -40, 0, -14);
    LineProperties piece = new LineProperties(850.0 / pieces, 1000, 1e9, friction);
    for (int i = 1; i < pieces; i++) {
      split.free("" + i, Vec3.ZERO, 0).join("" + i, "" + (i - 1), piece);
    }
    split.join("" + (pieces - 1), "" + pieces, piece);
    MooringSolution expected = whole.build().solve(Pose.REST);
    MooringSolution actual = split.build().solve(Pose.REST);
    near(expected.wrench().force(), actual.wrench().force(), 0.1);
    near(expected.forceOn("0"), actual.forceOn("0"), 0.1);
    for (int i = 1; i < pieces; i++) {
      near(expected.segment("0-top").shape(pieces).get(i), actual.position("" + i), 1e-4);
    }
    for (int i : new int[] {0, 2, 4}) {
      double stiffness = expected.stiffness().get(i, i);
      assertEquals(stiffness, actual.stiffness().get(i, i), 1e-5 * stiffness);
    }
  }

  @Test
  void aClumpOnABridleLoadsEachLegByTheTriangleOfForces() {
    // Legs of 50 m under 62.5 kN make a 3-4-5 triangle.
    LineProperties leg = rope(50 / (1 + 62.5e3 / 1e9));
    MooringSolution solution =
        new Moorings(LEVEL)
            .fairlead("p", 0, 30, -10)
            .fairlead("s", 0, -30, -10)
            .free("clump", new Vec3(70, 5, 0), 1e5)
            .join("p", "clump", leg)
            .join("clump", "s", leg)
            .build()
            .solve(Pose.REST);
    near(new Vec3(0, 0, -50), solution.position("clump"), 1e-6);
    assertEquals(62.5e3, solution.segment("p-clump").largestTension(), 0.01);
    assertEquals("s", solution.segment("clump-s").upperEnd().node());
    near(new Vec3(0, 0, -1e5), solution.wrench().force(), 0.01);
  }

  @Test
  void aBuoyInACurrentLeansByItsForces() {
    Seabed seabed = new Seabed(200, 0.1, 0);
    Node buoy = new Node.Free("buoy", Vec3.ZERO, -4e4, new Vec3(3e4, 0, 0));
    MooringSolution solution =
        new Moorings(seabed)
            .anchor("a", 0, 0)
            .node(buoy)
            .join("a", "buoy", rope(100))
            .build()
            .solve(Pose.REST);
    near(new Vec3(60.003, 0, -200 + 80.004), solution.position("buoy"), 1e-6);
    assertEquals((4e4 - 0.1 * 3e4) / Math.sqrt(1.01), solution.uplift("a"), 0.01);
    assertEquals(Wrench.ZERO, solution.wrench());
  }

  @Test
  void aLargeBuoyFloatsAndCarriesOnlyTheHangingChain() {
    MooringSolution solution =
        new Moorings(LEVEL)
            .anchor("a", 0, 0)
            .free("buoy", new Vec3(10, 0, -190), -1e6)
            .join("a", "buoy", chain(300))
            .build()
            .solve(Pose.REST);
    assertEquals(0, solution.position("buoy").z(), 0.01);
    near(new Vec3(0, 0, -200e3), solution.forceOn("buoy"), 50);
    assertEquals(100, solution.segment("a-buoy").laidLength(), 0.05);
  }

  @Test
  void aClumpRestsOnTheSeabedUntilTheLineLiftsIt() {
    Mooring mooring =
        new Moorings(LEVEL)
            .fairlead("f", 0, 0, -10)
            .free("clump", Vec3.ZERO, 1e5)
            .join("f", "clump", chain(195))
            .build();
    assertEquals(-200, mooring.solve(Pose.REST).position("clump").z());
    assertEquals(-190e3, mooring.at(Pose.REST).wrench().force().z(), 50);
    assertEquals(-295e3, mooring.at(Pose.of(0, 0, 8, 0, 0, 0)).wrench().force().z(), 0.01);
  }

  @Test
  void aLazyWaveCableArchesOverItsBuoyantPart() {
    MooringSolution solution =
        new Moorings(LEVEL)
            .anchor("a", -250, 0)
            .fairlead("f", 0, 0, -15)
            .free("p", Vec3.ZERO, 0)
            .free("q", Vec3.ZERO, 0)
            .join("a", "p", new LineProperties(120, 300, 7e8, 0))
            .join("p", "q", new LineProperties(100, -400, 7e8, 0))
            .join("q", "f", new LineProperties(180, 300, 7e8, 0))
            .build()
            .solve(Pose.REST);
    SegmentState arch = solution.segment("p-q");
    assertTrue(arch.highestPoint() > arch.upperEnd().position().z() + 1);
    assertTrue(solution.segment("q-f").lowestClearance() > 0);
    double hanging = 300 * (300 - solution.segment("a-p").laidLength()) - 400 * 100;
    assertEquals(-hanging, solution.wrench().force().z(), 0.01);
    assertEquals(400 / -solution.wrench().force().x(), arch.largestCurvature(), 1e-5);
  }

  @Test
  void whatIsLeftOfABrokenLineHangsOrLiesLoose() {
    Mooring mooring =
        new Moorings(LEVEL)
            .anchor("a", -800, 0)
            .fairlead("f", 0, 0, -14)
            .free("p", new Vec3(-400, 0, -200), 0)
            .free("q", new Vec3(-80, 0, -70), 2e4)
            .join("a", "p", chain(400))
            .join("p", "q", chain(350))
            .join("q", "f", chain(100))
            .build();
    MooringSolution broken = mooring.without(List.of("p-q")).solve(Pose.REST);
    near(new Vec3(0, 0, -120e3), broken.wrench().force(), 0.01);
    assertEquals(0, broken.stiffness().get(0, 0), 0.01);
    near(Vec3.ZERO, broken.forceOn("a"), 0.01);
    assertEquals(List.of(), mooring.without(List.of("a-p", "q-f")).segments());
    assertThrows(IllegalArgumentException.class, () -> mooring.without(List.of("unknown")));
  }

  private static void refused(Moorings builder, String part) {
    String message = assertThrows(IllegalArgumentException.class, builder::build).getMessage();
    assertTrue(message.contains(part), message);
  }

  @Test
  void failuresNameThePart() {
    refused(new Moorings(LEVEL).anchor("a", 0, 0).join("a", "typo", chain(1)), "'typo'");
    refused(new Moorings(LEVEL).anchor("a", 0, 0).anchor("a", 1, 0), "'a'");
    refused(new Moorings(LEVEL).fairlead("f", Double.NaN, 0, 0), "'f'");
    refused(
        new Moorings(LEVEL).free("p", Vec3.X, 0).free("q", Vec3.Y, 0).join("p", "q", chain(1)),
        "'p-q'");
    Moorings endless = new Moorings(LEVEL).anchor("0", 0, 0);
    for (int i = 1; i <= Mooring.MOST_JOINED_NODES + 1; i++) {
      endless.free("" + i, Vec3.ZERO, 0).join("" + (i - 1), "" + i, chain(1));
    }
    refused(endless, "limit");
    Mooring mooring = ReferenceMooring.OC4.mooring();
    Pose sunk = Pose.of(0, 0, -190, 0, 0, 0);
    assertEquals(
        "Node 'f0' is 4.00 m under the seabed",
        assertThrows(NoSolutionException.class, () -> mooring.solve(sunk)).getMessage());
  }
}
