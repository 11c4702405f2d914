package org.keelwind.physics.lumped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.mooring.Segment;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Flow;

/** Joined segments as masses and springs, in SI units. Nothing changes once it is built. */
final class Mesh {
  final Graph graph;
  final Seabed seabed;
  final Vec3 normal;
  final Flow flow;

  /** Of each end of a segment, numbered as in {@link Graph#endNode}. */
  final Node[] ends;

  /** Of each element: unstretched length, then force over stretch and over its rate. */
  final double[] length;

  final double[] staticSpring;
  final double[] dynamicSpring;
  final double[] dashpot;

  /** Of each node: weight less buoyancy and any outside force, as a vector. */
  final double[] deadLoad;

  /** Of each node, with the water's added mass. */
  final double[] massAcross;

  final double[] massAlong;

  /** Of each node, force over speed squared. */
  final double[] dragAcross;

  final double[] dragAlong;
  final double[] lumpDrag;

  /** Of each node, the coefficient on the seabed. */
  final double[] friction;

  /** Of each node, the two nodes between which its tangent runs. */
  final int[] before;

  final int[] after;

  /** The lumps that may surface, by their node. */
  final List<Buoy> buoys = new ArrayList<>();

  record Buoy(int node, Lump lump) {}

  Mesh(Mooring mooring, List<Segment> segments, Rig rig) {
    Map<String, Node> points = new HashMap<>();
    mooring.nodes().forEach(node -> points.put(node.name(), node));
    graph = new Graph(segments, points, rig);
    seabed = mooring.seabed();
    normal = seabed.normal();
    flow = rig.flow();
    ends = new Node[2 * segments.size()];
    Arrays.setAll(ends, end -> Objects.requireNonNull(points.get(graph.endName(end))));
    length = new double[graph.from.length];
    staticSpring = new double[length.length];
    dynamicSpring = new double[length.length];
    dashpot = new double[length.length];
    deadLoad = new double[3 * graph.nodes];
    massAcross = new double[graph.nodes];
    massAlong = new double[graph.nodes];
    dragAcross = new double[graph.nodes];
    dragAlong = new double[graph.nodes];
    lumpDrag = new double[graph.nodes];
    friction = new double[graph.nodes];
    before = new int[graph.nodes];
    Arrays.setAll(before, node -> node);
    after = before.clone();
    for (int s = 0; s < segments.size(); s++) {
      addSegment(s, segments.get(s).line(), rig.rope(segments.get(s)));
    }
    addLumps(rig);
  }

  /** The height of a node over the seabed, along its normal. */
  double gap(double[] position, int node) {
    return normal.x() * position[3 * node]
        + normal.y() * position[3 * node + 1]
        + normal.z() * (position[3 * node + 2] + seabed.depth());
  }

  /** For a message. */
  String name() {
    return "the line '" + graph.segments.get(0).name() + "'";
  }

  private void addSegment(int segment, LineProperties line, Rope rope) {
    double piece = line.length() / rope.elements();
    for (int e = graph.first[segment]; e < graph.first[segment + 1]; e++) {
      length[e] = piece;
      staticSpring[e] = line.axialStiffness() / piece;
      dynamicSpring[e] = rope.dynamicStiffness() / piece;
      dashpot[e] = rope.damping() / piece;
      for (int node : new int[] {graph.from[e], graph.to[e]}) {
        deadLoad[3 * node + 2] -= line.wetWeight() * piece / 2;
        massAcross[node] += (rope.mass() + rope.across().addedMass()) * piece / 2;
        massAlong[node] += (rope.mass() + rope.along().addedMass()) * piece / 2;
        dragAcross[node] += rope.across().drag() * piece / 2;
        dragAlong[node] += rope.along().drag() * piece / 2;
        friction[node] = Math.max(friction[node], line.friction());
        int[] side = before[node] == node ? before : after;
        side[node] = graph.across(e, node);
      }
    }
  }

  private void addLumps(Rig rig) {
    Set<String> seen = new HashSet<>();
    for (int end = 0; end < ends.length; end++) {
      if (ends[end] instanceof Node.Free point && seen.add(point.name())) {
        int node = graph.endNode(end);
        Lump lump = rig.lumps().getOrDefault(point.name(), Lump.NONE);
        deadLoad[3 * node] += point.force().x();
        deadLoad[3 * node + 1] += point.force().y();
        deadLoad[3 * node + 2] += point.force().z() - point.netWeight();
        massAcross[node] += lump.mass();
        massAlong[node] += lump.mass();
        lumpDrag[node] = lump.drag();
        if (point.netWeight() < 0 && lump.height() > 0) {
          buoys.add(new Buoy(node, lump));
        }
      }
    }
  }
}
