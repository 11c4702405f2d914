package org.keelwind.core.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.LineGrowth;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Site;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.rotor.OperatingPoint;

/** The steady loads of one situation on one design, from any heading. */
public final class Weather implements Lasting {
  /** The criteria that the loads read. */
  public static final List<Criterion> CRITERIA =
      List.of(Windage.CYLINDER, Windage.FLAT, LineGrowth.CHAIN);

  /** DLC 6.1: the mean yaw error of a parked turbine. */
  private static final double PARKED_YAW = Math.toRadians(8);

  /** One part of the load. */
  @FunctionalInterface
  private interface Part {
    Wrench at(Pose pose, double heading);
  }

  private final List<Part> parts = new ArrayList<>();
  private final List<String> omitted = new ArrayList<>();
  private final List<String> lacks = new ArrayList<>();
  private final List<Criterion> criteria;
  private List<Double> levels = List.of(0.0);

  private String drift = "";

  private Weather(UnitModel unit, AnalysisContext context) {
    boolean grown = unit.foulings().contains(Fouling.GROWN) && unit.mooring(0).hasChain();
    criteria =
        CRITERIA.stream()
            .filter(criterion -> grown || !criterion.equals(LineGrowth.CHAIN))
            .map(context::criterion)
            .toList();
  }

  private Weather(Weather loads) {
    parts.addAll(loads.parts);
    omitted.addAll(loads.omitted);
    lacks.addAll(loads.lacks);
    criteria = loads.criteria;
    drift = loads.drift;
  }

  public static Weather of(Situation situation, UnitModel unit, AnalysisContext context) {
    if (situation == Situation.STORM) {
      return parked(ReturnPeriod.YEARS50, unit, context);
    }
    var weather = new Weather(operating(unit, context));
    weather.setLevels(unit, Literals.SITE__LOWEST_TIDE, Literals.SITE__HIGHEST_TIDE);
    return weather;
  }

  /** At the largest thrust and the mean water level. Computed once in a run. */
  public static Weather operating(UnitModel unit, AnalysisContext context) {
    return context.shared(
        Weather.class,
        unit,
        () -> {
          var weather = new Weather(unit, context);
          weather.addOperating(unit, context);
          return weather;
        });
  }

  /** Parked in the wind, sea and current of a return period, between the extreme water levels. */
  public static Weather parked(ReturnPeriod period, UnitModel unit, AnalysisContext context) {
    var weather = new Weather(unit, context);
    weather.addStorm(period, unit, context);
    weather.setLevels(unit, Literals.SITE__LOWEST_STILL_WATER, Literals.SITE__HIGHEST_STILL_WATER);
    return weather;
  }

  /** A steady wind alone, of this speed at the hub in m/s; the rotor runs if it can. */
  public static Weather inWind(double speed, UnitModel unit, AnalysisContext context) {
    var weather = new Weather(unit, context);
    WindProfile wind = WindProfile.normal(unit.site(), speed, unit.turbine().hubHeight());
    HeadLoad rotor =
        produces(speed, unit)
            ? HeadLoad.running(unit, unit.turbine().schedule().at(speed))
            : HeadLoad.parked(unit, wind, 0);
    weather.parts.add(rotor::at);
    weather.addLesserWind(unit, wind, context);
    return weather;
  }

  /** Whether a hub wind, in m/s, is from cut-in to cut-out. */
  public static boolean produces(double speed, UnitModel unit) {
    var controller = unit.turbine().schedule().controller();
    return speed >= controller.cutIn() && speed <= controller.cutOut();
  }

  /** Thrust is what this situation is about; a lesser part that the model lacks is named. */
  private void addOperating(UnitModel unit, AnalysisContext context) {
    OperatingPoint peak = unit.turbine().peakThrust();
    WindProfile wind =
        WindProfile.normal(unit.site(), peak.windSpeed(), unit.turbine().hubHeight());
    parts.add(HeadLoad.running(unit, peak)::at);
    addLesserWind(unit, wind, context);
    ifGiven("current", () -> addCurrent(unit, CurrentProfile.normal(unit, wind)));
    ifGiven("wave drift", () -> addDrift(WaveDrift.normal(unit, wind, context)));
  }

  private void addLesserWind(UnitModel unit, WindProfile wind, AnalysisContext context) {
    ifGiven("wind on the nacelle", () -> parts.add(HeadLoad.nacelle(unit, wind, 0)::at));
    ifGiven("wind on the tower", () -> addWind(tower(unit, context), wind));
    ifGiven("wind on the hull", () -> addWind(Windage.ofHull(unit.hull(), context), wind));
  }

  private void addStorm(ReturnPeriod period, UnitModel unit, AnalysisContext context) {
    WindProfile wind = WindProfile.extreme(unit.site(), period);
    addWind(Windage.ofHull(unit.hull(), context), wind);
    addCurrent(unit, CurrentProfile.extreme(unit, period));
    addWind(tower(unit, context), wind);
    parts.add(parkedHead(unit, wind)::at);
    addDrift(WaveDrift.extreme(unit, period, context));
  }

  private void addDrift(WaveDrift waves) {
    parts.add(waves::at);
    drift = " with mean wave drift from " + waves.source() + ",";
    if (waves.isExtrapolated()) {
      omitted.add("the true wave drift at headings that the file lacks");
      lacks.add("Add the other headings to the .12d file, or hull members to the floater.");
    }
  }

  /** Rotor and nacelle at the yaw error that loads them most. */
  public static HeadLoad parkedHead(UnitModel unit, WindProfile wind) {
    return DoubleStream.of(-PARKED_YAW, 0, PARKED_YAW)
        .mapToObj(yaw -> HeadLoad.parked(unit, wind, yaw).plus(HeadLoad.nacelle(unit, wind, yaw)))
        .max(Comparator.comparingDouble(load -> load.wrench().force().horizontalLength()))
        .orElseThrow();
  }

  private static Windage tower(UnitModel unit, AnalysisContext context) {
    return Windage.ofTower(
        unit.turbine().tower(), Loading.towerBase(unit.hull().floater()), context);
  }

  private void addWind(Windage windage, WindProfile wind) {
    parts.add((pose, heading) -> windage.at(pose, wind, heading));
  }

  private void addCurrent(UnitModel unit, CurrentProfile current) {
    var drag = new CurrentDrag(unit.hull().floater());
    parts.add((pose, heading) -> drag.at(pose, current, heading));
  }

  /** The level sets a tendon's tension, so tendons cannot do without it. */
  private void setLevels(UnitModel unit, EAttribute lowest, EAttribute highest) {
    Site site = unit.site().site();
    Runnable read =
        () ->
            levels =
                Stream.of(lowest, highest)
                    .map(level -> Inputs.number(site, level))
                    .distinct()
                    .toList();
    if (unit.hasTendons()) {
      read.run();
    } else {
      ifGiven("the range of water levels", read);
    }
  }

  private void ifGiven(String name, Runnable add) {
    try {
      add.run();
    } catch (DriftSources.UnusableDrift e) {
      throw e;
    } catch (NotAssessedException e) {
      omitted.add(name);
      lacks.add(String.valueOf(e.getMessage()));
    }
  }

  /** The whole load. It reports no stiffness: the equilibrium search does without. */
  public BodyLoad towards(double heading) {
    return pose -> {
      Wrench sum = Wrench.ZERO;
      for (Part part : parts) {
        sum = sum.plus(part.at(pose, heading));
      }
      return new LoadState(sum, Matrix6.ZERO);
    };
  }

  /** The water levels to look at, in m above the mean. */
  public List<Double> levels() {
    return levels;
  }

  /** The shape coefficients as the project has them. */
  public List<Criterion> criteria() {
    return criteria;
  }

  /** The parts of the load that are left out for lack of input. */
  public List<String> omitted() {
    return List.copyOf(omitted);
  }

  /** What the model needs for the parts that are left out, in sentences; empty if none is. */
  public String lacks() {
    return String.join(" ", lacks.stream().distinct().toList());
  }

  /** A verdict under these loads. If a part of them is left out, a fail stands but no pass. */
  public Check qualify(Check judged) {
    if (judged.verdict() != Verdict.PASS || omitted.isEmpty()) {
      return judged;
    }
    return judged
        .rule()
        .on(judged.location())
        .compare(
            judged.demand().orElse(Double.NaN), judged.capacity().orElse(Double.NaN), judged.unit())
        .notAssessed(
            "Met so far, but a part of the load is missing. " + lacks() + " " + judged.message());
  }

  /** The sentence that ends every verdict which rests on these loads. */
  public String disclaimer() {
    return " Quasi-static screening"
        + drift
        + " without gusts, wave motions or drag on the lines"
        + (omitted.isEmpty()
            ? ""
            : "; for lack of input also without " + String.join(", ", omitted))
        + ".";
  }
}
