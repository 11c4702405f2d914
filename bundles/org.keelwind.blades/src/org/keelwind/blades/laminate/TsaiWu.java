package org.keelwind.blades.laminate;

/** The criterion (3-47) of the offshore blade study, with F12 = −½·√(F11·F22). */
public record TsaiWu(double f1, double f2, double f11, double f22, double f66, double f12) {
  /** From strengths in Pa, all positive: along the fibres, across them, and in shear. */
  static TsaiWu of(
      double tension,
      double compression,
      double crossTension,
      double crossCompression,
      double shear) {
    double f11 = 1 / (tension * compression);
    double f22 = 1 / (crossTension * crossCompression);
    return new TsaiWu(
        1 / tension - 1 / compression,
        1 / crossTension - 1 / crossCompression,
        f11,
        f22,
        1 / (shear * shear),
        -Math.sqrt(f11 * f22) / 2);
  }

  /**
   * The stresses over those in the same proportion at which the ply fails. Unlike the criterion's
   * own sum it grows in step with the load, so that safety factors can multiply it.
   */
  public double exposure(double along, double across, double shear) {
    double linear = f1 * along + f2 * across;
    double square =
        f11 * along * along
            + f22 * across * across
            + f66 * shear * shear
            + 2 * f12 * along * across;
    return (linear + Math.sqrt(linear * linear + 4 * square)) / 2;
  }
}
