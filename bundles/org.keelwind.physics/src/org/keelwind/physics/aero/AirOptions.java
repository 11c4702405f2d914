package org.keelwind.physics.aero;

/**
 * What a rotor's model includes.
 *
 * @param dynamicInflow the wake lags behind the load; or else it is always in equilibrium
 * @param dynamicStall the lift lags behind the angle of attack; or else the polars hold at once
 * @param skewedWake a wake that leaves at an angle induces more on its downwind side
 * @param dragInInduction the blades' drag slows the air, besides their lift
 */
public record AirOptions(
    boolean dynamicInflow, boolean dynamicStall, boolean skewedWake, boolean dragInInduction) {
  public static final AirOptions ALL = new AirOptions(true, true, true, true);
}
