package org.keelwind.physics.control;

import java.util.Arrays;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Sensors;
import org.keelwind.physics.rotor.Controller;

/** Keelwind's own control, which behaves as ROSCO or the NREL 5 MW baseline on their settings. */
public final class StandardLaw implements ControlLaw {
  private static final double SMOOTHER_PITCH = Math.toRadians(30);
  private static final double SIGNAL_DAMPING = 0.7;

  /** The pitch that schedules the gains is filtered at this share of the speed's corner. */
  private static final double SCHEDULE_CORNER = 0.25;

  private final ControlSettings settings;
  private final Controller envelope;
  private final GainSchedule gains;
  private final double step;
  private final FilterChain speedFilter;
  private final FilterChain torqueFilter;
  private final FilterChain pitchFilter;
  private final FilterChain windFilter;
  private final FilterChain shiftFilter;
  private final FilterChain floatingFilter;
  private final WindEstimator estimator;
  private final TorqueLoop torqueLoop;
  private final PiLoop pitchLoop;
  private double lastSpeed;
  private double lastFeedback;
  private double lastIntegralGain;
  private double lastAcceleration;
  private double nacelleSpeed;

  public StandardLaw(ControlSettings settings, double step) {
    this.settings = settings;
    this.step = step;
    envelope = settings.envelope();
    gains = settings.pitchGains();
    double corner = settings.speedFilters().get(0).corner();
    speedFilter = new FilterChain(settings.speedFilters(), step);
    torqueFilter = new FilterChain(Filter.lowPass(corner, SIGNAL_DAMPING), step);
    pitchFilter = new FilterChain(Filter.lowPass(SCHEDULE_CORNER * corner, SIGNAL_DAMPING), step);
    windFilter = new FilterChain(Filter.lowPass(settings.wind().corner()), step);
    shiftFilter = new FilterChain(Filter.lowPass(settings.smoother().corner()), step);
    floatingFilter = new FilterChain(settings.floating().filters(), step);
    estimator = new WindEstimator(settings, step);
    torqueLoop = new TorqueLoop(settings.torque(), settings.radius(), step);
    pitchLoop = new PiLoop(step);
  }

  @Override
  public void start(Sensors sensors, Actuation actuation) {
    double pitch = collective(actuation);
    double wind = windAlongShaft(sensors);
    double torque = actuation.generatorTorque;
    lastSpeed = sensors.generatorSpeed;
    speedFilter.reset(lastSpeed);
    torqueFilter.reset(torque);
    pitchFilter.reset(pitch);
    windFilter.reset(wind);
    estimator.reset(wind);
    double shift = shift(pitch - envelope.pitchFloor(wind), torque * lastSpeed);
    shiftFilter.reset(shift);
    floatingFilter.reset(0);
    lastFeedback = 0;
    lastAcceleration = 0;
    nacelleSpeed = 0;
    torqueLoop.reset(lastSpeed, torque, wind);
    lastIntegralGain = gains.integral(pitch);
    // On its floor the loop is saturated, and its integral rests there too.
    boolean free = pitch > envelope.pitchFloor(wind) + settings.torque().fullPitch();
    pitchLoop.reset(pitch, excess(lastSpeed, shift), free ? gains.proportional(pitch) : 0);
  }

  @Override
  public void advance(Sensors sensors, Actuation actuation, Demand demand) {
    double pitch = collective(actuation);
    double torque = actuation.generatorTorque;
    double speed = speedFilter.next(sensors.generatorSpeed);
    // The demand acts a step later. Looking that far ahead keeps the step out of the loop's lag.
    double ahead = 2 * speed - lastSpeed;
    lastSpeed = speed;
    double wind = estimator.next(windAlongShaft(sensors), speed, torqueFilter.next(torque), pitch);
    double floor = envelope.pitchFloor(windFilter.next(wind));
    double shift = shiftFilter.next(shift(pitch - floor, torque * sensors.generatorSpeed));
    demand.torque = torqueLoop.next(ahead, torque, wind, pitch - floor, Math.max(0, shift));
    double command = regulate(excess(ahead, shift), pitch, floor) + floatingFeedback(sensors);
    Arrays.fill(demand.pitch, Limits.clamp(command, floor, settings.featherPitch()));
  }

  private double regulate(double excess, double pitch, double floor) {
    double scheduled = gains.isOnWholeIntegral() ? pitch : pitchFilter.next(pitch);
    double integralGain = gains.integral(scheduled);
    if (gains.isOnWholeIntegral()) {
      pitchLoop.scaleIntegral(integralGain / lastIntegralGain);
      lastIntegralGain = integralGain;
    }
    return pitchLoop.next(
        excess, gains.proportional(scheduled), integralGain, floor, settings.featherPitch());
  }

  private double floatingFeedback(Sensors sensors) {
    nacelleSpeed += step * (sensors.foreAftAcceleration + lastAcceleration) / 2;
    lastAcceleration = sensors.foreAftAcceleration;
    ControlSettings.FloatingFeedback floating = settings.floating();
    double feedback =
        floatingFilter.next(
            floating.noddingGain() * sensors.noddingRate + floating.speedGain() * nacelleSpeed);
    double ahead = floating.filters().isEmpty() ? feedback : 2 * feedback - lastFeedback;
    lastFeedback = feedback;
    return ahead;
  }

  private double excess(double speed, double shift) {
    return speed - envelope.ratedSpeed() + Math.min(0, shift);
  }

  /** Above 0 it lowers the set point of the torque loop; below 0 it raises that of pitch. */
  private double shift(double pitched, double shaftPower) {
    ControlSettings.Smoother smoother = settings.smoother();
    double lack = 1 - shaftPower * envelope.efficiency() / envelope.ratedPower();
    return envelope.ratedSpeed()
        * (smoother.pitchGain() * pitched / SMOOTHER_PITCH - smoother.powerGain() * lack);
  }

  private static double windAlongShaft(Sensors sensors) {
    return sensors.windSpeed * Math.cos(sensors.yawError);
  }

  /** Of the last blade, since a fault of the first is not known to the controller. */
  private static double collective(Actuation actuation) {
    return actuation.pitch[actuation.pitch.length - 1];
  }
}
