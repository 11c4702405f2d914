package org.keelwind.physics.righting;

import org.jspecify.annotations.Nullable;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** Finds the stable trim at a heel. */
final class FreeTrim {
  /** A last step shorter than this, in radians, is taken on the tangent. */
  private static final double SHORT = 2e-3;

  private static final double LONGEST = Math.toRadians(5);

  /** A body that trims further has fallen over sideways. */
  private static final double FALLEN = Math.toRadians(75);

  /** A lever below this, in m, is rounding noise: the trim is neutral. */
  private static final double NO_LEVER = 1e-7;

  private static final int MOST_STEPS = 80;

  private final Afloat afloat;
  private final Rotation base;
  private final double noMoment;

  FreeTrim(FloatingBody body, Rotation base) {
    this.afloat = new Afloat(body);
    this.base = base;
    this.noMoment = NO_LEVER * body.totalWeight();
  }

  /** Follows the trimming moment from a guess; null if the body falls over sideways. */
  @Nullable HeelPoint at(double heel, double guess) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double trim = guess;
    for (int i = 0; i < MOST_STEPS; i++) {
      if (Math.abs(trim) > FALLEN) {
        return null;
      }
      Afloat.Moments found = afloat.at(HeelPoint.rotation(heel, trim).after(base));
      boolean stiff = found.yy() > noMoment;
      double step = stiff ? found.y() / found.yy() : Math.copySign(LONGEST, found.y());
      if (Math.abs(step) < SHORT) {
        double rate = (found.xy() * Math.cos(trim) + found.x() * Math.sin(trim)) / found.yy();
        return point(heel, trim, step, rate, found);
      }
      if (high - low < SHORT * SHORT || Math.hypot(found.y(), found.yy()) <= noMoment) {
        return point(heel, trim, 0, 0, found);
      }
      if (step > 0) {
        low = trim;
      } else {
        high = trim;
      }
      double next = trim + Math.max(-LONGEST, Math.min(LONGEST, step));
      trim = next > low && next < high ? next : (low + high) / 2;
    }
    throw new NoSolutionException(
        "No trim was found at a heel of " + Math.round(Math.toDegrees(heel)) + " deg");
  }

  private static HeelPoint point(
      double heel, double trim, double step, double trimRate, Afloat.Moments found) {
    Vec3 flotation = found.flotation();
    double cos = Math.cos(trim);
    return new HeelPoint(
        heel,
        trim + step,
        found.level() + flotation.y() * step,
        found.x() - found.xy() * step,
        trimRate,
        flotation.y() * trimRate - flotation.x() * cos,
        found.xx() * cos - found.xy() * trimRate);
  }
}
