package org.keelwind.stability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Proposal;
import org.keelwind.api.Result;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Poses;
import org.keelwind.core.design.Tank;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.BallastState;
import org.keelwind.model.KeelwindPackage.Literals;

/**
 * Proposes the ballast that floats a unit at its drawn draught, or in the middle of the design
 * basis's range if the drawn one lies outside it. It changes the adjustable ballast, or without any
 * the liquid ballast, each in proportion to its room or its content.
 */
public final class BallastTrim implements Analysis {

  private static final MathContext DIGITS = new MathContext(6, java.math.RoundingMode.DOWN);

  @Override
  public List<Option<?>> options() {
    return List.of(Farm.UNIT);
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) {
    UnitModel unit = Farm.chosen(context);
    double drawn = unit.hull().drawnDraught();
    double least = Inputs.number(unit.basis(), Literals.DESIGN_BASIS__MIN_DRAUGHT);
    double most = Inputs.number(unit.basis(), Literals.DESIGN_BASIS__MAX_DRAUGHT);
    double draught = least <= drawn && drawn <= most ? drawn : (least + most) / 2;
    double change =
        unit.massToFloatAt(Poses.heaved(drawn - draught)) - unit.loading().total().mass();
    List<Tank> tanks = trimTanks(unit.loading().tanks());
    ToDoubleFunction<Tank> room = tank -> change > 0 ? tank.capacity() - tank.mass() : tank.mass();
    double allRoom = tanks.stream().mapToDouble(room).sum();
    if (!(Math.abs(change) < allRoom)) {
      throw new NotAssessedException(
          (change > 0
                  ? "To float at %s the unit must gain %s, but its tanks for trimming have room for only %s."
                  : "To float at %s the unit must lose %s, but its tanks for trimming hold only %s.")
              .formatted(
                  Figures.show(draught, "m"),
                  Figures.show(Math.abs(change), "kg"),
                  Figures.show(allRoom, "kg")));
    }
    List<Proposal.Edit> edits =
        tanks.stream()
            .map(tank -> edit(tank, tank.mass() + change * room.applyAsDouble(tank) / allRoom))
            .toList();
    return Result.builder()
        .value("draught", draught, "m")
        .value("ballastChange", change, "kg")
        .propose(new Proposal("Trim the ballast", edits))
        .build();
  }

  private static List<Tank> trimTanks(List<Tank> all) {
    List<Tank> adjustable =
        all.stream().filter(tank -> Boolean.TRUE.equals(tank.ballast().getAdjustable())).toList();
    return adjustable.isEmpty()
        ? all.stream().filter(tank -> tank.ballast().getState() == BallastState.LIQUID).toList()
        : adjustable;
  }

  /** In the terms in which the amount is stated. */
  private static Proposal.Edit edit(Tank tank, double mass) {
    boolean byFill = tank.ballast().getFill() != null;
    return new Proposal.Edit(
        tank.ballast(),
        byFill ? Literals.BALLAST__FILL : Literals.BALLAST__MASS,
        BigDecimal.valueOf(byFill ? mass / tank.capacity() : mass).round(DIGITS).doubleValue());
  }
}
