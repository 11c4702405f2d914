package org.keelwind.physics.righting;

import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * A body in balance of heave and trim at one heel. It heels about its own y axis towards +x, and
 * then trims about the horizontal x axis. Angles are in radians and rates are by the heel.
 *
 * @param level of the water above the body's origin, in m
 * @param moment that rights it, in N·m
 */
public record HeelPoint(
    double heel,
    double trim,
    double level,
    double moment,
    double trimRate,
    double levelRate,
    double slope) {
  static Rotation rotation(double heel, double trim) {
    double cos = Math.cos(heel);
    double sin = Math.sin(heel);
    double cosTrim = Math.cos(trim);
    double sinTrim = Math.sin(trim);
    return new Rotation(
        new Vec3(cos, sin * sinTrim, -sin * cosTrim),
        new Vec3(0, cosTrim, sinTrim),
        new Vec3(sin, -cos * sinTrim, cos * cosTrim));
  }

  /** The cubics that meet both points with their rates. The rates between are only linear. */
  HeelPoint towards(HeelPoint next, double at) {
    double span = next.heel - heel;
    double t = (at - heel) / span;
    double far = t * t * (3 - 2 * t);
    double leaving = span * t * (1 - t) * (1 - t);
    double arriving = span * t * t * (t - 1);
    return new HeelPoint(
        at,
        trim + far * (next.trim - trim) + leaving * trimRate + arriving * next.trimRate,
        level + far * (next.level - level) + leaving * levelRate + arriving * next.levelRate,
        moment + far * (next.moment - moment) + leaving * slope + arriving * next.slope,
        trimRate + t * (next.trimRate - trimRate),
        levelRate + t * (next.levelRate - levelRate),
        slope + t * (next.slope - slope));
  }

  HeelPoint straightTowards(HeelPoint next, double at) {
    double span = next.heel - heel;
    double trimChord = (next.trim - trim) / span;
    double levelChord = (next.level - level) / span;
    double chord = (next.moment - moment) / span;
    double run = at - heel;
    return new HeelPoint(
        at,
        trim + run * trimChord,
        level + run * levelChord,
        moment + run * chord,
        trimChord,
        levelChord,
        chord);
  }
}
