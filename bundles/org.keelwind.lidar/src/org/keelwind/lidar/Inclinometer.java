package org.keelwind.lidar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.lidar.model.BeamSurvey;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;

/** The line from an inclinometer's readings to surveyed angles (7.3), in radians. */
record Inclinometer(List<Reading> readings, double gain, double offset, double uncertainty) {
  /** Readings closer than this, in degrees, count as one setting. */
  private static final double RESOLUTION = 0.1;

  /** What it showed, and what the survey found. */
  record Reading(double indicated, double measured, double uncertainty) {}

  static Inclinometer tilt(NacelleLidar lidar) {
    double lowerBeams = Inputs.number(lidar, Literals.NACELLE_LIDAR__VERTICAL_OPENING, 0) / 2;
    return of(lidar, Literals.BEAM_SURVEY__INDICATED_TILT, survey -> survey.tilt() + lowerBeams);
  }

  static Inclinometer roll(NacelleLidar lidar) {
    return of(lidar, Literals.BEAM_SURVEY__INDICATED_ROLL, Survey::roll);
  }

  private static Inclinometer of(
      NacelleLidar lidar, EAttribute indicated, ToDoubleFunction<Survey> angle) {
    List<Reading> readings = new ArrayList<>();
    for (BeamSurvey row : lidar.getSurveys()) {
      Survey survey = Survey.of(row);
      readings.add(
          new Reading(
              Inputs.number(row, indicated),
              angle.applyAsDouble(survey),
              uncertainty(lidar, survey, angle)));
    }
    if (readings.size() < 3 || settings(readings) < 2) {
      throw new NotAssessedException(lidar, "needs three surveys or more, of differing angles");
    }
    Line line = Line.of(readings, Reading::indicated, Reading::measured);
    double surveyed = Statistics.rootMeanSquare(readings, Reading::uncertainty);
    return new Inclinometer(
        readings,
        line.slope(),
        line.intercept(),
        Math.hypot(surveyed, Math.sqrt(line.squares() / (readings.size() - 2))));
  }

  static double uncertainty(NacelleLidar lidar, Survey survey, ToDoubleFunction<Survey> angle) {
    return survey.uncertainty(
        angle,
        Inputs.number(lidar, Literals.NACELLE_LIDAR__SURVEY_LENGTH_UNCERTAINTY),
        Inputs.number(lidar, Literals.NACELLE_LIDAR__SURVEY_HEIGHT_UNCERTAINTY));
  }

  private static int settings(List<Reading> readings) {
    int count = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (double angle : readings.stream().mapToDouble(Reading::indicated).sorted().toArray()) {
      if (Math.toDegrees(angle - last) > RESOLUTION - 1e-9) {
        count++;
        last = angle;
      }
    }
    return count;
  }

  int settings() {
    return settings(readings);
  }

  double corrected(double indicated) {
    return gain * indicated + offset;
  }

  double indicated(double corrected) {
    return (corrected - offset) / gain;
  }

  double lowest() {
    return readings.stream().mapToDouble(Reading::indicated).min().orElseThrow();
  }

  double highest() {
    return readings.stream().mapToDouble(Reading::indicated).max().orElseThrow();
  }
}
