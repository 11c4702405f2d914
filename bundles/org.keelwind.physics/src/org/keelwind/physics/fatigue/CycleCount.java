package org.keelwind.physics.fatigue;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The cycles of a series in a few kilobytes. Each class is at most 3.2 % wide and keeps the mean
 * and deviation of its ranges, so damage is right within 0.1 % for slopes up to 12.
 *
 * @param closed whole cycles, by rising range
 * @param residue the turning points that closed no cycle, in order; each range is half a cycle
 */
public record CycleCount(List<Closed> closed, List<Double> residue) {
  private static final double HALF = 0.5;

  /** The whole cycles of one class of ranges. */
  public record Closed(long count, float mean, float deviation) {}

  /** Copies the lists. */
  public CycleCount {
    closed = List.copyOf(closed);
    residue = List.copyOf(residue);
  }

  public static CycleCount of(double... series) {
    var rainflow = new Rainflow();
    for (double value : series) {
      rainflow.add(value);
    }
    return rainflow.count();
  }

  /** The count of the series laid end to end, as 7.6.3 asks for those of one bin. */
  public static CycleCount join(List<CycleCount> inOrder) {
    var rainflow = new Rainflow();
    inOrder.forEach(rainflow::add);
    return rainflow.count();
  }

  /** The sum over all cycles of a function of the range. */
  public double sum(DoubleUnaryOperator ofRange) {
    double sum = 0;
    for (Closed some : closed) {
      double mean = some.mean();
      double above = ofRange.applyAsDouble(mean + some.deviation());
      sum += some.count() * (above + ofRange.applyAsDouble(mean - some.deviation())) / 2;
    }
    for (int i = 1; i < residue.size(); i++) {
      sum += HALF * ofRange.applyAsDouble(Math.abs(residue.get(i) - residue.get(i - 1)));
    }
    return sum;
  }

  public double cycles() {
    return sum(range -> 1);
  }

  /** From the lowest sample to the highest, which both stay in the residue. */
  public double largestRange() {
    var extremes = residue.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    return residue.isEmpty() ? 0 : extremes.getMax() - extremes.getMin();
  }

  /** The range of which so many cycles do the same damage on a curve of one slope. */
  public double equivalentRange(double slope, double cycles) {
    double largest = largestRange();
    return largest == 0
        ? 0
        : largest * Math.pow(sum(range -> Math.pow(range / largest, slope)) / cycles, 1 / slope);
  }

  /**
   * Miner's sum.
   *
   * @param scale takes a range of this count to the curve's unit, with all factors on it
   */
  public double damage(FatigueCurve curve, double scale) {
    return sum(range -> 1 / curve.endurance(scale * range));
  }

  /** Writes it so that {@link #read} gives an equal count. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(closed.size());
    for (Closed some : closed) {
      out.writeLong(some.count());
      out.writeFloat(some.mean());
      out.writeFloat(some.deviation());
    }
    out.writeInt(residue.size());
    for (double turn : residue) {
      out.writeDouble(turn);
    }
  }

  public static CycleCount read(DataInput in) throws IOException {
    List<Closed> closed = new ArrayList<>();
    for (int left = length(in); left > 0; left--) {
      closed.add(new Closed(in.readLong(), in.readFloat(), in.readFloat()));
    }
    List<Double> residue = new ArrayList<>();
    for (int left = length(in); left > 0; left--) {
      residue.add(in.readDouble());
    }
    return new CycleCount(closed, residue);
  }

  private static int length(DataInput in) throws IOException {
    int length = in.readInt();
    if (length < 0) {
      throw new IOException("the cycle count is damaged");
    }
    return length;
  }
}
