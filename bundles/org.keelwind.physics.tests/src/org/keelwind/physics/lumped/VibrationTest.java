package org.keelwind.physics.lumped;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.lumped.Bench.Kind;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

class VibrationTest {
  private static final double STEP = 0.05;

  /** Gives each node of the first segment a velocity, by its share of the length. */
  private static Strand kicked(Bench bench, DoubleFunction<Vec3> velocity) {
    Strand strand = bench.settle(Pose.REST).lines.strands.get(0);
    int[] path = strand.mesh.graph.paths[0];
    for (int k = 0; k < path.length; k++) {
      if (path[k] < strand.mesh.graph.free) {
        Blocks.set(strand.state.velocity, path[k], velocity.apply(k / (path.length - 1.0)));
      }
    }
    return strand;
  }

  private static double[] sway(Bench bench, Strand strand, int node, double duration) {
    double[] values = new double[(int) (duration / STEP)];
    for (int i = 0; i < values.length; i++) {
      bench.advance((i + 1) * STEP);
      values[i] = strand.state.position[3 * strand.mesh.graph.paths[0][node] + 1];
    }
    return values;
  }

  @Test
  void aTendonHasTheFrequencyOfAStringAndKeepsRinging() {
    Kind kind = Kind.TENDON.undamped();
    Bench bench = new Bench().anchor("a", 0, 0, -200).fairlead("f", 0, 0, -47.89);
    bench.line("a", "f", kind, 151.73, 20);
    Strand strand = kicked(bench, s -> Vec3.Y.times(0.1 * Math.sin(Math.PI * s)));
    double[] middle = sway(bench, strand, 10, 40);
    double tension = 1.5e9 * (152.11 / 151.73 - 1);
    double period =
        2 * Math.sqrt(152.11 * 151.73 * (kind.mass() + 0.8 * kind.displaced()) / tension);
    assertEquals(period, Bench.period(middle, STEP), 0.006 * period);
    double left = Bench.largest(Arrays.copyOfRange(middle, 720, 800)) / Bench.largest(middle);
    double dampingRatio = -Math.log(left) / (2 * Math.PI * 36 / period);
    assertTrue(dampingRatio < 2e-4, "damping ratio " + dampingRatio);
  }

  @Test
  void aClumpOnALightWireSwingsLikeAPendulum() {
    Bench bench = new Bench().fairlead("f", 0, 0, -10).lump("c", new Vec3(0, 0, -40), 1e4, 0);
    bench.line("f", "c", new Kind(0, 0.01, 1e9, 0, 1), 30, 3);
    Strand strand = kicked(bench, s -> Vec3.Y.times(6 * s));
    double angle = Math.acos(1 - 36 / (2 * Bench.GRAVITY * 30));
    double period = 2 * Math.PI * Math.sqrt(30 / Bench.GRAVITY) * (1 + angle * angle / 16);
    assertEquals(period, Bench.period(sway(bench, strand, 3, 60), STEP), 5e-4 * period);
  }

  @Test
  void aHangingChainSwingsAtTheFirstZeroOfBesselsFunction() {
    Bench bench = new Bench().fairlead("f", 0, 0, -10).lump("e", new Vec3(0, 0, -60), 0, 0);
    bench.line("f", "e", new Kind(0, 100, 1e9, 0, 1), 50, 25);
    double square = 2.404826 * 2.404826 / 4;
    Strand strand =
        kicked(
            bench,
            s -> {
              double u = square * (1 - s);
              return Vec3.Y.times(0.1 * (1 - u + u * u / 4 - u * u * u / 36));
            });
    double period = 2 * Math.PI * Math.sqrt(50 / Bench.GRAVITY / square);
    assertEquals(period, Bench.period(sway(bench, strand, 25, 80), STEP), 1e-3 * period);
  }

  @Test
  void energyIsConservedWithoutDamping() {
    Bench bench = new Bench().anchor("a", -300, 0, -60).fairlead("f", 0, 0, -14);
    bench.line("a", "f", Kind.OC4.undamped(), 330, 20).settle(Pose.REST);
    double atRest = energy(bench.lines.strands.get(0));
    Strand strand = kicked(bench, s -> Vec3.Y.times(4 * Math.sin(Math.PI * s)));
    double given = energy(strand) - atRest;
    for (int i = 1; i <= 4000; i++) {
      bench.advance(i * STEP);
      assertEquals(given, energy(strand) - atRest, 2e-3 * given);
    }
  }

  private static double energy(Strand strand) {
    double sum = 0;
    Mesh mesh = strand.mesh;
    for (int node = 0; node < mesh.graph.free; node++) {
      Vec3 velocity = Blocks.vector(strand.state.velocity, node);
      sum += mesh.massAcross[node] * velocity.dot(velocity) / 2;
      sum -= Blocks.vector(mesh.deadLoad, node).dot(Blocks.vector(strand.state.position, node));
    }
    for (int e = 0; e < mesh.length.length; e++) {
      sum += Math.pow(strand.state.tension[e], 2) / (2 * mesh.staticSpring[e]);
    }
    return sum;
  }

  /** The floater's loop: one explicit call a step at the predicted pose, then Newmark's update. */
  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.05, 0.1})
  void aBodyOnStiffTendonsHeavesStablyAtItsNaturalPeriod(double step) {
    for (Kind kind : List.of(Kind.TENDON, Kind.TENDON.undamped())) {
      Bench bench = new Bench().anchor("a", 0, 0, -200).fairlead("f", 0, 0, -47.89);
      double lift = -bench.line("a", "f", kind, 151.73, 10).settle(Pose.REST).load[2];
      double mass = 4e5;
      double[] heave = new double[(int) (60 / step)];
      double z = 0;
      double velocity = 0.2;
      double acceleration = 0;
      for (int i = 0; i < heave.length; i++) {
        bench.motion.position[2] = z + step * velocity + step * step / 2 * acceleration;
        bench.motion.velocity[2] = velocity + step * acceleration;
        bench.advance((i + 1) * step);
        double change = (bench.load[2] + lift) / mass - acceleration;
        z = bench.motion.position[2] + step * step / 4 * change;
        velocity = bench.motion.velocity[2] + step / 2 * change;
        acceleration += change;
        heave[i] = z;
      }
      double moving = mass + (kind.mass() + 0.8 * kind.displaced()) * 151.73 / 3;
      double period = 2 * Math.PI * Math.sqrt(moving * 151.73 / 1.5e9);
      double[] first = Arrays.copyOf(heave, heave.length / 6);
      assertEquals(period, Bench.period(first, step), (0.002 + 5 * step * step) * period);
      double[] last = Arrays.copyOfRange(heave, heave.length * 5 / 6, heave.length);
      assertTrue(Bench.largest(last) <= 1.001 * Bench.largest(first));
    }
  }
}
