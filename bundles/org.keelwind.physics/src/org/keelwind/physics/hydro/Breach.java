package org.keelwind.physics.hydro;

import java.util.List;
import org.keelwind.physics.hull.Buoyancy;
import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/**
 * A compartment that opens to the sea. It loses its buoyancy as it fills, and its water then moves
 * with the hull.
 *
 * @param lost the buoyancy of the water that it takes in the end
 * @param water that water, at the draught as drawn
 * @param time of the breach, in s; at 0 it is full from the start
 * @param duration of the filling, in s
 */
public record Breach(BuoyancyTable lost, MassProperties water, double time, double duration) {
  /** Of a sharp-edged hole. */
  private static final double DISCHARGE = 0.6;

  /** The least head that drives the flow, in m. */
  private static final double LEAST_HEAD = 1;

  /**
   * Filled through a hole at its lowest point, by Torricelli's law.
   *
   * @param density of the sea, times the share of the space that water can fill, in kg/m³
   * @param hole its area, in m²
   */
  public static Breach of(Solid space, double density, double gravity, double hole, double time) {
    Immersion wet = space.immersion(Pose.REST);
    double head = Math.max(LEAST_HEAD, -space.extent(Pose.REST).lowest().z());
    var whole = MassProperties.of(space, density * wet.volume() / space.volume());
    return new Breach(
        new BuoyancyTable(new Buoyancy(space, density * gravity)),
        new MassProperties(whole.mass(), wet.centre(), whole.inertia()),
        time,
        2 * wet.volume() / (DISCHARGE * hole * Math.sqrt(2 * gravity * head)));
  }

  /** How full it is at a time, from 0 to 1. The head falls as the level rises. */
  double share(double now) {
    if (time <= 0 || now >= time + duration) {
      return 1;
    }
    double left = now <= time ? 1 : 1 - (now - time) / duration;
    return 1 - left * left;
  }

  /** Of its water about the origin, 6 × 6. */
  double[] mass() {
    double[] matrix = new double[36];
    for (Vec3 direction : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
      Axes.addMass(matrix, water.mass(), water.centre(), direction);
    }
    matrix[21] += water.inertia().xx();
    matrix[28] += water.inertia().yy();
    matrix[35] += water.inertia().zz();
    return matrix;
  }
}
