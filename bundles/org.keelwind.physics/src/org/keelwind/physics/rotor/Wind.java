package org.keelwind.physics.rotor;

/**
 * A steady, level wind that blows along x.
 *
 * @param speed at hub height, in m/s
 * @param density of the air, in kg/m³
 * @param shear the exponent of the power law over height; 0 for a uniform wind
 */
public record Wind(double speed, double density, double shear) {
  /** Refuses what is negative or not finite. */
  public Wind {
    if (!(speed >= 0 && density > 0 && Double.isFinite(speed + density + shear))) {
      throw new IllegalArgumentException(
          "Expected a finite wind of 0 m/s or more in air with a density, found "
              + speed
              + " m/s, "
              + density
              + " kg/m³ and a shear of "
              + shear);
    }
  }
}
