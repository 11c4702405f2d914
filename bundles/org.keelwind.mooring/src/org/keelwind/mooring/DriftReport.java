package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.LineLoss;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Elements;
import org.keelwind.model.Unit;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;

/** Where one design drifts to, as tables and a chart. */
final class DriftReport {
  /**
   * Of one leg and heading: the position with the largest offset, the largest tension in N, and all
   * positions.
   */
  private record Cell(MeanPosition furthest, double tension, List<MeanPosition> all) {
    Cell with(Cell other) {
      return new Cell(
          other.furthest.offset() > furthest.offset() ? other.furthest : furthest,
          Math.max(tension, other.tension),
          Stream.concat(all.stream(), other.all.stream()).toList());
    }
  }

  private final UnitModel design;
  private final AnalysisContext context;
  private final Result.Builder result;
  private final DamageSweep sweep;
  private final Map<String, Map<Double, Cell>> cells = new LinkedHashMap<>();

  DriftReport(UnitModel design, AnalysisContext context, Result.Builder result) {
    this.design = design;
    this.context = context;
    this.result = result;
    sweep = DamageSweep.of(design, context);
    sweep.faults().forEach(result::note);
    sweep.gaps().forEach(result::note);
    sweep.cases().byLostLeg().forEach((leg, positions) -> add(leg, positions));
    if (cells.isEmpty() && sweep.faults().isEmpty()) {
      Assessment.part(result, "The drift in calm water is", this::addCalm);
    }
  }

  private void add(Leg leg, List<MeanPosition> positions) {
    Map<Double, Cell> row = cells.computeIfAbsent(leg.label(), label -> new TreeMap<>());
    for (MeanPosition at : positions) {
      row.merge(at.heading(), new Cell(at, largestTension(at.lines()), List.of(at)), Cell::with);
    }
  }

  private static double largestTension(MooringSolution lines) {
    double largest = 0;
    for (SegmentState segment : lines.segments()) {
      largest = Math.max(largest, segment.largestTension());
    }
    return largest;
  }

  /** What a mooring alone can tell: where the remaining lines pull the floater. */
  private void addCalm() {
    MooringModel model = design.mooring(0);
    for (Leg leg : Leg.of(model.mooring())) {
      LineLoss loss = LineLoss.of(leg).get(0);
      Assessment.part(
          result,
          "The drift with " + loss.describe() + " is",
          () -> {
            var network = model.after(loss);
            Pose pose =
                Equilibrium.find(List.of(network.warmStarting()), Freedom.HORIZONTAL, Pose.REST)
                    .pose();
            add(
                leg,
                List.of(
                    new MeanPosition("", 0, 0, Optional.of(loss), Vec3.ZERO, network.solve(pose))));
          });
    }
    result.note(
        "No load case could be run. Offsets and tensions are those in calm water, with heave and tilt held; under load they are larger.");
  }

  /** In m; infinite if the unit drifts away, and NaN if no position is known. */
  double maxOffset() {
    return sweep.isAdrift()
        ? Double.POSITIVE_INFINITY
        : cells.values().stream()
            .flatMap(row -> row.values().stream())
            .mapToDouble(cell -> cell.furthest().offset())
            .max()
            .orElse(Double.NaN);
  }

  /** For the farm plan. Headings and places are in the layout's axes. */
  static Table.Builder placesTable() {
    return Table.builder("driftedPositions", "Drifted positions on the farm plan")
        .column("unit", "")
        .column("lost line", "")
        .column("load towards", "deg")
        .column("x", "m")
        .column("y", "m")
        .column("orientation", "deg");
  }

  void addPlaces(Unit unit, Table.Builder table) {
    Assessment.part(
        result,
        "The drifted positions of a unit are",
        () -> {
          Pose place = SiteModel.placeOf(unit);
          double turn = place.rotation().yaw();
          String name = Elements.label(unit);
          cells.forEach(
              (leg, row) ->
                  row.forEach(
                      (heading, cell) -> {
                        Pose pose = cell.furthest().pose();
                        Vec3 at = place.toGlobal(pose.position());
                        table.row(
                            name,
                            leg,
                            degrees(heading + turn),
                            at.x(),
                            at.y(),
                            degrees(pose.rotation().yaw() + turn));
                      }));
        });
  }

  /** From 0 to 360, without the rounding noise of radians. */
  private static double degrees(double angle) {
    return (Math.rint(Math.toDegrees(angle) * 1e6) / 1e6 % 360 + 360) % 360;
  }

  /** The verdict heads the utilisations, since low tensions alone do not make a unit redundant. */
  void addMatricesAndChart(String verdict) {
    result.table(
        matrix(
            "offsets",
            "Largest offset by heading and lost line",
            "m",
            cell -> cell.furthest().offset()));
    result.table(
        matrix(
            "tensions", "Largest remaining tension by heading and lost line", "N", Cell::tension));
    if (!sweep.cases().positions().isEmpty()) {
      Assessment.part(
          result, "The utilisation of the remaining lines is", () -> addUtilisations(verdict));
    }
    List<Chart.Curve> curves = new ArrayList<>();
    for (Situation situation : Situation.values()) {
      Assessment.part(
          result,
          "The intact watch circle " + situation.phrase() + " is",
          () ->
              curves.add(
                  WatchCircles.curve(
                      "intact, " + situation.key(),
                      Screening.of(situation, design, context).positions())));
    }
    cells.forEach(
        (leg, row) ->
            curves.add(
                WatchCircles.curve(
                    leg + " lost", row.values().stream().map(Cell::furthest).toList())));
    result.chart(WatchCircles.chart(design, curves));
  }

  /** Never from the positions in calm water, which would flatter the lines. */
  private void addUtilisations(String verdict) {
    ToDoubleFunction<MeanPosition> utilisation =
        LineChecks.utilisation(design.mooring(0), new Factors(context, Factors.State.DAMAGED));
    boolean whole = sweep.gaps().isEmpty() && sweep.faults().isEmpty();
    result.table(
        matrix(
            "utilisations",
            "Remaining tension over that allowed, by heading and lost line"
                + (whole ? ". " : "; cases are missing, as the notes say. ")
                + verdict,
            "",
            cell -> cell.all().stream().mapToDouble(utilisation).max().orElse(Double.NaN)));
  }

  private Table matrix(String key, String title, String unit, ToDoubleFunction<Cell> value) {
    Table.Builder table = Table.builder(key, title).column("load towards", "deg");
    Set<Double> headings = new TreeSet<>();
    cells.forEach(
        (leg, row) -> {
          table.column(leg + " lost", unit);
          headings.addAll(row.keySet());
        });
    for (double heading : headings) {
      List<Object> line = new ArrayList<>(List.of(degrees(heading)));
      cells
          .values()
          .forEach(
              row ->
                  line.add(
                      row.containsKey(heading)
                          ? value.applyAsDouble(row.get(heading))
                          : Double.NaN));
      table.row(line.toArray());
    }
    return table.build();
  }
}
