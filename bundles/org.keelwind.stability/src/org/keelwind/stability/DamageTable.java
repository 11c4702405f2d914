package org.keelwind.stability;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.engine.Assessment;
import org.keelwind.physics.rigid.Pose;

/** One row for each damage case, with each figure at its own worst heading. */
final class DamageTable {
  private DamageTable() {}

  static Table afloat(
      Condition condition, DamageTrials trials, Result.Builder result, AnalysisContext context) {
    trials.cases();
    var limits = new DamageLimits(condition.unit().hull().floater(), context);
    Table.Builder table =
        Table.builder("damage", "Damage cases")
            .column("kind", "")
            .column("case", "")
            .column("outcome", "")
            .column("draught", "m")
            .column("tilt", "deg")
            .column("lowest opening not watertight", "m")
            .column("lowest opening not weathertight", "m")
            .column("range", "deg")
            .column("moment ratio", "");
    Assessment.part(
        result,
        "The collision cases are",
        () ->
            trials
                .collisions()
                .forEach(
                    trial -> addRow(table, "collision", trial, limits, Criteria.DAMAGE_RANGE)));
    if (!condition.isSurfaceUnit()) {
      trials
          .floodings()
          .forEach(trial -> addRow(table, "flooding", trial, limits, Criteria.FLOODING_RANGE));
    }
    result.note(
        "Damage cases are listed for each way of floating, and of those that are images of each other only one. Range and moment ratio are followed to one and a half times what is asked.");
    return table.build();
  }

  private static void addRow(
      Table.Builder table, String kind, Trial trial, DamageLimits limits, Criterion range) {
    Worst tilted = Worst.of(List.of(trial), limits.tilt(Criteria.DAMAGE_HEEL));
    if (tilted.isLost()) {
      double none = Double.NaN;
      table.row(kind, words(trial.label()), trial.fate(), none, none, none, none, none, none);
      return;
    }
    Pose pose = tilted.axis().orElseThrow().balance();
    ToDoubleFunction<Limit> least =
        limit -> {
          Worst worst = Worst.of(List.of(trial), limit);
          double found =
              worst.isLost()
                  ? Double.NaN
                  : limit.reading().apply(worst.axis().orElseThrow()).capacity();
          return Double.isFinite(found) ? found : Double.NaN;
        };
    table.row(
        kind,
        words(trial.label()),
        "floats",
        -trial.body().hull().extent(pose).lowest().z(),
        Math.toDegrees(pose.rotation().tilt()),
        least.applyAsDouble(limits.watertight()),
        least.applyAsDouble(limits.weathertight()),
        least.applyAsDouble(limits.range(range)),
        range == Criteria.DAMAGE_RANGE ? least.applyAsDouble(limits.reserve()) : Double.NaN);
  }

  static Table onTendons(Condition condition, DamageTrials trials, AnalysisContext context) {
    Table.Builder table =
        Table.builder("damage", "Damage cases").column("case", "").column("least tendon pull", "N");
    new Tendons(condition, context)
        .byCase(trials.cases())
        .forEach(least -> table.row(words(least.words()), least.pull()));
    return table.build();
  }

  private static String words(String label) {
    return label.substring(", ".length());
  }
}
