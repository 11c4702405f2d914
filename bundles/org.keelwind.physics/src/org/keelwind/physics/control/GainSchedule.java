package org.keelwind.physics.control;

import org.keelwind.physics.rotor.Curve;

/** The pitch loop's gains against pitch. Immutable. */
public final class GainSchedule {
  private static final double PITCH_STEP = 1e-4;

  private final boolean wholeIntegral;
  private final Curve first;
  private final Curve second;

  /**
   * From a table in rising order of pitch.
   *
   * @param wholeIntegral whether the gain scales the integral, or else only its growth. The
   *     reciprocal of such a gain is interpolated, since it is that which grows in a line.
   */
  public GainSchedule(
      double[] pitches, double[] proportional, double[] integral, boolean wholeIntegral) {
    this.wholeIntegral = wholeIntegral;
    if (proportional.length != integral.length) {
      throw new IllegalArgumentException(
          "Expected as many proportional as integral gains, found %d and %d"
              .formatted(proportional.length, integral.length));
    }
    double[] firsts = proportional.clone();
    double[] seconds = integral.clone();
    for (int i = 0; wholeIntegral && i < integral.length; i++) {
      if (!(integral[i] > 0)) {
        throw new IllegalArgumentException(
            "Expected gains above 0 on the whole integral, found " + integral[i]);
      }
      firsts[i] = proportional[i] / integral[i];
      seconds[i] = 1 / integral[i];
    }
    first = new Curve(pitches, firsts);
    second = new Curve(pitches, seconds);
  }

  public static GainSchedule constant(Gains gains) {
    return new GainSchedule(
        new double[] {0},
        new double[] {gains.proportional()},
        new double[] {gains.integral()},
        false);
  }

  boolean isOnWholeIntegral() {
    return wholeIntegral;
  }

  double proportional(double pitch) {
    return wholeIntegral ? first.at(pitch) / second.at(pitch) : first.at(pitch);
  }

  double integral(double pitch) {
    return wholeIntegral ? 1 / second.at(pitch) : second.at(pitch);
  }

  /**
   * What acts on small motions about a pitch. A gain on the whole integral falls as pitch rises,
   * which takes back part of every change.
   */
  public Gains about(double pitch) {
    double slope = (second.at(pitch + PITCH_STEP) - second.at(pitch)) / PITCH_STEP;
    double share = wholeIntegral ? 1 / (1 + pitch * slope / second.at(pitch)) : 1;
    return new Gains(share * proportional(pitch), share * integral(pitch));
  }
}
