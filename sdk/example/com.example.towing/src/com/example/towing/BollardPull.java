package com.example.towing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Chart;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.model.Elements;
import org.keelwind.model.Unit;

/** An analysis with a criterion, a check for each unit, and a chart. */
public final class BollardPull implements Analysis {
  public static final String ID = "com.example.towing.pull";

  private static final double WATER_DENSITY = 1025; // kg/m³
  private static final double[] SPEEDS = // m/s
      IntStream.rangeClosed(0, 25).mapToDouble(step -> step / 10.0).toArray();
  private static final Rule PULL =
      new Rule(
          ID,
          "Example company rules, 7.2",
          "The tugs reach the tow speed",
          "½ · water density · drag area · speed² ≤ bollard pull, in still water and air.");
  private static final Criterion SPEED =
      new Criterion(
          "com.example.towing.speed",
          "tow speed",
          1,
          "m/s",
          "Made up for this example",
          Criterion.Standing.UNVERIFIED);

  @Override
  public List<Rule> rules() {
    return List.of(PULL);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(SPEED);
  }

  @Override
  public Result run(AnalysisContext context) {
    Result.Builder result = Result.builder();
    List<Unit> units = TowPlan.units(context.project());
    if (units.isEmpty()) {
      result.check(PULL.on(context.project()).notApplicable("There is no unit to tow."));
    }
    List<Chart.Curve> curves = new ArrayList<>();
    for (Unit unit : units) {
      try {
        TowPlan plan =
            TowPlan.of(unit).orElseThrow(() -> new NotAssessedException(unit, "has no tow plan"));
        result.check(judge(unit, plan, context.criterion(SPEED)));
        double[] forces = Arrays.stream(SPEEDS).map(speed -> resistance(plan, speed)).toArray();
        curves.add(Chart.Curve.of(Elements.label(unit), Chart.Style.LINE, SPEEDS, forces));
      } catch (NotAssessedException e) { // caught here, so that the other units are still judged
        result.check(PULL.on(unit).notAssessed(e.getMessage()));
      }
    }
    if (!curves.isEmpty()) {
      var x = new Chart.Axis("Speed", "m/s");
      var y = new Chart.Axis("Resistance", "N");
      result.chart(new Chart("resistance", "Tow resistance", Chart.Kind.PLAIN, x, y, curves));
    }
    return result.build();
  }

  private static Check judge(Unit unit, TowPlan plan, Criterion speed) {
    double needed = resistance(plan, speed.value());
    return PULL.on(unit)
        .using(speed)
        .input("drag area", plan.dragArea(), "m2")
        .compare(needed, plan.bollardPull(), "N")
        .judge("The tow needs a pull of " + Figures.show(needed, "N") + ".");
  }

  /** In N, at a speed in m/s. */
  private static double resistance(TowPlan plan, double speed) {
    return 0.5 * WATER_DENSITY * plan.dragArea() * speed * speed;
  }
}
