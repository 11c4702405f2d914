package org.keelwind.lidar;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.lidar.model.BeamCalibration;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.lidar.model.ReferenceMast;

/** The verdicts on one beam's calibration. */
record CalibrationChecks(AnalysisContext context, NacelleLidar lidar, Calibration calibration) {
  static final Rule SETUP =
      LidarAnalysis.rule(
          "setup",
          "7.5.3",
          "The beam is set up at the reference",
          "Its elevation is at most 10°. It is a warning if it passes the anemometer by more than"
              + " 1 % of the height, or not 2 to 5 m beside it, or if the inflow is not measured.");
  static final Rule DATABASE =
      LidarAnalysis.rule(
          "database",
          "7.5.7",
          "The calibration has enough data",
          "300 records pass the filters, with 5 in each bin of 0.5 m/s from 4 to 12 m/s. Bins up"
              + " to 10 m/s only are a deviation to report, and a warning.");
  static final Rule CORRECTION =
      LidarAnalysis.rule(
          "correction",
          "7.7",
          "The beam is corrected if it deviates",
          "In each complete bin |V_LOS − V_ref| ≤ u_VLOS of (23), or else the beam's speeds are"
              + " corrected. A residual above u_VLOS after the correction is a warning.");
  static final Criterion ELEVATION =
      LidarAnalysis.limit("elevation", "largest elevation of a beam", 10, "deg", "7.5.3");
  static final Criterion POINTS =
      LidarAnalysis.limit("points", "least records of a calibration", 300, "", "7.5.7");

  Check setup() {
    BeamCalibration link = calibration.link();
    Criterion steepest = context.criterion(ELEVATION);
    double elevation = Math.abs(Math.toDegrees(calibration.elevation()));
    Check.Builder check =
        SETUP.on(link).using(steepest).compare(elevation, steepest.value(), "deg");
    String message = "The beam's elevation is " + Figures.show(elevation, "deg") + ".";
    if (elevation > steepest.value()) {
      return check.fail(message);
    }
    var mast = Inputs.required(lidar, Literals.NACELLE_LIDAR__REFERENCE, ReferenceMast.class);
    double above = Inputs.number(link, Literals.BEAM_CALIBRATION__HEIGHT_OFFSET);
    double beside = Inputs.number(link, Literals.BEAM_CALIBRATION__SIDE_OFFSET);
    String doubts = "";
    if (Math.abs(above) > 0.01 * Inputs.number(mast, Literals.REFERENCE_MAST__HEIGHT)) {
      doubts += " It misses the anemometer's height by more than 1 %.";
    }
    if (beside < 2 || beside > 5) {
      doubts += " It does not pass 2 to 5 m beside the anemometer.";
    }
    if (!calibration.isInflowMeasured()) {
      doubts += " The file has no inflow angle to filter by.";
    }
    return doubts.isEmpty() ? check.judge(message) : check.warn(message + doubts);
  }

  /** The centres of the incomplete bins from 4 m/s up to a speed. */
  List<String> gaps(double upTo) {
    return IntStream.rangeClosed(Statistics.bin(4), Statistics.bin(upTo))
        .filter(index -> calibration.bins().stream().noneMatch(bin -> bin.index() == index))
        .mapToObj(index -> Figures.show(index * Statistics.BIN_WIDTH))
        .toList();
  }

  Check database() {
    Criterion least = context.criterion(POINTS);
    int count = calibration.samples().size();
    Check.Builder check =
        DATABASE
            .on(calibration.link())
            .using(
                least,
                context.criterion(Calibration.BIN_POINTS),
                context.criterion(Calibration.INFLOW_ERROR));
    String message = count + " records pass the filters";
    List<String> gaps = gaps(12);
    if (gaps.isEmpty()) {
      return check
          .compare(least.value(), count, "")
          .judge(message + ", and the bins from 4 to 12 m/s are complete.");
    }
    message += ". The bins at " + String.join(", ", gaps) + " m/s are incomplete.";
    return count >= least.value() && gaps(10).isEmpty()
        ? check.warn(message + " Report the range of 4 to 10 m/s as a deviation.")
        : check.fail(message);
  }

  /** The bin with the largest share of its uncertainty. */
  private Calibration.Bin worst(ToDoubleFunction<Calibration.Bin> error) {
    if (calibration.bins().size() < 2) {
      throw new NotAssessedException(calibration.link(), "has fewer than two complete bins");
    }
    return Collections.max(
        calibration.bins(),
        Comparator.comparingDouble(
            bin -> Math.abs(error.applyAsDouble(bin)) / bin.budget().total()));
  }

  Check correction() {
    Calibration.Bin bin = worst(calibration::residual);
    double error = Math.abs(calibration.residual(bin));
    double allowed = bin.budget().total();
    Check.Builder check =
        CORRECTION
            .on(calibration.link())
            .using(context.criterion(Calibration.DIRECTION_UNCERTAINTY))
            .compare(error, allowed, "m/s");
    String message =
        "%s, the beam deviates by %s at %s, where its uncertainty is %s."
            .formatted(
                calibration.isCorrected() ? "Corrected" : "Uncorrected",
                Figures.show(error, "m/s"),
                Figures.show(bin.index() * Statistics.BIN_WIDTH, "m/s"),
                Figures.show(allowed, "m/s"));
    if (error > allowed) {
      return calibration.isCorrected()
          ? check.warn(message + " A straight line does not fit it.")
          : check.fail(message + " It must be corrected.");
    }
    return check.judge(message);
  }
}
