package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.Vec3;

/** The lowest and the highest point of a solid at a pose, in global axes. */
public record Extent(Vec3 lowest, Vec3 highest) {}
