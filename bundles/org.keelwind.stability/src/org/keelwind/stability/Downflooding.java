package org.keelwind.stability;

import java.util.List;
import java.util.Set;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Lasting;
import org.keelwind.model.Elements;
import org.keelwind.model.Phase;
import org.keelwind.physics.righting.HeelAxis;
import org.keelwind.physics.righting.Heeling;
import org.keelwind.physics.rigid.NoSolutionException;

/** The tilt that a simulated heel is held against (15.4), for each unit that floats free. */
public final class Downflooding implements Analysis {
  private static final Set<Phase> IN_SERVICE = Set.of(Phase.OPERATION, Phase.SURVIVAL);

  private record Least(double tilt) implements Lasting {}

  @Override
  public Result run(AnalysisContext context) {
    Table.Builder table =
        Table.builder("angles", "The least tilt at which the unit floods or capsizes")
            .column("unit", "")
            .column("angle", "deg")
            .column("obstacle", "");
    for (UnitModel design : Farm.of(context).designs()) {
      double angle = Double.NaN;
      String obstacle = "";
      try {
        angle =
            Math.toDegrees(
                context
                    .shared(Least.class, design, () -> new Least(least(design, context)))
                    .tilt());
      } catch (NotAssessedException | NoSolutionException e) {
        obstacle = Assessment.reason(e);
      }
      for (var unit : design.units()) {
        table.row(Elements.label(unit), angle, obstacle);
      }
    }
    return Result.builder()
        .table(table.build())
        .note("The least over all heel axes and the conditions of operation and survival.")
        .build();
  }

  private static double least(UnitModel design, AnalysisContext context) {
    List<Condition> conditions =
        Condition.of(design, context).stream()
            .filter(one -> IN_SERVICE.contains(one.given().getPhase()) && !one.isOnTendons())
            .toList();
    if (conditions.isEmpty()) {
      throw new NotAssessedException("Tendons keep the unit upright.");
    }
    if (design.hull().floater().getOpenings().isEmpty()) {
      throw new NotAssessedException(design.hull().floater(), "has no openings");
    }
    conditions.forEach(Condition::requireTurbine);
    return conditions.stream()
        .flatMap(condition -> condition.variants().stream())
        .distinct()
        .map(variant -> Trial.intact(variant, Heeling.NONE).sweep())
        .mapToDouble(sweep -> sweep.map(all -> tilt(all.least(Downflooding::tilt))).orElse(0.0))
        .min()
        .orElseThrow();
  }

  private static double tilt(HeelAxis axis) {
    if (axis.capsizes() || axis.curve().isEmpty()) {
      return 0;
    }
    double heel = axis.curve().end();
    for (double limit :
        new double[] {axis.immersion(axis.openings().unprotected()), axis.secondIntercept()}) {
      heel = limit < heel ? limit : heel;
    }
    return axis.pose(heel).rotation().tilt();
  }
}
