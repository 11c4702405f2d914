package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.campaign.summary.Names;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.StrengthMethod;
import org.keelwind.model.Tower;
import org.keelwind.physics.strength.ShellBuckling;
import org.keelwind.physics.strength.Tube;

/** Yield and shell buckling of the tower (7.6.2). */
final class TowerLimits {
  private static final String LOADS =
      " σ = |N|/A + |M|/W and τ = 2|V|/A + |T|/2W, on the wall less its corrosion allowance, at each station and each eighth of the tower. A run's largest loads are taken together, with V and T the larger of base and top.";

  static final Rule YIELD =
      new Rule(
          "ultimate.tower-yield",
          "7.6.2",
          "The tower does not yield",
          "γf·√(σ² + 3τ²) ≤ fy/(γm·γn); or by working stress, σ, τ and √(σ² + 3τ²) each ≤ fy over its factor of Table 3."
              + LOADS);
  static final Rule BUCKLING =
      new Rule(
          "ultimate.tower-buckling",
          "7.6.2",
          "The tower's shell does not buckle",
          "γf·u ≤ 1/(γm·γn), or by working stress u ≤ 1/SF, where (σ/uσRk)^kx + (τ/uτRk)^kτ = 1 with the characteristic buckling stresses of EN 1993-1-6:2007, 8.5 and D.1."
              + LOADS);

  private final AnalysisContext context;
  private final UnitModel design;
  private final Tower tower;
  private final Lazy<List<Station>> stations;

  /** A section, with the names of its channels. */
  private record Station(TowerSection section, List<String> forces, List<String> moments) {
    private static final List<String> SHEARS =
        List.of(Names.tower(0, "Fxy"), Names.tower(Names.TOP, "Fxy"));
    private static final List<String> TORQUES =
        List.of(Names.tower(0, "Mz"), Names.tower(Names.TOP, "Mz"));

    static Station of(TowerSection section) {
      int cut = section.cut();
      return new Station(
          section,
          List.of(Names.tower(cut, "Fz"), Names.tower(cut + 1, "Fz")),
          List.of(Names.tower(cut, "Mxy"), Names.tower(cut + 1, "Mxy")));
    }

    double normal(Sample run) {
      return section.tube().normalStress(between(run, forces), between(run, moments));
    }

    double shear(Sample run) {
      return section.tube().shearStress(larger(run, SHEARS), larger(run, TORQUES));
    }

    private double between(Sample run, List<String> ends) {
      return section.between(run.size(ends.get(0)), run.size(ends.get(1)));
    }

    private static double larger(Sample run, List<String> ends) {
      return Math.max(run.size(ends.get(0)), run.size(ends.get(1)));
    }
  }

  private final Limit yielding;
  private final Limit buckling;

  TowerLimits(AnalysisContext context, UnitModel design) {
    this.context = context;
    this.design = design;
    tower = design.turbine().tower();
    stations = new Lazy<>(() -> TowerSection.of(design).stream().map(Station::of).toList());
    yielding =
        Limit.of(YIELD, tower, () -> stations.get().stream().flatMap(this::yieldParts).toList());
    buckling =
        Limit.of(BUCKLING, tower, () -> stations.get().stream().map(this::bucklingPart).toList());
  }

  List<Limit> limits() {
    return List.of(yielding, buckling);
  }

  private boolean byWorkingStress() {
    return design.basis().getStrengthMethod() == StrengthMethod.WORKING_STRESS;
  }

  private Stream<Limit.Part> yieldParts(Station at) {
    Limit.Part combined =
        stress(
            at,
            "von Mises",
            LimitCriteria.VON_MISES,
            run -> Tube.vonMises(at.normal(run), at.shear(run)));
    return byWorkingStress()
        ? Stream.of(
            combined,
            stress(at, "axial and bending", LimitCriteria.NORMAL_STRESS, at::normal),
            stress(at, "shear", LimitCriteria.SHEAR_STRESS, at::shear))
        : Stream.of(combined);
  }

  private Limit.Part stress(
      Station at, String kind, LimitCriteria.WorkingStress row, ToDoubleFunction<Sample> stress) {
    double strength = Inputs.number(tower, Literals.TOWER__YIELD_STRENGTH);
    List<Value> inputs = new ArrayList<>(at.section().inputs());
    inputs.add(Value.of("yield strength", strength, "Pa"));
    return new Limit.Part(
        Gauge.of(kind + " stress at " + at.section().place(), "Pa", Gauge.SUPPORT, stress),
        reading -> margin(reading, strength, LimitCriteria.STEEL, row, List.of(), inputs));
  }

  private Limit.Part bucklingPart(Station at) {
    List<Station> all = stations.get();
    double whole = all.get(all.size() - 1).section().height() - all.get(0).section().height();
    double length = Math.min(whole, Inputs.number(tower, Literals.TOWER__FLANGE_SPACING, whole));
    Criterion quality = context.criterion(LimitCriteria.QUALITY);
    Criterion imperfection = context.criterion(LimitCriteria.SHEAR_IMPERFECTION);
    var wall =
        new ShellBuckling.Wall(
            Inputs.number(tower, Literals.TOWER__YOUNGS_MODULUS),
            Inputs.number(tower, Literals.TOWER__YIELD_STRENGTH),
            quality.value(),
            imperfection.value());
    ShellBuckling shell = ShellBuckling.of(at.section().tube(), length, wall);
    List<Value> inputs = new ArrayList<>(at.section().inputs());
    inputs.add(Value.of("length between rings", length, "m"));
    inputs.add(Value.of("buckling stress σRk", shell.normal(), "Pa"));
    inputs.add(Value.of("buckling stress τRk", shell.shear(), "Pa"));
    return new Limit.Part(
        Gauge.of(
            "share of the buckling resistance at " + at.section().place(),
            "",
            Gauge.SUPPORT,
            run -> shell.utilisation(at.normal(run), at.shear(run))),
        reading ->
            margin(
                reading,
                1,
                LimitCriteria.BUCKLING,
                LimitCriteria.BUCKLING_STRESS,
                List.of(quality, imperfection),
                inputs));
  }

  private Margin margin(
      Reading reading,
      double strength,
      Criterion material,
      LimitCriteria.WorkingStress row,
      List<Criterion> further,
      List<Value> inputs) {
    List<Criterion> used = new ArrayList<>();
    double load = 1;
    if (byWorkingStress()) {
      used.add(context.criterion(row.of(reading.dlc().safety())));
    } else {
      used.add(context.criterion(material));
      used.add(context.criterion(LimitCriteria.CONSEQUENCE));
    }
    double factor = used.stream().mapToDouble(Criterion::value).reduce(1, (a, b) -> a * b);
    if (!byWorkingStress()) {
      load = reading.loadCase().loadFactor().value();
      used.add(reading.loadCase().loadFactor());
    }
    used.addAll(further);
    String unit = reading.gauge().unit();
    String account =
        "%s is held against %s over %s."
            .formatted(
                byWorkingStress()
                    ? "As a working stress it"
                    : "Times " + Figures.show(load) + " it",
                Figures.show(strength, unit),
                Figures.show(factor));
    return new Margin(load * reading.value(), strength / factor, unit, account, used, inputs);
  }

  /** The utilisations up the tower. */
  void addTo(Result.Builder result, Keys keys, Survey survey) {
    List<Station> all = stations.get();
    double[] heights = all.stream().mapToDouble(one -> one.section().height()).toArray();
    double[] stress = utilisations(survey, yielding, all.size());
    double[] shell = utilisations(survey, buckling, all.size());
    Table.Builder table =
        keys.table("towerStrength", "Utilisation of the tower by station")
            .column("height", "m")
            .column("diameter", "m")
            .column("wall less corrosion", "m")
            .column("yield", "")
            .column("buckling", "");
    for (int i = 0; i < heights.length; i++) {
      Tube tube = all.get(i).section().tube();
      table.row(heights[i], tube.diameter(), tube.thickness(), stress[i], shell[i]);
    }
    result
        .table(table.build())
        .chart(
            keys.chart(
                "towerStrength",
                "Utilisation of the tower",
                new Chart.Axis("utilisation", ""),
                new Chart.Axis("height", "m"),
                List.of(
                    Chart.Curve.of("yield", Chart.Style.LINE, stress, heights),
                    Chart.Curve.of("buckling", Chart.Style.LINE, shell, heights),
                    Chart.Curve.of(
                        "limit",
                        Chart.Style.LINE,
                        new double[] {1, 1},
                        new double[] {heights[0], heights[heights.length - 1]}))));
  }

  /** The worst of the parts of each station, which follow each other. */
  private static double[] utilisations(Survey survey, Limit limit, int count) {
    List<Limit.Part> parts = limit.parts().get();
    int each = parts.size() / count;
    return IntStream.range(0, count)
        .mapToDouble(
            i ->
                parts.subList(i * each, (i + 1) * each).stream()
                    .mapToDouble(part -> LimitChecks.utilisation(survey, part))
                    .max()
                    .orElseThrow())
        .toArray();
  }
}
