package org.keelwind.physics.waves;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;
import org.keelwind.physics.rigid.Vec3;

/**
 * Sums a sea's waves over one block of time, by a non-uniform FFT: each wave is spread over six
 * neighbours on a grid of frequencies, and the spreading is divided out in time (Barnett, Magland
 * and af Klinteberg, 2019). The error is about 10⁻⁵, at any frequencies. Not for several threads.
 */
public final class Synthesis {
  /** Sample 1 is at the block's start; a sample before it and three after its end are spare. */
  public static final int SAMPLES = 512;

  private static final int GRID = 2 * SAMPLES;
  private static final int WIDTH = 6;
  private static final double SHARPNESS = 2.3 * WIDTH;
  private static final double LONGEST_INTERVAL = 0.25;

  /** The most that the quickest wave turns from sample to sample, in radians. */
  private static final double LARGEST_TURN = 1;

  private static final double[] UNSPREAD = unspread();

  private final Sea sea;
  private final double interval;
  private final double[] real;
  private final double[] imaginary;
  private final int[] first;
  private final double[] weights;
  private final double[][] grid = new double[2][GRID];
  private double speedX = Double.NaN;
  private double speedY;

  public Synthesis(Sea sea) {
    this.sea = sea;
    int count = sea.waves().size();
    double highest = count == 0 ? 1 : sea.waves().get(count - 1).frequency();
    interval = Math.min(LONGEST_INTERVAL, LARGEST_TURN / highest);
    real = new double[count];
    imaginary = new double[count];
    first = new int[count];
    weights = new double[WIDTH * count];
  }

  private static double kernel(double distance) {
    double share = 2 * distance / WIDTH;
    return Math.exp(SHARPNESS * (Math.sqrt(Math.max(0, 1 - share * share)) - 1));
  }

  private static double[] unspread() {
    int points = 8 * WIDTH;
    double[] sums = new double[SAMPLES];
    for (int i = 0; i < points; i++) {
      double distance = (i + 0.5) * WIDTH / (2 * points);
      double weight = kernel(distance) * WIDTH / points;
      for (int n = 0; n < SAMPLES; n++) {
        sums[n] += weight * Math.cos(2 * Math.PI * distance * (n - SAMPLES / 2) / GRID);
      }
    }
    return Arrays.stream(sums).map(sum -> 1 / sum).toArray();
  }

  /** Between samples, in s. */
  public double interval() {
    return interval;
  }

  /** Of a block, in s. */
  public double span() {
    return (SAMPLES - 4) * interval;
  }

  /** Begins a block, as seen from a place that moves on in plan at a steady velocity. */
  public void begin(double time, Vec3 place, Vec3 velocity) {
    double toMiddle = (SAMPLES / 2 - 1) * interval;
    Vec3 middle = place.plus(velocity.times(toMiddle));
    boolean respread = velocity.x() != speedX || velocity.y() != speedY;
    speedX = velocity.x();
    speedY = velocity.y();
    for (int i = 0; i < real.length; i++) {
      Wave wave = sea.waves().get(i);
      double phase =
          wave.frequency() * (time + toMiddle) + wave.phase() - sea.lag(i, middle.x(), middle.y());
      real[i] = wave.amplitude() * Math.cos(phase);
      imaginary[i] = wave.amplitude() * Math.sin(phase);
      if (respread) {
        double met = wave.frequency() - sea.lag(i, speedX, speedY);
        double onGrid = met * interval * GRID / (2 * Math.PI);
        first[i] = (int) Math.ceil(onGrid - WIDTH / 2.0);
        for (int k = 0; k < WIDTH; k++) {
          weights[WIDTH * i + k] = kernel(first[i] + k - onGrid);
        }
      }
    }
  }

  /** Overwrites the samples of a signal, and of its Hilbert transform. */
  public void render(Transfer transfer, double[] signal, double[] quadrature) {
    Arrays.fill(grid[0], 0);
    Arrays.fill(grid[1], 0);
    if (spread(transfer)) {
      FastFourierTransformer.transformInPlace(
          grid, DftNormalization.STANDARD, TransformType.FORWARD);
    }
    for (int n = 0; n < SAMPLES; n++) {
      int at = (SAMPLES / 2 - n) & (GRID - 1);
      signal[n] = grid[0][at] * UNSPREAD[n];
      quadrature[n] = grid[1][at] * UNSPREAD[n];
    }
  }

  /** Returns whether any wave adds anything. */
  private boolean spread(Transfer transfer) {
    float[] gainReal = transfer.real();
    float[] gainImaginary = transfer.imaginary();
    double[] gridReal = grid[0];
    double[] gridImaginary = grid[1];
    boolean any = false;
    for (int j = 0; j < gainReal.length; j++) {
      if (gainReal[j] == 0 && gainImaginary[j] == 0) {
        continue;
      }
      any = true;
      int i = transfer.from() + j;
      double re = real[i] * gainReal[j] - imaginary[i] * gainImaginary[j];
      double im = real[i] * gainImaginary[j] + imaginary[i] * gainReal[j];
      for (int k = 0; k < WIDTH; k++) {
        int at = (first[i] + k) & (GRID - 1);
        gridReal[at] += weights[WIDTH * i + k] * re;
        gridImaginary[at] += weights[WIDTH * i + k] * im;
      }
    }
    return any;
  }
}
