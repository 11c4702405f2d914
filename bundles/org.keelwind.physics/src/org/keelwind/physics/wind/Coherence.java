package org.keelwind.physics.wind;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;

/**
 * Gives the points of the turbulence grid their coherence (Veers's method). Its matrix depends on
 * the decay over one cell alone, so a few factors serve every frequency, wind speed and rotor.
 */
final class Coherence {
  static final int COLUMNS = 19;
  static final int ROWS = 17;
  static final int POINTS = COLUMNS * ROWS;

  /** From one band's decay to the next: no coherence is more than 0.04 off. */
  private static final double BAND_RATIO = 1.24;

  /** At this decay over a cell, neighbours have a coherence of 0.01 and count as independent. */
  private static final double INDEPENDENT = 4.6;

  private static final float NEGLIGIBLE = 1e-3f;

  /** By band: at most some 30 triangles of 0.2 MB. */
  private static final Map<Integer, float[][]> FACTORS = new ConcurrentHashMap<>();

  private Coherence() {}

  /**
   * The point, counted row by row, that a series belongs to. The first series is mixed with no
   * other, so it goes to the hub, which then has exactly its spectrum.
   */
  static int point(int series) {
    return series == 0 ? POINTS / 2 : series <= POINTS / 2 ? series - 1 : series;
  }

  /**
   * Mixes independent series in place.
   *
   * @param lines of each series: real and imaginary part at each frequency
   * @param decays over one cell at each frequency, rising
   */
  static void impose(float[][] lines, double[] decays) {
    int from = 1;
    while (from < decays.length && decays[from] < INDEPENDENT) {
      int band = band(decays[from]);
      int to = from + 1;
      while (to < decays.length && band(decays[to]) == band) {
        to++;
      }
      mix(FACTORS.computeIfAbsent(band, Coherence::factor), lines, 2 * from, 2 * to);
      from = to;
    }
  }

  private static int band(double decay) {
    return (int) Math.round(Math.log(decay) / Math.log(BAND_RATIO));
  }

  private static void mix(float[][] factor, float[][] lines, int from, int to) {
    for (int i = POINTS - 1; i > 0; i--) {
      mixInto(factor[i], lines, from, to);
    }
  }

  private static void mixInto(float[] weights, float[][] lines, int from, int to) {
    int own = weights.length - 1;
    float[] sum = lines[own];
    for (int k = from; k < to; k++) {
      sum[k] *= weights[own];
    }
    for (int j = 0; j < own; j++) {
      if (Math.abs(weights[j]) > NEGLIGIBLE) {
        add(weights[j], lines[j], sum, from, to);
      }
    }
  }

  private static void add(float weight, float[] line, float[] sum, int from, int to) {
    for (int k = from; k < to; k++) {
      sum[k] += weight * line[k];
    }
  }

  private static float[][] factor(int band) {
    double decay = Math.pow(BAND_RATIO, band);
    double[] byOffset = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      int across = i % COLUMNS;
      int up = i / COLUMNS;
      byOffset[i] = Math.exp(-decay * Math.sqrt(across * across + up * up));
    }
    double[][] matrix = new double[POINTS][];
    for (int i = 0; i < POINTS; i++) {
      matrix[i] = row(point(i), byOffset);
    }
    var upper = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false)).getLT();
    float[][] lower = new float[POINTS][];
    for (int i = 0; i < POINTS; i++) {
      lower[i] = new float[i + 1];
      for (int j = 0; j <= i; j++) {
        lower[i][j] = (float) upper.getEntry(j, i);
      }
    }
    return lower;
  }

  private static double[] row(int own, double[] byOffset) {
    double[] row = new double[POINTS];
    for (int j = 0; j < POINTS; j++) {
      int other = point(j);
      int across = Math.abs(own % COLUMNS - other % COLUMNS);
      row[j] = byOffset[across + COLUMNS * Math.abs(own / COLUMNS - other / COLUMNS)];
    }
    return row;
  }
}
