package org.keelwind.physics.frequency;

/**
 * A Gaussian signal about its mean.
 *
 * @param crossingRate of its mean, upwards, in Hz
 */
public record Spread(double deviation, double crossingRate) {
  /** Of a sea state, in s. */
  public static final double DURATION = 3 * 3600;

  private static final double EULER = 0.5772156649;

  /** The mean of the largest values of many sea states, in deviations. */
  public double peakFactor() {
    double root = Math.sqrt(2 * Math.log(Math.max(Math.E, crossingRate * DURATION)));
    return root + EULER / root;
  }

  public double largest() {
    return peakFactor() * deviation;
  }

  /** The mean of the highest third of its peaks. */
  public double significant() {
    return 2 * deviation;
  }

  /** With a signal of another band: the largest of the one and the significant of the other. */
  public double largestWith(Spread other) {
    return Math.max(largest() + other.significant(), significant() + other.largest());
  }
}
