package org.keelwind.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.steady.HeadLoad;
import org.keelwind.core.steady.WindProfile;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.rotor.Schedule;

/**
 * The wind on rotor and nacelle in one state, kept in size at any heel, with x along the wind.
 *
 * @param speed of the wind, in m/s, at the height that its profile names
 * @param load about the hub
 * @param hub from the tower's base
 * @param overhang the first moment of the head's weight along the wind, in N·m
 */
record Head(double speed, Wrench load, Vec3 hub, double overhang) {
  /** 7.4: yaw is stepped by at most this many degrees. */
  private static final int YAW_STEP = 10;

  /** DLC 6.1: the mean yaw error with power, in degrees. */
  private static final double POWERED_YAW = 8;

  /** The feathered rotor's load at one yaw, in a wind of 1 m/s at the hub. */
  private record Parked(Wrench load) implements Lasting {}

  static Head none(double speed) {
    return new Head(speed, Wrench.ZERO, Vec3.ZERO, 0);
  }

  /**
   * Where the moment from cut-in to cut-out can peak. Thrust falls above the rated wind, ever more
   * slowly, while drag rises: so at the largest thrust, up to the rated wind, or at cut-out.
   */
  static List<Head> running(Condition condition, Omissions omissions) {
    UnitModel unit = condition.unit();
    TurbineModel turbine = unit.turbine();
    Schedule schedule = turbine.schedule();
    OperatingPoint peak = turbine.peakThrust();
    double cutOut = schedule.controller().cutOut();
    double rated = schedule.ratedWindSpeed().orElse(cutOut);
    List<OperatingPoint> points = new ArrayList<>(List.of(peak, schedule.at(cutOut)));
    if (rated > peak.windSpeed()) {
      points.add(schedule.at(rated));
      points.add(schedule.at((rated + peak.windSpeed()) / 2));
    }
    double overhang = Variant.overhang(unit, condition.loading()).x();
    List<Head> heads = new ArrayList<>();
    for (OperatingPoint point : points) {
      var wind = WindProfile.normal(unit.site(), point.windSpeed(), turbine.hubHeight());
      Wrench load = point.loads().hub().plus(nacelle(unit, wind, 0, omissions));
      heads.add(new Head(point.windSpeed(), load, turbine.hub(), overhang));
    }
    return heads;
  }

  /** In radians. */
  static List<Double> poweredYaws() {
    return DoubleStream.of(-POWERED_YAW, 0, POWERED_YAW).map(Math::toRadians).boxed().toList();
  }

  /** In radians. */
  static List<Double> allYaws() {
    return IntStream.range(-180 / YAW_STEP, 180 / YAW_STEP)
        .mapToObj(step -> Math.toRadians(step * YAW_STEP))
        .toList();
  }

  /** At the yaw that overturns most, with a side force turned to act along the wind. */
  static Head parked(
      Condition condition,
      WindProfile wind,
      List<Double> yaws,
      Omissions omissions,
      AnalysisContext context) {
    UnitModel unit = condition.unit();
    TurbineModel turbine = unit.turbine();
    var gentle = new WindProfile(1, turbine.hubHeight(), wind.shear(), wind.density());

    double squared = Math.pow(wind.speedAt(turbine.hubHeight()), 2);
    Vec3 overhang = Variant.overhang(unit, condition.loading());
    List<Head> heads = new ArrayList<>();
    for (double yaw : yaws) {
      Wrench load =
          context
              .shared(
                  Parked.class,
                  List.of(turbine, gentle, yaw),
                  () -> new Parked(HeadLoad.parked(unit, gentle, yaw).wrench()))
              .load()
              .times(squared)
              .plus(nacelle(unit, wind, yaw, omissions));
      double aside = Math.atan2(load.force().y(), load.force().x());
      Rotation along = Rotation.about(Vec3.Z.times(-aside));
      Rotation shaft = Rotation.about(Vec3.Z.times(yaw - aside));
      heads.add(
          new Head(
              wind.speed(),
              new Wrench(along.apply(load.force()), along.apply(load.moment())),
              shaft.apply(turbine.hub()),
              shaft.apply(overhang).x()));
    }
    return Collections.max(
        heads, Comparator.comparingDouble(head -> head.momentAbout(head.hub) + head.overhang));
  }

  private static Wrench nacelle(UnitModel unit, WindProfile wind, double yaw, Omissions omissions) {
    return omissions.tryFor(() -> HeadLoad.nacelle(unit, wind, yaw).wrench()).orElse(Wrench.ZERO);
  }

  /** In N·m, about a point from which an arm leads to the hub. */
  double momentAbout(Vec3 arm) {
    return load.moment().y() + arm.z() * load.force().x() - arm.x() * load.force().z();
  }
}
