package org.keelwind.physics.sea;

/** A point on the earth, taken as a sphere; in radians, north and east. */
public record GeoPoint(double latitude, double longitude) {
  /** In m. */
  private static final double EARTH_RADIUS = 6_371_008.8;

  public static GeoPoint ofDegrees(double latitude, double longitude) {
    return new GeoPoint(Math.toRadians(latitude), Math.toRadians(longitude));
  }

  /** Along the great circle, in m. */
  public double distanceTo(GeoPoint other) {
    double haversine =
        Math.pow(Math.sin((other.latitude - latitude) / 2), 2)
            + Math.cos(latitude)
                * Math.cos(other.latitude)
                * Math.pow(Math.sin((other.longitude - longitude) / 2), 2);
    return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }

  /** The compass direction in which the other lies. */
  public double bearingTo(GeoPoint other) {
    double east = other.longitude - longitude;
    return Math.atan2(
        Math.sin(east) * Math.cos(other.latitude),
        Math.cos(latitude) * Math.sin(other.latitude)
            - Math.sin(latitude) * Math.cos(other.latitude) * Math.cos(east));
  }

  /** A share of the short way to a place near by. */
  public GeoPoint towards(GeoPoint other, double share) {
    return new GeoPoint(
        latitude + share * (other.latitude - latitude),
        longitude + share * Math.IEEEremainder(other.longitude - longitude, 2 * Math.PI));
  }
}
