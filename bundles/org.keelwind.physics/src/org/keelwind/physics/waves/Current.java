package org.keelwind.physics.waves;

/** The sub-surface current (3) and the wind-driven current (4), each with its own heading. */
public final class Current implements Flow {
  /** Equation (4): the wind drives the water down to here, in m. */
  private static final double WIND_DRIVEN_DEPTH = 20;

  private static final int LEVELS = 512;

  /** The seventh root, by the square root of its argument, in which it bends less. */
  private static final double[] PROFILE = new double[LEVELS + 2];

  static {
    for (int i = 0; i < PROFILE.length; i++) {
      PROFILE[i] = StrictMath.pow((double) i / LEVELS, 2.0 / 7);
    }
  }

  private final double depth;
  private final double deepX;
  private final double deepY;
  private final double drivenX;
  private final double drivenY;

  /** From the speeds at the surface in m/s, their headings in radians, and the depth in m. */
  public Current(
      double subSurface, double heading, double windDriven, double windHeading, double depth) {
    this.depth = depth;
    deepX = subSurface * Math.cos(heading);
    deepY = subSurface * Math.sin(heading);
    drivenX = windDriven * Math.cos(windHeading);
    drivenY = windDriven * Math.sin(windHeading);
  }

  @Override
  public void velocityAt(double z, double[] velocity) {
    double below = z < 0 ? z : 0;
    double place = below > -depth ? LEVELS * Math.sqrt(1 + below / depth) : 0;
    int level = (int) place;
    double deep = PROFILE[level] + (place - level) * (PROFILE[level + 1] - PROFILE[level]);
    double driven = below > -WIND_DRIVEN_DEPTH ? 1 + below / WIND_DRIVEN_DEPTH : 0;
    velocity[0] = deep * deepX + driven * drivenX;
    velocity[1] = deep * deepY + driven * drivenY;
    velocity[2] = 0;
  }
}
