package org.keelwind.physics.mooring;

import org.keelwind.physics.rigid.Vec3;

/** A position with its height over the seabed, held apart so that contact is exactly zero. */
record Place(Vec3 position, double clearance) {}
