package org.keelwind.physics.control;

import java.util.List;
import org.hipparchus.complex.Complex;

/** The transfer function (b2 s² + b1 s + b0) / (a2 s² + a1 s + a0) of one corner, in rad/s. */
public record Filter(
    double corner, double b2, double b1, double b0, double a2, double a1, double a0) {
  public static Filter lowPass(double corner) {
    return new Filter(corner, 0, 0, corner, 0, 1, corner);
  }

  public static Filter lowPass(double corner, double damping) {
    return new Filter(corner, 0, 0, corner * corner, 1, 2 * damping * corner, corner * corner);
  }

  public static Filter highPass(double corner) {
    return new Filter(corner, 0, 1, 0, 0, 1, corner);
  }

  /** It passes depth / width at its centre. */
  public static Filter notch(double centre, double depth, double width) {
    double square = centre * centre;
    return new Filter(centre, 1, 2 * depth * centre, square, 1, 2 * width * centre, square);
  }

  /** Of filters in a row, to a signal that goes as exp(i ω t). */
  public static Complex response(List<Filter> filters, double frequency) {
    Complex product = Complex.ONE;
    double square = frequency * frequency;
    for (Filter f : filters) {
      product =
          product
              .multiply(new Complex(f.b0 - f.b2 * square, f.b1 * frequency))
              .divide(new Complex(f.a0 - f.a2 * square, f.a1 * frequency));
    }
    return product;
  }
}
