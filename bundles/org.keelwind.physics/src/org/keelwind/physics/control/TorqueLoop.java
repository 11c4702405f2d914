package org.keelwind.physics.control;

import org.keelwind.physics.rotor.Controller;

/** Runs a {@link TorqueLaw}. */
final class TorqueLoop {
  /** The loop at rated speed takes over from the curve once it asks for this much more. */
  private static final double TAKE_OVER = 1.01;

  private final TorqueLaw law;
  private final Controller envelope;
  private final double radius;
  private final double proportional;
  private final double integral;
  private final FilterChain reference;
  private final PiLoop loop;
  private final PiLoop lowLoop;

  TorqueLoop(TorqueLaw law, double radius, double step) {
    this.law = law;
    this.radius = radius;
    envelope = law.envelope();
    proportional = law.gains().proportional();
    integral = law.gains().integral();
    reference = new FilterChain(Filter.lowPass(law.referenceCorner()), step);
    loop = new PiLoop(step);
    lowLoop = new PiLoop(step);
  }

  void reset(double speed, double torque, double wind) {
    reference.reset(wanted(speed, torque, wind));
    loop.reset(torque, 0, 0);
    lowLoop.reset(torque, 0, 0);
  }

  /**
   * The torque to ask for.
   *
   * @param torque that acts now
   * @param pitched how far the blades are above their least pitch
   * @param lowering of the set point, by the smoother
   */
  double next(double speed, double torque, double wind, double pitched, double lowering) {
    double least = envelope.leastSpeed();
    double tracked = Math.min(envelope.ratedSpeed(), reference.next(wanted(speed, torque, wind)));
    double excess = speed - Math.max(least, tracked - lowering);
    double full = law.full(speed);
    if (law.reference() != TorqueLaw.Reference.CURVE) {
      return loop.next(excess, proportional, integral, 0, full);
    }
    double demand = law.curve(speed);
    if (law.slipEnd() == 0) {
      double base = law.curve(envelope.ratedSpeed());
      double holding = loop.next(excess, proportional, integral, base, full);
      demand = holding > TAKE_OVER * base ? holding : demand;
    }
    if (law.rampEnd() == 0) {
      double top = law.curve(least);
      double holding = lowLoop.next(speed - least, proportional, integral, 0, top);
      demand = holding < top ? holding : demand;
    }
    return pitched >= law.fullPitch() ? full : demand;
  }

  private double wanted(double speed, double torque, double wind) {
    return switch (law.reference()) {
      case CURVE -> envelope.ratedSpeed();
      case WIND -> law.ratio() * wind / radius;
      case POWER -> Math.cbrt(Math.max(0, torque * speed) / law.constant());
      case TORQUE -> Math.sqrt(Math.max(0, torque) / law.constant());
    };
  }
}
