package org.keelwind.physics.hydro;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/**
 * A vertical load that depends only on where the surface cuts the body, such as buoyancy. It is
 * found exactly on a grid of such planes, z = h + a·x + b·y in body axes, each when first needed.
 * In these terms a wall-sided hull's load is all but linear. Runs may share a table.
 */
public final class BuoyancyTable {
  private static final double HEIGHT_STEP = 0.25;
  private static final double SLOPE_STEP = 0.02;

  /** Tilted so far that the z of its z axis is below this, the body's load is found directly. */
  private static final double LEAST_UPRIGHT = 0.5;

  private static final int MOST_NODES = 200_000;

  private final BodyLoad exact;
  private final Map<Node, double[]> nodes = new ConcurrentHashMap<>();

  private record Node(int h, int a, int b) {}

  public BuoyancyTable(BodyLoad exact) {
    this.exact = exact;
  }

  BodyLoad exact() {
    return exact;
  }

  /** The force, then the moment in body axes over the cosine of the tilt. */
  private double[] compute(Node node) {
    Vec3 up = new Vec3(-node.a * SLOPE_STEP, -node.b * SLOPE_STEP, 1).unit();
    Rotation tilt = Rotation.of(Math.atan2(up.y(), up.z()), -Math.asin(up.x()), 0);
    Wrench load = exact.at(new Pose(Vec3.Z.times(-node.h * HEIGHT_STEP * up.z()), tilt)).wrench();
    Vec3 moment = tilt.applyInverse(load.moment()).times(1 / up.z());
    return new double[] {load.force().z(), moment.x(), moment.y(), moment.z()};
  }

  /** One run's way into the table; it keeps the corners of the last cell. */
  final class Cursor {
    private final double[][] corners = new double[8][];
    private final double[] sum = new double[4];
    private Node cell = new Node(Integer.MAX_VALUE, 0, 0);

    /** Adds a multiple of the load. */
    void add(Motion motion, double factor, double[] load) {
      double[] r = motion.rotation;
      if (!(r[8] > LEAST_UPRIGHT)) {
        double[] direct = exact.at(motion.pose()).wrench().toArray();
        Arrays.setAll(load, i -> load[i] + factor * direct[i]);
        return;
      }
      interpolate(
          -motion.position[2] / (r[8] * HEIGHT_STEP),
          -r[6] / (r[8] * SLOPE_STEP),
          -r[7] / (r[8] * SLOPE_STEP));
      load[2] += factor * sum[0];
      load[3] += factor * r[8] * (r[0] * sum[1] + r[1] * sum[2] + r[2] * sum[3]);
      load[4] += factor * r[8] * (r[3] * sum[1] + r[4] * sum[2] + r[5] * sum[3]);
    }

    private void interpolate(double h, double a, double b) {
      enter((int) Math.floor(h), (int) Math.floor(a), (int) Math.floor(b));
      Arrays.fill(sum, 0);
      for (int i = 0; i < 8; i++) {
        double weight =
            ((i & 1) == 0 ? cell.h + 1 - h : h - cell.h)
                * ((i & 2) == 0 ? cell.a + 1 - a : a - cell.a)
                * ((i & 4) == 0 ? cell.b + 1 - b : b - cell.b);
        for (int k = 0; k < 4; k++) {
          sum[k] += weight * corners[i][k];
        }
      }
    }

    private void enter(int h, int a, int b) {
      if (h == cell.h && a == cell.a && b == cell.b) {
        return;
      }
      cell = new Node(h, a, b);
      if (nodes.size() > MOST_NODES) {
        nodes.clear();
      }
      for (int i = 0; i < 8; i++) {
        var node = new Node(h + (i & 1), a + (i >> 1 & 1), b + (i >> 2));
        double[] known = nodes.get(node);
        corners[i] =
            known != null ? known : nodes.computeIfAbsent(node, BuoyancyTable.this::compute);
      }
    }
  }
}
