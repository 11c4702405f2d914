package org.keelwind.physics.collision;

/**
 * The azimuthal equidistant map of WGS 84 about a site: x east and y north, in m. It works through
 * earth-centred coordinates, so the date line and the poles are no special cases.
 */
public final class SitePlane {
  private static final double EQUATOR_RADIUS = 6_378_137;
  private static final double FLATTENING = 1 / 298.257223563;
  private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
  private static final double MEAN_DIAMETER = 2 * 6_371_009;

  private final double longitude;
  private final double sine;
  private final double cosine;
  private final double fromAxis;
  private final double aboveEquator;

  /** A place on the map. */
  public record Place(double x, double y) {}

  /** Angles are in radians. */
  public SitePlane(double latitude, double longitude) {
    this.longitude = longitude;
    sine = Math.sin(latitude);
    cosine = Math.cos(latitude);
    fromAxis = normalRadius(sine) * cosine;
    aboveEquator = normalRadius(sine) * (1 - ECCENTRICITY_SQUARED) * sine;
  }

  private static double normalRadius(double sineOfLatitude) {
    return EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sineOfLatitude * sineOfLatitude);
  }

  public Place place(double atLatitude, double atLongitude) {
    double s = Math.sin(atLatitude);
    double normal = normalRadius(s);
    double radius = normal * Math.cos(atLatitude);
    double east = radius * Math.sin(atLongitude - longitude);
    double outward = radius * Math.cos(atLongitude - longitude) - fromAxis;
    double upward = normal * (1 - ECCENTRICITY_SQUARED) * s - aboveEquator;
    double north = cosine * upward - sine * outward;
    double chord = Math.sqrt(east * east + outward * outward + upward * upward);
    double half = chord / MEAN_DIAMETER;
    double arc = chord * (1 + half * half * (1.0 / 6 + half * half * 3 / 40)); // series of arcsine
    double level = Math.sqrt(east * east + north * north);
    return level == 0 ? new Place(0, arc) : new Place(east * arc / level, north * arc / level);
  }
}
