package org.keelwind.physics.contours;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.statistics.Moments;
import org.keelwind.physics.statistics.Search;

/** How a parameter varies with a quantity: offset + factor·basis(x, rate). */
public record Trend(Form form, double offset, double factor, double rate) {
  private static final int FEWEST_CLASSES = 3;

  /** The basis, with the range in which its rate is sought. */
  public enum Form {
    /** x^rate. */
    POWER(0.05, 3),
    /** exp(rate·x), falling. */
    DECAY(-2, -0.001);

    private final double leastRate;
    private final double largestRate;

    Form(double leastRate, double largestRate) {
      this.leastRate = leastRate;
      this.largestRate = largestRate;
    }

    double basis(double x, double rate) {
      return this == POWER ? Math.pow(x, rate) : Math.exp(rate * x);
    }
  }

  public double at(double x) {
    return offset + factor * form.basis(x, rate);
  }

  /** By least squares, with offset and factor not below 0, so that a positive value stays so. */
  public static Trend fit(Form form, double[] x, double[] y) {
    if (x.length < FEWEST_CLASSES) {
      throw new NoSolutionException(
          "a joint model needs %d well-filled classes and has %d"
              .formatted(FEWEST_CLASSES, x.length));
    }
    double rate =
        Search.least(r -> atRate(form, r, x, y).misfit(x, y), form.leastRate, form.largestRate);
    return atRate(form, rate, x, y);
  }

  private static Trend atRate(Form form, double rate, double[] x, double[] y) {
    double[] basis = Arrays.stream(x).map(value -> form.basis(value, rate)).toArray();
    double meanBasis = Moments.of(basis).mean();
    double meanY = Moments.of(y).mean();
    double squares = 0;
    double products = 0;
    for (int i = 0; i < x.length; i++) {
      squares += basis[i] * basis[i] / x.length;
      products += basis[i] * y[i] / x.length;
    }
    double factor = Math.max(0, (products - meanBasis * meanY) / (squares - meanBasis * meanBasis));
    double offset = meanY - factor * meanBasis;
    return offset >= 0
        ? new Trend(form, offset, factor, rate)
        : new Trend(form, 0, products / squares, rate);
  }

  private double misfit(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> Math.pow(at(x[i]) - y[i], 2)).sum();
  }
}
