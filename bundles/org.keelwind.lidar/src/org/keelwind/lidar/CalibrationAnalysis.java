package org.keelwind.lidar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Proposal;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.lidar.model.Beam;
import org.keelwind.lidar.model.BeamCalibration;
import org.keelwind.lidar.model.LidarPackage.Literals;
import org.keelwind.lidar.model.NacelleLidar;
import org.keelwind.model.Elements;
import org.keelwind.model.file.InputException;

/** The calibration of each beam, with Tables 2 and 3 and the charts of 7.8.6. */
public final class CalibrationAnalysis extends LidarAnalysis {
  private static final Chart.Axis REFERENCE = new Chart.Axis("V_ref", "m/s");

  @Override
  public List<Rule> rules() {
    return List.of(
        CalibrationChecks.SETUP, CalibrationChecks.DATABASE, CalibrationChecks.CORRECTION);
  }

  @Override
  public List<Criterion> criteria() {
    return Stream.concat(
            Stream.of(CalibrationChecks.ELEVATION, CalibrationChecks.POINTS),
            Calibration.CRITERIA.stream())
        .toList();
  }

  @Override
  void assess(NacelleLidar lidar, Sheet sheet) throws InputException {
    for (Beam beam : List.of(Beam.LEFT, Beam.RIGHT)) {
      sheet.attempt(lidar, List.of(CalibrationChecks.DATABASE), () -> linkOf(lidar, beam));
    }
    List<Calibration> done = new ArrayList<>();
    for (BeamCalibration link : lidar.getCalibrations()) {
      sheet.attempt(
          link,
          rules(),
          () -> {
            var calibration = new Calibration(sheet.context(), lidar, link);
            done.add(calibration);
            judge(lidar, calibration, sheet);
            describe(calibration, sheet);
            tabulate(calibration, sheet);
            draw(calibration, Boolean.TRUE.equals(lidar.getHomodyne()), sheet);
          });
    }
    if (!done.isEmpty()) {
      sheet.table(correlations(lidar, done, sheet));
    }
  }

  static BeamCalibration linkOf(NacelleLidar lidar, Beam beam) {
    List<BeamCalibration> links =
        lidar.getCalibrations().stream().filter(link -> link.getBeam() == beam).toList();
    if (links.size() != 1) {
      throw new NotAssessedException(
          lidar, "needs one calibration of its %s beam, and has %s".formatted(beam, links.size()));
    }
    return links.get(0);
  }

  private static void judge(NacelleLidar lidar, Calibration calibration, Sheet sheet)
      throws InputException {
    BeamCalibration link = calibration.link();
    var checks = new CalibrationChecks(sheet.context(), lidar, calibration);
    sheet.attempt(link, List.of(CalibrationChecks.SETUP), () -> sheet.check(checks.setup()));
    sheet.check(checks.database());
    sheet.attempt(
        link,
        List.of(CalibrationChecks.CORRECTION),
        () -> {
          Check check = checks.correction();
          sheet.check(check);
          if (check.verdict() == Verdict.FAIL) {
            var edit = new Proposal.Edit(link, Literals.BEAM_CALIBRATION__CORRECTED, true);
            String title = "Correct the speeds of '" + Elements.label(link) + "'";
            sheet.result().propose(new Proposal(title, List.of(edit)));
          }
        });
  }

  private static void describe(Calibration calibration, Sheet sheet) {
    BeamCalibration link = calibration.link();
    List<Sample> samples = calibration.samples();
    Line response = Line.of(samples, calibration::reference, Sample::los);
    Line function = Line.of(samples, Sample::los, calibration::reference);
    sheet.notes(link, calibration.notes());
    sheet.value(link, "records", samples.size(), "");
    sheet.angle(link, "firstDirection", Sector.compass(calibration.direction().first()));
    sheet.angle(link, "direction", calibration.direction().refined());
    sheet.value(link, "gain", response.slope(), "");
    sheet.value(link, "offset", response.intercept(), "m/s");
    sheet.value(link, "functionSlope", function.slope(), "");
    sheet.value(link, "functionIntercept", function.intercept(), "m/s");
    sheet.value(link, "rSquared", function.determination(), "");
    if (calibration.bins().size() > 1) {
      sheet.value(link, "correctionSlope", calibration.correction().slope(), "");
      sheet.value(link, "correctionIntercept", calibration.correction().intercept(), "m/s");
    }
  }

  /** Table 2 gives the bin at 4 m/s the number 7. */
  private static int number(int index) {
    return index - 1;
  }

  private static void tabulate(Calibration calibration, Sheet sheet) {
    Table.Builder results =
        sheet
            .table(calibration.link(), "bins", "calibration (Table 2)")
            .column("Bin", "")
            .column("V_ref", "m/s")
            .column("V_LOS", "m/s")
            .column("N", "");
    List.of("ΔV", "σ_ΔV", "u_Vref", "u_VLOS").forEach(name -> results.column(name, "m/s"));
    Table.Builder budgets =
        sheet.table(calibration.link(), "budget", "uncertainty along the beam (Table 1)");
    budgets.column("Bin", "");
    Stream.of(Term.values()).forEach(term -> budgets.column(term.symbol(), "m/s"));
    for (Calibration.Bin bin : calibration.bins()) {
      Budget budget = bin.budget();
      results.row(
          number(bin.index()),
          bin.reference(),
          bin.los(),
          bin.count(),
          bin.deviation(),
          bin.scatter(),
          budget.reference(),
          budget.total());
      List<Object> row = new ArrayList<>(List.of(number(bin.index())));
      Stream.of(Term.values()).forEach(term -> row.add(budget.get(term)));
      budgets.row(row.toArray());
    }
    sheet.table(results);
    sheet.table(budgets);
  }

  private static Table.Builder correlations(
      NacelleLidar lidar, List<Calibration> beams, Sheet sheet) {
    Table.Builder table =
        sheet.table(lidar, "correlations", "correlated and uncorrelated uncertainty (Table 3)");
    table.column("Bin", "");
    SortedMap<Integer, Object[]> rows = new TreeMap<>();
    for (int i = 0; i < beams.size(); i++) {
      String name = Elements.label(beams.get(i).link());
      table.column("u_corr " + name, "m/s").column("u_uncorr " + name, "m/s");
      for (Calibration.Bin bin : beams.get(i).bins()) {
        Object[] row =
            rows.computeIfAbsent(
                bin.index(),
                index -> Collections.<Object>nCopies(1 + 2 * beams.size(), Double.NaN).toArray());
        row[0] = number(bin.index());
        row[1 + 2 * i] = bin.budget().correlated();
        row[2 + 2 * i] = bin.budget().uncorrelated();
      }
    }
    rows.values().forEach(table::row);
    return table;
  }

  private static void draw(Calibration calibration, boolean homodyne, Sheet sheet) {
    List<Sample> samples = calibration.samples();
    List<Calibration.Bin> bins = calibration.bins();
    ToDoubleFunction<Calibration.Bin> speed = Calibration.Bin::reference;
    sheet.chart(
        calibration.link(),
        "deviation",
        "deviation from the reference",
        REFERENCE,
        new Chart.Axis("ΔV", "m/s"),
        Sheet.curve(
            "Records",
            Chart.Style.POINTS,
            samples,
            calibration::reference,
            one -> one.los() - calibration.reference(one)),
        Sheet.curve("Bins", Chart.Style.LINE, bins, speed, Calibration.Bin::deviation),
        Sheet.curve("+u_Vref", Chart.Style.LINE, bins, speed, bin -> bin.budget().reference()),
        Sheet.curve("−u_Vref", Chart.Style.LINE, bins, speed, bin -> -bin.budget().reference()));
    sheet.chart(
        calibration.link(),
        "speeds",
        "lidar and reference",
        REFERENCE,
        new Chart.Axis("V_LOS", "m/s"),
        Sheet.curve("Records", Chart.Style.POINTS, samples, calibration::reference, Sample::los),
        Sheet.curve("Bins", Chart.Style.LINE, bins, speed, Calibration.Bin::los));
    BeamDirection direction = calibration.direction();
    sheet.chart(
        calibration.link(),
        "response",
        "response to the wind's direction",
        new Chart.Axis("Direction", "deg"),
        new Chart.Axis("Normalised speed", ""),
        Sheet.curve(
            "Records",
            Chart.Style.POINTS,
            calibration.allDirections(),
            one -> Math.toDegrees(Sector.compass(one.direction())),
            one -> one.los() / (one.horizontal() * Math.cos(calibration.elevation()))),
        Sheet.curve(
            "Cosine fit",
            Chart.Style.LINE,
            IntStream.rangeClosed(0, 180).mapToObj(i -> Math.toRadians(2.0 * i)).toList(),
            Math::toDegrees,
            at -> direction.response().at(BeamDirection.cosine(at - direction.first(), homodyne))));
    sheet.chart(
        calibration.link(),
        "residuals",
        "residuals about the beam's direction",
        new Chart.Axis("Projection", "deg"),
        new Chart.Axis("Sum of squares", "m²/s²"),
        Sheet.curve(
            "Residuals",
            Chart.Style.POINTS,
            direction.residuals(),
            one -> Math.toDegrees(one.direction()),
            BeamDirection.Residual::squares));
  }
}
