package org.keelwind.core.steady;

import org.keelwind.api.Inputs;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Nacelle;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.rotor.Wind;

/**
 * The wind's load on rotor or nacelle, found upright and kept in size and direction at any pose.
 *
 * @param wrench about the hub, with x along the wind
 * @param hub from the tower's base
 */
public record HeadLoad(Wrench wrench, Vec3 towerBase, Vec3 hub) {
  /** Of a running rotor. */
  public static HeadLoad running(UnitModel unit, OperatingPoint point) {
    return on(unit, point.loads().hub());
  }

  /** Of a feathered rotor, yawed from the wind by an angle in radians. */
  public static HeadLoad parked(UnitModel unit, WindProfile wind, double yaw) {
    TurbineModel turbine = unit.turbine();
    var atHub = new Wind(wind.speedAt(turbine.hubHeight()), wind.density(), wind.shear());
    return on(unit, turbine.rotor().parked(atHub, turbine.featherPitch(), yaw).hub());
  }

  /** Of the nacelle's body. */
  public static HeadLoad nacelle(UnitModel unit, WindProfile wind, double yaw) {
    TurbineModel turbine = unit.turbine();
    Nacelle nacelle = Inputs.required(turbine.turbine(), Literals.TURBINE__NACELLE, Nacelle.class);
    double area =
        Inputs.number(nacelle, Literals.NACELLE__FRONT_DRAG_AREA) * Math.abs(Math.cos(yaw));
    if (yaw != 0) {
      area += Inputs.number(nacelle, Literals.NACELLE__SIDE_DRAG_AREA) * Math.abs(Math.sin(yaw));
    }
    return on(
        unit, new Wrench(Vec3.X.times(area * wind.pressureAt(turbine.hubHeight())), Vec3.ZERO));
  }

  private static HeadLoad on(UnitModel unit, Wrench wrench) {
    return new HeadLoad(wrench, Loading.towerBase(unit.hull().floater()), unit.turbine().hub());
  }

  public HeadLoad plus(HeadLoad other) {
    return new HeadLoad(wrench.plus(other.wrench), towerBase, hub);
  }

  public Wrench at(Pose pose, double heading) {
    Rotation toWind = Rotation.about(Vec3.Z.times(heading));
    Vec3 arm = Loading.turnedArm(pose, towerBase, hub, heading);
    return Wrench.at(arm, toWind.apply(wrench.force()))
        .plus(new Wrench(Vec3.ZERO, toWind.apply(wrench.moment())));
  }
}
