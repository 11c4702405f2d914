package org.keelwind.physics.statics;

/**
 * Gaussian elimination of a stiffness with a spring added to each coordinate, stiffest first. It
 * stops at a pivot that is not positive, where the body is unstable with the stiffer coordinates
 * following. Unlike Cholesky's method it takes the unsymmetric stiffness of wind and friction.
 */
final class Elimination {
  private final double[][] rows;
  private final int[] order;
  private int done;

  Elimination(double[][] stiffness, double spring) {
    int size = stiffness.length;
    rows = new double[size][];
    order = new int[size];
    for (int i = 0; i < size; i++) {
      rows[i] = stiffness[i].clone();
      rows[i][i] += spring;
      order[i] = i;
    }
    while (done < size && eliminateStiffest()) {
      done++;
    }
  }

  private boolean eliminateStiffest() {
    for (int i = done + 1; i < order.length; i++) {
      int other = order[i];
      if (rows[other][other] > rows[order[done]][order[done]]) {
        order[i] = order[done];
        order[done] = other;
      }
    }
    int pivot = order[done];
    if (!(rows[pivot][pivot] > 0)) {
      return false;
    }
    for (int i = done + 1; i < order.length; i++) {
      double[] row = rows[order[i]];
      row[pivot] /= rows[pivot][pivot];
      for (int j = done + 1; j < order.length; j++) {
        row[order[j]] -= row[pivot] * rows[pivot][order[j]];
      }
    }
    return true;
  }

  boolean isStable() {
    return done == order.length;
  }

  /** The move that a force causes; only for a stable stiffness. */
  double[] solve(double[] force) {
    double[] move = force.clone();
    for (int i = 0; i < order.length; i++) {
      for (int j = 0; j < i; j++) {
        move[order[i]] -= rows[order[i]][order[j]] * move[order[j]];
      }
    }
    return substituted(move);
  }

  /** A move that meets no resistance; only for an unstable stiffness. */
  double[] unstableMove() {
    double[] move = new double[order.length];
    move[order[done]] = 1;
    return substituted(move);
  }

  private double[] substituted(double[] move) {
    for (int i = done - 1; i >= 0; i--) {
      double[] row = rows[order[i]];
      for (int j = i + 1; j < order.length; j++) {
        move[order[i]] -= row[order[j]] * move[order[j]];
      }
      move[order[i]] /= row[order[i]];
    }
    return move;
  }
}
