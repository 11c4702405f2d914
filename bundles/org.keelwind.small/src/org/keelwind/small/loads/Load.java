package org.keelwind.small.loads;

/**
 * Unfactored loads at a section, in N and N m; in case A, their ranges.
 *
 * @param axial FzB, Fx-shaft, or the weight on a tower
 * @param bending MyB, Mshaft or Mtower
 * @param edgewise MxB
 * @param torsion Mx-shaft
 */
public record Load(double axial, double bending, double edgewise, double torsion) {
  static Load blade(double pull, double edgewise, double flapwise) {
    return new Load(pull, flapwise, edgewise, 0);
  }

  static Load shaft(double thrust, double torsion, double bending) {
    return new Load(thrust, bending, 0, torsion);
  }
}
