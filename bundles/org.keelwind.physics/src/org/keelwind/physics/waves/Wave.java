package org.keelwind.physics.waves;

/**
 * One regular wave, whose elevation at the origin is amplitude · cos(frequency · t + phase).
 *
 * @param frequency in rad/s
 * @param amplitude in m
 * @param heading towards which it travels, in radians
 * @param mainHeading of the system that it belongs to
 */
public record Wave(
    double frequency, double amplitude, double phase, double heading, double mainHeading) {}
