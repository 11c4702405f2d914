package org.keelwind.physics.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.testing.Shared;

/** The three-line moorings of two public floaters, with the figures of their MoorDyn files. */
public enum ReferenceMooring {
  OC4("oc4", 835.35, 0.0766, 113.35, 7.536e8, 9.80665, new Vec3(20.434, 35.393, -14), -40.868, 1),
  VOLTURNUS("volturnus", 850, 0.333, 685, 3.27e9, 9.81, new Vec3(29, 50.229, -14), -58, 0);

  private final String prefix;
  private final Mooring mooring;

  ReferenceMooring(
      String prefix,
      double length,
      double diameter,
      double mass,
      double ea,
      double gravity,
      Vec3 side,
      double upwindX,
      int upwindIndex) {
    this.prefix = prefix;
    double weight = (mass - 1025 * Math.PI * diameter * diameter / 4) * gravity;
    List<Node> nodes = new ArrayList<>();
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      double sign = i == 2 ? -1 : 1;
      Vec3 anchor = new Vec3(418.8, sign * 725.383, -200);
      Vec3 fairlead = new Vec3(side.x(), sign * side.y(), side.z());
      nodes.add(new Node.Fixed("a" + i, i == upwindIndex ? new Vec3(-837.6, 0, -200) : anchor));
      nodes.add(new Node.OnBody("f" + i, i == upwindIndex ? new Vec3(upwindX, 0, -14) : fairlead));
      segments.add(
          new Segment(
              "line" + (i + 1), "a" + i, "f" + i, new LineProperties(length, weight, ea, 0)));
    }
    mooring = new Mooring(Seabed.level(200), nodes, segments);
  }

  public Mooring mooring() {
    return mooring;
  }

  /** MoorPy's answers of one kind. */
  public List<Map<String, String>> expected(String kind) {
    return Shared.rows("reference/expected/mooring/" + prefix + "_" + kind + ".csv");
  }

  public static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
