package org.keelwind.physics.fatigue;

/** An S-N or T-N curve. */
@FunctionalInterface
public interface FatigueCurve {
  /** The cycles to failure at a range; infinite at 0. */
  double endurance(double range);

  /** N = intercept / range^slope. */
  static FatigueCurve of(double slope, double intercept) {
    return range -> intercept / Math.pow(range, slope);
  }

  /** This curve up to a number of cycles, and another beyond. */
  default FatigueCurve bending(double cycles, FatigueCurve beyond) {
    return range -> {
      double first = endurance(range);
      return first <= cycles ? first : beyond.endurance(range);
    };
  }
}
