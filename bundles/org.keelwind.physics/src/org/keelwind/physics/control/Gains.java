package org.keelwind.physics.control;

import org.hipparchus.complex.Complex;

/** Of a loop, on the excess of rotor speed and on its integral over time. */
public record Gains(double proportional, double integral) {
  public static final Gains NONE = new Gains(0, 0);

  /** To an excess that goes as exp(i ω t). */
  public Complex response(double frequency) {
    return new Complex(proportional, -integral / frequency);
  }
}
