package org.keelwind.blades.shape;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The chord intercept + slope × x that is nearest to a curve, by least squares over a range. */
record StraightChord(double intercept, double slope) {
  private static final int POINTS = 64;

  static StraightChord fit(DoubleUnaryOperator chord, double from, double to) {
    GaussIntegrator integrator = new GaussIntegratorFactory().legendre(POINTS, from, to);
    double middle = (from + to) / 2;
    double mean = integrator.integrate(chord::applyAsDouble) / (to - from);
    double slope =
        integrator.integrate(x -> (x - middle) * chord.applyAsDouble(x))
            * 12
            / Math.pow(to - from, 3);
    return new StraightChord(mean - slope * middle, slope);
  }

  double at(double x) {
    return intercept + slope * x;
  }
}
