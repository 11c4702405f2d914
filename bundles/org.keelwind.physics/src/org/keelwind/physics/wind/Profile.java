package org.keelwind.physics.wind;

/**
 * A steady power-law wind.
 *
 * @param speed at hub height, along the flow, in m/s
 * @param shear the exponent
 * @param inclination of the flow, upwards, in radians
 */
public record Profile(double speed, double heading, double shear, double inclination) {
  /** Refuses what is negative or not finite. */
  public Profile {
    if (!(speed >= 0 && Double.isFinite(speed + heading + shear + inclination))) {
      throw new IllegalArgumentException(
          "Expected a finite wind of 0 m/s or more, found " + speed + " m/s");
    }
  }
}
