package org.keelwind.physics.spreading;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.sea.Water;
import org.keelwind.physics.statistics.Gauss;
import org.keelwind.physics.statistics.Moments;
import org.keelwind.physics.statistics.Search;

/**
 * Annex O: the long waves under wave groups weaken as the waves spread, so the spreading is the one
 * with which the computed long waves best match the measured ones.
 */
public final class LongWaveMethod {
  /** The widest normal spreading that is tried, in radians. */
  public static final double WIDEST = Math.toRadians(60);

  private static final int FEWEST_WAVES = 100;

  /** The record is cut into pieces about this many peak periods long, which overlap by half. */
  private static final int WAVES_IN_PIECE = 100;

  /** The bands, as multiples of the peak frequency. */
  private static final double LONG_FROM = 0.04;

  private static final double LONG_TO = 0.4;
  private static final double FREE_FROM = 0.55;
  private static final double FREE_TO = 3;

  /** The angles between two waves crowd towards 0, where the kernel is steepest. */
  private static final int ANGLES = 48;

  private final Water water;
  private final double interval;
  private final double peak;

  /** Products of the measured long waves (last index) and those computed at each angle. */
  private final double[][] products = new double[ANGLES + 1][ANGLES + 1];

  private LongWaveMethod(Water water, double interval, double peak) {
    this.water = water;
    this.interval = interval;
    this.peak = peak;
  }

  /**
   * Analyses a record of the surface at a fixed point.
   *
   * @param elevations in m, at equal intervals in s
   */
  public static LongWaveMethod of(double[] elevations, double interval, Water water) {
    double mean = Moments.of(elevations).mean();
    double[] surface = Arrays.stream(elevations).map(value -> value - mean).toArray();
    double peak = peakFrequency(Fourier.of(surface, interval));
    double samplesInWave = 2 * Math.PI / peak / interval;
    if (!(surface.length >= FEWEST_WAVES * samplesInWave) || samplesInWave < 2 * FREE_TO) {
      throw new NoSolutionException(
          "the long-wave method needs 100 waves, each with 6 samples or more");
    }
    var method = new LongWaveMethod(water, interval, peak);
    int length = (int) (WAVES_IN_PIECE * samplesInWave);
    int pieces = (int) Math.ceil(2.0 * (surface.length - length) / length) + 1;
    for (int piece = 0; piece < pieces; piece++) {
      int from = (int) ((long) piece * (surface.length - length) / Math.max(1, pieces - 1));
      method.add(Arrays.copyOfRange(surface, from, from + length));
    }
    return method;
  }

  /**
   * Young's estimate: the mean frequency, weighted by the fourth power of the smoothed spectrum.
   */
  private static double peakFrequency(Fourier spectrum) {
    int band = Math.max(1, spectrum.index(0.02));
    var frequency = new Moments();
    for (int from = 1; from + band <= spectrum.size(); from += band) {
      double power = IntStream.range(from, from + band).mapToDouble(spectrum::power).sum();
      if (Math.pow(power, 4) > 0) {
        frequency.add((from + (band - 1) / 2.0) * spectrum.step(), Math.pow(power, 4));
      }
    }
    return frequency.mean();
  }

  /** Free waves are tapered by a sine, so the long waves that they carry are by its square. */
  private void add(double[] piece) {
    double[] taper = new double[piece.length];
    Arrays.setAll(taper, i -> Math.sin(Math.PI * (i + 0.5) / piece.length));
    double mean = Moments.of(piece).mean();
    double[][] analytic = Fourier.of(piece, interval).analyticAbove(FREE_FROM * peak);
    double stokes = water.secondHarmonic(peak);
    double[] linear = new double[piece.length];
    Arrays.setAll( // (O.1)
        linear,
        i ->
            taper[i]
                * (analytic[0][i]
                    - stokes * (Math.pow(analytic[0][i], 2) - Math.pow(analytic[1][i], 2))));
    double[] whole = new double[piece.length];
    Arrays.setAll(whole, i -> taper[i] * taper[i] * (piece[i] - mean));
    compare(Fourier.of(linear, interval), Fourier.of(whole, interval));
  }

  private void compare(Fourier free, Fourier measured) {
    var bound = new BoundWaves(water);
    int first = free.index(FREE_FROM * peak);
    List<BoundWaves.Free> waves =
        IntStream.range(first, free.index(FREE_TO * peak))
            .mapToObj(n -> bound.free(n * free.step()))
            .toList();
    double[] cosines =
        IntStream.range(0, ANGLES).mapToDouble(a -> Math.cos(edge(a + 0.5))).toArray();
    for (int gap = free.index(LONG_FROM * peak); gap < free.index(LONG_TO * peak); gap++) {
      double[] real = new double[ANGLES + 1];
      double[] imaginary = new double[ANGLES + 1];
      for (int i = 0; i + gap < waves.size(); i++) { // (O.8)
        int low = first + i;
        int high = low + gap;
        double re =
            free.real()[high] * free.real()[low] + free.imaginary()[high] * free.imaginary()[low];
        double im =
            free.imaginary()[high] * free.real()[low] - free.real()[high] * free.imaginary()[low];
        for (int a = 0; a < ANGLES; a++) {
          double kernel = bound.difference(waves.get(i + gap), waves.get(i), cosines[a]);
          real[a] += kernel * re;
          imaginary[a] += kernel * im;
        }
      }
      real[ANGLES] = measured.real()[gap];
      imaginary[ANGLES] = measured.imaginary()[gap];
      for (int a = 0; a <= ANGLES; a++) {
        for (int b = 0; b <= ANGLES; b++) {
          products[a][b] += real[a] * real[b] + imaginary[a] * imaginary[b];
        }
      }
    }
  }

  private static double edge(double index) {
    return Math.PI * Math.pow(index / ANGLES, 2);
  }

  /** In s. */
  public double peakPeriod() {
    return 2 * Math.PI / peak;
  }

  /** The share of the measured long waves' variance that a normal spreading leaves unexplained. */
  public double misfit(double deviation) {
    double between = Math.sqrt(2) * Math.max(deviation, Double.MIN_NORMAL);
    double[] weights = new double[ANGLES + 1];
    Arrays.setAll(
        weights,
        a ->
            2
                * (Gauss.above(Math.min(40, edge(a) / between))
                    - Gauss.above(Math.min(40, edge(a + 1) / between))));
    weights[ANGLES - 1] += 2 * Gauss.above(Math.min(40, Math.PI / between));
    weights[ANGLES] = -1;
    double sum = 0;
    for (int a = 0; a <= ANGLES; a++) {
      for (int b = 0; b <= ANGLES; b++) {
        sum += weights[a] * weights[b] * products[a][b];
      }
    }
    return sum / products[ANGLES][ANGLES];
  }

  /** The standard deviation of the wave direction that fits best, in radians. */
  public double deviation() {
    return Search.least(this::misfit, 0, WIDEST);
  }
}
