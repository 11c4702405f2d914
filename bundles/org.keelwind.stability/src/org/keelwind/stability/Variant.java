package org.keelwind.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.ConditionLoading;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Tank;
import org.keelwind.core.design.UnitModel;
import org.keelwind.physics.hull.LiquidWeight;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.Node;
import org.keelwind.physics.righting.FloatingBody;
import org.keelwind.physics.righting.Flooded;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;

/**
 * One way in which a loading condition may float: with or without marine growth, and with or
 * without the vertical pull of its lines, which then is a weight and never a restraint.
 *
 * @param label for messages; empty where there is only one way
 * @param pull downwards, in N
 * @param pullAt in body axes
 */
record Variant(UnitModel unit, String label, Loading loading, double pull, Vec3 pullAt) {
  /** A smaller pull, as a share of the weight, is rounding noise. */
  private static final double NO_PULL = 1e-6;

  /** Lines that are not alike move the unit in plan before they pull it down. */
  private static final Set<Freedom> UPRIGHT =
      Set.of(Freedom.SURGE, Freedom.SWAY, Freedom.HEAVE, Freedom.YAW);

  static List<Variant> all(Condition condition, Loading given) {
    UnitModel unit = condition.unit();
    List<Variant> held = new ArrayList<>();
    List<Variant> free = new ArrayList<>();
    for (Loading loading :
        given.hasGrowth() ? List.of(given, given.withoutGrowth()) : List.of(given)) {
      String growth =
          loading.hasGrowth() ? ", with marine growth" : given.hasGrowth() ? ", clean" : "";
      var released = new Variant(unit, growth, loading, 0, Vec3.ZERO);
      Variant pulled = ConditionLoading.isMoored(condition.given()) ? released.pulled() : released;
      if (pulled == released) {
        free.add(released);
      } else {
        held.add(pulled);
        if (!condition.isOnTendons()) {
          free.add(new Variant(unit, growth + ", free of its lines", loading, 0, Vec3.ZERO));
        }
      }
    }
    held.addAll(free);
    return List.copyOf(held);
  }

  /**
   * The pull acts at the height of the fairleads or of the centre of gravity, whichever is worse.
   */
  private Variant pulled() {
    Optional<MooringModel> mooring = unit.mooringIfAny();
    List<BodyLoad> holds = new ArrayList<>(unit.hull().extraLoads());
    mooring.ifPresent(model -> holds.add(model.network().warmStarting()));
    if (holds.isEmpty()) {
      return this;
    }
    List<BodyLoad> all = uprightLoads();
    all.addAll(holds);
    Set<Freedom> free = mooring.isPresent() ? UPRIGHT : Set.of(Freedom.HEAVE);
    Pose pose = Equilibrium.find(all, free, Pose.REST).pose();
    double down = -holds.stream().mapToDouble(load -> load.at(pose).wrench().force().z()).sum();
    MassProperties total = loading.total();
    if (Math.abs(down) < NO_PULL * total.mass() * unit.site().gravity()) {
      return this;
    }
    Vec3 at = mooring.flatMap(model -> centreOfPull(model, pose)).orElse(total.centre());
    double z =
        down > 0 ? Math.max(at.z(), total.centre().z()) : Math.min(at.z(), total.centre().z());
    return new Variant(
        unit, label + ", with the lines' pull", loading, down, new Vec3(at.x(), at.y(), z));
  }

  private static Optional<Vec3> centreOfPull(MooringModel mooring, Pose pose) {
    MooringSolution lines = mooring.network().solve(pose);
    Vec3 moment = Vec3.ZERO;
    double sum = 0;
    for (Node.OnBody fairlead : mooring.fairleads()) {
      double down = -lines.forceOn(fairlead.name()).z();
      moment = moment.plus(fairlead.position().times(down));
      sum += down;
    }
    return sum > 0 ? Optional.of(moment.times(1 / sum)) : Optional.empty();
  }

  /** Buoyancy, weight and pull. They need no hull geometry. */
  List<BodyLoad> uprightLoads() {
    double gravity = unit.site().gravity();
    List<BodyLoad> loads = new ArrayList<>(loading.hullWeights(gravity));
    loads.add(loading.headWeight(gravity, 0));
    loads.add(unit.hull().buoyancy());
    loads.add(BodyLoad.pointForce(pullAt, Vec3.Z.times(-pull)));
    return loads;
  }

  /** Intact, with the head's weight on the tower's axis: its overhang turns with the wind. */
  FloatingBody body() {
    return body(loading.tanks(), List.of());
  }

  FloatingBody body(List<Tank> tanks, List<Flooded> flooded) {
    double gravity = unit.site().gravity();
    Vec3 onAxis = loading.towerBase().plus(Vec3.Z.times(loading.head().centre().z()));
    MassProperties still =
        loading.rigid().plus(MassProperties.point(loading.head().mass(), onAxis));
    List<LiquidWeight> liquids = new ArrayList<>();
    for (Tank tank : tanks) {
      if (tank.hasFreeSurface()) {
        liquids.add(new LiquidWeight(tank.space(), tank.volume(), tank.density() * gravity));
      } else {
        still = still.plus(tank.upright());
      }
    }
    double weight = still.mass() * gravity + pull;
    if (!(weight > 0)) {
      throw new NotAssessedException(unit.unit(), "is lifted by more than its structure weighs");
    }
    Vec3 moment = still.centre().times(still.mass() * gravity).plus(pullAt.times(pull));
    return new FloatingBody(
        unit.hull().solid(),
        unit.site().specificWeight(),
        weight,
        moment.times(1 / weight),
        liquids,
        flooded);
  }

  /** The head's weight times its offset from the tower's axis, facing a wind along x, in N·m. */
  static Vec3 overhang(UnitModel unit, Loading loading) {
    Vec3 offset = loading.head().centre().minus(loading.towerBase());
    return new Vec3(offset.x(), offset.y(), 0).times(loading.head().mass() * unit.site().gravity());
  }
}
