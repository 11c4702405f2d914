package org.keelwind.physics.control;

/** A proportional and integral loop whose integral and output both keep within limits. */
final class PiLoop {
  private final double step;
  private double integral;
  private double lastExcess;

  PiLoop(double step) {
    this.step = step;
  }

  /** So that it goes on from this output. */
  void reset(double output, double excess, double proportionalGain) {
    integral = output - proportionalGain * excess;
    lastExcess = excess;
  }

  void scaleIntegral(double factor) {
    integral *= factor;
  }

  double next(
      double excess, double proportionalGain, double integralGain, double least, double most) {
    integral =
        Limits.clamp(integral + integralGain * step * (excess + lastExcess) / 2, least, most);
    lastExcess = excess;
    return Limits.clamp(proportionalGain * excess + integral, least, most);
  }
}
