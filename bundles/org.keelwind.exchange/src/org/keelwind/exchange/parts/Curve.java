package org.keelwind.exchange.parts;

import java.util.Arrays;
import java.util.List;
import org.keelwind.exchange.text.Place;
import org.keelwind.model.file.InputException;

/** Values that vary linearly between arguments, and stay level beyond the first and the last. */
public final class Curve {
  private final double[] arguments;
  private final double[] values;

  /** The arguments must not fall; two that are equal make a step. */
  public Curve(double[] arguments, double[] values, Place place) throws InputException {
    if (arguments.length == 0 || arguments.length != values.length) {
      throw place.fault(
          "there are %d values for %d positions; expected as many, and at least one"
              .formatted(values.length, arguments.length));
    }
    requireOrder(arguments, place);
    this.arguments = arguments.clone();
    this.values = values.clone();
  }

  public static void requireOrder(double[] arguments, Place place) throws InputException {
    for (int i = 1; i < arguments.length; i++) {
      if (arguments[i] < arguments[i - 1]) {
        throw place.fault(
            "entry %d of this table, %s, is less than the one before it; expected rising order"
                .formatted(i + 1, arguments[i]));
      }
    }
  }

  /** The arguments of all curves, rising and each once. */
  public static double[] union(List<Curve> curves) {
    return curves.stream()
        .flatMapToDouble(curve -> Arrays.stream(curve.arguments))
        .map(x -> x + 0.0)
        .sorted()
        .distinct()
        .toArray();
  }

  public static double[] scaled(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  /** At a step, the value before it. */
  public double at(double argument) {
    return between(count(arguments, Math.nextDown(argument)), argument);
  }

  public double[] at(double[] all) {
    return Arrays.stream(all).map(this::at).toArray();
  }

  /** At a step, the value after it. */
  public double after(double argument) {
    return between(count(arguments, argument), argument);
  }

  private double between(int next, double argument) {
    if (next == 0 || next == values.length) {
      return values[next == 0 ? 0 : next - 1];
    }
    if (argument == arguments[next]) {
      return values[next];
    }
    double share = (argument - arguments[next - 1]) / (arguments[next] - arguments[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }

  /** How many of the rising values are at most a limit. */
  static int count(double[] rising, double limit) {
    int low = 0;
    int high = rising.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rising[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
