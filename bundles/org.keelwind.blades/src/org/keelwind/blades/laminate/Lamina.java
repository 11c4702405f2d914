package org.keelwind.blades.laminate;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** An orthotropic ply's stiffness in Pa, with axis 1 along the fibres, and its density in kg/m³. */
public record Lamina(
    String name,
    double modulus,
    double transverseModulus,
    double shearModulus,
    double poissonRatio,
    double density) {
  /** 1 − ν12·ν21, which is above 0 for a real material. */
  double determinant() {
    return 1 - poissonRatio * poissonRatio * transverseModulus / modulus;
  }

  /** Q: stress by strain in the ply's own axes, with the engineering shear strain. */
  RealMatrix stiffness() {
    double across = transverseModulus / determinant();
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {modulus / determinant(), poissonRatio * across, 0},
          {poissonRatio * across, across, 0},
          {0, 0, shearModulus}
        });
  }

  /** The ply's strains from the laminate's, for fibres at this angle from x towards y. */
  static RealMatrix rotation(double angle) {
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    return MatrixUtils.createRealMatrix(
        new double[][] {
          {c * c, s * s, c * s}, {s * s, c * c, -c * s}, {-2 * c * s, 2 * c * s, c * c - s * s}
        });
  }

  /** Q̄: stress by strain in the laminate's axes. */
  RealMatrix stiffness(double angle) {
    RealMatrix turn = rotation(angle);
    return turn.transpose().multiply(stiffness()).multiply(turn);
  }
}
