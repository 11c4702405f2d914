package org.keelwind.physics.rotor;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;

/** Tunes the least pitch against wind speed so that the steady thrust has no peak. */
public final class PeakShaving {
  /** The table's rows are this share of the wind of peak thrust apart, from the first share on. */
  private static final double ROW = 0.04;

  private static final double FIRST = 0.6;
  private static final double PITCH_STEP = Math.toRadians(3);
  private static final double TOLERANCE = 1e-5;

  private PeakShaving() {}

  /** The controller with the least pitches that keep its thrust to a share of its peak. */
  public static Controller of(Rotor rotor, Controller plain, double density, double share) {
    var schedule = new Schedule(rotor, plain, density, 0);
    OperatingPoint peak = schedule.peakThrust();
    double most = share * peak.loads().thrust();
    List<Double> winds = new ArrayList<>();
    double wind = Math.max(plain.cutIn(), FIRST * peak.windSpeed());
    while (wind < plain.cutOut()) {
      winds.add(wind);
      wind += ROW * Math.max(peak.windSpeed(), 5 * wind - 5 * peak.windSpeed());
    }
    winds.add(plain.cutOut());
    var table =
        new Curve(
            winds.stream().mapToDouble(Double::doubleValue).toArray(),
            winds.stream()
                .mapToDouble(at -> pitch(rotor, new Wind(at, density, 0), schedule, most))
                .toArray());
    return new Controller(
        plain.cutIn(),
        plain.cutOut(),
        plain.ratedPower(),
        plain.efficiency(),
        plain.leastSpeed(),
        plain.ratedSpeed(),
        plain.law(),
        plain.finePitch(),
        table);
  }

  private static double pitch(Rotor rotor, Wind wind, Schedule schedule, double mostThrust) {
    double speed = schedule.at(wind.speed()).rotorSpeed();
    double fine = schedule.controller().finePitch();
    UnivariateFunction excess = pitch -> rotor.loads(wind, speed, pitch, 0).thrust() - mostThrust;
    double atFine = excess.value(fine);
    return atFine <= 0
        ? fine
        : Search.rootTowards(excess, fine, atFine, Math.PI / 2, PITCH_STEP, TOLERANCE).orElse(fine);
  }
}
