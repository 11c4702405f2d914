package org.keelwind.campaign.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.keelwind.api.Check;
import org.keelwind.api.Inputs;
import org.keelwind.api.Location;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.LineLoss;
import org.keelwind.core.design.Places;
import org.keelwind.core.scenario.Event;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Mooring;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.rigid.Vec3;

/** The F cases (7.4.10): whether they apply, and their runs. */
record Damages(Setting setting, Climates climates, Winds winds) {
  static final String REDUNDANCY = "redundancy";
  static final String COLLISION = "collision";
  static final String FLOODINGS = "flooding-cases";

  private static final int COMPARTMENTS = 1;
  private static final int UNDIVIDED = 2;
  private static final int MASS = 3;
  private static final int MOMENT = 4;

  /** The rows of another analysis's table whose first cell names a unit of this design. */
  private List<List<Object>> rows(String analysis, String table) {
    List<String> units = setting.unit().units().stream().map(Elements::label).toList();
    return setting.context().result(analysis).tables().stream()
        .filter(one -> one.key().equals(table))
        .flatMap(one -> one.rows().stream())
        .filter(row -> units.contains(row.get(0).toString()))
        .toList();
  }

  /** Only a mooring that is shown not to be redundant, and is not claimed to be, is exempt. */
  Optional<String> lineExemption() {
    if (Boolean.TRUE.equals(setting.unit().basis().getRedundancyClaimed())) {
      return Optional.empty();
    }
    List<Object> verdicts;
    try {
      verdicts = rows(REDUNDANCY, "verdicts").stream().map(row -> row.get(1)).toList();
    } catch (NotAssessedException unknown) {
      verdicts = List.of("unknown");
    }
    if (verdicts.contains("unknown")) {
      setting.note("Whether the mooring is redundant is not known, so this case is run.");
    }
    return !verdicts.isEmpty() && verdicts.stream().allMatch("not redundant"::equals)
        ? Optional.of(
            "The mooring is not redundant, so it takes higher safety factors instead (7.4.10, 14.1).")
        : Optional.empty();
  }

  Optional<String> floodExemption() {
    if (setting.unit().hull().floater().getCompartments().size() == 1
        && rows(FLOODINGS, "floodings").stream().allMatch(row -> row.get(UNDIVIDED).equals(""))) {
      return Optional.of("The hull has only one compartment (7.4.10).");
    }
    if (setting.unit().basis().getDamageWaiver() == null) {
      return Optional.empty();
    }
    try {
      List<Location> granted =
          setting.context().result(COLLISION).checks().stream()
              .filter(
                  check ->
                      check.rule().id().equals("collision.waiver")
                          && check.verdict() == Verdict.PASS)
              .map(Check::location)
              .toList();
      return granted.containsAll(setting.unit().units().stream().map(Location::of).toList())
          ? Optional.of("Damage stability is waived by 15.5 and Annex S.")
          : Optional.empty();
    } catch (NotAssessedException noEvidence) {
      return Optional.empty();
    }
  }

  /** NTM and NSS at mean level. */
  Sweep producing() {
    return climates.turbulent(winds.rangeOrRated()).misaligned();
  }

  /** The 1-year storm, or a longer one where repair is slow. */
  Sweep parked() {
    ReturnPeriod period =
        Inputs.optional(
                setting.unit().basis(),
                Literals.DESIGN_BASIS__DAMAGED_RETURN_PERIOD,
                ReturnPeriod.class)
            .orElse(ReturnPeriod.YEARS1);
    return climates.storm(period).misaligned().surges();
  }

  /** The first stage of the line breaks. */
  Sweep intact(Sweep weather) {
    return weather.each(sketch -> sketch.tag("intact")).headings().wandering(setting.seeds(2));
  }

  /** Each leg in turn; in the reduced preset the one that the wind pulls. */
  Sweep lineLost(Sweep weather) {
    Mooring mooring = setting.unit().mooring(0).mooring();
    List<Leg> legs = Leg.of(mooring);
    double heading = setting.directions().onLine().get(0);
    Comparator<Leg> upwind =
        Comparator.comparingDouble(leg -> Places.inPlan(leg.outer()).dot(Vec3.heading(heading)));
    return weather
        .over(
            setting.pick(legs, legs.stream().min(upwind).stream().toList()),
            (sketch, leg) -> {
              int line =
                  mooring.getLines().indexOf(new LineLoss(leg, LineLoss.End.INNER).line()) + 1;
              sketch.tag("lost" + line);
              sketch.add(new Event.LineBreak(0, line));
            })
        .headings()
        .wandering(setting.seeds(1));
  }

  /** Of the cases of 15.5, those that heel it most and that sink it most. */
  Sweep flooded(Sweep weather) {
    Floater floater = setting.unit().hull().floater();
    if (floater.getCompartments().isEmpty()) {
      throw new NotAssessedException(floater, "has no compartments to flood");
    }
    List<List<Object>> all = rows(FLOODINGS, "floodings");
    List<List<Object>> worst =
        Stream.of(MOMENT, MASS).flatMap(column -> worst(all, column).stream()).distinct().toList();
    setting.note(
        "Of the %d flooding cases of 15.5, those with the largest heeling moment and the most added weight are run, at all headings."
            .formatted(all.size()));
    for (List<Object> row : worst) {
      if (!row.get(UNDIVIDED).equals("")) {
        throw new NotAssessedException(
            floater,
            "needs compartments for all of '" + row.get(UNDIVIDED) + "', whose flooding governs");
      }
    }
    Directions directions = setting.directions();
    return weather
        .over(
            setting.pick(worst, worst.stream().limit(1).toList()),
            (sketch, row) -> {
              List<String> ids = List.of(row.get(COMPARTMENTS).toString().split(" "));
              sketch.tag(
                  "flooded-"
                      + ids.get(0)
                      + (ids.size() > 1 ? "-and" + (ids.size() - 1) : "")
                      + (row.equals(worst.get(0)) ? "-heel" : "-weight"));
              ids.forEach(id -> sketch.add(new Event.Flooding(0, id)));
            })
        .headings(setting.pick(directions.circle(), directions.onAndBetweenLines()))
        .wandering(setting.seeds(1));
  }

  /**
   * The first within a thousandth of the largest, so that rounding does not choose among images.
   */
  private static Optional<List<Object>> worst(List<List<Object>> rows, int column) {
    ToDoubleFunction<List<Object>> value = row -> ((Number) row.get(column)).doubleValue();
    double most = rows.stream().mapToDouble(value).max().orElse(0);
    return rows.stream()
        .filter(row -> value.applyAsDouble(row) >= most - 1e-3 * Math.abs(most))
        .findFirst();
  }
}
