package org.keelwind.collision;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.model.CollisionResistance;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Series;
import org.keelwind.model.ServiceBoat;
import org.keelwind.model.Unit;
import org.keelwind.physics.collision.BoatImpact;
import org.keelwind.physics.collision.LimitCurve;

/** The service boat under control and adrift (7.4.9.2, DLC 8.1). */
public final class ServiceBoatImpact implements Analysis {
  private static final String SOURCE = "IEC 61400-3-2, 7.4.9.2";
  private static final Rule LANDING =
      new Rule(
          "boat.landing",
          "7.4.9.2.2",
          "The boat landing takes the service boat",
          "The load factor times F = √(2·E·c) by (12) to (16), or without stiffnesses 2.5 kN a tonne, is within its resistance.");
  private static final Rule VERTICAL =
      new Rule(
          "boat.landing-vertical",
          "7.4.9.2.2",
          "The boat landing takes the vertical load",
          "Half the horizontal design force, up and down.");
  private static final Rule DRIFT =
      new Rule(
          "boat.drift",
          "7.4.9.2.3",
          "The hull takes the service boat adrift",
          "The hull's part of the energy, by (S.7) and (S.10), is below its rupture energy.");
  private static final Criterion APPROACH =
      new Criterion(
          "boat.least-speed", "least speed of approach", 0.5, "m/s", SOURCE, Standing.TEXT);
  private static final Criterion ADRIFT =
      new Criterion("boat.least-drift", "least speed adrift", 2, "m/s", SOURCE, Standing.TEXT);
  private static final Criterion BOW =
      new Criterion(
          "boat.mass-factor.bow", "mass factor, bow or stern", 1.25, "", SOURCE, Standing.TEXT);
  private static final Criterion SIDE =
      new Criterion(
          "boat.mass-factor.side",
          "mass factor, sideways",
          1.6,
          "",
          "Usual offshore practice",
          Standing.UNVERIFIED);
  private static final Criterion FORCE =
      new Criterion(
          "boat.force-per-mass", "force per displacement", 2.5, "N/kg", SOURCE, Standing.TEXT);
  private static final Criterion LOAD_FACTOR =
      new Criterion(
          "boat.load-factor",
          "normal load factor",
          1.35,
          "",
          "IEC 61400-3-2, Table 2 (DLC 8.1 is normal); IEC 61400-1:2005, Table 3",
          Standing.TEXT);

  @Override
  public List<Rule> rules() {
    return List.of(LANDING, VERTICAL, DRIFT);
  }

  @Override
  public List<Criterion> criteria() {
    return List.of(APPROACH, ADRIFT, BOW, SIDE, FORCE, LOAD_FACTOR);
  }

  @Override
  public Result run(AnalysisContext context) {
    Result.Builder result = Result.builder();
    List<Impact> impacts =
        Farm.of(context).designs().stream().map(design -> new Impact(context, design)).toList();
    for (Impact impact : impacts) {
      Unit unit = impact.design().unit();
      result
          .check(
              Assessment.of(
                  LANDING,
                  unit,
                  check ->
                      impact.landing(check, 1, Literals.COLLISION_RESISTANCE__LANDING_STRENGTH)))
          .check(
              Assessment.of(
                  VERTICAL,
                  unit,
                  check ->
                      impact.landing(
                          check, 0.5, Literals.COLLISION_RESISTANCE__LANDING_VERTICAL_STRENGTH)))
          .check(Assessment.of(DRIFT, unit, impact::drift));
    }
    Impact first = impacts.get(0);
    Assessment.part(result, "Impact force", () -> result.value("impactForce", first.force(), "N"));
    Assessment.part(
        result,
        "Impact energy",
        () ->
            result
                .value("impactSpeed", first.speed(), "m/s")
                .value("impactEnergy", first.energy(), "J"));
    return result.build();
  }

  private record Impact(AnalysisContext context, UnitModel design) {
    private CollisionResistance stated() {
      return new StruckHull(context, design).stated();
    }

    private double displacement() {
      return Inputs.number(design.basis(), Literals.DESIGN_BASIS__SERVICE_VESSEL_DISPLACEMENT);
    }

    private double atLeast(Criterion least, EAttribute speed) {
      ServiceBoat boat = design.basis().getServiceBoat();
      return Math.max(
          context.criterion(least).value(), boat == null ? 0 : Inputs.number(boat, speed, 0));
    }

    double speed() {
      ServiceBoat boat =
          Inputs.required(design.basis(), Literals.DESIGN_BASIS__SERVICE_BOAT, ServiceBoat.class);
      return atLeast(APPROACH, Literals.SERVICE_BOAT__APPROACH_SPEED)
          + BoatImpact.waveSpeed(
              Inputs.number(boat, Literals.SERVICE_BOAT__WAVE_HEIGHT),
              Inputs.number(boat, Literals.SERVICE_BOAT__PEAK_PERIOD),
              Inputs.number(design.site().site(), Literals.SITE__WATER_DEPTH),
              design.site().gravity());
    }

    double energy() {
      return BoatImpact.energy(context.criterion(BOW).value(), displacement(), speed());
    }

    private Optional<Series> springs() {
      return Inputs.optional(
              stated(), Literals.COLLISION_RESISTANCE__CONTACT_STIFFNESSES, Series.class)
          .filter(series -> series.size() > 0);
    }

    /** Option 2 where the stiffnesses are known, and otherwise option 3. */
    double force() {
      return springs()
          .map(
              series ->
                  BoatImpact.force(
                      energy(),
                      IntStream.range(0, series.size()).mapToDouble(series::get).toArray()))
          .orElseGet(() -> context.criterion(FORCE).value() * displacement());
    }

    Check landing(Check.Builder check, double share, EAttribute strength) {
      Criterion factor = context.criterion(LOAD_FACTOR);
      double demand = share * factor.value() * force();
      check
          .using(factor)
          .using(
              (springs().isPresent() ? Stream.of(APPROACH, BOW) : Stream.of(FORCE))
                  .map(context::criterion)
                  .toList());
      String message =
          "The design force is %s, by option %s."
              .formatted(Figures.show(demand, "N"), springs().isPresent() ? 2 : 3);
      OptionalDouble capacity = Inputs.optionalNumber(stated(), strength);
      return capacity.isPresent()
          ? check.compare(demand, capacity.getAsDouble(), "N").judge(message)
          : check.notAssessed(message + " The floater states no " + Elements.words(strength) + ".");
    }

    Check drift(Check.Builder check) {
      LimitCurve curve = new StruckHull(context, design).curve();
      Criterion side = context.criterion(SIDE);
      double speed = atLeast(ADRIFT, Literals.SERVICE_BOAT__DRIFT_SPEED);
      double energy = curve.hullEnergy(side.value() * displacement(), speed);
      check.using(side, context.criterion(ADRIFT));
      String message =
          "Adrift at %s, the boat puts %s into the hull."
              .formatted(Figures.show(speed, "m/s"), Figures.show(energy, "J"));
      return curve.ruptureEnergy() == 0
          ? check.notAssessed(message + " The floater states no rupture energy.")
          : check.compare(energy, curve.ruptureEnergy(), "J").judgeStrictly(message);
    }
  }
}
