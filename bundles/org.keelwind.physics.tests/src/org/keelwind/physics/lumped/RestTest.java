package org.keelwind.physics.lumped;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.lumped.Bench.Kind;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Flow;

class RestTest {
  private static final Pose OFFSET = Pose.of(6, -3, 0.5, 0.02, 0.04, 0.1);

  /** Chain, a clump, a buoy, a fork and a closed loop between free nodes. */
  static Bench network(int fineness) {
    return new Bench()
        .anchor("a", -800, 0, -200)
        .lump("c", new Vec3(-400, 0, -190), 8000, 1)
        .lump("b", new Vec3(-200, 0, -100), 2000, 40)
        .lump("d", new Vec3(-90, 0, -60), 0, 0)
        .fairlead("f", -10, 15, -14)
        .fairlead("g", -10, -15, -14)
        .line("a", "c", Kind.OC4, 400, 10 * fineness)
        .line("c", "b", Kind.OC4, 220, 6 * fineness)
        .line("b", "d", Kind.OC4, 120, 3 * fineness)
        .line("d", "b", Kind.BARGE, 123, 4 * fineness)
        .line("d", "f", Kind.OC4, 92, 2 * fineness)
        .line("g", "d", Kind.OC4, 92, 2 * fineness);
  }

  private static void assertLikeCatenaries(Bench bench, double share) {
    MooringSolution exact = bench.mooring().solve(OFFSET);
    bench.settle(OFFSET);
    double scale = exact.wrench().force().length();
    for (SegmentState segment : exact.segments()) {
      int number = bench.pulls.numberOf(segment.segment().name());
      assertEquals(segment.endA().tension(), bench.pulls.tension(2 * number), share * scale);
      assertEquals(segment.endB().tension(), bench.pulls.tension(2 * number + 1), share * scale);
      assertEquals(segment.largestTension(), bench.pulls.largest(number), share * scale);
    }
    for (int i = 0; i < 6; i++) {
      assertEquals(exact.wrench().toArray()[i], bench.load[i], share * scale * (i < 3 ? 1 : 50));
    }
  }

  @Test
  void fineElementsHangLikeACatenary() {
    assertLikeCatenaries(Bench.oc4(20), 1e-2);
    assertLikeCatenaries(Bench.oc4(400), 5e-4);
  }

  @Test
  void aNetworkWithALoopHangsLikeCatenaries() {
    assertLikeCatenaries(network(8), 1e-3);
  }

  @Test
  void aLineOnASlopeHangsLikeACatenary() {
    Bench bench = new Bench();
    bench.seabed = new Seabed(200, -0.05, 0);
    bench.anchor("a", -830, 0, -158.5).fairlead("f", -40, 0, -14);
    assertLikeCatenaries(bench.line("a", "f", Kind.OC4, 835.35, 200), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.05, 0.1})
  void restStaysRestAtAnyStep(double step) {
    Bench bench = network(1);
    bench.flow = (z, v) -> System.arraycopy(new double[] {0.5, 1 + z / 300, 0}, 0, v, 0, 3);
    double start = bench.settle(Pose.REST).pulls.tension(1);
    for (double tension : bench.drive(time -> Vec3.ZERO, step, 5)) {
      assertEquals(start, tension, 1e-7 * start);
    }
  }

  @Test
  void theMeanLoadIsThatAtRestAndItsStiffnessIsItsSlope() {
    Bench bench = network(1).settle(OFFSET);
    BodyLoad mean = bench.lines.mean();
    LoadState state = mean.at(OFFSET);
    assertArrayEquals(bench.load, state.wrench().toArray(), 1e-3);
    for (int column = 0; column < 6; column++) {
      Vec3 axis = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(column % 3);
      Vec3 shift = axis.times(column < 3 ? 1e-3 : 0);
      Vec3 turn = axis.times(column < 3 ? 0 : 1e-4);
      double[] ahead = mean.at(OFFSET.moved(shift, turn)).wrench().toArray();
      double[] behind = mean.at(OFFSET.moved(shift.times(-1), turn.times(-1))).wrench().toArray();
      for (int row = 0; row < 6; row++) {
        double slope = (behind[row] - ahead[row]) / (2 * shift.plus(turn).length());
        double scale =
            Math.sqrt(state.stiffness().get(row, row) * state.stiffness().get(column, column));
        assertEquals(slope, state.stiffness().get(row, column), 1e-3 * scale);
      }
    }
  }

  @Test
  void aTendonPassesHalfOfTheCurrentsDragToEachEnd() {
    Bench bench = new Bench().anchor("a", 0, 0, -200).fairlead("f", 0, 0, -47.89);
    bench.line("a", "f", Kind.TENDON, 151.73, 10);
    bench.flow = (z, v) -> System.arraycopy(new double[] {0, 2, 0}, 0, v, 0, 3);
    double drag = 0.5 * 1025 * 1.6 * 0.127 * 151.73 * 4;
    bench.settle(Pose.REST);
    assertEquals(drag, bench.load[1] + bench.pulls.force(0, 1), 1e-3 * drag);
    assertEquals(drag / 2, bench.load[1], 0.01 * drag);
  }

  @Test
  void aBuoyOnASlackLineFloats() {
    Bench bench = new Bench().anchor("a", 0, 0, -200).lump("b", new Vec3(50, 0, -50), 1000, 64);
    bench.line("a", "b", Kind.OC4, 300, 60).settle(Pose.REST);
    Strand strand = bench.lines.strands.get(0);
    double draught = 2 - strand.state.position[3 * strand.mesh.graph.endNode(1) + 2];
    double carried = 1000 * Bench.GRAVITY + 200 * Kind.OC4.weight();
    assertEquals(carried / (1025 * Bench.GRAVITY * 16), draught, 0.03);
  }

  @Test
  void randomLinesFromSlackToTautComeToRestAndRunOn() {
    Random random = new Random(6);
    for (int i = 0; i < 150; i++) {
      Bench bench = new Bench();
      double depth = 40 + 600 * random.nextDouble();
      double span = depth * 4 * random.nextDouble();
      bench.seabed =
          new Seabed(
              depth, i % 3 * 0.02 * random.nextGaussian() * depth / (depth + span), i % 2 * 0.03);
      bench.friction = i % 4 * 0.3;
      bench.flow =
          i % 5 == 0 ? (z, v) -> System.arraycopy(new double[] {1, 1, 0}, 0, v, 0, 3) : Flow.STILL;
      Vec3 anchor = bench.seabed.pointAbove(-span, 0, 0);
      double length =
          anchor.plus(Vec3.Z.times(10)).length() * (0.99 + 0.5 * Math.pow(random.nextDouble(), 2));
      Kind upper = i % 7 < 3 ? new Kind(0.16, 27, 1.7e8, 1.6, 1) : Kind.TENDON;
      bench.anchor("a", anchor.x(), 0, anchor.z()).fairlead("f", 0, 0, -10);
      bench.lump(
          "j", anchor.times(0.5), 5000 * random.nextDouble(), i % 2 * 20 * random.nextDouble());
      bench.line("j", "f", upper, length / 2, 1 + random.nextInt(20));
      bench.line("a", "j", Kind.OC4, length / 2, 1 + random.nextInt(20));
      try {
        double start = bench.settle(Pose.REST).pulls.tension(1);
        assertEquals(start, bench.drive(time -> Vec3.ZERO, 0.05, 0.5)[9], 1e-4 * start + 1);
        bench.drive(time -> new Vec3(3, 1, 2).times(Bench.wave(time - 0.5, 5)), 0.1, 12);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("line " + i + ": " + e, e);
      }
    }
  }
}
