package org.keelwind.physics.structure;

import java.util.List;

/**
 * A straight beam along z, whose values vary linearly between rows.
 *
 * @param places from its root, rising, in m
 * @param masses in kg/m
 * @param xStiffness against bending towards x (flap, or fore-aft), in N·m²; empty for a rigid beam
 * @param yStiffness against bending towards y
 * @param twists of those two directions about -z, in radians
 * @param damping share of critical, in each mode of the beam alone
 */
public record BeamTable(
    double[] places,
    double[] masses,
    double[] xStiffness,
    double[] yStiffness,
    double[] twists,
    double damping) {
  /** Three-point Gauss rule on 0 to 1. */
  private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  /** Requires a length, and stiffness all along it if there is any. */
  public BeamTable {
    if (places.length < 2 || !(places[places.length - 1] > places[0])) {
      throw new IllegalArgumentException("it has no length");
    }
    for (double[] stiffness : List.of(xStiffness, yStiffness)) {
      for (int i = 0; i < stiffness.length; i++) {
        if (!(stiffness[i] > 0 || stiffness[i] == 0 && i == places.length - 1)) {
          throw new IllegalArgumentException("row " + (i + 1) + " has no bending stiffness");
        }
      }
    }
  }

  public double length() {
    return places[places.length - 1];
  }

  public boolean isFlexible() {
    return xStiffness.length > 0;
  }

  public BeamTable rigid() {
    return new BeamTable(places, masses, new double[0], new double[0], twists, 0);
  }

  /** A column's value at a place, level beyond the rows. */
  double at(double[] column, double place) {
    int row = 1;
    while (row < places.length - 1 && places[row] <= place) {
      row++;
    }
    double step = places[row] - places[row - 1];
    double share = step > 0 ? Math.max(0, Math.min(1, (place - places[row - 1]) / step)) : 1;
    return column[row - 1] + share * (column[row] - column[row - 1]);
  }

  /** The integral of mass × (place - about)^power over a stretch, exact up to the fourth power. */
  double massMoment(double from, double to, double about, int power) {
    double sum = 0;
    for (int row = 1; row < places.length; row++) {
      double start = Math.max(from, places[row - 1]);
      double length = Math.min(to, places[row]) - start;
      for (int k = 0; length > 0 && k < NODES.length; k++) {
        double place = start + NODES[k] * length;
        double share = (place - places[row - 1]) / (places[row] - places[row - 1]);
        double mass = masses[row - 1] + share * (masses[row] - masses[row - 1]);
        sum += WEIGHTS[k] * length * mass * Math.pow(place - about, power);
      }
    }
    return sum;
  }

  public double mass() {
    return massMoment(0, length(), 0, 0);
  }
}
