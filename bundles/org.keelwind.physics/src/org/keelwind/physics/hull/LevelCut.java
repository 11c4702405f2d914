package org.keelwind.physics.hull;

import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * Integrates what lies below a level. The volume is the sum of cones from the origin to the wet
 * faces and to the waterplane, whose integrals follow from its edges by Green's theorem.
 */
final class LevelCut {
  /** A volume in m³ or an area in m² below this is rounding noise, and has no centroid. */
  private static final double NOTHING = 1e-11;

  private final FaceTree tree;
  private final Vec3 east;
  private final Vec3 north;
  private final Vec3 up;
  private final double level;
  private final double[] heights;

  // Where the outline of the face in hand goes under, in body axes.
  private double entryX;
  private double entryY;
  private double entryZ;

  // Cones in body axes, scaled as in FaceTree.
  private double cone;
  private double coneX;
  private double coneY;
  private double coneZ;

  // Waterplane integrals in global axes, times 2, 6, 6, 12, 12 and 24.
  private double area;
  private double areaX;
  private double areaY;
  private double areaXx;
  private double areaYy;
  private double areaXy;

  private LevelCut(FaceTree tree, Rotation rotation, double level) {
    this.tree = tree;
    this.east = rotation.applyInverse(Vec3.X);
    this.north = rotation.applyInverse(Vec3.Y);
    this.up = rotation.applyInverse(Vec3.Z);
    this.level = level;
    this.heights = new double[tree.mostCorners];
  }

  /**
   * Where a corner lies on the level, rounding could open the waterplane's outline. The cut is then
   * made just below, and the thin layer between is added as a prism.
   */
  static Immersion below(FaceTree tree, Rotation rotation, double level) {
    for (double layer = 0; ; layer += 2 * Tolerance.THINNEST) {
      LevelCut cut = new LevelCut(tree, rotation, level - layer);
      if (cut.sumTree()) {
        return cut.result(rotation, level);
      }
    }
  }

  /** False if a corner is too near the level. */
  private boolean sumTree() {
    int node = 0;
    while (node < tree.nodes) {
      double height = tree.middle(node, up) - level;
      if (Math.abs(height) > tree.reach(node, up) + Tolerance.THINNEST) {
        if (height < 0) {
          addCone(tree.nodeCones, node);
        }
        node = tree.nodeAfter[node];
      } else {
        // Only a leaf has faces before those of the next node.
        for (int face = tree.nodeFace[node]; face < tree.nodeFace[node + 1]; face++) {
          if (!sumFace(face)) {
            return false;
          }
        }
        node++;
      }
    }
    return true;
  }

  private boolean sumFace(int face) {
    double[] corners = tree.corners;
    int start = tree.faceCorner[face];
    int end = tree.faceCorner[face + 1];
    int count = 0;
    int wet = 0;
    for (int at = start; at < end; at += 3) {
      double height =
          corners[at] * up.x() + corners[at + 1] * up.y() + corners[at + 2] * up.z() - level;
      if (Math.abs(height) < Tolerance.THINNEST) {
        return false;
      }
      heights[count++] = height;
      wet += height < 0 ? 1 : 0;
    }
    if (wet == count) {
      addCone(tree.faceCones, face);
    } else if (wet > 0) {
      sumWetPart(start, count, wet);
    }
    return true;
  }

  /** Walks a cut face from where its outline goes under to where it comes out. */
  private void sumWetPart(int start, int count, int wet) {
    int dry = count - 1;
    int index = 0;
    while (heights[dry] < 0 || heights[index] > 0) {
      dry = index++;
    }
    // Plain numbers, not vectors: this is the loop that stability spends its time in.
    double[] c = tree.corners;
    int at = start + 3 * index;
    int out = start + 3 * dry;
    double share = heights[index] / (heights[index] - heights[dry]);
    entryX = c[at] + share * (c[out] - c[at]);
    entryY = c[at + 1] + share * (c[out + 1] - c[at + 1]);
    entryZ = c[at + 2] + share * (c[out + 2] - c[at + 2]);
    for (int i = 1; i < wet; i++) {
      index = index + 1 == count ? 0 : index + 1;
      int next = start + 3 * index;
      addTriangle(at, c[next], c[next + 1], c[next + 2]);
      at = next;
    }
    dry = index + 1 == count ? 0 : index + 1;
    out = start + 3 * dry;
    share = heights[index] / (heights[index] - heights[dry]);
    double x = c[at] + share * (c[out] - c[at]);
    double y = c[at + 1] + share * (c[out + 1] - c[at + 1]);
    double z = c[at + 2] + share * (c[out + 2] - c[at + 2]);
    addTriangle(at, x, y, z);
    addEdge(
        along(east, entryX, entryY, entryZ),
        along(north, entryX, entryY, entryZ),
        along(east, x, y, z),
        along(north, x, y, z));
  }

  private static double along(Vec3 direction, double x, double y, double z) {
    return direction.x() * x + direction.y() * y + direction.z() * z;
  }

  /** The cone to the triangle of the entry point, a corner and a third point. */
  private void addTriangle(int corner, double x, double y, double z) {
    double cx = tree.corners[corner];
    double cy = tree.corners[corner + 1];
    double cz = tree.corners[corner + 2];
    double part =
        entryX * (cy * z - cz * y) + entryY * (cz * x - cx * z) + entryZ * (cx * y - cy * x);
    cone += part;
    coneX += part * (entryX + cx + x);
    coneY += part * (entryY + cy + y);
    coneZ += part * (entryZ + cz + z);
  }

  private void addCone(double[] cones, int index) {
    int at = index * FaceTree.CONE;
    cone += cones[at];
    coneX += cones[at + 1];
    coneY += cones[at + 2];
    coneZ += cones[at + 3];
  }

  private void addEdge(double x0, double y0, double x1, double y1) {
    double cross = x0 * y1 - x1 * y0;
    double x = x0 + x1;
    double y = y0 + y1;
    area += cross;
    areaX += cross * x;
    areaY += cross * y;
    areaXx += cross * (x * x - x0 * x1);
    areaYy += cross * (y * y - y0 * y1);
    areaXy += cross * (x * y + x0 * y0 + x1 * y1);
  }

  private Immersion result(Rotation rotation, double surface) {
    Waterplane plane = waterplane(surface);
    double x = plane.centroid().x();
    double y = plane.centroid().y();
    double lid = plane.area() * level / 3;
    double layer = plane.area() * (surface - level);
    double volume = cone / 6 + lid + layer;
    if (volume < NOTHING) {
      return new Immersion(0, plane.centroid(), plane);
    }
    Vec3 moment =
        rotation
            .apply(new Vec3(coneX, coneY, coneZ).times(1.0 / 24))
            .plus(new Vec3(x, y, level).times(0.75 * lid))
            .plus(new Vec3(x, y, (surface + level) / 2).times(layer));
    return new Immersion(volume, moment.times(1 / volume), plane);
  }

  private Waterplane waterplane(double surface) {
    double size = area / 2;
    if (size < NOTHING) {
      return new Waterplane(0, new Vec3(0, 0, surface), 0, 0, 0);
    }
    double x = areaX / 6 / size;
    double y = areaY / 6 / size;
    return new Waterplane(
        size,
        new Vec3(x, y, surface),
        areaXx / 12 - size * x * x,
        areaYy / 12 - size * y * y,
        areaXy / 24 - size * x * y);
  }
}
