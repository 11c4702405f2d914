package org.keelwind.physics.righting;

import org.keelwind.physics.hull.Solid;

/**
 * A part of the hull that is open to the sea and gives no buoyancy.
 *
 * @param permeability the share of it that water fills
 */
public record Flooded(Solid space, double permeability) {}
