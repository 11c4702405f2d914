package org.keelwind.physics.dynamics;

/** Solves a small symmetric, positive definite system in place, once every step. */
final class Cholesky {
  /** The lower triangle, row by row: the matrix before {@link #factor}, its factor after. */
  final double[] entries;

  private final int size;
  private final double[] inverseDiagonal;

  Cholesky(int size) {
    this.size = size;
    entries = new double[size * size];
    inverseDiagonal = new double[size];
  }

  /** Gives the first row that is not positive, or -1. */
  int factor() {
    for (int i = 0; i < size; i++) {
      int row = i * size;
      for (int j = 0; j <= i; j++) {
        double sum = entries[row + j];
        int other = j * size;
        for (int k = 0; k < j; k++) {
          sum -= entries[row + k] * entries[other + k];
        }
        if (j < i) {
          entries[row + j] = sum * inverseDiagonal[j];
        } else if (sum > 0) {
          inverseDiagonal[i] = 1 / Math.sqrt(sum);
        } else {
          return i;
        }
      }
    }
    return -1;
  }

  void solve(double[] values) {
    for (int i = 0; i < size; i++) {
      double sum = values[i];
      for (int k = 0; k < i; k++) {
        sum -= entries[i * size + k] * values[k];
      }
      values[i] = sum * inverseDiagonal[i];
    }
    for (int i = size - 1; i >= 0; i--) {
      double value = values[i] * inverseDiagonal[i];
      values[i] = value;
      for (int k = 0; k < i; k++) {
        values[k] -= entries[i * size + k] * value;
      }
    }
  }
}
