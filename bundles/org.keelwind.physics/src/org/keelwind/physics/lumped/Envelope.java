package org.keelwind.physics.lumped;

import java.util.Arrays;

/** A complex symmetric matrix over a run of a mesh's free nodes, kept within its envelope. */
final class Envelope {
  private final Graph graph;
  private final int offset;

  /** Of each row, its first column. */
  private final int[] start;

  private final double[][] real;
  private final double[][] imaginary;

  /** Over the free nodes from this one on. */
  Envelope(Graph graph, int offset) {
    this.graph = graph;
    this.offset = offset;
    start = new int[3 * (graph.free - offset)];
    Arrays.setAll(start, row -> row - row % 3);
    for (int e = 0; e < graph.from.length; e++) {
      for (int axis = 0; axis < 3 && holds(e); axis++) {
        int row = 3 * (Math.max(graph.from[e], graph.to[e]) - offset) + axis;
        start[row] = Math.min(start[row], 3 * (Math.min(graph.from[e], graph.to[e]) - offset));
      }
    }
    real = new double[start.length][];
    imaginary = new double[start.length][];
    Arrays.setAll(real, row -> new double[row - start[row] + 1]);
    Arrays.setAll(imaginary, row -> new double[row - start[row] + 1]);
  }

  private boolean holds(int element) {
    return Math.min(graph.from[element], graph.to[element]) >= offset
        && Math.max(graph.from[element], graph.to[element]) < graph.free;
  }

  /** Overwrites the real or the imaginary part, from blocks on the nodes and between them. */
  void fill(boolean imaginaryPart, double[] diagonal, double[] links) {
    double[][] part = imaginaryPart ? imaginary : real;
    for (int row = 0; row < start.length; row++) {
      Arrays.fill(part[row], 0);
      for (int k = 0; k <= row % 3; k++) {
        part[row][row - row % 3 + k - start[row]] =
            Blocks.get(diagonal, offset + row / 3, row % 3, k);
      }
    }
    for (int e = 0; e < graph.from.length; e++) {
      for (int k = 0; k < 9 && holds(e); k++) {
        int row = 3 * (Math.max(graph.from[e], graph.to[e]) - offset) + k / 3;
        int column = 3 * (Math.min(graph.from[e], graph.to[e]) - offset) + k % 3;
        part[row][column - start[row]] -= Blocks.get(links, e, k / 3, k % 3);
      }
    }
  }

  /** Into L·D·Lᵀ, with the inverse of D on the diagonal. */
  void factor() {
    for (int i = 0; i < start.length; i++) {
      double[] re = real[i];
      double[] im = imaginary[i];
      int base = start[i];
      for (int j = base; j < i; j++) {
        for (int k = Math.max(base, start[j]); k < j; k++) {
          double a = real[j][k - start[j]];
          double b = imaginary[j][k - start[j]];
          re[j - base] -= re[k - base] * a - im[k - base] * b;
          im[j - base] -= re[k - base] * b + im[k - base] * a;
        }
      }
      int own = i - base;
      for (int k = 0; k < own; k++) {
        int last = real[base + k].length - 1;
        double a = re[k] * real[base + k][last] - im[k] * imaginary[base + k][last];
        double b = re[k] * imaginary[base + k][last] + im[k] * real[base + k][last];
        re[own] -= re[k] * a - im[k] * b;
        im[own] -= re[k] * b + im[k] * a;
        re[k] = a;
        im[k] = b;
      }
      double square = re[own] * re[own] + im[own] * im[own];
      re[own] /= square;
      im[own] /= -square;
    }
  }

  /** Overwrites forces, laid out over all nodes, with the moves that they cause. */
  void solve(double[] re, double[] im) {
    int shift = 3 * offset;
    for (int i = 0; i < start.length; i++) {
      for (int k = start[i]; k < i; k++) {
        subtract(re, im, shift + i, shift + k, real[i][k - start[i]], imaginary[i][k - start[i]]);
      }
    }
    for (int i = 0; i < start.length; i++) {
      double a = real[i][i - start[i]];
      double b = imaginary[i][i - start[i]];
      double product = re[shift + i] * a - im[shift + i] * b;
      im[shift + i] = re[shift + i] * b + im[shift + i] * a;
      re[shift + i] = product;
    }
    for (int i = start.length - 1; i >= 0; i--) {
      for (int k = start[i]; k < i; k++) {
        subtract(re, im, shift + k, shift + i, real[i][k - start[i]], imaginary[i][k - start[i]]);
      }
    }
  }

  private static void subtract(double[] re, double[] im, int at, int of, double a, double b) {
    re[at] -= re[of] * a - im[of] * b;
    im[at] -= re[of] * b + im[of] * a;
  }
}
