package org.keelwind.physics.collision;

/**
 * Which ships rupture the hull (S.6.2, S.7). Energies are in J.
 *
 * @param floaterMass in kg with added mass; infinite for a floater that does not give way
 * @param absorbedShare α, the hull's share of the energy of deformation
 */
public record LimitCurve(
    double floaterMass, double ruptureEnergy, double absorbedShare, double fenderEnergy) {

  /** (S.7): what ship and floater absorb when they move on together. */
  public double absorbedEnergy(double shipMass, double speed) {
    return speed * speed * reducedMass(shipMass) / 2;
  }

  /** (S.10): the hull's part of that, after the fender has taken its own. */
  public double hullEnergy(double shipMass, double speed) {
    return absorbedShare * Math.max(0, absorbedEnergy(shipMass, speed) - fenderEnergy);
  }

  /** (S.10). With a rupture energy of 0, every ship does. */
  public boolean ruptures(double shipMass, double speed) {
    return hullEnergy(shipMass, speed) >= ruptureEnergy;
  }

  /** (S.11): the slowest speed, in m/s, at which a ship of this mass ruptures the hull. */
  public double ruptureSpeed(double shipMass) {
    return Math.sqrt(2 * (ruptureEnergy / absorbedShare + fenderEnergy) / reducedMass(shipMass));
  }

  private double reducedMass(double shipMass) {
    return shipMass / (1 + shipMass / floaterMass);
  }
}
