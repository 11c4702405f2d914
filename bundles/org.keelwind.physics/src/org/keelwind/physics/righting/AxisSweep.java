package org.keelwind.physics.righting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** A body heeled towards evenly spaced headings, with a search between them for the worst. */
public final class AxisSweep {
  /** The search ends at this spacing of headings. */
  private static final double FINEST = Math.toRadians(0.35);

  /** No more dips of one measure are searched than these, the deepest. */
  private static final int MOST_DIPS = 3;

  /** A dip is searched if it is within this share of the measure's spread above the deepest. */
  private static final double CONTENDING = 0.3;

  private final Headings headings;
  private final DoubleFunction<HeelAxis> heel;
  private final int steps;
  private final int ticksPerStep;
  private final Map<Integer, HeelAxis> known = new HashMap<>();

  /**
   * Computes nothing yet.
   *
   * @param count of headings round the whole circle, at least
   */
  public AxisSweep(Headings headings, int count, DoubleFunction<HeelAxis> heel) {
    this.headings = headings;
    this.heel = heel;
    steps = (int) Math.ceil(count * headings.span() / (2 * Math.PI) - 1e-9);
    int ticks = 1;
    while (steps > 0 && headings.span() / steps / ticks > FINEST) {
      ticks *= 2;
    }
    ticksPerStep = ticks;
  }

  /** The evenly spaced axes. */
  public List<HeelAxis> samples() {
    List<HeelAxis> axes = new ArrayList<>();
    for (int i = 0; i < steps + (headings.ends() == Headings.Ends.MIRRORED ? 1 : 0); i++) {
      axes.add(at(i * ticksPerStep));
    }
    return axes;
  }

  private HeelAxis at(int tick) {
    int last = steps * ticksPerStep;
    int folded =
        headings.ends() == Headings.Ends.JOINED
            ? Math.floorMod(tick, last)
            : last - Math.abs(last - Math.abs(tick));
    HeelAxis axis = known.get(folded);
    if (axis == null) {
      axis = heel.apply(headings.from() + (last == 0 ? 0 : headings.span() * folded / last));
      known.put(folded, axis);
    }
    return axis;
  }

  /** The axis with the least of a measure: each contending dip among the samples is halved in. */
  public HeelAxis least(ToDoubleFunction<HeelAxis> measure) {
    double[] values = samples().stream().mapToDouble(measure).toArray();
    double lowest = Arrays.stream(values).min().orElseThrow();
    double highest = Arrays.stream(values).filter(Double::isFinite).max().orElse(lowest);
    List<Integer> dips = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      boolean contends = values[i] <= lowest + CONTENDING * (highest - lowest);
      if (Double.compare(values[i], lowest) == 0 || contends && isDip(values, i)) {
        dips.add(i);
      }
    }
    dips.sort(Comparator.comparingDouble(i -> values[i]));
    HeelAxis worst = at(dips.get(0) * ticksPerStep);
    for (int i = 0; i < Math.min(MOST_DIPS, dips.size()) && Double.isFinite(lowest); i++) {
      HeelAxis found = descend(dips.get(i) * ticksPerStep, measure);
      worst = measure.applyAsDouble(found) < measure.applyAsDouble(worst) ? found : worst;
    }
    return worst;
  }

  private boolean isDip(double[] values, int index) {
    int count = values.length;
    boolean joined = headings.ends() == Headings.Ends.JOINED;
    int before = joined ? (index + count - 1) % count : Math.max(0, index - 1);
    int after = joined ? (index + 1) % count : Math.min(count - 1, index + 1);
    return values[index] <= Math.min(values[before], values[after]);
  }

  private HeelAxis descend(int start, ToDoubleFunction<HeelAxis> measure) {
    int best = start;
    double least = measure.applyAsDouble(at(best));
    for (int reach = ticksPerStep / 2; reach > 0; reach /= 2) {
      for (int tick : new int[] {best - reach, best + reach}) {
        double value = measure.applyAsDouble(at(tick));
        if (value < least) {
          least = value;
          best = tick;
          break;
        }
      }
    }
    return at(best);
  }
}
