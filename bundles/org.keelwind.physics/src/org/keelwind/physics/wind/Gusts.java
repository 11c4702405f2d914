package org.keelwind.physics.wind;

/**
 * The deterministic gusts of IEC 61400-1, 6.3.3, on a steady profile.
 *
 * @param start in s
 * @param sign 1 turns the wind anticlockwise, or makes it stronger above or to its left; or -1
 * @param deviation σ1 of the normal turbulence model, in m/s
 */
public record Gusts(Disc disc, Profile base, double start, int sign, double deviation) {
  /** Durations in s. */
  private static final double OPERATING_TIME = 10.5;

  private static final double DIRECTION_TIME = 6;
  private static final double COHERENT_TIME = 10;
  private static final double SHEAR_TIME = 12;

  /** Vcg, in m/s. */
  private static final double COHERENT_RISE = 15;

  /** Changes a state at a share of the gust's duration, from 0 to 1. */
  @FunctionalInterface
  private interface Shape {
    void apply(double progress, UniformState state);
  }

  /** Refuses still air and what is out of range. */
  public Gusts {
    if (!(base.speed() > 0 && deviation >= 0 && Math.abs(sign) == 1 && Double.isFinite(start))) {
      throw new IllegalArgumentException(
          "Expected a gust on a wind above 0 m/s, with a deviation of 0 or more, a sign of 1 or"
              + " -1 and a start");
    }
  }

  /** EOG, given Ve1 in m/s. */
  public WindField operating(double oneYearGust) {
    if (!(oneYearGust > base.speed())) {
      throw new IllegalArgumentException(
          "Expected a one-year gust above the wind speed, found " + oneYearGust + " m/s");
    }
    double size = Math.min(1.35 * (oneYearGust - base.speed()), 3.3 * overRotor());
    return wind(
        OPERATING_TIME,
        (progress, state) ->
            state.gust = -0.37 * size * Math.sin(3 * Math.PI * progress) * pulse(progress));
  }

  /** EDC. */
  public WindField directionChange() {
    double turn = sign * Math.min(Math.PI, 4 * Math.atan(overRotor() / base.speed()));
    return wind(DIRECTION_TIME, (progress, state) -> state.heading += turn * ramp(progress));
  }

  /** ECD. */
  public WindField coherent() {
    double turn = sign * Math.toRadians(Math.min(180, 720 / base.speed()));
    return wind(
        COHERENT_TIME,
        (progress, state) -> {
          state.gust = COHERENT_RISE * ramp(progress);
          state.heading += turn * ramp(progress);
        });
  }

  /** EWS over height. */
  public WindField verticalShear() {
    double size = shear();
    return wind(SHEAR_TIME, (progress, state) -> state.verticalShear = size * pulse(progress));
  }

  /** EWS from side to side. */
  public WindField horizontalShear() {
    double size = shear();
    return wind(SHEAR_TIME, (progress, state) -> state.lateralShear = size * pulse(progress));
  }

  private double overRotor() {
    return deviation / (1 + 0.1 * disc.diameter() / disc.turbulenceScale());
  }

  private double shear() {
    double size = Math.pow(disc.diameter() / disc.turbulenceScale(), 0.25);
    return sign * (2.5 + 0.2 * 6.4 * deviation * size) / base.speed();
  }

  private static double ramp(double progress) {
    return (1 - Math.cos(Math.PI * progress)) / 2;
  }

  private static double pulse(double progress) {
    return 1 - Math.cos(2 * Math.PI * progress);
  }

  private WindField wind(double duration, Shape shape) {
    return new UniformWind(
        disc,
        (time, state) -> {
          state.set(base);
          if (time > start) {
            shape.apply(Math.min(1, (time - start) / duration), state);
          }
        });
  }
}
