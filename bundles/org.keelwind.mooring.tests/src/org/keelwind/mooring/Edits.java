package org.keelwind.mooring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.model.Anchor;
import org.keelwind.model.Cable;
import org.keelwind.model.Connector;
import org.keelwind.model.Corner;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Line;
import org.keelwind.model.LineMaterial;
import org.keelwind.model.LineType;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.model.Zone;
import org.keelwind.model.ZoneKind;
import org.keelwind.testing.designs.Design;

/** Changes to the examples that several tests make. */
final class Edits {
  static final KeelwindFactory MAKE = KeelwindFactory.eINSTANCE;

  private static final Map<String, List<Check>> UNCHANGED = new HashMap<>();

  private Edits() {}

  /** The checks of a rule on a {@link #claimed} example, which is solved once for all tests. */
  static List<Check> unchanged(String example, String rule) {
    return UNCHANGED
        .computeIfAbsent(example, name -> claimed(name).checks("station-keeping", "redundancy"))
        .stream()
        .filter(check -> (check.rule().id() + ".").startsWith(rule + "."))
        .toList();
  }

  /** An example whose design basis claims redundancy, so that a damaged check can fail. */
  static Design claimed(String example) {
    Design design = Design.example(example);
    design.basis().setRedundancyClaimed(true);
    return design;
  }

  static Line line(Design design) {
    return design.mooring().getLines().get(0);
  }

  static LineType type(Design design) {
    return line(design).getSegments().get(0).getType();
  }

  static Anchor anchor(Design design) {
    return (Anchor) line(design).getFrom();
  }

  static Cable cable(Design design) {
    return design.unit().getCable();
  }

  static LineType cableType(Design design, int segment) {
    return cable(design).getSegments().get(segment).getType();
  }

  static void place(Design design, int unit, double x, double y) {
    design.layout().getUnits().get(unit).setX(x);
    design.layout().getUnits().get(unit).setY(y);
  }

  /** Adds a square. */
  static Zone zone(Design design, ZoneKind kind, double x, double y, double half) {
    Zone zone = Design.named(MAKE.createZone(), "square");
    zone.setKind(kind);
    for (int[] side : new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
      Corner corner = MAKE.createCorner();
      corner.setX(x + side[0] * half);
      corner.setY(y + side[1] * half);
      zone.getCorners().add(corner);
    }
    design.layout().getZones().add(zone);
    return zone;
  }

  static Segment segment(LineType type, double length) {
    Segment segment = MAKE.createSegment();
    segment.setType(type);
    segment.setLength(length);
    return segment;
  }

  static Line join(Design design, String id, MooringPoint from, MooringPoint to, double length) {
    Line line = Design.named(MAKE.createLine(), id);
    line.setFrom(from);
    line.setTo(to);
    line.getSegments().add(segment(type(design), length));
    design.mooring().getLines().add(line);
    return line;
  }

  /** Ends a line short of its fairlead, at a new connector. */
  static Connector shorten(Design design, Line line, double by) {
    Connector joint = Design.named(MAKE.createConnector(), line.getId() + "-joint");
    joint.setX(2 * line.getTo().getX());
    joint.setY(2 * line.getTo().getY());
    design.mooring().getPoints().add(joint);
    line.setTo(joint);
    line.getSegments().get(0).setLength(line.getSegments().get(0).getLength() - by);
    return joint;
  }

  /** Makes the top of the first line a polyester rope. */
  static void rope(Design design, double length) {
    LineType rope = Design.named(MAKE.createLineType(), "rope");
    rope.setMaterial(LineMaterial.POLYESTER);
    rope.setDiameter(0.25);
    Segment chain = line(design).getSegments().get(0);
    chain.setLength(chain.getLength() - length);
    line(design).getSegments().add(segment(rope, length));
  }

  static double value(Result result, String key) {
    return result.value(key).orElseThrow().number();
  }

  static Table table(Result result, String key) {
    return result.tables().stream()
        .filter(table -> table.key().equals(key))
        .findFirst()
        .orElseThrow();
  }
}
