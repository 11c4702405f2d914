package org.keelwind.physics.waves;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.keelwind.physics.drift.SeaSpectrum;
import org.keelwind.physics.spreading.CosineSpreading;

/**
 * A JONSWAP sea (P.2) with cosⁿ spreading (P.3).
 *
 * @param height Hs, in m
 * @param period Tp, in s
 * @param peakedness γ; 0 takes it from height and period
 * @param spreading n; 0 for long crests
 */
public record Jonswap(
    double height, double period, double peakedness, double heading, double spreading) {
  private static final int WAVES = 1536;
  private static final int DIRECTIONS = 1440;
  private static final double GOLDEN = 0.6180339887498949;

  /** Waves reach from this multiple of the peak frequency to the next, or to the third in rad/s. */
  private static final double LOWEST = 0.5;

  private static final double HIGHEST = 4;
  private static final double REACH = 3;

  /** Beyond this γ the normalising factor of (P.2) no longer returns the height. */
  private static final double MOST_PEAKED = 10;

  /** Refuses what is no sea. */
  public Jonswap {
    if (!(height >= 0 && period > 0 && spreading >= 0)
        || !Double.isFinite(height + period + heading + spreading)) {
      throw new IllegalArgumentException(
          "a sea needs a period above 0, and a height and a spreading of 0 or more");
    }
    if (peakedness != 0 && !(peakedness >= 1 && peakedness <= MOST_PEAKED)) {
      throw new IllegalArgumentException("the peak factor is " + peakedness + "; expected 1 to 10");
    }
  }

  /** One-sided, in m²·s/rad, at a frequency in rad/s. */
  public double density(double frequency) {
    return peakedness == 0
        ? new SeaSpectrum(height, period).density(frequency)
        : new SeaSpectrum(height, period).density(frequency, peakedness);
  }

  /**
   * One wave at a random frequency in each of many narrow bands, so that the sea never repeats.
   * Neighbours take directions that are far apart, so that every part of the spectrum is spread.
   */
  public List<Wave> waves(SplittableRandom random) {
    double peak = 2 * Math.PI / period;
    double growth = Math.log(Math.max(HIGHEST * peak, REACH) / (LOWEST * peak)) / WAVES;
    double[] shares = spreading > 0 ? cumulativeSpreading() : new double[0];
    double turn = random.nextDouble();
    List<Wave> waves = new ArrayList<>();
    for (int i = 0; i < WAVES && height > 0; i++) {
      double low = LOWEST * peak * Math.exp(i * growth);
      double width = low * Math.expm1(growth);
      double off = spreading > 0 ? direction(shares, (turn + i * GOLDEN) % 1) : 0;
      waves.add(
          new Wave(
              low + width * random.nextDouble(),
              Math.sqrt(2 * density(low + width / 2) * width),
              2 * Math.PI * random.nextDouble(),
              heading + off,
              heading));
    }
    return waves;
  }

  private double[] cumulativeSpreading() {
    var function = new CosineSpreading(spreading);
    double[] shares = new double[DIRECTIONS + 1];
    for (int i = 0; i < DIRECTIONS; i++) {
      shares[i + 1] = shares[i] + function.density(Math.PI * ((i + 0.5) / DIRECTIONS - 0.5));
    }
    return shares;
  }

  private static double direction(double[] shares, double quantile) {
    return Math.PI * (Abscissa.place(shares, quantile * shares[DIRECTIONS]) / DIRECTIONS - 0.5);
  }
}
