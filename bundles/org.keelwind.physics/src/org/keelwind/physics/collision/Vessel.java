package org.keelwind.physics.collision;

/**
 * A ship as Annex S sees it.
 *
 * @param breadth in m
 * @param mass in kg, with added mass
 */
public record Vessel(String name, double breadth, double mass) {}
