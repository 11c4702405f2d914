package org.keelwind.physics.lumped;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.lumped.Bench.Kind;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

class LinearLinesTest {
  @Test
  void atNoFrequencyTheStiffnessIsTheStaticOne() {
    Pose pose = Pose.of(3, 1, 0, 0, 0.05, 0.1);
    LumpedLines lines = RestTest.network(1).settle(pose).lines;
    double[] expected = lines.mean().at(pose).stiffness().toArray();
    Phasors found = lines.linearisedAt(pose).stiffness(0);
    assertArrayEquals(expected, found.real(), 1e-7 * Bench.largest(expected));
    assertArrayEquals(new double[36], found.imaginary(), 1e-9);
  }

  @Test
  void aTendonAnswersLikeAStringAndARod() {
    Kind kind = Kind.TENDON.undamped();
    Bench bench = new Bench().anchor("a", 0, 0, -200).fairlead("f", 0, 0, -47.89);
    LinearLines lines =
        bench.line("a", "f", kind, 151.73, 100).settle(Pose.REST).lines.linearisedAt(Pose.REST);
    double mass = kind.mass() + 0.8 * kind.displaced();
    double rod = 30 * Math.sqrt(mass / 1.5e9);
    double along = 1.5e9 * rod / Math.tan(rod * 151.73);
    assertEquals(along, lines.stiffness(30).real()[14], 1e-3 * along);
    double tension = 1.5e9 * (152.11 / 151.73 - 1);
    double string = Math.sqrt(mass * 151.73 / 152.11 / tension);
    double across = tension * string / Math.tan(string * 152.11);
    assertEquals(across, lines.stiffness(1).real()[0], 0.01 * across);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2})
  void tensionAndAbsorbedPowerInARandomSeaAreNearThoseInTime(double deviation) {
    Random random = new Random(3);
    double[] frequencies = new double[20];
    Arrays.setAll(frequencies, i -> 2 * Math.PI * (20 + i) / 400 + 0.004 * random.nextDouble());
    double[] phases = random.doubles(20, 0, 2 * Math.PI).toArray();
    double amplitude = deviation * Math.sqrt(2.0 / frequencies.length);
    Phasors motion = Phasors.zeros(6);
    motion.real()[0] = amplitude;
    Bench bench = Bench.oc4(40).settle(Pose.REST);
    LinearLines lines = bench.lines.linearisedAt(Pose.REST);
    assertTrue(
        lines.fitDrag(frequencies, Arrays.stream(frequencies).mapToObj(f -> motion).toList()));
    double variance = 0;
    double power = 0;
    for (double frequency : frequencies) {
      variance += Math.pow(lines.tensions(frequency, motion).size(1), 2) / 2;
      power += lines.stiffness(frequency).imaginary()[0] * frequency * amplitude * amplitude / 2;
    }
    DoubleFunction<Vec3> path =
        time -> {
          double sum = 0;
          for (int i = 0; i < phases.length; i++) {
            sum += Math.cos(frequencies[i] * time + phases[i]);
          }
          return Vec3.X.times(amplitude * sum * Math.min(1, time / 20));
        };
    bench.drive(path, 0.1, 40);
    double[] tension = new double[8000];
    double absorbed = 0;
    for (int i = 0; i < tension.length; i++) {
      tension[i] = bench.drive(path, 0.1, 0.1)[0];
      absorbed -= bench.load[0] * bench.motion.velocity[0] / tension.length;
    }
    assertEquals(1, Math.sqrt(variance) / Bench.deviation(tension), 0.1);
    assertEquals(1, power / absorbed, 0.1);
  }
}
