package org.keelwind.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.ConditionLoading;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.steady.WindProfile;
import org.keelwind.core.steady.Windage;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LoadingCondition;
import org.keelwind.model.Phase;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.TurbineAboard;
import org.keelwind.physics.righting.Heeling;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * The wind on hull, tower and head, with its lever down to the centre of lateral resistance.
 *
 * @param words such as "with the turbine running"
 * @param upright the heeling moment along x as drawn, with the head's overhang, in N·m
 * @param lacks why a part of the load is left out, in whole sentences
 */
record HeelingWind(
    Heeling heeling, String words, double upright, List<Criterion> criteria, List<String> lacks) {
  /** The MODU Code's wind speeds are those near the water, in m. */
  private static final double MODU_HEIGHT = 10;

  /** 15.3: the site's wind, and for a temporary phase that of its weather window. */
  static HeelingWind intact(Condition condition, AnalysisContext context) {
    UnitModel unit = condition.unit();
    LoadingCondition given = condition.given();
    if (given.getPhase() == Phase.OPERATION) {
      var omissions = new Omissions();
      List<Head> heads = Head.running(condition, omissions);
      var gentle = WindProfile.normal(unit.site(), 1, unit.turbine().hubHeight());
      Heeling heeling = heeling(condition, gentle, heads, omissions, context);
      return of(heeling, "with the turbine running", shapes(context), omissions);
    }
    if (given.getPhase() == Phase.SURVIVAL) {
      return parked(
          condition, WindProfile.extreme(unit.site(), ReturnPeriod.YEARS50), List.of(), context);
    }
    double speed =
        Inputs.optionalNumber(given, Literals.LOADING_CONDITION__WIND_SPEED)
            .orElseGet(
                () -> Inputs.number(unit.basis(), Literals.DESIGN_BASIS__TRANSPORT_WIND_SPEED));
    double height = Inputs.number(unit.site().site(), Literals.SITE__WIND_HEIGHT);
    return parked(condition, WindProfile.normal(unit.site(), speed, height), List.of(), context);
  }

  /**
   * The MODU Code's wind on a parked turbine, or in operation the running one (DLC F1.3) if worse.
   */
  static HeelingWind damaged(List<Condition> alike, AnalysisContext context) {
    Criterion speed = context.criterion(Criteria.DAMAGE_WIND);
    List<HeelingWind> winds = new ArrayList<>();
    for (Condition condition : alike) {
      SiteModel site = condition.unit().site();
      var wind =
          new WindProfile(speed.value(), MODU_HEIGHT, site.extremeShear(), site.airDensity());
      winds.add(parked(condition, wind, List.of(speed), context));
      if (condition.given().getPhase() == Phase.OPERATION) {
        winds.add(condition.wind());
      }
    }
    HeelingWind worst = Collections.max(winds, Comparator.comparingDouble(HeelingWind::upright));
    List<String> lacks = winds.stream().flatMap(wind -> wind.lacks.stream()).distinct().toList();
    List<Criterion> used =
        winds.stream().flatMap(wind -> wind.criteria.stream()).distinct().toList();
    return new HeelingWind(worst.heeling, worst.words, worst.upright, used, lacks);
  }

  /** No wind, and the head's weight overhanging towards the heel. */
  static HeelingWind still(Condition condition) {
    double overhang = Variant.overhang(condition.unit(), condition.loading()).length();
    return of(
        new Heeling(overhang, Heeling.NONE.moment()), "in still air", List.of(), new Omissions());
  }

  private static HeelingWind parked(
      Condition condition, WindProfile wind, List<Criterion> more, AnalysisContext context) {
    var omissions = new Omissions();
    List<Criterion> used = new ArrayList<>(shapes(context));
    used.addAll(more);
    String words =
        "in %s of wind at %s"
            .formatted(Figures.show(wind.speed(), "m/s"), Figures.show(wind.height(), "m"));
    Head head = Head.none(wind.speed());
    if (condition.given().getTurbine() == TurbineAboard.COMPLETE) {
      Criterion backup = context.criterion(Criteria.YAW_BACKUP);
      used.add(backup);
      DesignBasis basis = Farm.of(context).layout().getDesignBasis();
      boolean powered =
          basis != null
              && ConditionLoading.isInService(condition.given())
              && Inputs.number(basis, Literals.DESIGN_BASIS__YAW_BACKUP_TIME, 0) >= backup.value();
      head =
          Head.parked(
              condition, wind, powered ? Head.poweredYaws() : Head.allYaws(), omissions, context);
      words += powered ? ", idling with yaw power" : ", idling at the worst yaw";
    }
    var gentle = new WindProfile(1, wind.height(), wind.shear(), wind.density());
    return of(
        heeling(condition, gentle, List.of(head), omissions, context), words, used, omissions);
  }

  private static HeelingWind of(
      Heeling heeling, String words, List<Criterion> used, Omissions omissions) {
    double upright = heeling.moment().at(Pose.REST, 0) + heeling.overhang();
    return new HeelingWind(heeling, words, upright, List.copyOf(used), omissions.reasons());
  }

  private static List<Criterion> shapes(AnalysisContext context) {
    return Stream.of(Windage.CYLINDER, Windage.FLAT).map(context::criterion).toList();
  }

  /**
   * The largest moment of any of the heads, each with the drag at its own speed.
   *
   * @param gentle the profile at 1 m/s
   */
  private static Heeling heeling(
      Condition condition,
      WindProfile gentle,
      List<Head> heads,
      Omissions omissions,
      AnalysisContext context) {
    UnitModel unit = condition.unit();
    Vec3 base = condition.loading().towerBase();
    Windage bare = Windage.ofHull(unit.hull(), context);
    if (condition.given().getTurbine() != TurbineAboard.ABSENT) {
      bare =
          omissions
              .tryFor(() -> Windage.ofTower(unit.turbine().tower(), base, context))
              .map(bare::plus)
              .orElse(bare);
    }
    Windage windage = bare.iced(ConditionLoading.iceThickness(condition.given()));
    Head first = heads.get(0);
    return new Heeling(
        first.overhang(),
        (pose, heading) -> {
          Windage.Overturning drag = windage.overturning(pose, gentle);
          Vec3 hub = base.plus(Rotation.about(Vec3.Z.times(heading)).apply(first.hub()));
          Vec3 arm = pose.rotation().apply(hub).minus(drag.resistance());
          double largest = Double.NEGATIVE_INFINITY;
          for (Head head : heads) {
            largest =
                Math.max(
                    largest, head.speed() * head.speed() * drag.moment() + head.momentAbout(arm));
          }
          return largest;
        });
  }
}
