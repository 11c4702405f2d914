package org.keelwind.physics.mooring;

import org.keelwind.physics.line.LineProperties;

/** A uniform piece of line between two nodes, given by their names in either order. */
public record Segment(String name, String nodeA, String nodeB, LineProperties line) {
  public Segment {
    if (nodeA.equals(nodeB)) {
      throw new IllegalArgumentException(
          "Segment '" + name + "' has both ends on node '" + nodeA + "'");
    }
  }
}
