package org.keelwind.physics.rotor;

/**
 * The steady state of a running turbine that faces the wind.
 *
 * @param windSpeed at hub height, in m/s
 * @param rotorSpeed in rad/s
 * @param pitch in radians
 * @param electricalPower in W; negative where the wind cannot hold the least rotor speed
 */
public record OperatingPoint(
    double windSpeed, double rotorSpeed, double pitch, RotorLoads loads, double electricalPower) {}
