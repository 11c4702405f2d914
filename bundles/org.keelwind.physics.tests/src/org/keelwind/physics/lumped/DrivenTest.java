package org.keelwind.physics.lumped;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.lumped.Bench.Kind;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.testing.Shared;

class DrivenTest {
  private static Vec3 sea(double time) {
    double surge = 2.5 * Bench.wave(time, 11.3) + Bench.wave(time, 7.1) + 6 * Bench.wave(time, 60);
    return new Vec3(
        surge, Bench.wave(time, 9), 1.5 * Bench.wave(time, 13) + 0.4 * Bench.wave(time, 5.3));
  }

  private static Bench barge() {
    Bench bench = new Bench();
    bench.seabed = Seabed.level(150);
    bench.friction = 1;
    bench.anchor("a", -420, 0, -150).fairlead("f", -20, 0, -4);
    return bench.line("a", "f", Kind.BARGE, 473.312, 30);
  }

  private static void assertStepDoesNotMatter(
      Bench bench, DoubleFunction<Vec3> path, double share) {
    double[] coarse = bench.settle(Pose.REST).drive(path, 0.05, 200);
    double[] fine = bench.settle(Pose.REST).drive(path, 0.025, 200);
    assertEquals(1, Bench.mean(coarse) / Bench.mean(fine), share);
    assertEquals(1, Bench.deviation(coarse) / Bench.deviation(fine), share);
    assertEquals(1, Bench.largest(coarse) / Bench.largest(fine), share);
  }

  @Test
  void halvingTheStepLeavesTheStatisticsOfADeepLine() {
    assertStepDoesNotMatter(Bench.oc4(20), DrivenTest::sea, 0.01);
  }

  @Test
  void halvingTheStepLeavesTheStatisticsOfAShallowLineWithFriction() {
    assertStepDoesNotMatter(barge(), time -> sea(time).times(2), 0.01);
  }

  @Test
  void halvingTheStepLeavesTheStatisticsOfATendonThatSnaps() {
    Bench bench = new Bench().anchor("a", 0, 0, -200).fairlead("f", 0, 0, -47.89);
    bench.line("a", "f", Kind.TENDON, 151.73, 10);
    DoubleFunction<Vec3> path = time -> Vec3.Z.times(0.5 * Bench.wave(time, 4));
    assertStepDoesNotMatter(bench, path, 0.01);
    double least = Arrays.stream(bench.drive(path, 0.05, 8)).min().orElseThrow();
    assertTrue(least < 1e5, "it goes slack");
  }

  @Test
  void frictionTakesItsShareOfTheWeightOffADraggedChain() {
    Bench bench = new Bench();
    bench.friction = 0.7;
    bench.fairlead("f", 0, 0, -200).lump("e", new Vec3(-100, 0, -200), 0, 0);
    bench.line("e", "f", new Kind(0.0766, 113.35, 7.536e8, 0, 1), 100, 50).settle(Pose.REST);
    double[] pull = bench.drive(time -> Vec3.X.times(0.5 * time), 0.05, 500);
    assertEquals(0.7 * 99 * Kind.OC4.weight(), pull[pull.length - 1], 300);
  }

  @Test
  void aHeapOfChainThatIsYankedLinkByLinkGainsNoEnergy() {
    Bench bench = new Bench().fairlead("f", 0, 0, -200).lump("e", new Vec3(0, 0, -200), 0, 0);
    bench.line("e", "f", new Kind(0.0766, 113.35, 7.536e8, 0, 1), 40, 20).settle(Pose.REST);
    State state = bench.lines.strands.get(0).state;
    for (int i = 0; i < 600; i++) {
      bench.drive(time -> Vec3.X.times(time), 0.1, 0.1);
      assertTrue(Bench.largest(state.velocity) < 2, "an elastic impact at most doubles the speed");
    }
  }

  /**
   * MoorDyn's validation set: one chain, heaved with a period of 10 s, as OrcaFlex answers. Its
   * axial drag coefficient, 0.64, is the usual 1.15 on the bar over 1.8, and so is on the diameter.
   */
  @ParameterizedTest
  @CsvSource({
    "0050,400,410,1",
    "0050,400,410,2",
    "0200,700,760,1",
    "0200,700,760,2",
    "0600,1500,1700,1",
    "0600,1500,1700,2"
  })
  void aHeavedChainFollowsOrcaFlex(String depth, double span, double length, int motion)
      throws IOException {
    String file = "reference/moordyn/v2-standalone/QuasiStatic/WD%s_Chain_ZZP1_A%d.txt";
    double[] theirs =
        Files.readAllLines(Shared.path(file.formatted(depth, motion))).stream()
            .mapToDouble(row -> 1e3 * Double.parseDouble(row.split("\\s+")[3]))
            .toArray();
    var chain = new Kind(0.252, 390, 1.674e9, 1.37, 1);
    Bench bench = new Bench();
    bench.seabed = Seabed.level(Double.parseDouble(depth));
    bench.anchor("a", span, 0, -bench.seabed.depth()).fairlead("f", 0, 0, 0);
    Rope rope = bench.line("a", "f", chain, length, (int) length / 10).ropes.get("af");
    var across = new Rope.Water(chain.displaced(), rope.across().drag());
    var along = new Rope.Water(0, 0.64 * 1025 / 2 * 0.252);
    bench.ropes.put("af", new Rope(rope.elements(), 390, 1.674e9, rope.damping(), across, along));
    double height = motion == 1 ? 2 : 5;
    double[] ours =
        bench
            .settle(Pose.REST)
            .drive(time -> Vec3.Z.times(height * Bench.wave(time, 10)), 0.05, 50);
    double[] errors = new double[theirs.length];
    Arrays.setAll(errors, i -> ours[599 + 2 * i] - theirs[i]);
    assertEquals(0, Bench.mean(errors) / Bench.mean(theirs), 0.03);
    assertEquals(0, Bench.deviation(errors) / Bench.deviation(theirs), 0.15);
    assertEquals(1, Bench.largest(ours) / Bench.largest(theirs), 0.02);
  }

  @Test
  void aFibreRopeIsStiffInWavesAndCreepsBackToItsStaticTension() {
    Bench bench = new Bench();
    bench.stiffening = 2;
    bench.anchor("a", -200, 0, -50).fairlead("f", 0, 0, -50);
    bench.line("a", "f", new Kind(0.16, 20.6, 1e8, 0, 1), 198, 5).settle(Pose.REST);
    assertEquals(1e8 * 2 / 198, bench.pulls.tension(1), 10);
    double[] tension = bench.drive(time -> Vec3.X.times(0.3 * Bench.wave(time, 10)), 0.1, 60);
    double amplitude = Math.sqrt(2) * Bench.deviation(Arrays.copyOfRange(tension, 200, 600));
    assertEquals(2e8 * 0.3 / 198, amplitude, 0.005 * amplitude);
    tension = bench.drive(time -> Vec3.X.times(Math.min(1, (time - 60) / 20)), 0.1, 2400);
    assertEquals(1e8 * 3 / 198, tension[tension.length - 1], 500);
  }

  @Test
  void whenOneArmOfABridlePartsTheOtherCarriesOnFromItsState() {
    Bench bench = RestTest.network(1).settle(Pose.REST);
    int arm = 2 * bench.pulls.numberOf("gd");
    double before = bench.pulls.tension(arm);
    Mooring left = bench.mooring().parted("df", "f");
    bench.lines = (LumpedLines) bench.lines.reducedTo(left);
    bench.advance(0);
    assertEquals(before, bench.pulls.tension(arm), 1e-6 * before);
    bench.drive(time -> Vec3.ZERO, 0.05, 400);
    double after = bench.lines.mean().at(Pose.REST).wrench().force().length();
    assertEquals(after, bench.pulls.tension(arm), 0.01 * after);
    assertTrue(after > 1.5 * before);
  }

  @Test
  void aMotionThatIsNotFiniteStopsTheRunAndNamesTheLine() {
    Bench bench = Bench.oc4(20).settle(Pose.REST);
    bench.motion.position[0] = Double.NaN;
    var stop = assertThrows(DivergedException.class, () -> bench.advance(0.05));
    assertEquals("at 0.05 s, the line 'af' is not finite", stop.getMessage());
  }
}
