package org.keelwind.physics.rotor;

import org.keelwind.physics.rigid.Wrench;

/**
 * The air's load on a rotor, averaged over a turn, without the rotor's weight.
 *
 * @param thrust down the shaft, in N
 * @param torque about the shaft, in N·m
 * @param power at the shaft, in W
 * @param hub the whole load about the hub centre, with x along the wind and z up
 */
public record RotorLoads(double thrust, double torque, double power, Wrench hub) {}
