package org.keelwind.stability;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.engine.Assessment;
import org.keelwind.physics.righting.HeelAxis;
import org.keelwind.physics.righting.HeelPoint;
import org.keelwind.physics.righting.Heeling;
import org.keelwind.physics.righting.Openings;
import org.keelwind.physics.righting.RightingCurve;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Rotation;

/**
 * The intact curves about the critical axis, the table by axis and the allowable centre of gravity.
 */
record IntactReport(Condition condition, Result.Builder result, AnalysisContext context) {
  private static final int TABLE_STEP = 10;
  private static final double CHART_STEP = Math.toRadians(0.5);

  private static final double CHART_MARGIN = Math.toRadians(5);

  void add() {
    var limits = new IntactLimits(condition, context);
    Optional<HeelingWind> wind = wind();
    HeelingWind used =
        wind.orElse(new HeelingWind(Heeling.NONE, "in still air", 0, List.of(), List.of()));
    List<Trial> trials = IntactStability.trials(condition, used);
    Worst worst = Worst.of(trials, wind.isPresent() ? limits.areaRatio() : leastArea(limits));
    if (worst.axis().isEmpty()) {
      throw new NotAssessedException("The unit sinks.");
    }
    HeelAxis axis = worst.axis().get();
    result.note("The curves are those " + used.words() + worst.trial().label() + ".");
    if (axis.capsizes()) {
      result.note(
          "The unit capsizes: the righting moment never reaches the heeling moment."
              + (wind.isPresent() ? " The area ratio is given as 0." : ""));
    }
    boolean balanced = wind.isPresent() && !axis.capsizes();
    double limit = axis.capsizes() ? Double.NaN : limits.areaLimit(axis);
    result
        .value(
            "areaRatio", balanced ? axis.areaRatio(limit) : wind.isPresent() ? 0 : Double.NaN, "")
        .angle("downfloodingAngle", downflooding(trials))
        .value("criticalAxis", Limit.bearing(axis.heading() + Math.PI / 2), "deg")
        .value("criticalHeading", Limit.bearing(axis.heading()), "deg")
        .angle("firstIntercept", balanced ? axis.firstIntercept() : Double.NaN)
        .angle("secondIntercept", balanced ? axis.secondIntercept() : Double.NaN)
        .angle("areaLimit", limit)
        .value("rightingArea", axis.capsizes() ? Double.NaN : axis.rightingArea(limit), "J")
        .value("heelingArea", balanced ? axis.heelingArea(limit) : Double.NaN, "J");
    if (!axis.curve().isEmpty()) {
      addCurves(axis, limit);
    }
    result.table(byAxis(worst.trial(), used.heeling(), limits));
    if (wind.isPresent()) {
      Variant variant = condition.variants().get(trials.indexOf(worst.trial()));
      Assessment.part(
          result,
          "The allowable centre of gravity is",
          () -> new AllowableHeight(variant, used.heeling(), limits).addTo(result));
    }
  }

  private Optional<HeelingWind> wind() {
    condition.variants();
    condition.unit().hull().solid();
    try {
      HeelingWind wind = condition.wind();
      wind.lacks().forEach(reason -> result.note("A part of the wind load is left out. " + reason));
      return Optional.of(wind);
    } catch (NotAssessedException | NoSolutionException e) {
      result.note(
          "There is no heeling moment and so no area ratio; the critical axis is that of the least righting area. "
              + Assessment.reason(e));
      return Optional.empty();
    }
  }

  private static Limit leastArea(IntactLimits limits) {
    return new Limit(
        List.of(),
        "J",
        1,
        axis -> new Limit.Reading(0, axis.rightingArea(limits.areaLimit(axis))),
        (axis, found) -> "",
        () -> {});
  }

  /** The least true tilt, about any axis. */
  private double downflooding(List<Trial> trials) {
    if (condition.unit().hull().floater().getOpenings().isEmpty()) {
      result.note(
          "The floater has no openings: there is no downflooding angle, and the areas are taken to the second intercept.");
      return Double.NaN;
    }
    ToDoubleFunction<HeelAxis> angle =
        axis -> {
          double found = axis.immersion(axis.openings().unprotected());
          return Double.isNaN(found)
              ? Double.POSITIVE_INFINITY
              : axis.pose(found).rotation().tilt();
        };
    double least =
        trials.stream()
            .flatMap(trial -> trial.sweep().stream())
            .map(sweep -> sweep.least(angle))
            .mapToDouble(angle)
            .min()
            .orElseThrow();
    if (Double.isInfinite(least)) {
      result.note("No unprotected opening goes under at any heel of the curves.");
      return Double.NaN;
    }
    return least;
  }

  private void addCurves(HeelAxis axis, double limit) {
    double end = axis.curve().end();
    double[] heels = steps(chartEnd(axis, limit));
    double[] within = Double.isNaN(limit) ? new double[0] : steps(limit);
    double[] intercepts =
        axis.capsizes()
            ? new double[0]
            : new double[] {axis.firstIntercept(), axis.secondIntercept()};
    double[] flooding =
        DoubleStream.of(axis.immersion(axis.openings().unprotected()))
            .filter(Double::isFinite)
            .toArray();
    result.chart(
        new Chart(
            "moments",
            "Righting and heeling moment about the critical axis",
            Chart.Kind.PLAIN,
            new Chart.Axis("heel", "deg"),
            new Chart.Axis("moment", "N m"),
            List.of(
                curve("righting area", Chart.Style.AREA, within, axis::righting),
                curve("heeling area", Chart.Style.AREA, within, axis::heeling),
                curve("righting moment", Chart.Style.LINE, heels, axis::righting),
                curve("heeling moment", Chart.Style.LINE, heels, axis::heeling),
                curve("intercepts", Chart.Style.POINTS, intercepts, axis::righting),
                curve("downflooding", Chart.Style.POINTS, flooding, axis::righting))));
    Table.Builder table =
        Table.builder("curve", "Moments about the critical axis")
            .column("heel", "deg")
            .column("righting moment", "N m")
            .column("heeling moment", "N m")
            .column("trim", "deg")
            .column("heave", "m");
    for (int degrees = 0; Math.toRadians(degrees) <= end; degrees += 2) {
      HeelPoint point = axis.curve().at(Math.toRadians(degrees));
      table.row(
          degrees,
          point.moment(),
          axis.heeling(point.heel()),
          Math.toDegrees(point.trim()),
          -point.level());
    }
    result.table(table.build());
    if (end < RightingCurve.LAST_HEEL) {
      result.note(
          "The curves end at "
              + Limit.degrees(end)
              + ": beyond, the unit falls over about another axis.");
    }
  }

  /** A little past the last heel that any criterion looks at, so that the areas fill the chart. */
  private static double chartEnd(HeelAxis axis, double limit) {
    double end = axis.curve().end();
    if (axis.capsizes()) {
      return end;
    }
    double last =
        DoubleStream.concat(
                Arrays.stream(steps(end)).filter(heel -> axis.righting(heel) > 0),
                DoubleStream.of(
                    limit, axis.secondIntercept(), axis.immersion(axis.openings().unprotected())))
            .filter(Double::isFinite)
            .max()
            .orElse(end);
    return Math.min(end, last + CHART_MARGIN);
  }

  private static double[] steps(double end) {
    return IntStream.rangeClosed(0, (int) Math.ceil(end / CHART_STEP))
        .mapToDouble(i -> Math.min(end, i * CHART_STEP))
        .toArray();
  }

  private static Chart.Curve curve(
      String name, Chart.Style style, double[] heels, DoubleUnaryOperator moment) {
    return Chart.Curve.of(
        name,
        style,
        Arrays.stream(heels).map(Math::toDegrees).toArray(),
        Arrays.stream(heels).map(moment).toArray());
  }

  private Table byAxis(Trial trial, Heeling heeling, IntactLimits limits) {
    Openings openings = Inlets.of(condition.unit().hull().floater(), List.of());
    Table.Builder table =
        Table.builder("axes", "Stability by axis")
            .column("heel towards", "deg")
            .column("axis", "deg")
            .column("slope", "m")
            .column("first intercept", "deg")
            .column("second intercept", "deg")
            .column("downflooding", "deg")
            .column("area ratio", "");
    for (int degrees = 0; degrees < 360; degrees += TABLE_STEP) {
      var axis =
          new HeelAxis(trial.body(), Rotation.NONE, heeling, openings, Math.toRadians(degrees));
      boolean balanced = heeling != Heeling.NONE && !axis.capsizes();
      table.row(
          degrees,
          (degrees + 90) % 360,
          axis.curve().isEmpty()
              ? Double.NaN
              : axis.curve().at(0).slope() / trial.body().totalWeight(),
          balanced ? Math.toDegrees(axis.firstIntercept()) : Double.NaN,
          balanced ? Math.toDegrees(axis.secondIntercept()) : Double.NaN,
          Math.toDegrees(axis.immersion(openings.unprotected())),
          balanced ? axis.areaRatio(limits.areaLimit(axis)) : Double.NaN);
    }
    return table.build();
  }
}
