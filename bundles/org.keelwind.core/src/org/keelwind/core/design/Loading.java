package org.keelwind.core.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Ballast;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MassBasis;
import org.keelwind.model.PointMass;
import org.keelwind.physics.hull.LiquidWeight;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * What a unit weighs, in its own axes.
 *
 * @param fixed structure, equipment, marine growth and tower, by name
 * @param head the rotor and nacelle, facing a wind along x
 * @param towerBase where the axis that the head turns about meets z = 0
 */
public record Loading(
    Map<String, MassProperties> fixed, List<Tank> tanks, MassProperties head, Vec3 towerBase) {
  private static final String GROWTH = "marine growth, less the water it displaces";

  /** The parts of a floater and its turbine, with automatic ballast still empty. */
  static Loading of(HullModel hull, Optional<TurbineModel> turbine) {
    Floater floater = hull.floater();
    Map<String, MassProperties> fixed = new LinkedHashMap<>();
    if (floater.getMassBasis() == MassBasis.MEMBERS) {
      Members.ofHull(floater)
          .forEach(member -> fixed.put(Elements.label(member), Members.mass(member)));
    }
    floater.getMasses().forEach(mass -> fixed.put(Elements.label(mass), pointMass(mass)));
    if (fixed.values().stream().allMatch(part -> part.mass() == 0)) {
      throw new NotAssessedException(
          floater, "has no mass: give its members walls, or state a point mass");
    }
    hull.marineGrowth().ifPresent(growth -> fixed.put(GROWTH, growth));
    Vec3 base = towerBase(floater);
    var onFloater = new Pose(base, Rotation.NONE);
    turbine.ifPresent(
        model ->
            fixed.merge(
                model.towerLabel(), model.towerMass().moved(onFloater), MassProperties::plus));
    MassProperties head =
        turbine.map(model -> model.headMass().moved(onFloater)).orElse(MassProperties.ZERO);
    return new Loading(
        Collections.unmodifiableMap(fixed),
        floater.getBallasts().stream().map(Tank::of).toList(),
        head,
        base);
  }

  /** Where the tower's axis meets z = 0. */
  public static Vec3 towerBase(Floater floater) {
    return new Vec3(
        Inputs.number(floater, Literals.FLOATER__TOWER_X, 0),
        Inputs.number(floater, Literals.FLOATER__TOWER_Y, 0),
        0);
  }

  public static MassProperties pointMass(PointMass mass) {
    return new MassProperties(
        Inputs.number(mass, Literals.POINT_MASS__MASS),
        Models.point(mass, Literals.POINT_MASS__X, Literals.POINT_MASS__Y, Literals.POINT_MASS__Z),
        Tensor3.diagonal(
            Inputs.number(mass, Literals.POINT_MASS__ROLL_INERTIA, 0),
            Inputs.number(mass, Literals.POINT_MASS__PITCH_INERTIA, 0),
            Inputs.number(mass, Literals.POINT_MASS__YAW_INERTIA, 0)));
  }

  /** With the automatic ballast filled evenly, as far as it can be, to give this total in kg. */
  Loading trimmedTo(double totalMass) {
    return trimmedTo(totalMass, Tank::isAutomatic);
  }

  Loading trimmedTo(double totalMass, Predicate<Ballast> free) {
    List<Tank> trim = tanks.stream().filter(tank -> free.test(tank.ballast())).toList();
    double capacity = trim.stream().mapToDouble(Tank::capacity).sum();
    double needed = totalMass - total().mass() + trim.stream().mapToDouble(Tank::mass).sum();
    double share = capacity > 0 ? Math.max(0, Math.min(1, needed / capacity)) : 0;
    return withTanks(
        tanks.stream()
            .map(tank -> free.test(tank.ballast()) ? tank.withMass(share * tank.capacity()) : tank)
            .toList());
  }

  public Loading withTanks(List<Tank> others) {
    return new Loading(fixed, others, head, towerBase);
  }

  Loading withHead(MassProperties other) {
    return new Loading(fixed, tanks, other, towerBase);
  }

  Loading plus(String name, MassProperties part) {
    Map<String, MassProperties> more = new LinkedHashMap<>(fixed);
    more.merge(name, part, MassProperties::plus);
    return new Loading(Collections.unmodifiableMap(more), tanks, head, towerBase);
  }

  public boolean hasGrowth() {
    return fixed.containsKey(GROWTH);
  }

  /** The clean hull, with the same ballast. */
  public Loading withoutGrowth() {
    Map<String, MassProperties> rest = new LinkedHashMap<>(fixed);
    rest.remove(GROWTH);
    return new Loading(Collections.unmodifiableMap(rest), tanks, head, towerBase);
  }

  /** Everything, upright. */
  public MassProperties total() {
    return tanks.stream().map(Tank::upright).reduce(rigid().plus(head), MassProperties::plus);
  }

  /** All but the ballast and the head. */
  public MassProperties rigid() {
    return fixed.values().stream().reduce(MassProperties.ZERO, MassProperties::plus);
  }

  /** The weight of all but the head: one load for what cannot move, one for each free surface. */
  public List<BodyLoad> hullWeights(double gravity) {
    List<BodyLoad> loads = new ArrayList<>();
    MassProperties still = rigid();
    for (Tank tank : tanks) {
      if (tank.hasFreeSurface()) {
        loads.add(new LiquidWeight(tank.space(), tank.volume(), tank.density() * gravity));
      } else {
        still = still.plus(tank.upright());
      }
    }
    loads.add(still.weight(gravity));
    return loads;
  }

  /**
   * The head's weight as it keeps facing a wind that blows towards a heading, in radians from x.
   */
  public BodyLoad headWeight(double gravity, double heading) {
    Vec3 weight = Vec3.Z.times(-head.mass() * gravity);
    Vec3 offset = head.centre().minus(towerBase);
    return pose -> LoadState.ofPointForce(turnedArm(pose, towerBase, offset, heading), weight);
  }

  /** From the origin to a point of the head, in global axes, with the head facing the wind. */
  public static Vec3 turnedArm(Pose pose, Vec3 towerBase, Vec3 offset, double heading) {
    Rotation nacelle = Rotation.about(Vec3.Z.times(heading - pose.rotation().yaw()));
    return pose.rotation().apply(towerBase.plus(nacelle.apply(offset)));
  }
}
