package org.keelwind.physics.structure;

import java.util.List;

/**
 * A bent shape of a clamped beam, as its curvature in each of many equal cells. The first index of
 * its arrays is the direction: x or y.
 */
final class Bending {
  static final int CELLS = 200;

  final double cell;
  final double[][] curvature = new double[2][CELLS];

  /** At the ends of the cells. */
  final double[][] slope = new double[2][CELLS + 1];

  final double[][] deflection = new double[2][CELLS + 1];

  Bending(double length) {
    cell = length / CELLS;
  }

  /**
   * Finds slope and deflection from the curvature, and scales all to a largest deflection of 1 m.
   */
  void integrate() {
    double largest = 0;
    for (int d = 0; d < 2; d++) {
      for (int i = 0; i < CELLS; i++) {
        slope[d][i + 1] = slope[d][i] + cell * curvature[d][i];
        deflection[d][i + 1] = deflection[d][i] + cell * (slope[d][i] + slope[d][i + 1]) / 2;
        largest =
            Math.abs(deflection[d][i + 1]) > Math.abs(largest) ? deflection[d][i + 1] : largest;
      }
    }
    for (double[][] values : List.of(curvature, slope, deflection)) {
      for (double[] row : values) {
        for (int i = 0; i < row.length; i++) {
          row[i] /= largest;
        }
      }
    }
  }

  double slopeAt(int direction, double place) {
    int i = cellOf(place);
    return slope[direction][i] + (place - i * cell) * curvature[direction][i];
  }

  double deflectionAt(int direction, double place) {
    int i = cellOf(place);
    return deflection[direction][i]
        + (place - i * cell) * (slope[direction][i] + slopeAt(direction, place)) / 2;
  }

  /** The integral of the product of two shapes' slopes from the root to a place. */
  double shortening(Bending other, double place) {
    double sum = 0;
    for (int i = 0; i <= cellOf(place); i++) {
      double length = i < cellOf(place) ? cell : place - i * cell;
      for (int d = 0; d < 2; d++) {
        sum +=
            length
                * (slope[d][i] + curvature[d][i] * length / 2)
                * (other.slope[d][i] + other.curvature[d][i] * length / 2);
      }
    }
    return sum;
  }

  private int cellOf(double place) {
    return Math.max(0, Math.min(CELLS - 1, (int) (place / cell)));
  }
}
