package org.keelwind.physics.hull;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.rigid.Vec3;

/**
 * A boundary in a hierarchy of boxes, in flat arrays, so that a level visits only the faces near
 * it. Each face and each node knows the volume and moment of its cone to the origin.
 */
final class FaceTree {
  /** Entries of a cone: 6 × volume, then 24 × first moment in x, y and z. */
  static final int CONE = 4;

  private static final int BOX = 6;
  private static final int LEAF_FACES = 4;

  /** Levels are mostly near horizontal, so boxes that are flat in z are worth more. */
  private static final double VERTICAL_WEIGHT = 3;

  /** Nodes are in depth-first order; this is the node that follows each one's descendants. */
  final int[] nodeAfter;

  /** Each node's first face; its last is before the first of the node after. */
  final int[] nodeFace;

  final double[] nodeCones;
  final int[] faceCorner;
  final double[] faceCones;
  final double[] corners;
  final int nodes;
  final int mostCorners;

  private final double[] nodeBoxes;

  FaceTree(List<Face> boundary) {
    int faces = boundary.size();
    int cornerCount = 0;
    int most = 0;
    for (Face face : boundary) {
      cornerCount += face.size();
      most = Math.max(most, face.size());
    }
    mostCorners = most;
    nodeAfter = new int[2 * faces];
    nodeFace = new int[2 * faces + 1];
    nodeCones = new double[2 * faces * CONE];
    nodeBoxes = new double[2 * faces * BOX];
    faceCorner = new int[faces + 1];
    faceCones = new double[faces * CONE];
    corners = new double[3 * cornerCount];
    List<Entry> entries = new ArrayList<>();
    for (Face face : boundary) {
      entries.add(Entry.of(face));
    }
    nodes = faces == 0 ? 0 : build(entries, 0);
  }

  /** The height of a node's centre along a direction. */
  double middle(int node, Vec3 up) {
    int at = node * BOX;
    return nodeBoxes[at] * up.x() + nodeBoxes[at + 1] * up.y() + nodeBoxes[at + 2] * up.z();
  }

  /** How far a node reaches to either side of its centre along a direction. */
  double reach(int node, Vec3 up) {
    int at = node * BOX + 3;
    return nodeBoxes[at] * Math.abs(up.x())
        + nodeBoxes[at + 1] * Math.abs(up.y())
        + nodeBoxes[at + 2] * Math.abs(up.z());
  }

  boolean isLeaf(int node) {
    return nodeAfter[node] == node + 1;
  }

  /** The corner that lies furthest along a direction. */
  Vec3 furthest(Vec3 direction) {
    double best = Double.NEGATIVE_INFINITY;
    int found = 0;
    int node = 0;
    while (node < nodes) {
      if (middle(node, direction) + reach(node, direction) < best) {
        node = nodeAfter[node];
        continue;
      }
      if (isLeaf(node)) {
        for (int at = faceCorner[nodeFace[node]]; at < faceCorner[nodeFace[node + 1]]; at += 3) {
          double height = corner(at).dot(direction);
          if (height > best) {
            best = height;
            found = at;
          }
        }
      }
      node++;
    }
    return corner(found);
  }

  private Vec3 corner(int at) {
    return new Vec3(corners[at], corners[at + 1], corners[at + 2]);
  }

  /** Fills a node and its descendants, and returns the node after them. */
  private int build(List<Entry> entries, int node) {
    double[] least = entries.get(0).limits.clone();
    double[] most = least.clone();
    for (Entry entry : entries) {
      for (int i = 0; i < BOX; i++) {
        least[i] = Math.min(least[i], entry.limits[i]);
        most[i] = Math.max(most[i], entry.limits[i]);
      }
    }
    for (int i = 0; i < 3; i++) {
      nodeBoxes[node * BOX + i] = (most[3 + i] + least[i]) / 2;
      nodeBoxes[node * BOX + 3 + i] = (most[3 + i] - least[i]) / 2;
    }
    if (entries.size() <= LEAF_FACES) {
      int face = nodeFace[node];
      for (Entry entry : entries) {
        store(entry.face, face);
        addCone(faceCones, face++, node);
      }
      nodeFace[node + 1] = face;
      nodeAfter[node] = node + 1;
    } else {
      List<Entry> ordered = new ArrayList<>(entries.size());
      int count = split(entries, least, most, ordered);
      nodeFace[node + 1] = nodeFace[node];
      int second = build(ordered.subList(0, count), node + 1);
      nodeAfter[node] = build(ordered.subList(count, ordered.size()), second);
      addCone(nodeCones, node + 1, node);
      addCone(nodeCones, second, node);
    }
    return nodeAfter[node];
  }

  /** Parts the entries at the middle of the limit that varies most; returns the first's size. */
  private static int split(List<Entry> entries, double[] least, double[] most, List<Entry> into) {
    int widest = 0;
    double widestSpread = 0;
    for (int i = 0; i < BOX; i++) {
      double spread = (most[i] - least[i]) * (i % 3 == 2 ? VERTICAL_WEIGHT : 1);
      if (spread > widestSpread) {
        widest = i;
        widestSpread = spread;
      }
    }
    double middle = (least[widest] + most[widest]) / 2;
    List<Entry> above = new ArrayList<>();
    for (Entry entry : entries) {
      (entry.limits[widest] < middle ? into : above).add(entry);
    }
    int count = into.size();
    into.addAll(above);
    return count == 0 || above.isEmpty() ? entries.size() / 2 : count;
  }

  private void store(Face face, int index) {
    int at = faceCorner[index];
    Vec3 first = face.corner(0);
    for (int i = 0; i < face.size(); i++) {
      Vec3 corner = face.corner(i);
      corners[at++] = corner.x();
      corners[at++] = corner.y();
      corners[at++] = corner.z();
      if (i >= 2) {
        Vec3 before = face.corner(i - 1);
        double cone = first.dot(before.minus(first).cross(corner.minus(first)));
        faceCones[index * CONE] += cone;
        faceCones[index * CONE + 1] += cone * (first.x() + before.x() + corner.x());
        faceCones[index * CONE + 2] += cone * (first.y() + before.y() + corner.y());
        faceCones[index * CONE + 3] += cone * (first.z() + before.z() + corner.z());
      }
    }
    faceCorner[index + 1] = at;
  }

  private void addCone(double[] cones, int index, int node) {
    for (int i = 0; i < CONE; i++) {
      nodeCones[node * CONE + i] += cones[index * CONE + i];
    }
  }

  /** A face with its least and then its greatest x, y and z. */
  private static final class Entry {
    final Face face;
    final double[] limits;

    private Entry(Face face, double... limits) {
      this.face = face;
      this.limits = limits;
    }

    static Entry of(Face face) {
      Vec3 low = face.bounds().low();
      Vec3 high = face.bounds().high();
      return new Entry(face, low.x(), low.y(), low.z(), high.x(), high.y(), high.z());
    }
  }
}
