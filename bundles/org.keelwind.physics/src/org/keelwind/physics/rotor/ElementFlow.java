package org.keelwind.physics.rotor;

import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Vec3;

/**
 * The flow at one blade element. Momentum and blade forces balance where one residual of the inflow
 * angle is zero (Ning's method), so that a bracket finds it without fail.
 */
final class ElementFlow implements UnivariateFunction {
  /** The residual is singular at inflow angles of 0 and π; searches stop this short, in radians. */
  private static final double SINGULAR = 1e-7;

  private static final double ANGLE_TOLERANCE = 1e-8;
  private static final double ANGLE_STEP = 0.1;

  /** The loading k at an axial induction of 0.4, where Buhl's curve takes over from momentum. */
  private static final double HIGH_LOADING = 2.0 / 3;

  private final BladeElement element;
  private final double setting;
  private final double through;
  private final double across;

  // At the angle last tried: the undisturbed speeds over the relative speed.
  private double throughRatio;
  private double acrossRatio;

  // Of the force last found: the angle of attack, and the force of a coefficient of 1.
  private double attack;
  private double scale;

  /**
   * From the blade's pitch and the undisturbed air's speed relative to the element.
   *
   * @param through along the element's normal, in m/s
   * @param across against the blade's motion, in m/s
   */
  ElementFlow(BladeElement element, double pitch, double through, double across) {
    this.element = element;
    this.setting = element.section().twist() + pitch;
    this.through = through;
    this.across = across;
  }

  /** The force over air density, with no induction. */
  Vec3 freeForce() {
    return force(Math.atan2(through, across), through * through + across * across);
  }

  /** The force over air density. Momentum theory has no answer in reversed flow: no induction. */
  Vec3 inducedForce() {
    if (through <= 0 || across <= 0) {
      return freeForce();
    }
    double inflow = inflowAngle();
    value(inflow);
    double free = through * through + across * across;
    return force(inflow, free / (throughRatio * throughRatio + acrossRatio * acrossRatio));
  }

  /** The angle of attack of the force last found, in radians. */
  double attack() {
    return attack;
  }

  /** The pitching moment over air density that goes with the force last found, nose up. */
  double moment() {
    return scale * element.section().chord() * element.section().polar().moment(attack);
  }

  /** The root nearest to no induction; failing that, one in the propeller brake state. */
  private double inflowAngle() {
    double free = Math.max(SINGULAR, Math.atan2(through, across));
    double residual = value(free);
    OptionalDouble root =
        residual > 0
            ? Search.rootTowards(this, free, residual, SINGULAR, 0.4 * free, ANGLE_TOLERANCE)
            : Search.rootTowards(
                this, free, residual, Math.PI - SINGULAR, ANGLE_STEP, ANGLE_TOLERANCE);
    if (root.isEmpty()) {
      root =
          Search.rootTowards(
              this, -SINGULAR, value(-SINGULAR), -Math.PI / 4, ANGLE_STEP, ANGLE_TOLERANCE);
    }
    if (root.isEmpty()) {
      throw new NoSolutionException(
          "No inflow balances the blade at a span of " + element.section().span() + " m");
    }
    return root.getAsDouble();
  }

  /** The residual: tan φ = through (1 - a) / (across (1 + a')), cleared of its poles. */
  @Override
  public double value(double inflow) {
    double sin = Math.sin(inflow);
    double cos = Math.cos(inflow);
    double lift = element.section().polar().lift(inflow - setting);
    double drag = element.section().polar().drag(inflow - setting);
    double loss =
        PrandtlLoss.factor(element.tipLoss() / Math.abs(sin))
            * PrandtlLoss.factor(element.hubLoss() / Math.abs(sin));
    double share = element.solidity() / (4 * loss * sin);
    double loading = share * (lift * cos + drag * sin) / sin;
    throughRatio = sin * (inflow < 0 ? 1 - loading : slowdown(loading, loss));
    acrossRatio = cos - share * (lift * sin - drag * cos);
    return across * throughRatio - through * acrossRatio;
  }

  /**
   * 1 / (1 - a) at a loading k. Buhl's thrust curve, set equal to 4 F k (1 - a)², is a quadratic in
   * it.
   */
  static double slowdown(double loading, double loss) {
    if (loading <= HIGH_LOADING) {
      return 1 + loading;
    }
    return 5.0 / 3 - loss + Math.sqrt(loss * (2 * loading + loss - 4.0 / 3));
  }

  private Vec3 force(double inflow, double speedSquared) {
    BladeStation section = element.section();
    attack = inflow - setting;
    if (speedSquared > 0 && !section.polar().covers(attack)) {
      throw new NoSolutionException(
          "The polar at a span of "
              + Math.round(section.span())
              + " m lacks an angle of attack of "
              + Math.round(Math.toDegrees(attack))
              + "°; extend it to ±180°");
    }
    scale = 0.5 * speedSquared * section.chord() * element.length();
    double lift = scale * section.polar().lift(attack);
    double drag = scale * section.polar().drag(attack);
    double sin = Math.sin(inflow);
    double cos = Math.cos(inflow);
    return element
        .normal()
        .times(lift * cos + drag * sin)
        .plus(Vec3.Y.times(drag * cos - lift * sin));
  }
}
