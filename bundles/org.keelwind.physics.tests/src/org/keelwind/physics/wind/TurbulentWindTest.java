package org.keelwind.physics.wind;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An hour of wind, measured as by anemometers, against the formulas of IEC 61400-1. */
class TurbulentWindTest {
  private static final Disc DISC = new Disc(0, 0, 90, 126);
  private static final double SPEED = 12;
  private static final double HOUR = 3600;
  private static final int SAMPLES = 1 << 15;
  private static final double[] DEVIATIONS = {2, 1.6, 1};
  private static final double[] LENGTHS = {340.2, 113.4, 27.72};
  private static final WindField WIND =
      new TurbulentWind(DISC, new Profile(SPEED, 0, 0.14, 0), 2, HOUR, 1);

  /** By component; the step is no multiple of the field's. */
  private static double[][] record(double y, double z) {
    double[][] series = new double[3][SAMPLES];
    double[] velocity = new double[3];
    for (int i = 0; i < SAMPLES; i++) {
      WIND.sample((i + 0.5) * HOUR / SAMPLES, new double[] {0, y, z}, velocity);
      for (int c = 0; c < 3; c++) {
        series[c][i] = velocity[c];
      }
    }
    return series;
  }

  private static Complex[] lines(double[] series) {
    return new FastFourierTransformer(DftNormalization.STANDARD)
        .transform(series, TransformType.FORWARD);
  }

  /** The covariance of two records in a band, in Hz. */
  private static double shared(Complex[] one, Complex[] other, double from, double to) {
    double sum = 0;
    for (int k = (int) Math.ceil(from * HOUR); k < to * HOUR; k++) {
      sum += one[k].multiply(other[k].conjugate()).getReal();
    }
    return 2 * sum / SAMPLES / SAMPLES;
  }

  /** The integral of Kaimal's spectrum above a frequency. */
  private static double above(int component, double frequency) {
    double share = Math.pow(1 + 6 * frequency * LENGTHS[component] / SPEED, -2.0 / 3);
    return DEVIATIONS[component] * DEVIATIONS[component] * share;
  }

  private static double coherence(double frequency, double distance) {
    return Math.exp(-12 * distance * Math.hypot(frequency / SPEED, 0.12 / LENGTHS[0]));
  }

  @Test
  void theHubHasItsMeanAndDeviations() {
    double[][] hub = record(0, 90);
    for (int c = 0; c < 3; c++) {
      Complex[] lines = lines(hub[c]);
      assertEquals(c == 0 ? SPEED : 0, lines[0].getReal() / SAMPLES, 1e-3);
      assertEquals(1, Math.sqrt(shared(lines, lines, 1e-4, 4)) / DEVIATIONS[c], 0.01);
    }
  }

  /**
   * On a grid point, amid four, on the tower, and far adrift. One record's lowest band scatters by
   * 7 %, so each is the mean of four, whole cells apart and not mirror images.
   */
  @ParameterizedTest
  @CsvSource({"-54, 90", "-58.5, 130.5", "-50, 44", "-53, 12", "-700, 150"})
  void everyPlaceHasTheProfileAndTheSpectra(double y, double z) {
    double[] edges = {0.02, 0.1, 0.3, 1};
    double[][] found = new double[3][edges.length];
    for (int place = 0; place < 4; place++) {
      double[][] series = record(y + 36 * place, z);
      double mean = Arrays.stream(series[0]).average().orElseThrow();
      assertEquals(SPEED * Math.pow(z / 90, 0.14), mean, 2e-3);
      for (int c = 0; c < 3; c++) {
        Complex[] lines = lines(series[c]);
        for (int i = 1; i < edges.length; i++) {
          found[c][i] += shared(lines, lines, edges[i - 1], edges[i]) / 4;
        }
      }
    }
    for (int c = 0; c < 3; c++) {
      // The lines from 1/3600 to 2.3 Hz carry the whole variance.
      double resolved = (above(c, 0.5 / HOUR) - above(c, 8192 / HOUR)) / above(c, 0);
      for (int i = 1; i < edges.length; i++) {
        double expected = (above(c, edges[i - 1]) - above(c, edges[i])) / resolved;
        assertEquals(1, found[c][i] / expected, 0.1, "component " + c + " to " + edges[i] + " Hz");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"9, 0", "0, 18", "13, 8", "-30, 40"})
  void pointsApartHaveTheCoherence(double across, double up) {
    double[] edges = {0.003, 0.02, 0.05, 0.12, 0.3};
    double[][] sums = new double[edges.length][3];
    double lateral = 0;
    for (int pair = 0; pair < 5; pair++) {
      double[][] here = record(22 * pair - 40, 30 + 19 * pair);
      double[][] there = record(22 * pair - 40 + across, 30 + 19 * pair + up);
      Complex[] one = lines(here[0]);
      Complex[] other = lines(there[0]);
      for (int i = 1; i < edges.length; i++) {
        sums[i][0] += shared(one, other, edges[i - 1], edges[i]);
        sums[i][1] += shared(one, one, edges[i - 1], edges[i]);
        sums[i][2] += shared(other, other, edges[i - 1], edges[i]);
      }
      lateral += shared(one, lines(here[1]), 0.01, 1) / (5 * 2 * 1.6);
    }
    for (int i = 1; i < edges.length; i++) {
      double total = above(0, edges[i - 1]) - above(0, edges[i]);
      double expected = coherent(edges[i - 1], edges[i], Math.hypot(across, up)) / total;
      double found = sums[i][0] / Math.sqrt(sums[i][1] * sums[i][2]);
      assertEquals(expected, found, 0.08, "to " + edges[i] + " Hz");
    }
    assertEquals(0, lateral, 0.03, "between components");
  }

  private static double coherent(double from, double to, double distance) {
    double step = (to - from) / 50;
    double sum = 0;
    for (int i = 0; i < 50; i++) {
      double f = from + i * step;
      sum += (above(0, f) - above(0, f + step)) * coherence(f + step / 2, distance);
    }
    return sum;
  }

  /** What a blade feels: the mean along 56 m that lie on no line of the grid. */
  @Test
  void aBladesLengthKeepsItsVariance() {
    int points = 15;
    double[] mean = new double[SAMPLES];
    double expected = 0;
    for (int i = 0; i < points; i++) {
      double[] series = record(3 + 2.4 * i, 95 + 3.2 * i)[0];
      Arrays.setAll(mean, k -> mean[k] + series[k] / points);
      for (int j = 0; j < points; j++) {
        expected += coherent(0.02, 0.5, 4 * Math.abs(i - j)) / (points * points);
      }
    }
    Complex[] lines = lines(mean);
    assertEquals(1, Math.sqrt(shared(lines, lines, 0.02, 0.5) / expected), 0.1);
  }

  @Test
  void itIsFrozenRepeatsAndTurnsWithItsHeading() {
    double[] first = at(WIND, 100, 0, 20);
    assertArrayEquals(first, at(WIND, 105, 5 * SPEED, 20), 1e-9);
    assertArrayEquals(first, at(WIND, 100 + 9 * HOUR, 0, 20), 1e-6);
    double[] along = at(tenMinutes(0, 7), 3, 60, 20);
    double[] turned = at(tenMinutes(Math.PI / 2, 7), 3, -20, 60);
    assertArrayEquals(new double[] {-along[1], along[0], along[2]}, turned, 1e-9);
    assertArrayEquals(along, at(tenMinutes(0, 7), 3, 60, 20));
    assertNotEquals(along[0], at(tenMinutes(0, 8), 3, 60, 20)[0]);
  }

  private static WindField tenMinutes(double heading, long seed) {
    return new TurbulentWind(DISC, new Profile(SPEED, heading, 0.14, 0.1), 2, 600, seed);
  }

  private static double[] at(WindField wind, double time, double x, double y) {
    double[] velocity = new double[3];
    wind.sample(time, new double[] {x, y, 70}, velocity);
    return velocity;
  }
}
