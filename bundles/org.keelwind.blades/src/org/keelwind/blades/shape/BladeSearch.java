package org.keelwind.blades.shape;

import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__TIP_SPEED_RATIO;
import static org.keelwind.blades.model.BladesPackage.Literals.SHAPE_SEARCH__WIND_SPEED;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart.Axis;
import org.keelwind.api.Chart.Curve;
import org.keelwind.api.Chart.Style;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.SteadyRotor;
import org.keelwind.api.Table;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Plots;
import org.keelwind.blades.model.BladesFactory;
import org.keelwind.blades.model.ShapeSearch;
import org.keelwind.blades.power.Coefficients;
import org.keelwind.blades.power.Operation;
import org.keelwind.model.Project;

/** Searches for the chord, twist and length with the least weighted sum. */
public final class BladeSearch implements Analysis {
  private static final Option<Integer> SEED =
      Option.integer("seed", 0, Integer.MAX_VALUE, "Default: 1.");
  private static final Option<Integer> POPULATION =
      Option.integer("population", 10, 2000, "Rotors in a generation. Default: 80.");
  private static final Option<Integer> GENERATIONS =
      Option.integer("generations", 1, 10_000, "Default: 200.");
  private static final double WIND = 8;

  @Override
  public boolean concerns(Project project) {
    return Blade.designs(project).stream().anyMatch(design -> design.getSearch() != null);
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Blade.TURBINE, SEED, POPULATION, GENERATIONS);
  }

  @Override
  public Result run(AnalysisContext context) {
    Blade blade = Blade.chosen(context);
    ShapeProblem problem = problem(blade);
    int size = context.option(POPULATION).orElse(80);
    int generations = context.option(GENERATIONS).orElse(200);
    var search = new Genetic(problem::cost, problem.start(), size, context.option(SEED).orElse(1));
    double[] history = new double[generations];
    for (int i = 0; i < generations; i++) {
      context.progress((double) i / generations);
      search.breed();
      history[i] = ShapeProblem.isWeak(search.best().cost()) ? Double.NaN : search.best().cost();
    }
    var reshaping = new Reshaping(blade, problem.planform(search.best().genes().toArray()));
    ShapeProblem.Merit found = problem.merit(reshaping.planform());
    if (!problem.isStrongEnough(found)) {
      throw new NotAssessedException(
          "No rotor within the bounds was found that has the least power; the best gives "
              + Figures.show(found.power(), "W")
              + ".");
    }
    Result.Builder result =
        blade
            .result()
            .value("weightedSum", problem.cost(found), "")
            .value("powerCoefficient", found.powerCoefficient(), "")
            .value("area", found.area(), "m²")
            .value("rootMoment", found.moment(), "N m")
            .value("radius", found.radius(), "m")
            .value("rotorsTried", size * (generations + 1.0), "")
            .table(comparison(problem.reference(), found));
    reshaping.show(result);
    result.chart(
        Plots.chart(
            "history",
            "Best of each generation",
            new Axis("generation", ""),
            new Axis("weighted sum", ""),
            Curve.of(
                "best",
                Style.LINE,
                IntStream.rangeClosed(1, generations).asDoubleStream().toArray(),
                history)));
    if (problem.cost(found) < problem.cost(problem.reference())) {
      result.propose(reshaping.proposal("Replace the blade with the best that was found"));
    } else {
      result.note("No rotor was found that is better than the present one.");
    }
    return result.build();
  }

  private static ShapeProblem problem(Blade blade) {
    ShapeSearch goal =
        Objects.requireNonNullElseGet(
            blade.design().getSearch(), BladesFactory.eINSTANCE::createShapeSearch);
    SteadyRotor rotor = blade.context().rotor(blade.turbine());
    var operation = new Operation(blade);
    double ratio =
        Inputs.optionalNumber(goal, SHAPE_SEARCH__TIP_SPEED_RATIO)
            .orElseGet(() -> operation.tipSpeedRatio(Coefficients.of(blade, rotor)));
    var condition =
        new ShapeProblem.Condition(
            Inputs.number(goal, SHAPE_SEARCH__WIND_SPEED, WIND),
            Math.cos(blade.tilt()),
            ratio,
            operation.finePitch(),
            blade.airDensity());
    return new ShapeProblem(rotor, blade.hub(), blade.heldShare(), goal, condition);
  }

  private static Table comparison(ShapeProblem.Merit present, ShapeProblem.Merit found) {
    Table.Builder table =
        Table.builder("comparison", "Present and new")
            .column("blade", "")
            .column("area", "m²")
            .column("shaft power", "W")
            .column("power coefficient", "")
            .column("root moment", "N m")
            .column("radius", "m");
    for (ShapeProblem.Merit merit : List.of(present, found)) {
      table.row(
          merit == present ? "present" : "new",
          merit.area(),
          merit.power(),
          merit.powerCoefficient(),
          merit.moment(),
          merit.radius());
    }
    return table.build();
  }
}
