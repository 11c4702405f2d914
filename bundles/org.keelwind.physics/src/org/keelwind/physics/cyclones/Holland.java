package org.keelwind.physics.cyclones;

/**
 * The pressure field (F.1) and its gradient wind; SI units.
 *
 * @param deficit the pressure outside less that at the centre
 * @param radius of the highest wind
 * @param peakedness B
 */
public record Holland(double deficit, double radius, double peakedness, double latitude) {
  /** Of the warm, moist air in a cyclone, in kg/m³. */
  public static final double AIR_DENSITY = 1.15;

  private static final double EARTH_ROTATION = 7.292e-5;

  /** The pressure above that at the centre, at a distance from it. */
  public double pressure(double distance) {
    return deficit * Math.exp(-Math.pow(radius / distance, peakedness));
  }

  /**
   * Solves V² + (f·r − c)·V = (r/ρ)·dp/dr, the balance along the paths in a moving storm.
   *
   * @param following c, the part of the storm's own velocity that lies along the wind there
   */
  public double gradientWind(double distance, double following) {
    if (distance <= 0) {
      return Math.max(0, following);
    }
    double push =
        peakedness * Math.pow(radius / distance, peakedness) * pressure(distance) / AIR_DENSITY;
    double half = (following - 2 * EARTH_ROTATION * Math.abs(Math.sin(latitude)) * distance) / 2;
    return half + Math.sqrt(half * half + push);
  }

  /** A share of the way to a later field. */
  Holland towards(Holland other, double share) {
    return new Holland(
        deficit + share * (other.deficit - deficit),
        radius + share * (other.radius - radius),
        peakedness + share * (other.peakedness - peakedness),
        latitude + share * (other.latitude - latitude));
  }
}
