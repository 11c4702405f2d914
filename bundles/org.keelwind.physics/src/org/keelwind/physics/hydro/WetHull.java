package org.keelwind.physics.hydro;

import java.util.List;
import org.keelwind.physics.rigid.Vec3;

/**
 * All that the water's loads need of a floater, whatever the sea.
 *
 * @param toSurface whether drag reaches up to the wave's surface, or to the still water level
 * @param dryPoints what must stay clear of the waves, in body axes
 * @param tower where its axis meets z = 0, in body axes
 */
public record WetHull(
    BuoyancyTable buoyancy,
    RadiationModel radiation,
    Additions additions,
    List<DragElement> drag,
    boolean toSurface,
    List<Vec3> dryPoints,
    Vec3 tower) {}
