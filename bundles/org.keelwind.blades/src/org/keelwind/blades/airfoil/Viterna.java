package org.keelwind.blades.airfoil;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Extends a polar to ±180° by the curves of Viterna and Corrigan, mirrored about 90°. */
final class Viterna {
  /** A cambered airfoil that is upside down or reversed has this share of its lift. */
  private static final double REVERSED = 0.7;

  private static final double LONGEST = 50;
  private static final int STEP = 5;
  private static final double LEAST_ANCHOR = 5;
  private static final double MOST_ANCHOR = 85;

  /** Added coefficients have four decimals, like those that are read. */
  private static final double DECIMALS = 1e4;

  private final Polar polar;
  private final double maxDrag;
  private final Polar.Row upper;

  /** Where the curves begin at negative angles, turned to look like positive stall. */
  private final Polar.Row lower;

  private Viterna(Polar polar, double aspectRatio) {
    this.polar = polar;
    maxDrag =
        Math.max(
            maxDrag(aspectRatio),
            polar.rows().stream().mapToDouble(Polar.Row::drag).max().orElseThrow());
    upper = polar.last();
    Polar.Row first = polar.first();
    lower =
        -first.angle() < upper.angle()
            ? upper
            : new Polar.Row(-first.angle(), -first.lift() / REVERSED, first.drag(), 0);
  }

  /** The drag coefficient at 90° of a blade with this length over its chord. */
  static double maxDrag(double aspectRatio) {
    return 1.11 + 0.018 * Math.min(aspectRatio, LONGEST);
  }

  /** Whether the curves can begin at the table's ends. */
  static boolean canExtend(Polar polar) {
    Polar.Row last = polar.last();
    return last.angle() >= LEAST_ANCHOR
        && last.lift() > 0
        && Math.max(last.angle(), -polar.first().angle()) <= MOST_ANCHOR;
  }

  static Polar extend(Polar polar, double aspectRatio) {
    var curves = new Viterna(polar, aspectRatio);
    var angles =
        new TreeSet<>(
            List.of(180 - curves.upper.angle(), -curves.lower.angle(), curves.lower.angle() - 180));
    for (int angle = -180; angle <= 180; angle += STEP) {
      angles.add((double) angle);
    }
    List<Polar.Row> rows = new ArrayList<>();
    angles.headSet(polar.first().angle()).forEach(angle -> rows.add(curves.row(angle)));
    rows.addAll(polar.rows());
    angles.tailSet(polar.last().angle(), false).forEach(angle -> rows.add(curves.row(angle)));
    return new Polar(polar.reynolds(), rows);
  }

  private Polar.Row row(double angle) {
    Polar.Row forces = forces(angle);
    Polar.Row end = angle > 0 && angle > upper.angle() ? upper : polar.first();
    double fade = Math.max(0, 1 - Math.abs(angle - end.angle()) / (90 - Math.abs(end.angle())));
    double moment = plateMoment(forces) + fade * (end.moment() - plateMoment(end));
    return new Polar.Row(
        angle,
        rounded(forces.lift()),
        rounded(forces.drag()),
        Double.isNaN(moment) ? moment : rounded(moment));
  }

  private static double rounded(double value) {
    return Math.round(value * DECIMALS) / DECIMALS;
  }

  /**
   * The normal force acts at the quarter chord at 0°, the middle at 90°, three quarters at 180°.
   */
  private static double plateMoment(Polar.Row row) {
    double angle = Math.toRadians(row.angle());
    return -(row.lift() * Math.cos(angle) + row.drag() * Math.sin(angle))
        * Math.abs(row.angle())
        / 360;
  }

  private Polar.Row forces(double angle) {
    boolean above = angle > upper.angle();
    Polar.Row anchor = above ? upper : lower;
    if (!above && angle > -lower.angle()) {
      return between(
          new Polar.Row(-lower.angle(), -REVERSED * lower.lift(), lower.drag(), 0),
          polar.first(),
          angle);
    }
    double size = Math.abs(angle);
    double folded = Math.min(size, 180 - size);
    double leastDrag = polar.rows().stream().mapToDouble(Polar.Row::drag).min().orElseThrow();
    Polar.Row row =
        folded < anchor.angle()
            ? between(new Polar.Row(0, 0, leastDrag, 0), anchor, folded)
            : stalled(anchor, folded);
    double sign = above == size <= 90 ? 1 : -1;
    double share = above && size <= 90 ? 1 : REVERSED;
    return new Polar.Row(angle, sign * share * row.lift(), row.drag(), 0);
  }

  private Polar.Row stalled(Polar.Row anchor, double angle) {
    double sinAnchor = Math.sin(Math.toRadians(anchor.angle()));
    double cosAnchor = Math.cos(Math.toRadians(anchor.angle()));
    double liftExcess =
        (anchor.lift() - maxDrag * sinAnchor * cosAnchor) * sinAnchor / (cosAnchor * cosAnchor);
    double dragExcess = (anchor.drag() - maxDrag * sinAnchor * sinAnchor) / cosAnchor;
    double sin = Math.sin(Math.toRadians(angle));
    double cos = Math.cos(Math.toRadians(angle));
    return new Polar.Row(
        angle,
        maxDrag * sin * cos + liftExcess * cos * cos / sin,
        maxDrag * sin * sin + dragExcess * cos,
        0);
  }

  private static Polar.Row between(Polar.Row from, Polar.Row to, double angle) {
    double share = (angle - from.angle()) / (to.angle() - from.angle());
    return new Polar.Row(
        angle,
        from.lift() + share * (to.lift() - from.lift()),
        from.drag() + share * (to.drag() - from.drag()),
        0);
  }
}
