package org.keelwind.physics.righting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * The righting moment against heel towards one heading, free to heave and trim. It is computed only
 * as far as it is asked, in steps that shorten where it bends. Not safe to share between threads.
 */
public final class RightingCurve {
  /** No curve goes further. */
  public static final double LAST_HEEL = Math.PI / 2;

  private static final double LONGEST_STEP = Math.toRadians(5);
  private static final double SHORTEST_STEP = LONGEST_STEP / 16;

  /** A step's rise may differ from what its end slopes give by this share of the top moment. */
  private static final double BEND = 2e-3;

  /** And its change of trim from what its end rates give by this angle. */
  private static final double TRIM_BEND = Math.toRadians(0.2);

  /** Crossings are found to this angle, in radians. */
  private static final double PRECISION = 1e-6;

  private final Rotation base;
  private final FreeTrim balance;
  private final List<HeelPoint> points = new ArrayList<>();
  private final BitSet rough = new BitSet();
  private double step = LONGEST_STEP;
  private double topMoment;
  private boolean ended;

  /**
   * Begins a curve.
   *
   * @param start the attitude that heel is counted from
   * @param heading towards which the body heels, in radians from x
   */
  public RightingCurve(FloatingBody body, Rotation start, double heading) {
    base = Rotation.about(Vec3.Z.times(-heading)).after(start);
    balance = new FreeTrim(body, base);
    HeelPoint first = body.sinks() ? null : balance.at(0, 0);
    ended = first == null;
    if (first != null) {
      points.add(first);
    }
  }

  /** Whether the body sinks, or falls over sideways before it is heeled at all. */
  public boolean isEmpty() {
    return points.isEmpty();
  }

  /** The last heel: 90°, or that beyond which the body falls over sideways. */
  public double end() {
    return reach(LAST_HEEL);
  }

  /** This heel, or the end if that comes first. */
  public double reach(double heel) {
    while (!ended && last().heel() < heel) {
      extend();
    }
    return isEmpty() ? 0 : Math.min(heel, last().heel());
  }

  /** Interpolated; the curve must reach that far. */
  public HeelPoint at(double heel) {
    int index = indexBefore(heel);
    HeelPoint before = points.get(index);
    if (heel == before.heel()) {
      return before;
    }
    // Where the trim jumps, its rates grow without bound and a cubic on them would overshoot.
    HeelPoint next = points.get(index + 1);
    return rough.get(index) ? before.straightTowards(next, heel) : before.towards(next, heel);
  }

  /** In axes whose x points towards the heading, with the water at z = 0. */
  public Pose pose(HeelPoint point) {
    return new Pose(
        Vec3.Z.times(-point.level()), HeelPoint.rotation(point.heel(), point.trim()).after(base));
  }

  /** The first heel in a range at which a value is 0 or less; NaN if the range or curve ends. */
  public double crossing(DoubleUnaryOperator value, double from, double to) {
    double before = from;
    double atBefore = value.applyAsDouble(from);
    if (atBefore <= 0) {
      return from;
    }
    while (before < to && has(indexBefore(before) + 1)) {
      int index = indexBefore(before);
      double next = points.get(index + 1).heel();
      double middle = (points.get(index).heel() + next) / 2;
      double heel = Math.min(to, before < middle ? middle : next);
      double atHeel = value.applyAsDouble(heel);
      if (atHeel <= 0) {
        return root(value, before, atBefore, heel, atHeel);
      }
      before = heel;
      atBefore = atHeel;
    }
    return Double.NaN;
  }

  /** The Illinois method on a bracket whose ends are known; gives the side at or below 0. */
  private static double root(
      DoubleUnaryOperator value, double from, double atFrom, double to, double atTo) {
    double low = from;
    double high = to;
    double atLow = atFrom;
    double atHigh = atTo;
    int side = 0;
    while (high - low > PRECISION) {
      double secant = low + (high - low) * atLow / (atLow - atHigh);
      double heel = Math.max(low + PRECISION / 2, Math.min(high - PRECISION / 2, secant));
      heel = Double.isNaN(heel) ? (low + high) / 2 : heel;
      double found = value.applyAsDouble(heel);
      if (found > 0) {
        low = heel;
        atLow = found;
        atHigh /= side > 0 ? 2 : 1;
        side = 1;
      } else {
        high = heel;
        atHigh = found;
        atLow /= side < 0 ? 2 : 1;
        side = -1;
      }
    }
    return high;
  }

  /** The integral from 0 to a heel by Simpson's rule on each step, which is exact for cubics. */
  public double area(DoubleUnaryOperator value, double to) {
    double sum = 0;
    for (int i = 0; points.get(i).heel() < to && has(i + 1); i++) {
      double low = points.get(i).heel();
      double high = Math.min(to, points.get(i + 1).heel());
      double middle = value.applyAsDouble((low + high) / 2);
      sum += (high - low) / 6 * (value.applyAsDouble(low) + 4 * middle + value.applyAsDouble(high));
    }
    return sum;
  }

  /** The last computed point at or before a heel. */
  int indexBefore(double heel) {
    if (isEmpty() || !(heel >= 0 && reach(heel) == heel)) {
      throw new NoSolutionException("The righting curve does not reach a heel of " + heel + " rad");
    }
    int index = points.size() - 1;
    while (points.get(index).heel() > heel) {
      index--;
    }
    return index;
  }

  boolean has(int index) {
    while (!ended && points.size() <= index) {
      extend();
    }
    return index < points.size();
  }

  HeelPoint point(int index) {
    return points.get(index);
  }

  private HeelPoint last() {
    return points.get(points.size() - 1);
  }

  private void extend() {
    HeelPoint from = last();
    while (true) {
      double heel = from.heel() + step > LAST_HEEL - PRECISION ? LAST_HEEL : from.heel() + step;
      double lead = Math.max(-1, Math.min(1, from.trimRate())) * (heel - from.heel());
      HeelPoint next = balance.at(heel, from.trim() + lead);
      double roughness = next == null ? Double.POSITIVE_INFINITY : roughness(from, next);
      if (roughness <= 1 || step <= SHORTEST_STEP) {
        ended = next == null || heel == LAST_HEEL;
        if (next != null) {
          rough.set(points.size() - 1, roughness > 1);
          points.add(next);
          topMoment = Math.max(topMoment, Math.abs(next.moment()));
        }
        step = roughness < 0.25 ? Math.min(LONGEST_STEP, 2 * step) : step;
        return;
      }
      step /= 2;
    }
  }

  /** 1 where a step bends as much as it may. */
  private double roughness(HeelPoint from, HeelPoint next) {
    double half = (next.heel() - from.heel()) / 2;
    double moment = next.moment() - from.moment() - half * (from.slope() + next.slope());
    double trim = next.trim() - from.trim() - half * (from.trimRate() + next.trimRate());
    double scale = Math.max(topMoment, Math.max(Math.abs(from.moment()), Math.abs(next.moment())));
    return Math.max(
        Math.abs(moment) / (BEND * scale + Double.MIN_NORMAL), Math.abs(trim) / TRIM_BEND);
  }
}
