package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.api.Value;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.summary.Names;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.BladeStation;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.FloaterType;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Rotor;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.strength.Profile;

/**
 * What must stay clear: blades of the tower, blades and structure of the sea, openings of a heel.
 */
record ClearanceLimits(AnalysisContext context, UnitModel design) {
  static final String DOWNFLOODING = "downflooding";

  private static final String GAP =
      " ≥ max(0.2·Hs50, 1.5 m), in the intact ultimate cases up to 50 years. Crests are 1.2 times the linear ones.";

  static final Rule TIP_TO_TOWER =
      new Rule(
          "ultimate.tip-tower",
          "7.6.1.1, Annex L",
          "The blades clear the tower",
          "γf·γm·γn·(c0 − c) ≤ c0, where c is the characteristic least distance from a tip to the tower's wall, extrapolated in DLC 1.1, and c0 that of the unloaded turbine.");
  static final Rule TIP_TO_SEA =
      new Rule(
          "ultimate.tip-sea",
          "7.3.5",
          "The blades clear the sea",
          "Characteristic least height of a tip over the water" + GAP);
  static final Rule AIR_GAP =
      new Rule(
          "ultimate.air-gap",
          "7.3.5",
          "The structure keeps its air gap",
          "Characteristic least height of column tops, decks, unprotected openings, tower foot and access platform over the water"
              + GAP);
  static final Rule HEEL =
      new Rule(
          "ultimate.heel",
          "15.4",
          "The dynamic heel stays below downflooding",
          "Characteristic largest tilt, in the ultimate cases without flooding ≤ the least tilt, about any axis, at which an unprotected opening goes under or the righting moment ends.");

  List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    Turbine turbine = design.turbine().turbine();
    Floater floater = design.hull().floater();
    limits.add(Limit.of(TIP_TO_TOWER, turbine, () -> List.of(tipToTower(turbine))));
    limits.add(
        Limit.of(TIP_TO_SEA, turbine, () -> gap("tip's height over the sea", Names.TIP_TO_SEA)));
    limits.add(Limit.of(AIR_GAP, floater, () -> gap("air gap", Names.AIR_GAP)));
    boolean heldUpright =
        design.hasTendons()
            && Set.of(FloaterType.TENSION_LEG, FloaterType.UNSPECIFIED).contains(floater.getType());
    if (!heldUpright) {
      limits.add(Limit.of(HEEL, floater, () -> List.of(heel())));
    }
    return limits;
  }

  private Limit.Part tipToTower(Turbine turbine) {
    double unloaded =
        unloadedClearance(Inputs.required(turbine, Literals.TURBINE__ROTOR, Rotor.class));
    Criterion material = context.criterion(LimitCriteria.DEFLECTION);
    Criterion consequence = context.criterion(LimitCriteria.CONSEQUENCE);
    return new Limit.Part(
        Gauge.low("tip's distance from the tower", "m", Gauge.ROTOR, Names.TIP_TO_TOWER),
        at -> {
          Criterion load = at.loadCase().loadFactor();
          double factor = load.value() * material.value() * consequence.value();
          double deflection = Math.max(0, unloaded - at.value());
          return new Margin(
              factor * deflection,
              unloaded,
              "m",
              "The deflection of %s, times %s, is held against the unloaded clearance of %s."
                  .formatted(
                      Figures.show(deflection, "m"),
                      Figures.show(factor),
                      Figures.show(unloaded, "m")),
              List.of(load, material, consequence),
              List.of(Value.of("unloaded clearance", unloaded, "m")));
        });
  }

  /** With the blade straight down and at zero pitch. */
  private double unloadedClearance(Rotor rotor) {
    List<BladeStation> blade = rotor.getStations();
    if (blade.isEmpty()) {
      throw new NotAssessedException(rotor, "has no blade stations");
    }
    BladeStation tip = blade.get(blade.size() - 1);
    double radius =
        Inputs.number(rotor, Literals.ROTOR__HUB_RADIUS, 0)
            + Inputs.number(tip, Literals.BLADE_STATION__SPAN);
    double prebend = Inputs.number(tip, Literals.BLADE_STATION__PREBEND, 0);
    double lean =
        Inputs.number(rotor, Literals.ROTOR__TILT, 0)
            + Inputs.number(rotor, Literals.ROTOR__CONE, 0);
    Vec3 hub = design.turbine().hub();
    double upwind = -hub.x() + radius * Math.sin(lean) + prebend * Math.cos(lean);
    double height = hub.z() - radius * Math.cos(lean) + prebend * Math.sin(lean);
    List<TowerStation> tower = TurbineModel.stations(design.turbine().tower());
    var diameter =
        new Profile(
            TowerSection.column(tower, Literals.TOWER_STATION__HEIGHT),
            TowerSection.column(tower, Literals.TOWER_STATION__DIAMETER));
    return -Math.signum(hub.x()) * upwind - diameter.at(Math.max(height, diameter.placeAt(0))) / 2;
  }

  private List<Limit.Part> gap(String label, String channel) {
    double storm =
        Inputs.number(
            design.site().extremes(ReturnPeriod.YEARS50),
            Literals.DESIGN_VALUES__SIGNIFICANT_WAVE_HEIGHT);
    Criterion share = context.criterion(LimitCriteria.GAP_SHARE);
    Criterion least = context.criterion(LimitCriteria.LEAST_GAP);
    double needed = Math.max(share.value() * storm, least.value());
    return List.of(
        new Limit.Part(
            Gauge.low(label, "m", Gauge.IN_SERVICE, channel),
            at ->
                new Margin(
                    needed,
                    at.value(),
                    "m",
                    "It needs " + Figures.show(needed, "m") + ".",
                    List.of(share, least),
                    List.of(Value.of("Hs of 50 years", storm, "m")))));
  }

  private Limit.Part heel() {
    String unit = Elements.label(design.unit());
    List<Object> row =
        context.result(DOWNFLOODING).tables().get(0).rows().stream()
            .filter(one -> one.get(0).equals(unit))
            .findFirst()
            .orElseThrow();
    double angle = ((Number) row.get(1)).doubleValue();
    if (Double.isNaN(angle)) {
      throw new NotAssessedException(row.get(2).toString());
    }
    return new Limit.Part(
        Gauge.high(
            "tilt",
            "deg",
            Gauge.SUPPORT.and(dlc -> dlc.integrity() != Dlc.Integrity.FLOODED),
            Names.TILT),
        at ->
            new Margin(
                at.value(),
                angle,
                "deg",
                "The unit floods or capsizes at " + Figures.show(angle, "deg") + ".",
                List.of(),
                List.of()));
  }
}
