package org.keelwind.blades.fatigue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Kind;
import org.keelwind.api.Chart.Style;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Plots;
import org.keelwind.blades.Polyline;
import org.keelwind.blades.model.BladeDesign;
import org.keelwind.blades.model.Ply;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/** The S-N curve of each ply that has coupons. */
public final class SnCurves implements Analysis {
  /** Curves are shown for stresses in MPa, whose logarithm is this much below that in Pa. */
  private static final double LOG_MEGA = 6;

  @Override
  public boolean concerns(Project project) {
    return Blade.designs(project).stream().anyMatch(design -> !tested(design).isEmpty());
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Blade.TURBINE);
  }

  private static List<Ply> tested(BladeDesign design) {
    return design.getPlies().stream().filter(Coupons::isTested).toList();
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Blade blade = Blade.chosen(context);
    if (tested(blade.design()).isEmpty()) {
      throw new NotAssessedException(blade.owner(), "has no ply with coupons");
    }
    Result.Builder result = blade.result();
    Table.Builder table =
        Table.builder("fits", "log N = A + B log S, with the amplitude S in MPa and 95 % margins")
            .column("ply", "")
            .column("failures", "")
            .column("A", "")
            .column("margin of A", "")
            .column("B", "")
            .column("margin of B", "")
            .column("deviation of log N", "")
            .column("lack of fit", "")
            .column("its limit", "");
    for (Ply ply : tested(blade.design())) {
      SnFit fit = Coupons.fit(ply, context, result);
      String name = Elements.label(ply);
      SnFit.Linearity linearity =
          fit.linearity().orElse(new SnFit.Linearity(Double.NaN, Double.NaN));
      table.row(
          name,
          fit.failures().size(),
          fit.median(LOG_MEGA),
          fit.margin(LOG_MEGA),
          fit.slope(),
          fit.slopeMargin(),
          fit.deviation(),
          linearity.ratio(),
          linearity.limit());
      if (linearity.ratio() > linearity.limit()) {
        result.note("The coupons of '" + name + "' do not lie on a straight line.");
      }

      result.chart(chart(name, fit));
    }
    return result.table(table.build()).build();
  }

  private static Chart chart(String name, SnFit fit) {
    List<SnFit.Failure> failures = fit.failures();
    List<Double> stresses =
        Arrays.stream(
                Polyline.grid(
                    failures.get(0).logStress(), failures.get(failures.size() - 1).logStress(), 20))
            .boxed()
            .toList();
    ToDoubleFunction<Double> amplitude = log -> Math.pow(10, log - LOG_MEGA);
    return new Chart(
        "sn-" + name,
        "S-N curve of " + name,
        Kind.LOG_X,
        new Axis("cycles", ""),
        new Axis("stress amplitude", "MPa"),
        List.of(
            Plots.curve(
                "coupons",
                Style.POINTS,
                failures,
                one -> Math.pow(10, one.logCycles()),
                one -> amplitude.applyAsDouble(one.logStress())),
            Plots.line("median", stresses, log -> Math.pow(10, fit.median(log)), amplitude),
            Plots.line(
                "95 % band, low",
                stresses, log -> Math.pow(10, fit.median(log) - fit.band(log)), amplitude),
            Plots.line(
                "95 % band, high",
                stresses, log -> Math.pow(10, fit.median(log) + fit.band(log)), amplitude),
            Plots.line("design", stresses, log -> Math.pow(10, fit.design(log)), amplitude)));
  }
}
