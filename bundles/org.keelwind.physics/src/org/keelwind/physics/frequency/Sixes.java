package org.keelwind.physics.frequency;

import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** Vectors of six freedoms, and their matrices row by row. */
final class Sixes {
  static final int SIZE = Matrix6.SIZE;

  private Sixes() {}

  /** Times a motion, it gives the shift of a point along a direction. */
  static double[] along(Vec3 point, Vec3 direction) {
    return Wrench.at(point, direction).toArray();
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4] + a[5] * b[5];
  }

  static double[] times(double[] matrix, double[] vector) {
    double[] product = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        product[i] += matrix[SIZE * i + j] * vector[j];
      }
    }
    return product;
  }

  static double[] plus(double[] a, double[] b) {
    double[] sum = a.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += b[i];
    }
    return sum;
  }

  static void addOuter(double[] matrix, double factor, double[] left, double[] right) {
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        matrix[SIZE * i + j] += factor * left[i] * right[j];
      }
    }
  }

  /** Any number of vectors of three, one after another, turned about z. */
  static double[] yawed(double[] vectors, double yaw) {
    double[] turned = vectors.clone();
    double cos = Math.cos(yaw);
    double sin = Math.sin(yaw);
    for (int i = 0; i < turned.length; i += 3) {
      turned[i] = cos * vectors[i] - sin * vectors[i + 1];
      turned[i + 1] = sin * vectors[i] + cos * vectors[i + 1];
    }
    return turned;
  }

  static double[] yawedMatrix(double[] matrix, double yaw) {
    return transposed(yawed(transposed(yawed(matrix, yaw)), yaw));
  }

  private static double[] transposed(double[] matrix) {
    double[] other = new double[matrix.length];
    for (int k = 0; k < other.length; k++) {
      other[k] = matrix[k % SIZE * SIZE + k / SIZE];
    }
    return other;
  }

  /** By Gauss's elimination with row pivots, which uses up both arguments. */
  static Phasors solve(Phasors matrix, Phasors load) {
    double[] re = matrix.real();
    double[] im = matrix.imaginary();
    for (int k = 0; k < SIZE; k++) {
      pivot(matrix, load, k);
      double size = square(matrix, SIZE * k + k);
      double a = size == 0 ? 0 : re[SIZE * k + k] / size;
      double b = size == 0 ? 0 : -im[SIZE * k + k] / size;
      combine(matrix, load, k, k, a, b);
      for (int i = 0; i < SIZE; i++) {
        if (i != k) {
          combine(matrix, load, i, k, -re[SIZE * i + k], -im[SIZE * i + k]);
        }
      }
    }
    return load;
  }

  private static double square(Phasors values, int i) {
    return values.real()[i] * values.real()[i] + values.imaginary()[i] * values.imaginary()[i];
  }

  /** Adds (a + ib) times a row to another. With both the same, it scales that row. */
  private static void combine(Phasors matrix, Phasors load, int to, int from, double a, double b) {
    for (int j = from; j < SIZE; j++) {
      addProduct(matrix, SIZE * to + j, SIZE * from + j, a, b);
    }
    addProduct(load, to, from, a, b);
  }

  private static void addProduct(Phasors values, int to, int from, double a, double b) {
    double c = values.real()[from];
    double d = values.imaginary()[from];
    values.real()[to] = (to == from ? 0 : values.real()[to]) + a * c - b * d;
    values.imaginary()[to] = (to == from ? 0 : values.imaginary()[to]) + a * d + b * c;
  }

  private static void pivot(Phasors matrix, Phasors load, int k) {
    int best = k;
    for (int i = k + 1; i < SIZE; i++) {
      best = square(matrix, SIZE * i + k) > square(matrix, SIZE * best + k) ? i : best;
    }
    for (int j = 0; j < SIZE; j++) {
      swap(matrix.real(), SIZE * k + j, SIZE * best + j);
      swap(matrix.imaginary(), SIZE * k + j, SIZE * best + j);
    }
    swap(load.real(), k, best);
    swap(load.imaginary(), k, best);
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
