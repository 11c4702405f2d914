package org.keelwind.blades.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Kind;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Plots;
import org.keelwind.blades.model.BladeDesign;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;

/** First-ply failure by Tsai-Wu, under operating and parked loads. */
public final class BladeStrength implements Analysis {
  private static final String CLAUSE = "Offshore blade study, (3-47)";
  private static final String METHOD =
      "γf · γm · Tsai-Wu exposure ≤ 1 in every ply but cores, on a thin-walled beam under quasi-static loads and its weight. ";
  private static final String LIMITS = " Buckling, bonds and dynamic response are not covered.";
  static final Rule OPERATING =
      new Rule(
          "blade.operating",
          CLAUSE,
          "No ply of the blade fails in operation",
          METHOD
              + "The loads are those along the power curve, rigid and twisted, with the extreme operating gust at frozen speed and pitch."
              + LIMITS);
  static final Rule PARKED =
      new Rule(
          "blade.parked",
          CLAUSE,
          "No ply of the parked blade fails in the 50-year gust",
          METHOD
              + "The gust comes from every side, and is a normal case within 15° of the shaft."
              + LIMITS);
  static final Criterion MATERIAL =
      new Criterion(
          "blade.factor.material",
          "material factor of a laminate",
          2.205,
          "",
          "GL 2010, 5.5.2",
          Standing.UNVERIFIED);

  @Override
  public boolean concerns(Project project) {
    return Blade.designs(project).stream().anyMatch(Beam::isDescribed);
  }

  @Override
  public List<Rule> rules() {
    return List.of(OPERATING, PARKED);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(StrengthCases.NORMAL, StrengthCases.ABNORMAL, MATERIAL);
  }

  @Override
  public Result run(AnalysisContext context) {
    Result.Builder result = Result.builder();
    List<Curve> curves = new ArrayList<>();
    for (BladeDesign design : Beam.described(context.project())) {
      try {
        Blade blade = Blade.of(context, design);
        var cases = new StrengthCases(blade, context.rotor(blade.turbine()), new Beam(blade));
        result.check(check(OPERATING, cases, StrengthCases::operating, curves));
        context.progress(0.5);
        result.check(check(PARKED, cases, StrengthCases::parked, curves));
      } catch (NotAssessedException e) {
        rules()
            .forEach(
                rule -> result.check(rule.on(design).notAssessed(String.valueOf(e.getMessage()))));
      }
    }
    if (!curves.isEmpty()) {
      result.chart(
          new Chart(
              "utilisation",
              "Tsai-Wu utilisation",
              Kind.PLAIN,
              Plots.SPAN,
              new Axis("utilisation", ""),
              curves));
    }
    return result.build();
  }

  private static Check check(
      Rule rule,
      StrengthCases cases,
      Function<StrengthCases, List<StrengthCases.Case>> loads,
      List<Curve> curves) {
    BladeDesign design = cases.blade().design();
    List<Exposures.Worst> along;
    try {
      along = new Exposures(cases.blade(), cases.beam()).along(loads.apply(cases));
    } catch (NotAssessedException e) {
      return rule.on(design).notAssessed(String.valueOf(e.getMessage()));
    }
    Criterion material = cases.blade().context().criterion(MATERIAL);
    curves.add(
        Plots.line(
            Elements.label(design) + (rule == PARKED ? ", parked" : ", operating"),
            along,
            worst -> worst.cut().span(),
            worst -> worst.factored() * material.value()));
    Exposures.Worst worst =
        Collections.max(along, Comparator.comparingDouble(Exposures.Worst::factored));
    Resultant root = Resultant.outboard(0, worst.load().loads());
    return rule.on(design)
        .using(worst.load().loadFactor(), material)
        .input("span", worst.cut().span(), "m")
        .input("Tsai-Wu exposure", worst.exposure(), "")
        .input(
            "root moment without weight",
            Math.hypot(root.normalMoment(), root.drivingMoment()),
            "N m")
        .compare(worst.factored() * material.value(), 1, "")
        .judge(
            "The worst ply is '%s' at %s° in the %s, %s from the root, %s."
                .formatted(
                    worst.fibres().lamina().name(),
                    Figures.show(Math.toDegrees(worst.fibres().angle())),
                    worst.wall().part(),
                    Figures.show(worst.cut().span(), "m"),
                    worst.load().words()));
  }
}
