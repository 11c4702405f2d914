package org.keelwind.physics.rigid;

/** An immutable 6 × 6 matrix over surge, sway, heave, roll, pitch and yaw. */
public final class Matrix6 {
  public static final int SIZE = 6;
  public static final Matrix6 ZERO = new Matrix6(new double[SIZE * SIZE]);

  private final double[] entries;

  private Matrix6(double[] entries) {
    this.entries = entries;
  }

  /** From 36 entries, row by row. */
  public static Matrix6 ofRows(double[] entries) {
    if (entries.length != SIZE * SIZE) {
      throw new IllegalArgumentException("Expected 36 entries, found " + entries.length);
    }
    return new Matrix6(entries.clone());
  }

  public double get(int row, int column) {
    return entries[row * SIZE + column];
  }

  public Matrix6 plus(Matrix6 other) {
    double[] sum = entries.clone();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += other.entries[i];
    }
    return new Matrix6(sum);
  }

  /** The 36 entries, row by row. */
  public double[] toArray() {
    return entries.clone();
  }
}
