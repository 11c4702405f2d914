package org.keelwind.physics.strength;

/**
 * The characteristic buckling stresses of an unstiffened cylinder, by the stress method of EN
 * 1993-1-6:2007 (8.5, D.1), with ends that are free to turn.
 *
 * @param normal σx,Rk
 * @param shear τRk
 * @param normalPower kx of the interaction
 * @param shearPower kτ of the interaction
 */
public record ShellBuckling(double normal, double shear, double normalPower, double shearPower) {
  private static final double PLASTIC_RANGE = 0.6;
  private static final double NORMAL_SQUASH = 0.2;
  private static final double SHEAR_SQUASH = 0.4;

  /**
   * The wall's material and how well it is made.
   *
   * @param quality Q: 40, 25 and 16 for the fabrication classes A, B and C
   * @param shearImperfection ατ: 0.75, 0.65 and 0.5 for those
   */
  public record Wall(
      double youngsModulus, double yieldStrength, double quality, double shearImperfection) {}

  /** For a length between rings. A short cylinder gets no gain. */
  public static ShellBuckling of(Tube tube, double length, Wall wall) {
    double slenderness = tube.radius() / tube.thickness();
    double omega = length / Math.sqrt(tube.radius() * tube.thickness());
    double longInBending = Math.max(0.6, Math.min(1, 1 + 0.2 * (1 - 2 * omega / slenderness)));
    double criticalNormal = 0.605 * wall.youngsModulus() * longInBending / slenderness;
    double imperfection =
        0.62 / (1 + 1.91 * Math.pow(Math.sqrt(slenderness) / wall.quality(), 1.44));
    double normal = reduction(wall.yieldStrength() / criticalNormal, imperfection, NORMAL_SQUASH);
    double longInShear = omega > 8.7 * slenderness ? Math.sqrt(omega / slenderness) / 3 : 1;
    double criticalShear =
        0.75 * wall.youngsModulus() * longInShear / Math.sqrt(omega) / slenderness;
    double shearYield = wall.yieldStrength() / Math.sqrt(3);
    double shear = reduction(shearYield / criticalShear, wall.shearImperfection(), SHEAR_SQUASH);
    return new ShellBuckling(
        normal * wall.yieldStrength(),
        shear * shearYield,
        1.25 + 0.75 * normal,
        1.75 + 0.25 * shear);
  }

  /** χ, from the ratio of yield to critical stress. */
  private static double reduction(double ratio, double imperfection, double squash) {
    double slenderness = Math.sqrt(ratio);
    double plastic = Math.sqrt(imperfection / (1 - PLASTIC_RANGE));
    if (slenderness >= plastic) {
      return Math.min(1, imperfection / ratio);
    }
    return slenderness <= squash
        ? 1
        : 1 - PLASTIC_RANGE * (slenderness - squash) / (plastic - squash);
  }

  /**
   * The u for which (σ/u·σRk)^kx + (τ/u·τRk)^kτ = 1. It grows in proportion to the loads, so
   * factors on them apply to it.
   */
  public double utilisation(double normalStress, double shearStress) {
    double a = normalStress / normal;
    double b = shearStress / shear;
    double used = Math.max(a, b);
    // Newton's method on a convex, falling function closes in from below.
    double step = used;
    while (step > 1e-9 * used) {
      double first = Math.pow(a / used, normalPower);
      double second = Math.pow(b / used, shearPower);
      step = used * (first + second - 1) / (normalPower * first + shearPower * second);
      used += step;
    }
    return used;
  }
}
