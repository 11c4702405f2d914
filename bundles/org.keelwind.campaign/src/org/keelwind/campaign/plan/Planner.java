package org.keelwind.campaign.plan;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.scenario.Fidelity;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.statistics.TimeSeries;

/** Plans one design: a DLC that lacks an input says so, and the others go on. */
final class Planner {
  static final String REDUCED = "The reduced preset is for early design, and does not meet 7.5.6.";
  static final String TRIAL = "A trial leaves out conditions, and does not meet 7.5.6.";

  static final String PART_OF_LIFE =
      "The filters leave it only part of the design life, so its figure is too low.";

  private final UnitModel design;
  private final AnalysisContext context;
  private final Selection selection;
  private final String prefix;
  private final Lazy<Directions> directions;

  Planner(UnitModel design, AnalysisContext context, Selection selection, boolean oneOfSeveral) {
    this.design = design;
    this.context = context;
    this.selection = selection;
    prefix = oneOfSeveral ? Elements.label(design.unit()) + "_" : "";
    directions = new Lazy<>(() -> Directions.of(design));
  }

  DesignPlan plan() {
    List<LoadCase> cases = Stream.of(Dlc.values()).map(this::loadCase).toList();
    try {
      return new DesignPlan(design, cases, directions.get().turns(), directions.get().reason());
    } catch (NotAssessedException | NoSolutionException e) {
      return new DesignPlan(design, cases, 1, Assessment.reason(e));
    }
  }

  private LoadCase loadCase(Dlc dlc) {
    context.progress(dlc.ordinal() / (double) Dlc.values().length);
    if (!selection.dlcs().contains(dlc)) {
      return without(dlc, LoadCase.Status.NOT_SELECTED, "It is not selected.");
    }
    var setting = new Setting(design, context, selection.preset(), directions);
    var expansion = new Expansion(setting);
    try {
      Optional<String> exemption = expansion.exemption(dlc);
      if (exemption.isPresent()) {
        return without(dlc, LoadCase.Status.NOT_APPLICABLE, exemption.get());
      }
      Sweep sweep = expansion.sweep(dlc);
      List<PlannedRun> runs = runs(dlc, sweep, setting);
      if (runs.isEmpty()) {
        return selection.isTrial()
            ? without(dlc, LoadCase.Status.NOT_SELECTED, "No run fits the filters.")
            : without(dlc, LoadCase.Status.LACKS_INPUT, "The model gives it no condition to run.");
      }
      String shortfall = shortfall(dlc, runs.size() < sweep.sketches().size());
      return new LoadCase(
          dlc,
          shortfall.isEmpty() ? LoadCase.Status.COMPLETE : LoadCase.Status.PARTIAL,
          shortfall,
          context.criterion(dlc.safety().factor()),
          runs,
          setting.criteria(),
          setting.notes());
    } catch (NotAssessedException | NoSolutionException e) {
      return without(dlc, LoadCase.Status.LACKS_INPUT, Assessment.reason(e));
    }
  }

  private String shortfall(Dlc dlc, boolean cut) {
    if (cut && dlc.sharesOutTheLife()) {
      return PART_OF_LIFE;
    }
    return selection.preset() == Selection.Preset.REDUCED
        ? REDUCED
        : selection.isTrial() ? TRIAL : "";
  }

  private LoadCase without(Dlc dlc, LoadCase.Status status, String reason) {
    return new LoadCase(
        dlc,
        status,
        reason,
        context.criterion(dlc.safety().factor()),
        List.of(),
        List.of(),
        List.of());
  }

  private List<PlannedRun> runs(Dlc dlc, Sweep sweep, Setting setting) {
    double inclination = Inputs.number(setting.site(), Literals.SITE__FLOW_INCLINATION);
    double from = setting.settling();
    boolean search = dlc.integrity() == Dlc.Integrity.LINE_BREAKING;
    double life = dlc.sharesOutTheLife() ? setting.life() * TimeSeries.YEAR : 0;
    String head = prefix + dlc.label();
    return filtered(sweep).stream()
        .map(
            sketch ->
                new PlannedRun(
                    head + sketch.name,
                    dlc,
                    head + sweep.groupOf(sketch),
                    search ? PlannedRun.Role.INTACT_SEARCH : PlannedRun.Role.JUDGED,
                    sketch
                        .scenario(
                            from + sketch.length + (search ? LineBreaks.AFTERMATH : 0), inclination)
                        .with(Fidelity.fullFor(setting.unit())),
                    from,
                    from + sketch.length,
                    life > 0 ? occurrence(sketch, life) : PlannedRun.Occurrence.NONE))
        .toList();
  }

  private static PlannedRun.Occurrence occurrence(Sketch sketch, double life) {
    Sketch.Times times = sketch.times;
    return new PlannedRun.Occurrence(
        sketch.share * times.full() / life,
        sketch.share * (times.full() / sketch.length + times.events()),
        sketch.share * (times.low() / sketch.length + times.events()));
  }

  private List<Sketch> filtered(Sweep sweep) {
    List<String> parts =
        Stream.of(selection.match().split("[,_\\s]+")).filter(part -> !part.isEmpty()).toList();
    List<Sketch> kept =
        sweep.sketches().stream()
            .filter(
                sketch ->
                    parts.stream()
                        .allMatch(part -> (sweep.groupOf(sketch) + "_").contains("_" + part + "_")))
            .toList();
    kept = nearest(kept, selection.windSpeeds(), sketch -> sketch.speed, Double.POSITIVE_INFINITY);
    return nearest(kept, selection.headings(), sketch -> sketch.heading, 2 * Math.PI);
  }

  /** Those whose value is the nearest to one of the wanted; all if none is wanted. */
  private static List<Sketch> nearest(
      List<Sketch> all, List<Double> wanted, Function<Sketch, Double> value, double period) {
    Set<Double> kept = new HashSet<>();
    for (double wish : wanted) {
      all.stream()
          .map(value)
          .min(Comparator.comparingDouble(one -> Math.abs(Math.IEEEremainder(one - wish, period))))
          .ifPresent(kept::add);
    }
    return wanted.isEmpty()
        ? all
        : all.stream().filter(one -> kept.contains(value.apply(one))).toList();
  }
}
