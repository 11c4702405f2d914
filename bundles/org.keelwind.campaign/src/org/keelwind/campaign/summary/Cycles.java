package org.keelwind.campaign.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelwind.physics.fatigue.CycleCount;

/**
 * A cycle count in some hundred bytes. Classes keep the mean and deviation of their ranges; there
 * are four to each halving down to a sixteenth of the largest range, and one from there on.
 */
public final class Cycles {
  private static final int FINE = 4;

  /** Ranges this many halvings below the largest do no damage that counts, and are dropped. */
  private static final int HALVINGS = 12;

  /** The number of classes; count, mean and deviation of each; the residue. */
  private final float[] packed;

  Cycles(float[] packed) {
    this.packed = packed;
  }

  public static Cycles of(CycleCount count) {
    double[][] sums = new double[FINE * FINE + HALVINGS - FINE][3];
    double largest = count.largestRange();
    for (CycleCount.Closed some : count.closed()) {
      double mean = some.mean();
      double halvings = Math.max(0, StrictMath.log(largest / mean) / StrictMath.log(2));
      if (halvings < HALVINGS) {
        double[] sum =
            sums[(int) (halvings < FINE ? FINE * halvings : FINE * FINE + halvings - FINE)];
        sum[0] += some.count();
        sum[1] += some.count() * mean;
        sum[2] += some.count() * (mean * mean + (double) some.deviation() * some.deviation());
      }
    }
    List<double[]> used = Arrays.stream(sums).filter(sum -> sum[0] > 0).toList();
    float[] packed = new float[1 + 3 * used.size() + count.residue().size()];
    int next = 0;
    packed[next++] = used.size();
    for (int i = used.size() - 1; i >= 0; i--) {
      double[] sum = used.get(i);
      double mean = sum[1] / sum[0];
      packed[next++] = (float) sum[0];
      packed[next++] = (float) mean;
      packed[next++] = (float) Math.sqrt(Math.max(0, sum[2] / sum[0] - mean * mean));
    }
    for (double turn : count.residue()) {
      packed[next++] = (float) turn;
    }
    return new Cycles(packed);
  }

  public CycleCount count() {
    List<CycleCount.Closed> closed = new ArrayList<>();
    int next = 1;
    for (; closed.size() < packed[0]; next += 3) {
      closed.add(new CycleCount.Closed((long) packed[next], packed[next + 1], packed[next + 2]));
    }
    List<Double> residue = new ArrayList<>();
    for (; next < packed.length; next++) {
      residue.add((double) packed[next]);
    }
    return new CycleCount(closed, residue);
  }

  float[] packed() {
    return packed;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cycles cycles && Arrays.equals(packed, cycles.packed);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(packed);
  }
}
