package org.keelwind.small.logs;

import org.keelwind.small.wind.Climate;

/**
 * One row of a log, in SI units; NaN where a figure was not logged.
 *
 * @param time since 1970
 * @param seconds that it stands for
 * @param rotorSpeed rad/s
 * @param deviation of the wind
 * @param gust the highest wind
 */
record Sample(
    double time,
    double seconds,
    State state,
    double wind,
    double power,
    double rotorSpeed,
    double density,
    double deviation,
    double gust) {
  /** The kinds of time of (52). */
  enum State {
    NORMAL,
    FAULT,
    EXCLUDED,
    UNKNOWN,
    /** Unknown too, but from a cell that is no number, which may be the name of a fault. */
    UNREAD
  }

  boolean isUsable() {
    return state == State.NORMAL && !Double.isNaN(wind) && !Double.isNaN(power);
  }

  /** As in air of 1.225 kg/m³, by (5) or (6) of IEC 61400-12-1. */
  Sample inStandardAir(double actual, boolean scalePower) {
    double ratio = actual / Climate.STANDARD_DENSITY;
    return new Sample(
        time,
        seconds,
        state,
        scalePower ? wind : wind * Math.cbrt(ratio),
        scalePower ? power / ratio : power,
        rotorSpeed,
        Climate.STANDARD_DENSITY,
        deviation,
        gust);
  }
}
