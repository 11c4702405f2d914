package org.keelwind.blades.structure;

import org.keelwind.blades.laminate.Stack;

/**
 * A flat piece of a section's wall. Its laminate's y runs from the first corner to the second.
 *
 * @param part what it is to a reader, such as "suction-side cap"
 */
public record Wall(String part, Stack stack, Corner from, Corner to) {
  /**
   * Where walls meet, in m: x towards the trailing edge and y towards the suction side.
   *
   * @param x of the middle of the wall, as is y
   * @param outerX of the outer face, where strain is greatest, as is outerY
   */
  public record Corner(int index, double x, double y, double outerX, double outerY) {}

  double length() {
    return Math.hypot(to.x - from.x, to.y - from.y);
  }
}
