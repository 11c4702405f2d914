package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Vec3;

/** The cable at one mean position of the floater. */
record CableShape(MeanPosition position, Fouling fouling, List<SegmentState> segments) {
  /** The directions in plan in which the hang-off's furthest place is looked at. */
  private static final int DIRECTIONS = 8;

  /**
   * The cable, clean and with growth, at the positions that govern it in each group: where the
   * hang-off is nearest to and furthest from the cable's foot, furthest in eight directions, and
   * where the floater is turned most.
   */
  static List<CableShape> governing(UnitModel unit, Collection<List<MeanPosition>> groups) {
    MooringModel drawn = unit.cable(0, Fouling.CLEAN);
    Vec3 hangOff = drawn.fairleads().get(0).position();
    Vec3 foot = drawn.network().nodes().get(0).position();
    List<ToDoubleFunction<MeanPosition>> measures = new ArrayList<>();
    for (int sign = -1; sign <= 1; sign += 2) {
      int side = sign;
      measures.add(at -> side * at.pose().toGlobal(hangOff).minus(foot).horizontalLength());
      measures.add(
          at ->
              side
                  * at.pose()
                      .toGlobal(hangOff)
                      .minus(foot)
                      .plus(Vec3.Z.times(at.level()))
                      .length());
      measures.add(at -> side * at.pose().rotation().yaw());
    }
    Vec3 course = hangOff.minus(foot);
    for (int i = 0; i < DIRECTIONS; i++) {
      Vec3 direction =
          Vec3.heading(Math.atan2(course.y(), course.x()) + 2 * Math.PI * i / DIRECTIONS);
      measures.add(at -> at.pose().toGlobal(hangOff).dot(direction));
    }
    Map<MooringSolution, MeanPosition> chosen = new LinkedHashMap<>();
    for (List<MeanPosition> group : groups) {
      measures.stream().map(new Cases(group, "")::worst).forEach(at -> chosen.put(at.lines(), at));
    }
    List<CableShape> shapes = new ArrayList<>();
    for (Fouling fouling : unit.foulings()) {
      for (MeanPosition at : chosen.values()) {
        shapes.add(
            new CableShape(
                at,
                fouling,
                unit.cable(at.level(), fouling).network().solve(at.pose()).segments()));
      }
    }
    return shapes;
  }

  /** For a message; it begins with a space. */
  String describe() {
    return (fouling == Fouling.GROWN ? " of the overgrown cable " : " of the clean cable ")
        + position.describe();
  }
}
