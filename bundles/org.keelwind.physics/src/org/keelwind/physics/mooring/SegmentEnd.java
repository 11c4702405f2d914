package org.keelwind.physics.mooring;

import org.keelwind.physics.rigid.Vec3;

/**
 * One end of a solved segment, in global axes.
 *
 * @param force what the segment pulls the node with, in N
 */
public record SegmentEnd(String node, Vec3 position, Vec3 force) {
  public double tension() {
    return force.length();
  }
}
