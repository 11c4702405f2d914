package org.keelwind.loads;

import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.TurbineStructure;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.response.Modes;
import org.keelwind.physics.frequency.ElasticMode;
import org.keelwind.physics.frequency.RigidMode;

/** {@code run modes}: the floater's six natural periods, and the modes of the turbine on it. */
public final class NaturalModes implements Analysis {
  /** In rad/s: a quicker mode of the floater, as on tendons, shifts as the tower bends. */
  private static final double STIFF = 1;

  @Override
  public List<Option<?>> options() {
    return List.of(Farm.UNIT);
  }

  @Override
  public Result run(AnalysisContext context) {
    UnitModel unit = Farm.chosen(context);
    Modes modes = Modes.of(unit, context);
    double[] periods = modes.rigid().stream().mapToDouble(RigidMode::period).toArray();
    Result.Builder result = Result.builder().value("periods", periods, "s");
    Table.Builder table =
        Table.builder("modes", "Natural modes, with the rotor at rest")
            .column("mode", "")
            .column("period", "s")
            .column("frequency", "Hz");
    for (int i = 0; i < periods.length; i++) {
      String name = Modes.FREEDOMS.get(i);
      table.row(name, Double.isFinite(periods[i]) ? periods[i] : Double.NaN, 1 / periods[i]);
      if (!Double.isFinite(periods[i])) {
        result.note(
            Double.isNaN(periods[i])
                ? "The unit is unstable in " + name + ", so it has no period."
                : "Nothing restores " + name + ", so it has no period.");
      }
    }
    Assessment.part(
        result, "The turbine's modes are", () -> addTurbine(unit, modes, table, result));
    return result.table(table.build()).build();
  }

  private static void addTurbine(
      UnitModel unit, Modes modes, Table.Builder table, Result.Builder result) {
    if (unit.turbineIfAny().isEmpty()) {
      return;
    }
    for (ElasticMode mode : modes.elastic(0)) {
      if (mode.part() != ElasticMode.Part.FLOATER || mode.frequency() > STIFF) {
        table.row(mode.name(), 2 * Math.PI / mode.frequency(), mode.frequency() / (2 * Math.PI));
      }
    }
    List<String> rigid = TurbineStructure.of(unit).rigidParts();
    if (!rigid.isEmpty()) {
      result.note(
          "Taken as rigid, for want of stiffness or inertia: " + String.join(", ", rigid) + ".");
    }
  }
}
