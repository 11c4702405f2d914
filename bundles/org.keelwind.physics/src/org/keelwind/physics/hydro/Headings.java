package org.keelwind.physics.hydro;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Loads by the heading of the waves in body axes. Each entry is six equal runs of numbers, one for
 * each freedom. They are kept in axes whose x runs along the waves, where they change least.
 */
@FunctionalInterface
public interface Headings {
  /** Headings further apart than this, in radians, say nothing of those between. */
  double WIDEST_GAP = Math.toRadians(45.5);

  /**
   * The entries on both sides of a heading.
   *
   * @param share of the way from the one to the other
   * @param gap between them, in radians
   */
  record Between(double[] before, double[] after, double share, double gap) {
    double get(int index) {
      return before[index] + share * (after[index] - before[index]);
    }

    /** How far the heading lies outside those that are known, in radians. */
    double shortfall() {
      return gap <= WIDEST_GAP ? 0 : gap * Math.min(share, 1 - share);
    }
  }

  Between around(double heading);

  /** From entries in body axes, by heading in radians, and what the hull's symmetries add. */
  static Headings listed(Map<Double, double[]> inBody, List<HullSymmetry> symmetries) {
    return new ListedHeadings(inBody, symmetries);
  }

  /** Computed in body axes at every 5°, each when it is first needed. */
  static Headings computed(DoubleFunction<double[]> inBody) {
    int count = 72;
    double gap = 2 * Math.PI / count;
    Map<Integer, double[]> known = new ConcurrentHashMap<>();
    Function<Integer, double[]> compute = i -> Axes.turned(inBody.apply(i * gap), -i * gap);
    return heading -> {
      int index = (int) Math.floor(heading / gap + 1e-9);
      double share = heading / gap - index;
      double[] before = known.computeIfAbsent(Math.floorMod(index, count), compute);
      return share < 1e-9
          ? new Between(before, before, 0, gap)
          : new Between(
              before, known.computeIfAbsent(Math.floorMod(index + 1, count), compute), share, gap);
    };
  }
}
