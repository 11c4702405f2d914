package org.keelwind.physics.mooring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keelwind.physics.line.Holding;

/** Checks how nodes and segments are joined, and splits them into independent branches. */
final class Network {
  private final Seabed seabed;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, List<Segment>> attached = new HashMap<>();
  private final List<Segment> segments;

  Network(Seabed seabed, List<Node> nodes, List<Segment> segments) {
    this.seabed = seabed;
    this.segments = segments;
    for (Node node : nodes) {
      if (!node.position().isFinite()) {
        throw new IllegalArgumentException("Node '" + node.name() + "' has no finite position");
      }
      if (this.nodes.put(node.name(), node) != null) {
        throw new IllegalArgumentException("Two nodes are named '" + node.name() + "'");
      }
    }
    Set<String> names = new HashSet<>();
    for (Segment segment : segments) {
      if (!names.add(segment.name())) {
        throw new IllegalArgumentException("Two segments are named '" + segment.name() + "'");
      }
      for (Node end : ends(segment)) {
        attached.computeIfAbsent(end.name(), name -> new ArrayList<>()).add(segment);
      }
    }
  }

  private List<Node> ends(Segment segment) {
    return List.of(node(segment, segment.nodeA()), node(segment, segment.nodeB()));
  }

  private Node node(Segment segment, String name) {
    Node node = nodes.get(name);
    if (node == null) {
      throw new IllegalArgumentException(
          "Segment '" + segment.name() + "' ends on '" + name + "', which is not a node");
    }
    return node;
  }

  /** All branches, also those that nothing holds. */
  List<Branch> branches() {
    Map<String, Double> fromAnchor = lengthsFromAnchors();
    Set<String> seen = new HashSet<>();
    List<Branch> branches = new ArrayList<>();
    for (Segment first : segments) {
      if (seen.add(first.name())) {
        branches.add(branch(first, seen, fromAnchor));
      }
    }
    return List.copyOf(branches);
  }

  private Branch branch(Segment first, Set<String> seen, Map<String, Double> fromAnchor) {
    List<Segment> members = new ArrayList<>(List.of(first));
    List<Node.Free> free = new ArrayList<>();
    List<Node> held = new ArrayList<>();
    Set<String> met = new HashSet<>();
    for (int i = 0; i < members.size(); i++) {
      for (Node end : ends(members.get(i))) {
        if (!met.add(end.name())) {
          continue;
        }
        if (end instanceof Node.Free joint) {
          free.add(joint);
          segmentsAt(joint).stream().filter(next -> seen.add(next.name())).forEach(members::add);
        } else {
          held.add(end);
        }
      }
    }
    if (free.size() > Mooring.MOST_JOINED_NODES) {
      throw new IllegalArgumentException(
          "Segment '%s' is joined to %d free nodes; the limit is %d"
              .formatted(first.name(), free.size(), Mooring.MOST_JOINED_NODES));
    }
    List<String> order = new ArrayList<>();
    free.forEach(node -> order.add(node.name()));
    held.forEach(node -> order.add(node.name()));
    List<Branch.Link> links = new ArrayList<>();
    for (Segment segment : members) {
      int a = order.indexOf(segment.nodeA());
      int b = order.indexOf(segment.nodeB());
      links.add(new Branch.Link(segment, a, b, holding(segment, fromAnchor), 0));
    }
    return new Branch(
        seabed,
        List.copyOf(free),
        List.copyOf(held),
        List.copyOf(links),
        Tails.roots(free, links),
        Branch.BUOY_HEIGHT);
  }

  private List<Segment> segmentsAt(Node node) {
    return attached.getOrDefault(node.name(), List.of());
  }

  private static Holding holding(Segment segment, Map<String, Double> fromAnchor) {
    double a = fromAnchor.getOrDefault(segment.nodeA(), Double.POSITIVE_INFINITY);
    double b = fromAnchor.getOrDefault(segment.nodeB(), Double.POSITIVE_INFINITY);
    if (a == b) {
      return Holding.NEITHER;
    }
    return a < b ? Holding.END_A : Holding.END_B;
  }

  /**
   * The shortest way along the segments from an anchor on the seabed to each free node. It stops at
   * anything buoyant, beyond which a laid line is pulled from both sides.
   */
  private Map<String, Double> lengthsFromAnchors() {
    Map<String, Double> lengths = new HashMap<>();
    Deque<Node> open = new ArrayDeque<>();
    for (Node node : nodes.values()) {
      if (node instanceof Node.Fixed && seabed.clearance(node.position()) <= Mooring.MUDLINE_BAND) {
        lengths.put(node.name(), 0.0);
        open.add(node);
      }
    }
    while (!open.isEmpty()) {
      Node from = open.remove();
      for (Segment segment : segmentsAt(from)) {
        double length = lengths.getOrDefault(from.name(), 0.0) + segment.line().length();
        for (Node end : ends(segment)) {
          if (end instanceof Node.Free joint
              && joint.netWeight() >= 0
              && segment.line().wetWeight() >= 0
              && length < lengths.getOrDefault(end.name(), Double.POSITIVE_INFINITY)) {
            lengths.put(end.name(), length);
            open.add(end);
          }
        }
      }
    }
    return lengths;
  }
}
