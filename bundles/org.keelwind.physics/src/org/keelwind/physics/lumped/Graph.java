package org.keelwind.physics.lumped;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.mooring.Segment;

/**
 * How the elements of joined segments meet. Nodes are numbered for elimination: first those that
 * can be peeled off one by one from loose ends, then those on closed loops, then the held ones.
 */
final class Graph {
  final List<Segment> segments;
  final int nodes;
  final int free;
  final int peeled;

  /** Of each segment, its nodes from A to B. Each held end has a node of its own. */
  final int[][] paths;

  /** Of each segment, its first element; one more entry ends the last. */
  final int[] first;

  /** Of each element, its nodes. */
  final int[] from;

  final int[] to;

  /** Of each peeled node, the element to its one later free neighbour, or −1. */
  final int[] stem;

  private final List<List<Integer>> meeting = new ArrayList<>();
  private final Set<Integer> held = new HashSet<>();

  Graph(List<Segment> segments, Map<String, Node> points, Rig rig) {
    this.segments = segments;
    paths = new int[segments.size()][];
    first = new int[segments.size() + 1];
    for (int s = 0; s < paths.length; s++) {
      paths[s] = new int[rig.rope(segments.get(s)).elements() + 1];
      first[s + 1] = first[s] + paths[s].length - 1;
    }
    from = new int[first[paths.length]];
    to = new int[from.length];
    cut(points);
    nodes = meeting.size();
    free = nodes - held.size();
    stem = new int[free];
    Set<Integer> order = new LinkedHashSet<>();
    peel(order);
    peeled = order.size();
    addLoops(order);
    renumber(order);
  }

  /** The node at the other end of an element. */
  int across(int element, int node) {
    return from[element] + to[element] - node;
  }

  /** The node at a segment's end A, numbered twice the segment, or at its end B, the next. */
  int endNode(int end) {
    return end % 2 == 0 ? from[endElement(end)] : to[endElement(end)];
  }

  int endElement(int end) {
    return end % 2 == 0 ? first[end / 2] : first[end / 2 + 1] - 1;
  }

  String endName(int end) {
    Segment segment = segments.get(end / 2);
    return end % 2 == 0 ? segment.nodeA() : segment.nodeB();
  }

  private void cut(Map<String, Node> points) {
    Map<String, Integer> joints = new HashMap<>();
    for (int s = 0; s < paths.length; s++) {
      int last = paths[s].length - 1;
      for (int k = 0; k <= last; k++) {
        String name = endName(k == 0 ? 2 * s : 2 * s + 1);
        boolean end = k == 0 || k == last;
        boolean joint = end && points.get(name) instanceof Node.Free;
        paths[s][k] = joint ? joints.computeIfAbsent(name, key -> newNode()) : newNode();
        if (end && !joint) {
          held.add(paths[s][k]);
        }
      }
    }
    link();
    for (int e = 0; e < from.length; e++) {
      if (!held.contains(from[e]) && !held.contains(to[e])) {
        meeting.get(from[e]).add(e);
        meeting.get(to[e]).add(e);
      }
    }
  }

  private int newNode() {
    meeting.add(new ArrayList<>());
    return meeting.size() - 1;
  }

  private void link() {
    for (int s = 0; s < paths.length; s++) {
      System.arraycopy(paths[s], 0, from, first[s], paths[s].length - 1);
      System.arraycopy(paths[s], 1, to, first[s], paths[s].length - 1);
    }
  }

  /** Takes the loose ends in turn, so that the processor can work on several at once. */
  private void peel(Set<Integer> order) {
    Deque<Integer> loose = new ArrayDeque<>();
    for (int node = 0; node < nodes; node++) {
      if (!held.contains(node) && meeting.get(node).size() <= 1) {
        loose.add(node);
      }
    }
    while (!loose.isEmpty()) {
      int node = loose.remove();
      Integer element = meeting.get(node).isEmpty() ? -1 : meeting.get(node).get(0);
      stem[order.size()] = element;
      order.add(node);
      if (element >= 0) {
        List<Integer> left = meeting.get(across(element, node));
        left.remove(element);
        if (left.size() == 1) {
          loose.add(across(element, node));
        }
      }
    }
  }

  /** Breadth first, which keeps neighbours' numbers close. */
  private void addLoops(Set<Integer> order) {
    Deque<Integer> next = new ArrayDeque<>();
    for (int start = 0; start < nodes; start++) {
      next.add(start);
      while (!next.isEmpty()) {
        int node = next.remove();
        if (!held.contains(node) && order.add(node)) {
          meeting.get(node).forEach(element -> next.add(across(element, node)));
        }
      }
    }
  }

  private void renumber(Set<Integer> order) {
    held.stream().sorted().forEach(order::add);
    int[] number = new int[nodes];
    int count = 0;
    for (int node : order) {
      number[node] = count++;
    }
    for (int[] path : paths) {
      Arrays.setAll(path, k -> number[path[k]]);
    }
    link();
  }
}
