package org.keelwind.physics.frequency;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.hydro.Additions;
import org.keelwind.physics.hydro.DragElement;
import org.keelwind.physics.hydro.Excitation;
import org.keelwind.physics.hydro.Radiation;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.sea.Water;
import org.keelwind.physics.waves.Flow;
import org.keelwind.physics.waves.Jonswap;

class SeaResponseTest {
  private static final double MASS = 1e6;
  private static final double FORCE = 2e5;
  private static final Jonswap SEA = new Jonswap(4, 10, 1, 0, 0);

  private static double[] diagonal(double... entries) {
    double[] matrix = new double[36];
    for (int i = 0; i < entries.length; i++) {
      matrix[7 * i] = entries[i];
    }
    return matrix;
  }

  private static LinearBody body(Radiation radiation, double damping, double... stiffness) {
    return new LinearBody(
        Pose.REST,
        new MassProperties(MASS, Vec3.ZERO, Tensor3.diagonal(MASS, MASS, MASS)),
        Matrix6.ofRows(diagonal(stiffness)),
        radiation,
        new Additions(new double[6], new double[36], diagonal(damping), new double[36]));
  }

  private static Motions solve(LinearBody body, double force, List<DragElement> drag) {
    Excitation push =
        new Excitation() {
          @Override
          public double[] at(double frequency, double heading) {
            double[] load = new double[12];
            load[0] = force;
            return load;
          }

          @Override
          public boolean covers(double heading) {
            return true;
          }
        };
    var loading = new WaveLoading(new Water(5000, 9.81), push, drag, Flow.STILL);
    return new SeaResponse(body, loading, SEA, 64).solve(Impedance.NONE);
  }

  @Test
  void anOscillatorRespondsAsInClosedForm() {
    Motions motions = solve(body(Radiation.constant(diagonal(MASS)), 1e5, 8e5), FORCE, List.of());
    for (int f = 0; f < motions.bands().count(); f++) {
      double w = motions.bands().frequencies()[f];
      double expected = FORCE / Math.hypot(8e5 - 2 * MASS * w * w, 1e5 * w);
      assertEquals(expected, motions.size(f, Motions.freedom(0)), 1e-9);
    }
    assertEquals(1, motions.bands().spread(f -> 1).deviation(), 0.01);
  }

  @Test
  void aBodyThatDragRulesMovesWithTheWater() {
    var plate = new DragElement(new Vec3(0, 0, -5), Rotation.NONE, false, new Vec3(1e12, 0, 0), 1);
    Motions motions = solve(body(Radiation.constant(new double[36]), 0), 0, List.of(plate));
    for (int f = 0; f < motions.bands().count(); f++) {
      double w = motions.bands().frequencies()[f];
      assertEquals(
          Math.exp(-5 * w * w / 9.81),
          motions.size(f, Motions.along(plate.centre(), Vec3.X)),
          0.01);
    }
  }

  @Test
  void eachModeHasItsOwnFreedomAndAddedMass() {
    double[][] added = {diagonal(0), diagonal(2 * MASS)};
    var rising = new Radiation(new double[] {0, 2}, added, new double[2][36], added[1]);
    List<RigidMode> modes =
        RigidMode.of(body(rising, 0, 2 * MASS, 9 * MASS, 0, -MASS, 4 * MASS, MASS / 4));
    double[] expected = {1, 3, 0, Double.NaN, 2, 0.5};
    assertArrayEquals(expected, modes.stream().mapToDouble(RigidMode::frequency).toArray(), 1e-3);
  }
}
