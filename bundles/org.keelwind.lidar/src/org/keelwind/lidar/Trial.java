package org.keelwind.lidar;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.DataField;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.LidarTrial;
import org.keelwind.model.file.InputException;

/** One comparison of a lidar's wind speed with a reference's (8.3). */
record Trial(LidarTrial link, List<Pair> pairs, List<String> notes) {
  static final Rule RULE =
      LidarAnalysis.rule(
          "trial",
          "8.3",
          "A trial of the evidence base succeeds",
          "It has 600 records, with 150 above and 150 below 8 m/s. On a nacelle, the mean"
              + " deviation of each bin of 6 records or more ≤ the reference's uncertainty."
              + " Elsewhere the slope through the origin is within 2 % of 1, with R² ≥ 0.97.");
  static final Criterion POINTS =
      LidarAnalysis.limit("trial-points", "least records of a trial", 600, "", "8.3");
  static final Criterion SIDE_POINTS =
      LidarAnalysis.limit("trial-side", "least records on each side of 8 m/s", 150, "", "8.3");
  static final Criterion SLOPE =
      LidarAnalysis.limit("trial-slope", "largest error of a trial's slope", 0.02, "", "8.3");
  static final Criterion FIT =
      LidarAnalysis.limit("trial-fit", "least R² of a trial", 0.97, "", "8.3");
  static final List<Criterion> CRITERIA = List.of(POINTS, SIDE_POINTS, SLOPE, FIT);

  private static final double DIVIDING_SPEED = 8;
  private static final int BIN_POINTS = 6;
  private static final DataField LIDAR = Records.field("lidar", "m/s", "lidar(wind)?(speed)?|hws");
  private static final DataField REFERENCE =
      Records.field("reference", "m/s", "(ref|reference|mast|cup)(wind)?(speed)?");

  /** Speeds in m/s. */
  record Pair(double reference, double lidar) {}

  static Trial of(AnalysisContext context, LidarTrial link) throws InputException {
    var records = new Records(context, link, List.of(LIDAR, REFERENCE));
    records.keep(
        "a speed is not above 0",
        row -> records.get(LIDAR, row) > 0 && records.get(REFERENCE, row) > 0);
    List<Pair> pairs =
        records
            .rows()
            .mapToObj(row -> new Pair(records.get(REFERENCE, row), records.get(LIDAR, row)))
            .toList();
    if (pairs.stream().allMatch(pair -> pair.lidar() == pair.reference())) {
      throw new NotAssessedException(link, "has no record in which two speeds are compared");
    }
    return new Trial(link, pairs, records.notes());
  }

  boolean isOnNacelle() {
    return Inputs.required(link, Literals.LIDAR_TRIAL__ON_NACELLE, Boolean.class);
  }

  /** Of the line through the origin. */
  double slope() {
    return Statistics.mean(pairs, pair -> pair.lidar() * pair.reference())
        / Statistics.mean(pairs, pair -> pair.reference() * pair.reference());
  }

  /** Of that line, against the scatter about the mean; about zero it would flatter any lidar. */
  double determination() {
    double slope = slope();
    double left =
        Statistics.sumOfSquares(Statistics.of(pairs, p -> p.lidar() - slope * p.reference()));
    return 1 - left / (Statistics.variance(Statistics.of(pairs, Pair::lidar)) * (pairs.size() - 1));
  }

  Check judge(AnalysisContext context) {
    Criterion least = context.criterion(POINTS);
    Criterion side = context.criterion(SIDE_POINTS);
    Check.Builder check = RULE.on(link).using(least, side);
    long above = pairs.stream().filter(pair -> pair.reference() > DIVIDING_SPEED).count();
    long below = pairs.stream().filter(pair -> pair.reference() < DIVIDING_SPEED).count();
    String counted =
        "It has %s records, %s above and %s below 8 m/s. ".formatted(pairs.size(), above, below);
    if (pairs.size() < least.value() || Math.min(above, below) < side.value()) {
      return check.fail(counted + "These are too few.");
    }
    if (isOnNacelle()) {
      return byBins(check, counted);
    }
    Criterion error = context.criterion(SLOPE);
    Criterion fit = context.criterion(FIT);
    String message =
        counted
            + "The slope is %s and R² %s."
                .formatted(Figures.show(slope()), Figures.show(determination()));
    check.using(error, fit);
    return determination() >= fit.value()
        ? check.compare(Math.abs(slope() - 1), error.value(), "").judge(message)
        : check.compare(fit.value(), determination(), "").judge(message);
  }

  private Check byBins(Check.Builder check, String counted) {
    double fixed = Inputs.number(link, Literals.LIDAR_TRIAL__REFERENCE_UNCERTAINTY);
    double share = Inputs.number(link, Literals.LIDAR_TRIAL__REFERENCE_SHARE, 0);
    ToDoubleFunction<Pair> error = bin -> Math.abs(bin.lidar() - bin.reference());
    ToDoubleFunction<Pair> allowed = bin -> Math.hypot(fixed, share * bin.reference());
    Pair worst =
        bins().stream()
            .max(
                Comparator.comparingDouble(
                    bin -> error.applyAsDouble(bin) / allowed.applyAsDouble(bin)))
            .orElseThrow(() -> new NotAssessedException(link, "has no bin of six records"));
    return check
        .compare(error.applyAsDouble(worst), allowed.applyAsDouble(worst), "m/s")
        .judge(
            counted
                + "The worst bin, at %s, deviates by %s."
                    .formatted(
                        Figures.show(worst.reference(), "m/s"),
                        Figures.show(error.applyAsDouble(worst), "m/s")));
  }

  /** The means of the bins that count. */
  List<Pair> bins() {
    return Statistics.bins(pairs, Pair::reference).values().stream()
        .filter(bin -> bin.size() >= BIN_POINTS)
        .map(
            bin ->
                new Pair(Statistics.mean(bin, Pair::reference), Statistics.mean(bin, Pair::lidar)))
        .toList();
  }
}
