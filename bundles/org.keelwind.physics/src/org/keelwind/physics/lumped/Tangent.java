package org.keelwind.physics.lumped;

/**
 * The stiffness of a mesh over its free nodes. Along a line it is block-tridiagonal, and so is
 * solved in one sweep each way; forks add no fill, and only closed loops need more.
 */
final class Tangent {
  /** Of each node, a block. Solving spoils it. */
  final double[] diagonal;

  /** Of each element, a block. */
  final double[] links;

  private final Graph graph;
  private final Envelope loops;
  private final double[] noDiagonal;
  private final double[] noLinks;

  Tangent(Graph graph) {
    this.graph = graph;
    diagonal = new double[Blocks.SIZE * graph.nodes];
    links = new double[Blocks.SIZE * graph.from.length];
    loops = new Envelope(graph, graph.peeled);
    noDiagonal = diagonal.clone();
    noLinks = links.clone();
  }

  /** Overwrites the forces on the free nodes with the moves that they cause. */
  void solve(double[] forces) {
    for (int node = 0; node < graph.peeled; node++) {
      factor(node);
      if (graph.stem[node] >= 0) {
        passOn(node, graph.stem[node], forces);
      }
    }
    if (graph.peeled < graph.free) {
      loops.fill(false, diagonal, links);
      loops.fill(true, noDiagonal, noLinks);
      loops.factor();
      loops.solve(forces, noDiagonal);
    }
    for (int node = graph.peeled - 1; node >= 0; node--) {
      substitute(node, graph.stem[node], forces);
    }
  }

  /** A node's block into L·D·Lᵀ, with the inverse of D on its diagonal. */
  private void factor(int node) {
    double[] d = diagonal;
    int i = Blocks.SIZE * node;
    double first = 1 / d[i];
    double yx = d[i + 1] * first;
    double zx = d[i + 2] * first;
    double second = 1 / (d[i + 3] - yx * d[i + 1]);
    double rest = d[i + 4] - zx * d[i + 1];
    double zy = rest * second;
    d[i + 5] = 1 / (d[i + 5] - zx * d[i + 2] - zy * rest);
    d[i] = first;
    d[i + 1] = yx;
    d[i + 2] = zx;
    d[i + 3] = second;
    d[i + 4] = zy;
  }

  /** Eliminates a node from its neighbour's equations. The rows of L⁻¹·K are a, b and c. */
  private void passOn(int node, int element, double[] r) {
    double[] d = diagonal;
    int i = Blocks.SIZE * node;
    int k = Blocks.SIZE * element;
    int next = graph.across(element, node);
    double yx = d[i + 1];
    double zx = d[i + 2];
    double zy = d[i + 4];
    double ax = links[k];
    double ay = links[k + 1];
    double az = links[k + 2];
    double bx = ay - yx * ax;
    double by = links[k + 3] - yx * ay;
    double bz = links[k + 4] - yx * az;
    double cx = az - zx * ax - zy * bx;
    double cy = links[k + 4] - zx * ay - zy * by;
    double cz = links[k + 5] - zx * az - zy * bz;
    double p = d[i];
    double q = d[i + 3];
    double s = d[i + 5];
    double u = r[3 * node];
    double v = r[3 * node + 1] - yx * u;
    double w = r[3 * node + 2] - zx * u - zy * v;
    int j = Blocks.SIZE * next;
    d[j] -= p * ax * ax + q * bx * bx + cx * cx * s;
    d[j + 1] -= p * ax * ay + q * bx * by + cx * cy * s;
    d[j + 2] -= p * ax * az + q * bx * bz + cx * cz * s;
    d[j + 3] -= p * ay * ay + q * by * by + cy * cy * s;
    d[j + 4] -= p * ay * az + q * by * bz + cy * cz * s;
    d[j + 5] -= p * az * az + q * bz * bz + cz * cz * s;
    r[3 * next] += p * ax * u + q * bx * v + s * w * cx;
    r[3 * next + 1] += p * ay * u + q * by * v + s * w * cy;
    r[3 * next + 2] += p * az * u + q * bz * v + s * w * cz;
  }

  private void substitute(int node, int element, double[] r) {
    double x = r[3 * node];
    double y = r[3 * node + 1];
    double z = r[3 * node + 2];
    if (element >= 0) {
      int k = Blocks.SIZE * element;
      int n = 3 * graph.across(element, node);
      x += links[k] * r[n] + links[k + 1] * r[n + 1] + links[k + 2] * r[n + 2];
      y += links[k + 1] * r[n] + links[k + 3] * r[n + 1] + links[k + 4] * r[n + 2];
      z += links[k + 2] * r[n] + links[k + 4] * r[n + 1] + links[k + 5] * r[n + 2];
    }
    double[] d = diagonal;
    int i = Blocks.SIZE * node;
    y -= d[i + 1] * x;
    z = (z - d[i + 2] * x - d[i + 4] * y) * d[i + 5];
    y = y * d[i + 3] - d[i + 4] * z;
    r[3 * node] = x * d[i] - d[i + 1] * y - d[i + 2] * z;
    r[3 * node + 1] = y;
    r[3 * node + 2] = z;
  }
}
