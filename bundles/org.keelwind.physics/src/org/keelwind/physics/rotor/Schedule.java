package org.keelwind.physics.rotor;

import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.keelwind.physics.rigid.NoSolutionException;

/** Where a controller settles a rotor at each wind speed. Immutable. */
public final class Schedule {
  /** Searches step by these and end within these: m/s, radians, and tip-speed ratio. */
  private static final double WIND_STEP = 2;

  private static final double WIND_TOLERANCE = 1e-6;
  private static final double PITCH_STEP = Math.toRadians(5);
  private static final double PITCH_TOLERANCE = 1e-7;
  private static final double RATIO_STEP = 2;
  private static final double RATIO_TOLERANCE = 1e-6;
  private static final double BEST_RATIO_TOLERANCE = 0.01;
  private static final double LEAST_RATIO = 1;
  private static final double GREATEST_RATIO = 18;

  /** The share of the radius whose inflow angle starts the search for a pitch. */
  private static final double TYPICAL_RADIUS = 0.75;

  private final Rotor rotor;
  private final Controller controller;
  private final Wind unitWind;
  private final double fineRatio;
  private final OptionalDouble ratedWindSpeed;

  /**
   * Finds the rated wind speed.
   *
   * @param density of the air, in kg/m³
   * @param shear the wind's power-law exponent
   */
  public Schedule(Rotor rotor, Controller controller, double density, double shear) {
    this.rotor = rotor;
    this.controller = controller;
    this.unitWind = new Wind(1, density, shear);
    this.fineRatio = ratioAtFinePitch();
    this.ratedWindSpeed = findRatedWindSpeed();
  }

  public Controller controller() {
    return controller;
  }

  /** The tip-speed ratio that the law gives at fine pitch, between the limits of speed. */
  public double trackedRatio() {
    return fineRatio;
  }

  /** The least wind speed, in m/s, that gives rated power; empty if none up to cut-out does. */
  public OptionalDouble ratedWindSpeed() {
    return ratedWindSpeed;
  }

  /** The point of largest thrust from cut-in to cut-out. Each call searches anew. */
  public OperatingPoint peakThrust() {
    return PeakThrust.of(this);
  }

  /** The operating point at a wind speed, in m/s, from cut-in to cut-out. */
  public OperatingPoint at(double windSpeed) {
    if (!(windSpeed >= controller.cutIn() && windSpeed <= controller.cutOut())) {
      throw new IllegalArgumentException(
          "Expected a wind speed from "
              + controller.cutIn()
              + " to "
              + controller.cutOut()
              + " m/s, found "
              + windSpeed);
    }
    double rated = ratedWindSpeed.orElse(Double.POSITIVE_INFINITY);
    boolean below = windSpeed <= rated && rated > controller.cutIn();
    return below ? tracking(windSpeed) : regulating(windSpeed);
  }

  /** At the least pitch, and the speed that the law asks for. */
  private OperatingPoint tracking(double windSpeed) {
    double pitch = controller.pitchFloor(windSpeed);
    double ratio =
        pitch != controller.finePitch() && controller.law() instanceof SpeedLaw.TorqueConstant law
            ? balancedRatio(law.k(), pitch)
            : fineRatio;
    double speed = ratio * windSpeed / rotor.shape().tipRadius();
    if (controller.law() instanceof SpeedLaw.TorqueConstant law
        && law.rampEnd() > Math.max(speed, controller.leastSpeed())) {
      speed = speedOnRamp(law, windSpeed, pitch);
    }
    return point(
        windSpeed,
        Math.max(controller.leastSpeed(), Math.min(controller.ratedSpeed(), speed)),
        pitch);
  }

  private double speedOnRamp(SpeedLaw.TorqueConstant law, double windSpeed, double pitch) {
    double least = controller.leastSpeed();
    double end = law.rampEnd();
    double slope = law.k() * end * end / (end - least);
    UnivariateFunction spare =
        speed -> point(windSpeed, speed, pitch).loads().torque() - slope * (speed - least);
    return Search.rootTowards(spare, end, spare.value(end), least, end, RATIO_TOLERANCE * end)
        .orElse(least);
  }

  /** At rated speed and power, on the feather side of the power's peak and not the stalled one. */
  private OperatingPoint regulating(double windSpeed) {
    double speed = controller.ratedSpeed();
    double floor = controller.pitchFloor(windSpeed);
    double inflow = Math.atan(windSpeed / (TYPICAL_RADIUS * speed * rotor.shape().tipRadius()));
    double start = Math.max(floor, inflow + controller.finePitch());
    UnivariateFunction excess = pitch -> excess(point(windSpeed, speed, pitch));
    double atStart = excess.value(start);
    double limit = atStart > 0 ? Math.max(start, Math.PI / 2) : floor;
    OptionalDouble pitch =
        Search.rootTowards(excess, start, atStart, limit, PITCH_STEP, PITCH_TOLERANCE);
    if (pitch.isPresent()) {
      return point(windSpeed, speed, pitch.getAsDouble());
    }
    if (atStart > 0) {
      throw new NoSolutionException("No pitch holds rated power at " + windSpeed + " m/s");
    }
    return atPitchFloor(windSpeed);
  }

  /** Short of rated power at rated speed: the rotor tracks, or speeds up to shed what is over. */
  private OperatingPoint atPitchFloor(double windSpeed) {
    OperatingPoint tracking = tracking(windSpeed);
    if (excess(tracking) <= 0) {
      return tracking;
    }
    double rated = controller.ratedSpeed();
    UnivariateFunction excess = speed -> excess(point(windSpeed, speed, tracking.pitch()));
    double speed =
        Search.rootTowards(
                excess,
                tracking.rotorSpeed(),
                excess(tracking),
                rated,
                rated,
                RATIO_TOLERANCE * rated)
            .orElseThrow();
    return point(windSpeed, speed, tracking.pitch());
  }

  private OptionalDouble findRatedWindSpeed() {
    UnivariateFunction excess = windSpeed -> excess(tracking(windSpeed));
    double atCutIn = excess.value(controller.cutIn());
    if (atCutIn >= 0) {
      return OptionalDouble.of(controller.cutIn());
    }
    return Search.rootTowards(
        excess, controller.cutIn(), atCutIn, controller.cutOut(), WIND_STEP, WIND_TOLERANCE);
  }

  private double ratioAtFinePitch() {
    if (controller.law() instanceof SpeedLaw.TipSpeedRatio law) {
      return law.ratio();
    }
    if (controller.law() instanceof SpeedLaw.TorqueConstant law) {
      return balancedRatio(law.k(), controller.finePitch());
    }
    return Search.maximum(
        ratio -> inUnitWind(ratio, controller.finePitch()).power(),
        LEAST_RATIO,
        GREATEST_RATIO,
        BEST_RATIO_TOLERANCE);
  }

  /**
   * The highest tip-speed ratio at which the air's torque is k ω², the stable one. Both go with the
   * square of the wind speed, so it is the same in any wind.
   */
  private double balancedRatio(double k, double pitch) {
    double radius = rotor.shape().tipRadius();
    UnivariateFunction spare =
        ratio -> inUnitWind(ratio, pitch).torque() - k * ratio * ratio / (radius * radius);
    double atGreatest = spare.value(GREATEST_RATIO);
    if (atGreatest > 0) {
      throw new NoSolutionException(
          "A torque constant of "
              + k
              + " N·m·s² lets the rotor run away; expected its value on"
              + " the rotor's side of the gearbox");
    }
    return Search.rootTowards(spare, GREATEST_RATIO, atGreatest, 0, RATIO_STEP, RATIO_TOLERANCE)
        .orElse(0);
  }

  private RotorLoads inUnitWind(double ratio, double pitch) {
    return rotor.loads(unitWind, ratio / rotor.shape().tipRadius(), pitch, 0);
  }

  private OperatingPoint point(double windSpeed, double speed, double pitch) {
    Wind wind = new Wind(windSpeed, unitWind.density(), unitWind.shear());
    RotorLoads loads = rotor.loads(wind, speed, pitch, 0);
    return new OperatingPoint(
        windSpeed, speed, pitch, loads, loads.power() * controller.efficiency());
  }

  private double excess(OperatingPoint point) {
    return point.electricalPower() / controller.ratedPower() - 1;
  }
}
