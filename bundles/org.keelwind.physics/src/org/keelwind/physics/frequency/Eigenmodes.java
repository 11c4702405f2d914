package org.keelwind.physics.frequency;

import java.util.Arrays;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.keelwind.physics.rigid.NoSolutionException;

/**
 * The undamped modes of a mass and a stiffness matrix, from the slowest.
 *
 * @param squares of the frequencies, in 1/s²; below 0 for a mode that is unstable
 * @param shapes one for each mode, of unit modal mass
 */
record Eigenmodes(double[] squares, double[][] shapes) {
  /** Keeps a freedom without inertia, such as the yaw of a point mass, from being singular. */
  private static final double LEAST_INERTIA = 1e-9;

  /** Of the symmetric parts of two square matrices, given row by row. */
  static Eigenmodes of(double[] mass, double[] stiffness) {
    if (!Double.isFinite(Arrays.stream(mass).sum() + Arrays.stream(stiffness).sum())) {
      throw new NoSolutionException("a mass or stiffness is not a number");
    }
    int size = (int) Math.round(Math.sqrt(mass.length));
    RealMatrix inertia = symmetric(mass, size);
    for (int i = 0; i < size; i++) {
      inertia.addToEntry(i, i, LEAST_INERTIA * mass[0]);
    }
    try {
      RealMatrix back = inverseOfLower(new CholeskyDecomposition(inertia).getL());
      RealMatrix reduced = back.multiply(symmetric(stiffness, size)).multiplyTransposed(back);
      var found = new EigenDecompositionSymmetric(reduced.add(reduced.transpose()), 1e-12, false);
      double[] squares = new double[size];
      double[][] shapes = new double[size][];
      for (int k = 0; k < size; k++) {
        squares[k] = found.getEigenvalue(k) / 2;
        shapes[k] = back.preMultiply(found.getEigenvector(k).toArray());
      }
      return new Eigenmodes(squares, shapes);
    } catch (MathRuntimeException e) {
      throw new NoSolutionException("the mass matrix, with the added mass, is not positive");
    }
  }

  private static RealMatrix inverseOfLower(RealMatrix lower) {
    return MatrixUtils.inverse(lower, 0);
  }

  private static RealMatrix symmetric(double[] entries, int size) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix.setEntry(i, j, (entries[i * size + j] + entries[j * size + i]) / 2);
      }
    }
    return matrix;
  }
}
