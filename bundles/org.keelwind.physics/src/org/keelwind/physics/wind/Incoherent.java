package org.keelwind.physics.wind;

/**
 * A field on a lattice whose points are independent, with its whole variance between them too. The
 * points share a few series, each at times far apart.
 */
final class Incoherent {
  /** Even, and such that the points which share a series lie far apart on both lattices. */
  private static final int SERIES = 32;

  /** Its multiples spread evenly over a period, however many there are. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final int columns;
  private final int[] starts;

  /** Each series twice over, so that a delayed one needs no wrapping. */
  private final float[] values;

  Incoherent(Synthesis synthesis, double[] amplitudes, int columns, int rows) {
    this.columns = columns;
    int samples = synthesis.samples();
    values = new float[2 * samples * SERIES];
    for (int i = 0; i < SERIES; i += 2) {
      float[][] pair = {synthesis.draw(amplitudes), synthesis.draw(amplitudes)};
      synthesis.transform(pair[0], pair[1]);
      for (int copy = 0; copy < 4; copy++) {
        System.arraycopy(pair[copy / 2], 0, values, (2 * i + copy) * samples, samples);
      }
    }
    starts = new int[columns * rows];
    for (int i = 0; i < starts.length; i++) {
      int use = i / SERIES;
      starts[i] = 2 * samples * (i % SERIES) + (int) (use * GOLDEN % 1 * samples);
    }
  }

  /** The sum of the squared weights of a linear interpolation. */
  static double squares(double share) {
    return 1 - 2 * share * (1 - share);
  }

  /**
   * Interpolated in a cell, from its first corner. Dividing it by the root of the {@link #squares}
   * across and up restores its variance.
   */
  double at(int corner, double across, double up, int sample, double later) {
    double lowLeft = at(corner, sample, later);
    double highLeft = at(corner + columns, sample, later);
    double low = lowLeft + across * (at(corner + 1, sample, later) - lowLeft);
    double high = highLeft + across * (at(corner + columns + 1, sample, later) - highLeft);
    return low + up * (high - low);
  }

  private double at(int point, int sample, double later) {
    int i = starts[point] + sample;
    float now = values[i];
    return now + later * (values[i + 1] - now);
  }
}
