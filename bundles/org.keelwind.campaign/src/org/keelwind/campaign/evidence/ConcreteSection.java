package org.keelwind.campaign.evidence;

import java.util.Optional;

/**
 * One row of the user's section results. Lengths are in m and the pressure in Pa; effects and
 * resistance share a unit of the user's. A figure that the row lacks is NaN.
 *
 * @param zone empty if the row has none
 * @param steel whether the resistance is that of reinforcement; empty if the row does not say
 * @param pressure the difference across the wall
 */
record ConcreteSection(
    String name,
    Optional<Zone> zone,
    double thickness,
    double compressionZone,
    double pressure,
    double crackWidth,
    Optional<Boolean> steel,
    Effects effects,
    double resistance) {
  /** The exposure zones of Table Q.3. */
  enum Zone {
    SUBMERGED,
    SPLASH,
    ATMOSPHERIC,
    INTERNAL
  }

  /** Characteristic effects of the actions of Table Q.1, with their signs. One not given is 0. */
  record Effects(
      double permanent,
      double variable,
      double environmental,
      double deformation,
      double prestress,
      double accidental,
      boolean given) {}
}
