package org.keelwind.physics.strength;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.keelwind.physics.fatigue.CycleCount;

/**
 * The load ranges of a life, as the sum of cycle counts times their repeats. There are eight
 * classes to each doubling, and each keeps the mean and deviation of its ranges.
 */
public final class LoadSpectrum {
  private static final int DROPPED_BITS = 49;

  /** From 1 to 2⁴⁰, in N or N m; what lies outside joins the first or last class. */
  private static final int CLASSES = 8 * 40;

  private static final long FIRST = Double.doubleToRawLongBits(1) >> DROPPED_BITS;

  /** Of each class: the sums of the counts, of the ranges and of their squares. */
  private final double[] sums = new double[3 * CLASSES];

  /** Half cycles count half (7.6.3). */
  public void add(CycleCount count, double repeats) {
    for (CycleCount.Closed some : count.closed()) {
      add(repeats * some.count(), some.mean(), some.deviation());
    }
    List<Double> turns = count.residue();
    for (int i = 1; i < turns.size(); i++) {
      add(repeats / 2, Math.abs(turns.get(i) - turns.get(i - 1)), 0);
    }
  }

  public void add(LoadSpectrum other) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += other.sums[i];
    }
  }

  private void add(double count, double mean, double deviation) {
    long key = (Double.doubleToRawLongBits(mean) >> DROPPED_BITS) - FIRST;
    int at = 3 * (int) Math.max(0, Math.min(CLASSES - 1, key));
    sums[at] += count;
    sums[at + 1] += count * mean;
    sums[at + 2] += count * (mean * mean + deviation * deviation);
  }

  /** The sum over all cycles of a function of the range. */
  public double sum(DoubleUnaryOperator ofRange) {
    double sum = 0;
    for (int at = 0; at < sums.length; at += 3) {
      if (sums[at] > 0) {
        double mean = sums[at + 1] / sums[at];
        double deviation = Math.sqrt(Math.max(0, sums[at + 2] / sums[at] - mean * mean));
        double below = ofRange.applyAsDouble(Math.max(0, mean - deviation));
        sum += sums[at] * (below + ofRange.applyAsDouble(mean + deviation)) / 2;
      }
    }
    return sum;
  }

  /** The range of which so many cycles do the same damage on a curve of one slope. */
  public double equivalentRange(double slope, double cycles) {
    return Math.pow(sum(range -> Math.pow(range, slope)) / cycles, 1 / slope);
  }
}
