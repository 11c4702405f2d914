package org.keelwind.stability;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.Elements;
import org.keelwind.physics.rigid.Vec3;

/** {@code run flooding-cases}: what 15.5 floods in operation, and how much each case weighs. */
public final class FloodingCases implements Analysis {
  @Override
  public List<Criterion> criteria() {
    return Criteria.DAMAGE;
  }

  @Override
  public Result run(AnalysisContext context) {
    Table.Builder table =
        Table.builder("floodings", "Flooding cases")
            .column("unit", "")
            .column("compartments", "")
            .column("undivided members", "")
            .column("added mass", "kg")
            .column("heeling moment", "N m");
    for (UnitModel design : Farm.of(context).designs()) {
      if (!design.hull().floater().getCompartments().isEmpty()) {
        addRows(table, design, context);
      }
    }
    return Result.builder()
        .table(table.build())
        .note("Mass and moment are those of the inflow at level keel, less ballast that runs out.")
        .build();
  }

  private static void addRows(Table.Builder table, UnitModel design, AnalysisContext context) {
    Condition condition = Condition.operating(design, context);
    DamageCases cases = DamageCases.of(condition, context);
    Set<BitSet> all = new LinkedHashSet<>(cases.collisions());
    all.addAll(cases.floodings());
    Vec3 middle = design.hull().solid().centroid();
    for (BitSet open : all) {
      List<Room> rooms = cases.subdivision().rooms(open);
      var inflow = cases.subdivision().inflow(condition.variants().get(0), open, cases.highest());
      table.row(
          Elements.label(design.unit()),
          rooms.stream()
              .flatMap(room -> room.compartment().stream())
              .map(Elements::label)
              .collect(Collectors.joining(" ")),
          rooms.stream()
              .filter(room -> room.compartment().isEmpty())
              .map(room -> Elements.label(room.member()))
              .collect(Collectors.joining(" ")),
          inflow.mass(),
          inflow.plus(-inflow.mass(), middle).moment().horizontalLength()
              * design.site().gravity());
    }
  }
}
