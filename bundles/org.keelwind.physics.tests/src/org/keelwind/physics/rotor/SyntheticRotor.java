package org.keelwind.physics.rotor;

import java.util.ArrayList;
import java.util.List;

/** Synthetic rotors of 50 m radius with known answers. */
public final class SyntheticRotor {
  static final double RADIUS = 50;
  static final double HUB = 2;
  static final double RATIO = 8;

  private SyntheticRotor() {}

  /** Lift of 1 at 0.1 rad, stall past 0.15 rad, and a flat plate beyond. */
  public static Polar polar(double leastDrag) {
    double[] angles = {-Math.PI, -2.4, -1.57, -0.8, -0.2, 0.15, 0.3, 0.8, 1.57, 2.4, Math.PI};
    double[] lift = {0, 0.9, 0, -0.9, -0.8, 1.3, 0.9, 0.9, 0, -0.9, 0};
    double[] drag = {0.02, 0.9, 1.8, 0.9, leastDrag, leastDrag, 0.2, 0.9, 1.8, 0.9, 0.02};
    return Polar.of(angles, lift, drag);
  }

  /** Glauert's optimum rotor: inflow at two thirds of the free angle, and the chord to match. */
  static List<BladeStation> optimumBlade(int blades, Polar polar) {
    List<BladeStation> stations = new ArrayList<>();
    for (double radius = HUB; radius <= RADIUS; radius += 0.25) {
      double inflow = 2 * Math.atan(RADIUS / (RATIO * radius)) / 3;
      double chord = 8 * Math.PI * radius * (1 - Math.cos(inflow)) / blades;
      stations.add(new BladeStation(radius - HUB, chord, inflow - 0.1, 0, polar));
    }
    return stations;
  }

  public static Rotor threeBlades(double tilt, double cone) {
    return new Rotor(new RotorShape(3, HUB, 80, tilt, cone, optimumBlade(3, polar(0.01))));
  }
}
