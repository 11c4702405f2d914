package org.keelwind.physics.rotor;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * Finds a schedule's largest thrust. It mostly lies on a corner (the rated wind speed, or a row of
 * the least-pitch table), so the corners are among the samples; high intervals between them are
 * then searched, since peak shaving leaves a plateau with several crests.
 */
final class PeakThrust {
  /** Wind speeds in m/s. */
  private static final double STEP_BELOW_RATED = 1;

  private static final double TOLERANCE = 1e-3;
  private static final int STEPS_ABOVE_RATED = 3;

  /** Intervals whose higher end is within this share of the best sample may hide the peak. */
  private static final double CONTENDING_SHARE = 0.2;

  private PeakThrust() {}

  static OperatingPoint of(Schedule schedule) {
    List<OperatingPoint> samples = new ArrayList<>();
    for (double windSpeed : windSpeeds(schedule)) {
      samples.add(schedule.at(windSpeed));
    }
    OperatingPoint best = samples.get(0);
    for (OperatingPoint sample : samples) {
      best = larger(best, sample);
    }
    double contender = thrust(best) - CONTENDING_SHARE * Math.abs(thrust(best));
    for (int i = 1; i < samples.size(); i++) {
      OperatingPoint before = samples.get(i - 1);
      OperatingPoint after = samples.get(i);
      if (thrust(after) > Math.max(thrust(before), contender)) {
        best = larger(best, climb(schedule, after, before.windSpeed()));
      } else if (thrust(before) > contender) {
        best = larger(best, climb(schedule, before, after.windSpeed()));
      }
    }
    return best;
  }

  private static TreeSet<Double> windSpeeds(Schedule schedule) {
    Controller controller = schedule.controller();
    double rated = schedule.ratedWindSpeed().orElse(controller.cutOut());
    TreeSet<Double> speeds = new TreeSet<>();
    for (double speed = controller.cutIn(); speed < rated; speed += STEP_BELOW_RATED) {
      speeds.add(speed);
    }
    Curve table = controller.leastPitch();
    for (double speed : table == null ? new double[0] : table.knots()) {
      if (speed > controller.cutIn() && speed < rated) {
        speeds.add(speed);
      }
    }
    for (int i = 0; i < STEPS_ABOVE_RATED; i++) {
      speeds.add(
          rated + (controller.cutOut() - rated) * Math.pow((double) i / STEPS_ABOVE_RATED, 2));
    }
    speeds.add(controller.cutOut());
    return speeds;
  }

  /** The peak between a sample and its neighbour, if thrust rises on leaving the sample. */
  private static OperatingPoint climb(Schedule schedule, OperatingPoint sample, double neighbour) {
    double from = sample.windSpeed();
    if (Math.abs(neighbour - from) <= TOLERANCE
        || thrust(schedule.at(from + Math.copySign(TOLERANCE, neighbour - from)))
            <= thrust(sample)) {
      return sample;
    }
    double peak = Search.maximum(speed -> thrust(schedule.at(speed)), from, neighbour, TOLERANCE);
    return larger(sample, schedule.at(peak));
  }

  private static OperatingPoint larger(OperatingPoint one, OperatingPoint other) {
    return thrust(other) > thrust(one) ? other : one;
  }

  private static double thrust(OperatingPoint point) {
    return point.loads().thrust();
  }
}
