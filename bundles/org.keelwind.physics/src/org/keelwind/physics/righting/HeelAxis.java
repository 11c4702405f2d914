package org.keelwind.physics.righting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * Righting and heeling moment towards one heading, and the angles at which they and the openings
 * meet. Angles are in radians of heel. Not safe to share between threads.
 */
public final class HeelAxis {
  /** The second intercept is looked for from this far beyond the first. */
  private static final double CLEAR = 1e-4;

  private static final int LEVER_SAMPLES = 8;
  private static final double LEAST_RANGE = Math.toRadians(1);
  private static final double RATIO_STEP = Math.toRadians(0.5);

  private final double heading;
  private final double weight;
  private final RightingCurve curve;
  private final Heeling heeling;
  private final Openings openings;
  private final List<Double> heelingMoments = new ArrayList<>();
  private final double firstIntercept;

  /**
   * Heels a body as far as its first intercept.
   *
   * @param start the attitude that heel is counted from
   */
  public HeelAxis(
      FloatingBody body, Rotation start, Heeling heeling, Openings openings, double heading) {
    this.heading = heading;
    this.heeling = heeling;
    this.openings = openings;
    weight = body.totalWeight();
    curve =
        new RightingCurve(
            body.shifted(Vec3.heading(heading).times(heeling.overhang())), start, heading);
    firstIntercept = curve.isEmpty() ? Double.NaN : findFirstIntercept();
  }

  /** A balance at the start counts only if it holds just beyond. */
  private double findFirstIntercept() {
    double from = curve.reach(CLEAR);
    double found = curve.crossing(heel -> -excess(heel), from, RightingCurve.LAST_HEEL);
    return found == from && excess(0) >= 0 ? 0 : found;
  }

  public double heading() {
    return heading;
  }

  public RightingCurve curve() {
    return curve;
  }

  public Openings openings() {
    return openings;
  }

  /** Whether the righting moment never reaches the heeling moment. The rest then has no meaning. */
  public boolean capsizes() {
    return Double.isNaN(firstIntercept);
  }

  public double firstIntercept() {
    return firstIntercept;
  }

  public Pose pose(double heel) {
    return curve.pose(curve.at(heel));
  }

  /** Where the wind holds the body. */
  public Pose balance() {
    return pose(firstIntercept);
  }

  /** The angle that the vertical turns through between two heels: more than theirs, by the trim. */
  public double turn(double from, double to) {
    Vec3 before = pose(from).rotation().applyInverse(Vec3.Z);
    Vec3 after = pose(to).rotation().applyInverse(Vec3.Z);
    return Math.atan2(before.cross(after).length(), before.dot(after));
  }

  /** In N·m. */
  public double righting(double heel) {
    return curve.at(heel).moment();
  }

  /** In N·m: the parabola through its values at three points of the righting curve. */
  public double heeling(double heel) {
    int index = curve.indexBefore(heel);
    if (curve.point(index).heel() == heel) {
      return heelingAt(index);
    }
    double low = curve.point(index).heel();
    double high = curve.point(index + 1).heel();
    double slope = (heelingAt(index + 1) - heelingAt(index)) / (high - low);
    double line = heelingAt(index) + slope * (heel - low);
    int third = index > 0 ? index - 1 : 2;
    if (!curve.has(third)) {
      return line;
    }
    double other = curve.point(third).heel();
    double bend = ((heelingAt(third) - heelingAt(index)) / (other - low) - slope) / (other - high);
    return line + bend * (heel - low) * (heel - high);
  }

  private double heelingAt(int index) {
    while (heelingMoments.size() <= index) {
      Pose pose = curve.pose(curve.point(heelingMoments.size()));
      double moment = heeling.moment().at(pose, heading);
      if (!Double.isFinite(moment)) {
        throw new NoSolutionException("The heeling moment is not finite");
      }
      heelingMoments.add(moment);
    }
    return heelingMoments.get(index);
  }

  private double excess(double heel) {
    return righting(heel) - heeling(heel);
  }

  /** Or the curve's end, if that comes first. */
  public double secondIntercept() {
    return firstOf(this::excess, List.of(), RightingCurve.LAST_HEEL);
  }

  /** The heel at which the first of some openings goes under; NaN if none does. */
  public double immersion(List<Inlet> inlets) {
    return immersion(inlets, RightingCurve.LAST_HEEL);
  }

  private double immersion(List<Inlet> inlets, double to) {
    return inlets.isEmpty() || curve.isEmpty()
        ? Double.NaN
        : curve.crossing(heel -> Inlet.freeboard(inlets, pose(heel)), 0, to);
  }

  /** The downflooding angle or the second intercept, whichever is less, but at most a limit. */
  public double floodingOrSecondIntercept(double limit) {
    return firstOf(this::excess, openings.unprotected(), limit);
  }

  /** The downflooding angle, or that at which the righting moment vanishes if it is less. */
  public double floodingOrVanishing() {
    return firstOf(this::righting, openings.unprotected(), RightingCurve.LAST_HEEL);
  }

  /** Where an opening goes under, or beyond the first intercept a moment falls to 0. */
  private double firstOf(DoubleUnaryOperator moment, List<Inlet> inlets, double limit) {
    double from = curve.reach(firstIntercept + CLEAR);
    double early = immersion(inlets, from);
    if (!Double.isNaN(early)) {
      return early;
    }
    double found =
        curve.crossing(
            heel ->
                inlets.isEmpty()
                    ? moment.applyAsDouble(heel)
                    : Math.min(
                        moment.applyAsDouble(heel) / weight, Inlet.freeboard(inlets, pose(heel))),
            from,
            limit);
    return Double.isNaN(found) ? curve.reach(limit) : found;
  }

  /** From 0 to a heel, in N·m·rad. */
  public double rightingArea(double to) {
    return curve.area(this::righting, to);
  }

  /** From 0 to a heel, in N·m·rad. */
  public double heelingArea(double to) {
    return curve.area(this::heeling, to);
  }

  /** Of righting to heeling area; at a heel of 0 there is no area to resist, and it is 0. */
  public double areaRatio(double to) {
    double heeled = heelingArea(to);
    double righted = rightingArea(to);
    return heeled > 0 ? righted / heeled : righted > 0 ? Double.POSITIVE_INFINITY : 0;
  }

  /**
   * The least righting lever over the sine of the heel up to the first intercept, in m. A weight
   * off the centre towards the heading only moves the rest, so its moment is left out.
   */
  public double leastLever() {
    double list = Math.min(0, righting(0));
    double range = curve.reach(Math.max(LEAST_RANGE, firstIntercept));
    double least = curve.at(0).slope();
    for (int i = 1; i <= LEVER_SAMPLES && range > 0; i++) {
      double heel = range * i / LEVER_SAMPLES;
      least = Math.min(least, (righting(heel) - list * Math.cos(heel)) / Math.sin(heel));
    }
    return least / weight;
  }

  /**
   * The largest ratio of righting to heeling moment from the first intercept to downflooding or the
   * second intercept. The search ends at a ratio that is enough, and gives that.
   */
  public double largestRatio(double enough) {
    double largest = 1;
    double heel = firstIntercept;
    List<Inlet> inlets = openings.unprotected();
    if (!Double.isNaN(immersion(inlets, heel))) {
      return largest;
    }
    while (largest < enough) {
      double next = curve.reach(heel + RATIO_STEP);
      double flooding = curve.crossing(at -> Inlet.freeboard(inlets, pose(at)), heel, next);
      boolean last = next == heel || !Double.isNaN(flooding) || excess(next) < 0;
      heel = Double.isNaN(flooding) ? next : flooding;
      double moment = heeling(heel);
      largest = Math.max(largest, moment > 0 ? righting(heel) / moment : enough);
      if (last) {
        break;
      }
    }
    return Math.min(largest, enough);
  }
}
