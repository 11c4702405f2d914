package org.keelwind.physics.control;

import org.jspecify.annotations.Nullable;

/**
 * The wind over the rotor, by an extended Kalman filter whose states are the rotor's speed, a gust
 * and a mean wind. Where the rotor tells nothing of the wind, a slowly filtered anemometer does.
 * The noise figures are ROSCO's.
 */
final class WindEstimator {
  private static final double LENGTH_IN_RADII = 6;
  private static final double TURBULENCE = 0.18;
  private static final double SPEED_NOISE = 1e-5;
  private static final double MEAN_WIND_NOISE = 4.0 / 600;

  /** 0.02 (rad/s)² at 40 samples a second, as a density so that the step does not matter. */
  private static final double MEASUREMENT_NOISE = 0.02 * 0.025;

  private static final double FIRST_VARIANCE = 0.01;
  private static final double LEAST_FIRST_WIND = 3;
  private static final double LEAST_WIND = 0.5;
  private static final double LEAST_TORQUE_SHARE = 1e-4;
  private static final double LEAST_SPEED_SHARE = 0.15;
  private static final double SPEED_STEP = 0.02;
  private static final double ANEMOMETER_SLOWNESS = 10;

  private final @Nullable PowerSurface surface;
  private final double step;
  private final double radius;
  private final double powerOverInertia;
  private final double inertia;
  private final double leastSpeed;
  private final double leastTorque;
  private final FilterChain anemometer;
  private boolean estimating;
  private double estimate;
  private double speed;
  private double gust;
  private double mean;

  /** The covariance of speed (s), gust (g) and mean (m). */
  private double ss;

  private double sg;
  private double sm;
  private double gg;
  private double gm;
  private double mm;

  WindEstimator(ControlSettings settings, double step) {
    ControlSettings.WindSensing sensing = settings.wind();
    this.step = step;
    surface = sensing.surface();
    radius = settings.radius();
    inertia = sensing.inertia();
    powerOverInertia = sensing.density() * Math.PI / 2 * radius * radius / inertia;
    leastSpeed = LEAST_SPEED_SHARE * settings.envelope().ratedSpeed();
    leastTorque = LEAST_TORQUE_SHARE * TorqueLaw.ratedTorque(settings.envelope());
    anemometer = new FilterChain(Filter.lowPass(sensing.corner() / ANEMOMETER_SLOWNESS), step);
  }

  void reset(double wind) {
    estimate = wind;
    estimating = false;
    anemometer.reset(wind);
  }

  /** From the wind along the shaft, and the filtered speed and torque. */
  double next(double wind, double measuredSpeed, double torque, double pitch) {
    PowerSurface table = surface;
    if (table == null
        || measuredSpeed < leastSpeed
        || torque < leastTorque
        || pitch > table.mostPitch()) {
      if (estimating) {
        reset(estimate);
      }
      estimate = anemometer.next(wind);
      return estimate;
    }
    if (!estimating || !(estimate > LEAST_WIND && mean > LEAST_WIND)) {
      restart(measuredSpeed);
    } else {
      predict(table, measuredSpeed, torque, pitch);
      correct(measuredSpeed);
    }
    estimate = mean + gust;
    return estimate;
  }

  private void restart(double measuredSpeed) {
    estimating = true;
    speed = measuredSpeed;
    gust = 0;
    mean = Math.max(LEAST_FIRST_WIND, estimate);
    ss = FIRST_VARIANCE;
    gg = FIRST_VARIANCE;
    mm = 1;
    sg = 0;
    sm = 0;
    gm = 0;
  }

  private void predict(PowerSurface table, double measuredSpeed, double torque, double pitch) {
    double driving = acceleration(table, measuredSpeed, pitch);
    double faster = acceleration(table, measuredSpeed * (1 + SPEED_STEP), pitch);
    double bySpeed = Math.min(0, (faster - driving) / (SPEED_STEP * measuredSpeed));
    driving = Math.max(0, driving);
    double byWind = 3 * driving / estimate;
    double perLength = Math.PI / (2 * LENGTH_IN_RADII * radius);
    double decay = perLength * mean;
    double byMean = -perLength * gust;
    double gustNoise = 2 * decay * mean * mean * TURBULENCE * TURBULENCE;
    // In this order, each line reads only what has not moved yet.
    ss += step * (2 * (bySpeed * ss + byWind * (sg + sm)) + SPEED_NOISE);
    sg += step * ((bySpeed - decay) * sg + byWind * (gg + gm) + byMean * sm);
    sm += step * (bySpeed * sm + byWind * (gm + mm));
    gg += step * (2 * (byMean * gm - decay * gg) + gustNoise);
    gm += step * (byMean * mm - decay * gm);
    mm += step * MEAN_WIND_NOISE;
    speed += step * (driving - torque / inertia);
    gust -= step * decay * gust;
  }

  private double acceleration(PowerSurface table, double at, double pitch) {
    double coefficient = table.at(pitch, at * radius / estimate);
    return powerOverInertia * coefficient * estimate * estimate * estimate / at;
  }

  private void correct(double measuredSpeed) {
    double weight = 1 / (ss + MEASUREMENT_NOISE / step);
    double surprise = weight * (measuredSpeed - speed);
    speed += ss * surprise;
    gust += sg * surprise;
    mean += sm * surprise;
    gg -= weight * sg * sg;
    gm -= weight * sg * sm;
    mm -= weight * sm * sm;
    double kept = 1 - weight * ss;
    ss *= kept;
    sg *= kept;
    sm *= kept;
  }
}
