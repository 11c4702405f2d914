package org.keelwind.physics.lumped;

/**
 * What a clump or buoy needs beyond its net weight in order to move.
 *
 * @param mass with its added mass, in kg
 * @param buoyancy under water, in N
 * @param height over which it loses that buoyancy as it surfaces, in m
 * @param drag force over speed squared, in kg/m
 */
public record Lump(double mass, double buoyancy, double height, double drag) {
  /** A bare joint. */
  public static final Lump NONE = new Lump(0, 0, 0, 0);
}
