package org.keelwind.physics.control;

import org.hipparchus.complex.Complex;
import org.keelwind.physics.rotor.OperatingPoint;

/**
 * Keelwind's own control for small motions about an operating point. Responses are to signals that
 * go as exp(i ω t), with ω above 0. The estimated wind is held, and no rate limit is met.
 */
public record LinearControl(ControlSettings settings, Sensitivities rotor) {
  private static final double TOLERANCE = 1e-4;

  /** Whether pitch holds the rotor's speed here; if not, it rests on its floor. */
  public boolean isPitching() {
    OperatingPoint point = rotor.point();
    return point.pitch() > settings.envelope().pitchFloor(point.windSpeed()) + TOLERANCE;
  }

  /** Pitch for an excess of filtered speed. */
  public Gains pitchGains() {
    return isPitching() ? settings.pitchGains().about(rotor.point().pitch()) : Gains.NONE;
  }

  /** Generator torque for an excess of filtered speed. */
  public Gains torqueGains() {
    TorqueLaw law = settings.torque();
    double speed = rotor.point().rotorSpeed();
    double step = TOLERANCE * speed;
    if (isPitching()) {
      return new Gains((law.full(speed + step) - law.full(speed)) / step, 0);
    }
    boolean held =
        (law.slipEnd() == 0 && speed + step >= law.envelope().ratedSpeed())
            || (law.rampEnd() == 0 && speed - step <= law.envelope().leastSpeed());
    if (held || law.reference() == TorqueLaw.Reference.WIND) {
      return law.gains();
    }
    return new Gains((law.curve(speed + step) - law.curve(speed)) / step, 0);
  }

  /** The blades' pitch for the rotor's speed, through filters and drive. */
  public Complex pitchBySpeed(double frequency) {
    return pitchGains()
        .response(frequency)
        .multiply(Filter.response(settings.speedFilters(), frequency))
        .multiply(Filter.response(settings.pitchDrive(), frequency));
  }

  /** The generator's torque for the rotor's speed. */
  public Complex torqueBySpeed(double frequency) {
    return torqueGains()
        .response(frequency)
        .multiply(Filter.response(settings.speedFilters(), frequency));
  }

  /** The blades' pitch for a motion with this downwind speed and nodding rate of the nacelle. */
  public Complex pitchByMotion(double frequency, double speed, double noddingRate) {
    ControlSettings.FloatingFeedback floating = settings.floating();
    double gain = floating.speedGain() * speed + floating.noddingGain() * noddingRate;
    return Filter.response(floating.filters(), frequency)
        .multiply(Filter.response(settings.pitchDrive(), frequency))
        .multiply(isPitching() ? gain : 0);
  }

  /** The thrust for a motion with this downwind speed and nodding rate of the nacelle. */
  public Complex thrustByMotion(double frequency, double speed, double noddingRate) {
    Sensitivities.Slopes torque = rotor.torque();
    Sensitivities.Slopes thrust = rotor.thrust();
    Complex fedBack = pitchByMotion(frequency, speed, noddingRate);
    Complex loop = pitchBySpeed(frequency);
    Complex impedance =
        new Complex(-torque.speed(), settings.inertia() * frequency)
            .subtract(loop.multiply(torque.pitch()))
            .add(torqueBySpeed(frequency));
    Complex spin =
        fedBack.multiply(torque.pitch()).subtract(torque.wind() * speed).divide(impedance);
    return spin.multiply(thrust.speed())
        .add(loop.multiply(spin).add(fedBack).multiply(thrust.pitch()))
        .subtract(thrust.wind() * speed);
  }

  /**
   * The rotor's damping of the hub's fore-aft motion, in N·s/m; below 0 it feeds the motion.
   *
   * @param lever from the centre of the floater's pitching up to the hub; infinite for surge
   */
  public double damping(double frequency, double lever) {
    return -thrustByMotion(frequency, 1, 1 / lever).getReal();
  }
}
