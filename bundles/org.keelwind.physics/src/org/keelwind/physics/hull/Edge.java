package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.Vec3;

/** A straight piece of a horizontal section's outline. */
public record Edge(Vec3 from, Vec3 to) {}
