package org.keelwind.small.strength;

import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.small.loads.Load;
import org.keelwind.small.model.CriticalSection;
import org.keelwind.small.model.SmallPackage.Literals;

/** Area in m² and section moduli in m³, for the stresses of Table 5. */
record Profile(
    boolean round, double area, double flapModulus, double edgeModulus, double concentration) {
  static Profile of(CriticalSection section, boolean mayBeRectangular) {
    double concentration = Inputs.number(section, Literals.CRITICAL_SECTION__STRESS_CONCENTRATION);
    double wall = Inputs.number(section, Literals.CRITICAL_SECTION__WALL, Double.POSITIVE_INFINITY);
    if (section.getWidth() == null && section.getThickness() == null) {
      double outer = Inputs.number(section, Literals.CRITICAL_SECTION__DIAMETER);
      double inner = hollow(section, outer, wall);
      double modulus = Math.PI * (Math.pow(outer, 4) - Math.pow(inner, 4)) / (32 * outer);
      return new Profile(
          true, Math.PI * (outer * outer - inner * inner) / 4, modulus, modulus, concentration);
    }
    if (!mayBeRectangular || section.getDiameter() != null) {
      throw new NotAssessedException(
          section, mayBeRectangular ? "is both round and rectangular" : "must be round");
    }
    double width = Inputs.number(section, Literals.CRITICAL_SECTION__WIDTH);
    double depth = Inputs.number(section, Literals.CRITICAL_SECTION__THICKNESS);
    double innerWidth = hollow(section, width, wall);
    double innerDepth = hollow(section, depth, wall);
    return new Profile(
        false,
        width * depth - innerWidth * innerDepth,
        (width * Math.pow(depth, 3) - innerWidth * Math.pow(innerDepth, 3)) / (6 * depth),
        (depth * Math.pow(width, 3) - innerDepth * Math.pow(innerWidth, 3)) / (6 * width),
        concentration);
  }

  private static double hollow(CriticalSection section, double outer, double wall) {
    if (Double.isFinite(wall) && 2 * wall > outer) {
      throw new NotAssessedException(section, "has a wall thicker than half its size");
    }
    return Math.max(0, outer - 2 * wall);
  }

  /** The equivalent peak stress in Pa. */
  double stress(Load load) {
    double bending =
        round
            ? Math.hypot(load.bending(), load.edgewise()) / flapModulus
            : load.bending() / flapModulus + load.edgewise() / edgeModulus;
    double normal = load.axial() / area + bending;
    double shear = load.torsion() / (2 * flapModulus);
    return concentration * Math.sqrt(normal * normal + 3 * shear * shear);
  }
}
