package org.keelwind.campaign.verdicts;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Rule;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.summary.Names;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Unit;

/** The owner's limits on motion (7.6.4), with all factors 1. */
record ServiceLimits(UnitModel design) {
  private static final String CASES =
      ", in the intact ultimate cases up to 50 years. The limit of operation holds in DLC 1.3 to 5.1, and that when parked in the others.";

  static final Rule TILT =
      new Rule(
          "service.tilt",
          "7.6.4",
          "The simulated tilt is within its limit",
          "Characteristic largest tilt ≤ the design basis's limit" + CASES);
  static final Rule ACCELERATION =
      new Rule(
          "service.acceleration",
          "7.6.4",
          "The simulated acceleration of the nacelle is within its limit",
          "Characteristic largest resultant acceleration, without gravity ≤ the design basis's limit"
              + CASES);
  static final Rule OFFSET =
      new Rule(
          "service.offset",
          "7.6.4, 14.6",
          "The simulated offset is within its limit",
          "Characteristic largest offset in plan ≤ the design basis's limit, in the intact ultimate cases up to 50 years; and with a line breaking or lost ≤ its limit for that, if it has one.");

  private static final Predicate<Dlc> OPERATING =
      Gauge.IN_SERVICE.and(dlc -> dlc.compareTo(Dlc.D5_1) <= 0);
  private static final Predicate<Dlc> PARKED = Gauge.IN_SERVICE.and(OPERATING.negate());

  List<Limit> limits() {
    Unit unit = design.unit();
    return List.of(
        Limit.of(
            TILT,
            unit,
            () ->
                List.of(
                    part(tilt(OPERATING), Literals.DESIGN_BASIS__MAX_OPERATING_TILT),
                    part(tilt(PARKED), Literals.DESIGN_BASIS__MAX_PARKED_TILT))),
        Limit.of(
            ACCELERATION,
            unit,
            () ->
                List.of(
                    part(
                        acceleration(OPERATING), Literals.DESIGN_BASIS__MAX_OPERATING_ACCELERATION),
                    part(acceleration(PARKED), Literals.DESIGN_BASIS__MAX_PARKED_ACCELERATION))),
        Limit.of(OFFSET, unit, this::offsets));
  }

  private static Gauge tilt(Predicate<Dlc> scope) {
    return Gauge.high("tilt", "deg", scope, Names.TILT);
  }

  private static Gauge acceleration(Predicate<Dlc> scope) {
    return Gauge.high("nacelle's acceleration", "m/s²", scope, Names.ACCELERATION);
  }

  private static Gauge offset(Predicate<Dlc> scope) {
    return Gauge.high("offset", "m", scope, Names.OFFSET);
  }

  private List<Limit.Part> offsets() {
    Limit.Part intact = part(offset(Gauge.IN_SERVICE), Literals.DESIGN_BASIS__MAX_OFFSET);
    return design.basis().getMaxDamagedOffset() == null
        ? List.of(intact)
        : List.of(
            intact, part(offset(Holding::losesALine), Literals.DESIGN_BASIS__MAX_DAMAGED_OFFSET));
  }

  private Limit.Part part(Gauge gauge, EAttribute limit) {
    return new Limit.Part(
        gauge,
        at -> {
          double stated = Inputs.number(design.basis(), limit);
          double allowed = gauge.unit().equals("deg") ? Math.toDegrees(stated) : stated;
          return new Margin(
              at.value(),
              allowed,
              gauge.unit(),
              "The design basis allows " + Figures.show(allowed, gauge.unit()) + ".",
              List.of(),
              List.of());
        });
  }
}
