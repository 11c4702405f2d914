package org.keelwind.physics.lumped;

import org.keelwind.physics.rigid.Vec3;

/** Symmetric 3 × 3 blocks in a flat array, six numbers each: xx, xy, xz, yy, yz, zz. */
final class Blocks {
  static final int SIZE = 6;

  private static final int[][] PLACES = {{0, 1, 2}, {1, 3, 4}, {2, 4, 5}};

  private Blocks() {}

  static double get(double[] blocks, int block, int row, int column) {
    return blocks[SIZE * block + PLACES[row][column]];
  }

  /** Adds a multiple of the unit matrix. */
  static void addUniform(double[] blocks, int block, double amount) {
    blocks[SIZE * block] += amount;
    blocks[SIZE * block + 3] += amount;
    blocks[SIZE * block + 5] += amount;
  }

  /** Adds a multiple of a vector's outer product with itself. */
  static void addAlong(double[] blocks, int block, double amount, double x, double y, double z) {
    int i = SIZE * block;
    blocks[i] += amount * x * x;
    blocks[i + 1] += amount * x * y;
    blocks[i + 2] += amount * x * z;
    blocks[i + 3] += amount * y * y;
    blocks[i + 4] += amount * y * z;
    blocks[i + 5] += amount * z * z;
  }

  static Vec3 times(double[] blocks, int block, Vec3 v) {
    int i = SIZE * block;
    return new Vec3(
        blocks[i] * v.x() + blocks[i + 1] * v.y() + blocks[i + 2] * v.z(),
        blocks[i + 1] * v.x() + blocks[i + 3] * v.y() + blocks[i + 4] * v.z(),
        blocks[i + 2] * v.x() + blocks[i + 4] * v.y() + blocks[i + 5] * v.z());
  }

  /** One of the vectors in a flat array. */
  static Vec3 vector(double[] vectors, int index) {
    return new Vec3(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
  }

  static void set(double[] vectors, int index, Vec3 value) {
    vectors[3 * index] = value.x();
    vectors[3 * index + 1] = value.y();
    vectors[3 * index + 2] = value.z();
  }
}
