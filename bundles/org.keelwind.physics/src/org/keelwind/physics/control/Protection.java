package org.keelwind.physics.control;

import java.util.Arrays;
import org.keelwind.physics.coupling.Sensors;

/** Watches the limits, and holds each trip back for its delay. */
final class Protection {
  private final TripLimits limits;
  private final FilterChain yawAverage;

  /** By the mode's ordinal, when a stop of that kind falls due. */
  private final double[] due = new double[Mode.values().length];

  private Trip first = Trip.NONE;
  private boolean watchesMotion = true;

  Protection(TripLimits limits, double step) {
    this.limits = limits;
    yawAverage = new FilterChain(Filter.lowPass(1 / limits.yawTime()), step);
    Arrays.fill(due, Double.POSITIVE_INFINITY);
  }

  void start(Sensors sensors) {
    yawAverage.reset(sensors.yawError);
  }

  void ignoreMotion() {
    watchesMotion = false;
  }

  /** The first trip of the run, which bars any further start. */
  Trip first() {
    return first;
  }

  void raise(Trip trip, double time) {
    first = first == Trip.NONE ? trip : first;
    int stop = trip.stop().ordinal();
    due[stop] = Math.min(due[stop], time + limits.delay());
  }

  boolean isDue(Mode stop, double time) {
    return time >= due[stop.ordinal()];
  }

  /** Only a turbine that runs or is stopping trips. */
  void watch(Sensors sensors, double pitchDeviation, boolean armed) {
    double yawError = Math.abs(yawAverage.next(sensors.yawError));
    if (!armed) {
      return;
    }
    double time = sensors.time;
    check(Math.abs(sensors.rotorSpeed), limits.rotorSpeed(), Trip.OVERSPEED, time);
    check(pitchDeviation, limits.pitchDeviation(), Trip.PITCH_DEVIATION, time);
    check(yawError, limits.yawError(), Trip.YAW_ERROR, time);
    if (watchesMotion) {
      double along = sensors.foreAftAcceleration;
      double across = sensors.sideAcceleration;
      check(
          Math.sqrt(along * along + across * across),
          limits.acceleration(),
          Trip.ACCELERATION,
          time);
      check(sensors.tilt, limits.tilt(), Trip.TILT, time);
      check(sensors.offset, limits.offset(), Trip.OFFSET, time);
    }
  }

  private void check(double value, double limit, Trip trip, double time) {
    if (value > limit) {
      raise(trip, time);
    }
  }
}
