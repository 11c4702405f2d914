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

  /** The inverse of D, once it is factored. */
  private final double[] pivotRe;

  private final double[] pivotIm;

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
    pivotRe = new double[start.length];
    pivotIm = new double[start.length];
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
      if (holds(e)) {
        int row = 3 * (Math.max(graph.from[e], graph.to[e]) - offset);
        int column = 3 * (Math.min(graph.from[e], graph.to[e]) - offset) - start[row];
        for (int axis = 0; axis < 3; axis++) {
          double[] entries = part[row + axis];
          entries[column] -= Blocks.get(links, e, axis, 0);
          entries[column + 1] -= Blocks.get(links, e, axis, 1);
          entries[column + 2] -= Blocks.get(links, e, axis, 2);
        }
      }
    }
  }

  /** Into L·D·Lᵀ. */
  void factor() {
    for (int i = 0; i < start.length; i++) {
      double[] re = real[i];
      double[] im = imaginary[i];
      int base = start[i];
      for (int j = base + 1; j < i; j++) {
        double[] upperRe = real[j];
        double[] upperIm = imaginary[j];
        int first = start[j];
        double x = re[j - base];
        double y = im[j - base];
        for (int k = Math.max(base, first); k < j; k++) {
          x -= re[k - base] * upperRe[k - first] - im[k - base] * upperIm[k - first];
          y -= re[k - base] * upperIm[k - first] + im[k - base] * upperRe[k - first];
        }
        re[j - base] = x;
        im[j - base] = y;
      }
      int own = i - base;
      for (int k = 0; k < own; k++) {
        double a = re[k] * pivotRe[base + k] - im[k] * pivotIm[base + k];
        double b = re[k] * pivotIm[base + k] + im[k] * pivotRe[base + k];
        re[own] -= re[k] * a - im[k] * b;
        im[own] -= re[k] * b + im[k] * a;
        re[k] = a;
        im[k] = b;
      }
      double square = re[own] * re[own] + im[own] * im[own];
      pivotRe[i] = re[own] / square;
      pivotIm[i] = im[own] / -square;
    }
  }

  /** Overwrites forces, laid out over all nodes, with the moves that they cause. */
  void solve(double[] re, double[] im) {
    int shift = 3 * offset;
    for (int i = 0; i < start.length; i++) {
      double[] a = real[i];
      double[] b = imaginary[i];
      double x = re[shift + i];
      double y = im[shift + i];
      for (int k = 0, of = shift + start[i]; k < a.length - 1; k++, of++) {
        x -= re[of] * a[k] - im[of] * b[k];
        y -= re[of] * b[k] + im[of] * a[k];
      }
      re[shift + i] = x;
      im[shift + i] = y;
    }
    for (int i = 0; i < start.length; i++) {
      double product = re[shift + i] * pivotRe[i] - im[shift + i] * pivotIm[i];
      im[shift + i] = re[shift + i] * pivotIm[i] + im[shift + i] * pivotRe[i];
      re[shift + i] = product;
    }
    for (int i = start.length - 1; i >= 0; i--) {
      double[] a = real[i];
      double[] b = imaginary[i];
      double x = re[shift + i];
      double y = im[shift + i];
      for (int k = 0, at = shift + start[i]; k < a.length - 1; k++, at++) {
        re[at] -= x * a[k] - y * b[k];
        im[at] -= x * b[k] + y * a[k];
      }
    }
  }
}
