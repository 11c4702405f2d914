package org.keelwind.physics.mooring;

import org.keelwind.physics.rigid.Vec3;

/** A point at which segments end. */
public sealed interface Node {
  /** Unique among the nodes of a mooring. */
  String name();

  /** In m: global for a fixed node, in body axes on the body, a global guess for a free node. */
  Vec3 position();

  /** An anchor, or any other point that does not move. */
  record Fixed(String name, Vec3 position) implements Node {}

  /** A fairlead or hang-off that moves with the body. */
  record OnBody(String name, Vec3 position) implements Node {}

  /**
   * A joint, clump or buoy that goes where its forces balance.
   *
   * @param netWeight weight less buoyancy when submerged, in N; negative for a buoy
   * @param force a constant outside force, in N
   */
  record Free(String name, Vec3 position, double netWeight, Vec3 force) implements Node {
    public Free {
      if (!Double.isFinite(netWeight) || !force.isFinite()) {
        throw new IllegalArgumentException("The load on node '" + name + "' is not a number");
      }
    }

    public Free(String name, Vec3 position, double netWeight) {
      this(name, position, netWeight, Vec3.ZERO);
    }
  }
}
