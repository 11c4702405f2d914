package org.keelwind.physics.aero;

import org.keelwind.physics.rotor.Curve;

/**
 * Tower and nacelle, as the wind meets them.
 *
 * @param diameter of the tower against height as drawn, in m, from its base to its top
 * @param drag the tower's coefficient for its own load; 0 for none
 * @param shadow its coefficient for the wake behind it; 0 for none
 * @param deflects whether the blades feel the flow round the tower
 * @param frontArea the nacelle's drag coefficient times area along the shaft, in m²
 * @param sideArea the same across it
 */
public record Obstacles(
    Curve diameter,
    double drag,
    double shadow,
    boolean deflects,
    double frontArea,
    double sideArea) {}
