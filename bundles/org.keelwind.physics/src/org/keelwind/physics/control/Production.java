package org.keelwind.physics.control;

import java.util.function.DoubleFunction;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.rotor.OperatingPoint;

/**
 * What a turbine needs to produce.
 *
 * @param radius of the rotor
 * @param steady the operating point in a wind
 */
public record Production(
    Controller envelope, double radius, ControlLaw law, DoubleFunction<OperatingPoint> steady) {}
