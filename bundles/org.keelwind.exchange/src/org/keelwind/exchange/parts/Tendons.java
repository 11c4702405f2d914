package org.keelwind.exchange.parts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.keelwind.model.Anchor;
import org.keelwind.model.Connector;
import org.keelwind.model.Fairlead;
import org.keelwind.model.Line;
import org.keelwind.model.LineRole;
import org.keelwind.model.MooringPoint;
import org.keelwind.physics.rigid.Vec3;

/**
 * Finds tendons, which no foreign format marks.
 *
 * @param meeting the lines that end at each point
 */
record Tendons(Map<MooringPoint, List<Line>> meeting, double depth) {
  /** Horizontal over vertical reach: about 10 degrees from the vertical. */
  private static final double MAX_LEAN = 0.18;

  /** Marks each taut, upright run of lines from an anchor to a fairlead, and counts them. */
  int mark(List<MooringPoint> points) {
    int count = 0;
    for (MooringPoint point : points) {
      if (point instanceof Anchor) {
        for (Line first : linesAt(point)) {
          count += markRun(point, first);
        }
      }
    }
    return count;
  }

  private int markRun(MooringPoint anchor, Line first) {
    List<Line> run = new ArrayList<>(List.of(first));
    Line line = first;
    MooringPoint end = otherEnd(line, anchor);
    while (end instanceof Connector && linesAt(end).size() == 2) {
      line = linesAt(end).get(linesAt(end).get(0) == line ? 1 : 0);
      run.add(line);
      end = otherEnd(line, end);
    }
    Vec3 reach = position(end).minus(position(anchor));
    double length =
        run.stream()
            .mapToDouble(part -> requireNonNull(part.getSegments().get(0).getLength()))
            .sum();
    if (end instanceof Fairlead
        && reach.horizontalLength() < MAX_LEAN * reach.z()
        && length <= reach.length()) {
      run.forEach(part -> part.setRole(LineRole.TENDON));
      return 1;
    }
    return 0;
  }

  private List<Line> linesAt(MooringPoint point) {
    return meeting.getOrDefault(point, List.of());
  }

  private static MooringPoint otherEnd(Line line, MooringPoint end) {
    return line.getFrom() == end ? requireNonNull(line.getTo()) : requireNonNull(line.getFrom());
  }

  private Vec3 position(MooringPoint point) {
    return new Vec3(
        requireNonNull(point.getX()),
        requireNonNull(point.getY()),
        Objects.requireNonNullElse(point.getZ(), -depth));
  }
}
