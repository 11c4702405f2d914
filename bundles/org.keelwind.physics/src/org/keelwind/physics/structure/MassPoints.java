package org.keelwind.physics.structure;

import java.util.Arrays;

/**
 * A beam's mass as two points in each of a few equal stretches: Gauss's rule for its own
 * distribution, so that mass, centre and inertia are exact.
 */
record MassPoints(double[] places, double[] masses) {
  static final int STRETCHES = 8;

  static MassPoints of(BeamTable table) {
    double[] places = new double[2 * STRETCHES];
    double[] masses = new double[2 * STRETCHES];
    for (int i = 0; i < STRETCHES; i++) {
      double from = table.length() * i / STRETCHES;
      double to = table.length() * (i + 1) / STRETCHES;
      double mass = table.massMoment(from, to, 0, 0);
      Arrays.fill(places, 2 * i, 2 * i + 2, (from + to) / 2);
      if (mass > 0) {
        double centre = table.massMoment(from, to, 0, 1) / mass;
        double variance = table.massMoment(from, to, centre, 2) / mass;
        double lean = table.massMoment(from, to, centre, 3) / mass / variance / 2;
        double spread = Math.sqrt(variance + lean * lean);
        places[2 * i] = centre + lean - spread;
        places[2 * i + 1] = centre + lean + spread;
        masses[2 * i] = mass * (spread + lean) / (2 * spread);
        masses[2 * i + 1] = mass - masses[2 * i];
      }
    }
    return new MassPoints(places, masses);
  }
}
