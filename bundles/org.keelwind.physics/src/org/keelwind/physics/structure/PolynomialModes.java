package org.keelwind.physics.structure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A beam's modes in one plane as ElastoDyn takes them: the coefficients of x² to x⁶, which sum to
 * 1. They are the best such polynomials, by the Rayleigh-Ritz method.
 */
public final class PolynomialModes {
  private static final int TERMS = 5;
  private static final int CELLS = 400;

  /** The root's shift and turn follow the polynomial's terms among the freedoms. */
  private static final int ALL = TERMS + 2;

  private PolynomialModes() {}

  /** The lowest two of a beam that is clamped at its root and free at its tip. */
  public static double[][] clamped(BeamTable beam, double[] stiffness) {
    RealMatrix bending = bending(beam, stiffness).getSubMatrix(0, TERMS - 1, 0, TERMS - 1);
    return lowest(mass(beam).getSubMatrix(0, TERMS - 1, 0, TERMS - 1), bending, bending);
  }

  /**
   * The lowest two in which a beam on a moving support bends. Each 2 × 2 matrix is for a shift
   * across the beam and a turn that tilts the beam that way, in SI units.
   *
   * @param tip the mass of what it carries, about its tip
   * @param rootMass of its support, about its root
   * @param rootStiffness that holds the support
   */
  public static double[][] supported(
      BeamTable beam,
      double[] stiffness,
      double[][] tip,
      double[][] rootMass,
      double[][] rootStiffness) {
    RealMatrix atTip = MatrixUtils.createRealMatrix(new double[][] {shapes(beam, 1), slopes(beam)});
    RealMatrix atRoot = MatrixUtils.createRealMatrix(2, ALL);
    atRoot.setEntry(0, TERMS, 1);
    atRoot.setEntry(1, TERMS + 1, 1);
    RealMatrix bending = bending(beam, stiffness);
    return lowest(
        mass(beam).add(through(atTip, tip)).add(through(atRoot, rootMass)),
        bending.add(through(atRoot, rootStiffness)),
        bending);
  }

  private static RealMatrix through(RealMatrix motion, double[][] matrix) {
    return motion.transpose().multiply(MatrixUtils.createRealMatrix(matrix)).multiply(motion);
  }

  private static double[] shapes(BeamTable beam, double x) {
    double[] values = new double[ALL];
    Arrays.setAll(values, i -> Math.pow(x, i + 2));
    values[TERMS] = 1;
    values[TERMS + 1] = x * beam.length();
    return values;
  }

  private static double[] slopes(BeamTable beam) {
    double[] values = new double[ALL];
    Arrays.setAll(values, i -> i < TERMS ? (i + 2) / beam.length() : i - TERMS);
    return values;
  }

  private static RealMatrix mass(BeamTable beam) {
    RealMatrix sum = MatrixUtils.createRealMatrix(ALL, ALL);
    double cell = beam.length() / CELLS;
    for (int c = 0; c < CELLS; c++) {
      addSquare(
          sum, shapes(beam, (c + 0.5) / CELLS), beam.massMoment(c * cell, (c + 1) * cell, 0, 0));
    }
    return sum;
  }

  private static RealMatrix bending(BeamTable beam, double[] stiffness) {
    RealMatrix sum = MatrixUtils.createRealMatrix(ALL, ALL);
    for (int c = 0; c < CELLS; c++) {
      double x = (c + 0.5) / CELLS;
      double[] curvatures = new double[ALL];
      Arrays.setAll(curvatures, i -> i < TERMS ? (i + 2) * (i + 1) * Math.pow(x, i) : 0);
      addSquare(
          sum,
          curvatures,
          beam.at(stiffness, x * beam.length()) / CELLS / Math.pow(beam.length(), 3));
    }
    return sum;
  }

  private static void addSquare(RealMatrix sum, double[] values, double weight) {
    for (int i = 0; i < ALL; i++) {
      for (int j = 0; j < ALL; j++) {
        sum.addToEntry(i, j, weight * (values[i] * values[j]));
      }
    }
  }

  private static RealMatrix symmetric(RealMatrix matrix) {
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }

  /** Passes over the support's own modes: those with the least share of their energy in bending. */
  private static double[][] lowest(RealMatrix mass, RealMatrix stiffness, RealMatrix bending) {
    int size = mass.getRowDimension();
    RealMatrix back =
        new CholeskyDecomposition(symmetric(mass), 1, 0)
            .getSolver()
            .getInverse()
            .multiply(new CholeskyDecomposition(symmetric(mass), 1, 0).getL());
    var eigen =
        new EigenDecompositionSymmetric(
            symmetric(back.transpose().multiply(stiffness).multiply(back)));
    Function<Integer, double[]> shape = i -> back.operate(eigen.getEigenvector(i).toArray());
    ToDoubleFunction<Integer> share =
        i -> {
          var mode = MatrixUtils.createRealVector(shape.apply(i));
          double bent = bending.operate(mode).dotProduct(mode);
          return bent
              / (bent + Math.abs(eigen.getEigenvalue(i) - bent) + Double.MIN_NORMAL)
              * (eigen.getEigenvalue(i) > 1e-3 ? 1 : 0);
        };
    return IntStream.range(0, size)
        .boxed()
        .sorted(Comparator.comparingDouble(share))
        .skip(size - TERMS)
        .sorted(Comparator.comparingDouble(eigen::getEigenvalue))
        .limit(2)
        .map(i -> normalised(Arrays.copyOf(shape.apply(i), TERMS)))
        .toArray(double[][]::new);
  }

  private static double[] normalised(double[] terms) {
    double tip = Arrays.stream(terms).sum();
    return Arrays.stream(terms).map(term -> term / tip).toArray();
  }
}
