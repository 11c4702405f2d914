package org.keelwind.physics.control;

import java.util.List;

/** Filters in a row, run at one step by the bilinear transform, exact at each corner. */
final class FilterChain {
  /** Radians a step. A corner beyond this cannot be resolved, and its filter would only ring. */
  private static final double HIGHEST_CORNER = 2.5;

  private final Stage[] stages;

  FilterChain(List<Filter> filters, double step) {
    stages =
        filters.stream()
            .filter(filter -> filter.corner() * step < HIGHEST_CORNER)
            .map(filter -> new Stage(filter, step))
            .toArray(Stage[]::new);
  }

  FilterChain(Filter filter, double step) {
    this(List.of(filter), step);
  }

  /** Puts it at rest under a steady input. */
  void reset(double input) {
    double signal = input;
    for (Stage stage : stages) {
      signal = stage.reset(signal);
    }
  }

  double next(double input) {
    double signal = input;
    for (Stage stage : stages) {
      signal = stage.next(signal);
    }
    return signal;
  }

  private static final class Stage {
    private final double steadyGain;
    private final double b0;
    private final double b1;
    private final double b2;
    private final double a1;
    private final double a2;
    private double first;
    private double second;

    Stage(Filter f, double step) {
      double k = f.corner() / StrictMath.tan(f.corner() * step / 2);
      double scale = 1 / (f.a2() * k * k + f.a1() * k + f.a0());
      boolean firstOrder = f.a2() == 0;
      steadyGain = f.b0() / f.a0();
      b0 = scale * (f.b2() * k * k + f.b1() * k + f.b0());
      b1 = scale * (firstOrder ? f.b0() - f.b1() * k : 2 * (f.b0() - f.b2() * k * k));
      a1 = scale * (firstOrder ? f.a0() - f.a1() * k : 2 * (f.a0() - f.a2() * k * k));
      b2 = firstOrder ? 0 : scale * (f.b2() * k * k - f.b1() * k + f.b0());
      a2 = firstOrder ? 0 : scale * (f.a2() * k * k - f.a1() * k + f.a0());
    }

    double reset(double input) {
      double output = steadyGain * input;
      first = output - b0 * input;
      second = b2 * input - a2 * output;
      return output;
    }

    double next(double input) {
      double output = b0 * input + first;
      first = b1 * input - a1 * output + second;
      second = b2 * input - a2 * output;
      return output;
    }
  }
}
