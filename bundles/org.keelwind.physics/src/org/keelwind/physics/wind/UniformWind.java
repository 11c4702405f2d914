package org.keelwind.physics.wind;

/** A wind that changes everywhere at once: steady, a gust, or a table over time. */
public final class UniformWind implements WindField {
  /** Overwrites a state with that at a time. */
  @FunctionalInterface
  interface History {
    void at(double time, UniformState state);
  }

  private final Disc disc;
  private final History history;
  private final PowerLaw profile;
  private final UniformState now = new UniformState();

  // Of the angles last met, which seldom change.
  private double heading;
  private double inclination;
  private double cos = 1;
  private double sin;
  private double level = 1;
  private double rise;

  UniformWind(Disc disc, History history) {
    this.disc = disc;
    this.history = history;
    history.at(0, now);
    profile = new PowerLaw(disc.height(), now.exponent);
  }

  public static UniformWind of(Disc disc, Profile profile) {
    return new UniformWind(disc, (time, state) -> state.set(profile));
  }

  @Override
  public void sample(double time, double[] points, double[] velocities) {
    history.at(time, now);
    turn();
    double lateral = now.lateralShear / disc.diameter();
    double upwards = now.verticalShear / disc.diameter();
    for (int i = 0; i < points.length; i += 3) {
      double z = points[i + 2];
      double along = 0;
      double vertical = 0;
      if (z > 0) {
        double left = (points[i + 1] - disc.y()) * cos - (points[i] - disc.x()) * sin;
        double share = profile.at(z, now.exponent) + lateral * left + upwards * (z - disc.height());
        along = now.speed * share + now.gust;
        vertical = now.vertical;
      }
      double horizontal = level * along - rise * vertical;
      velocities[i] = horizontal * cos;
      velocities[i + 1] = horizontal * sin;
      velocities[i + 2] = rise * along + level * vertical;
    }
  }

  private void turn() {
    if (now.heading != heading || now.inclination != inclination) {
      heading = now.heading;
      inclination = now.inclination;
      cos = Math.cos(heading);
      sin = Math.sin(heading);
      level = Math.cos(inclination);
      rise = Math.sin(inclination);
    }
  }

  /** As it is at time 0. */
  @Override
  public WindField steady() {
    return new UniformWind(disc, (time, state) -> history.at(0, state));
  }

  /** A row of InflowWind's uniform wind after its time: its angles are degrees, and clockwise. */
  public double[] columns(double time) {
    history.at(time, now);
    return new double[] {
      now.speed,
      -Math.toDegrees(now.heading),
      now.vertical,
      now.lateralShear,
      now.exponent,
      now.verticalShear,
      now.gust,
      Math.toDegrees(now.inclination)
    };
  }
}
