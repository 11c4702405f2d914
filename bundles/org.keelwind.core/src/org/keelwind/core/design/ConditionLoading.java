package org.keelwind.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Ballast;
import org.keelwind.model.BallastSetting;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LoadingCondition;
import org.keelwind.model.Phase;
import org.keelwind.model.PointMass;
import org.keelwind.model.TurbineAboard;
import org.keelwind.physics.hull.Extent;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hull.VolumeMoments;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** What a unit weighs in a loading condition, from what it weighs as it operates. */
public final class ConditionLoading {
  /** Glaze, in kg/m³. */
  private static final double ICE_DENSITY = 900;

  /** A draught counts as met if the ballast is within this share of the displacement. */
  private static final double DRAUGHT_TOLERANCE = 1e-4;

  private ConditionLoading() {}

  /** A hull that is towed out or installed has no marine growth yet. */
  public static Loading of(UnitModel unit, LoadingCondition condition) {
    Loading loading = unit.loading().withTanks(tanks(unit.loading(), condition));
    if (condition.getTurbine() == TurbineAboard.ABSENT) {
      loading = Loading.of(unit.hull(), Optional.empty()).withTanks(loading.tanks());
    } else if (condition.getTurbine() == TurbineAboard.TOWER_ONLY) {
      loading = loading.withHead(MassProperties.ZERO);
    }
    loading = isInService(condition) ? loading : loading.withoutGrowth();
    for (PointMass mass : condition.getMasses()) {
      loading = loading.plus(Elements.label(mass), Loading.pointMass(mass));
    }
    return iced(unit, condition, atDraught(unit, condition, loading));
  }

  public static boolean isInService(LoadingCondition condition) {
    Phase phase = Inputs.required(condition, Literals.LOADING_CONDITION__PHASE, Phase.class);
    return phase == Phase.OPERATION || phase == Phase.SURVIVAL;
  }

  public static boolean isMoored(LoadingCondition condition) {
    return Objects.requireNonNullElse(condition.getMoored(), isInService(condition));
  }

  /** In m. */
  public static double iceThickness(LoadingCondition condition) {
    return Inputs.number(condition, Literals.LOADING_CONDITION__ICE_THICKNESS, 0);
  }

  private static List<Tank> tanks(Loading loading, LoadingCondition condition) {
    List<Tank> tanks = new ArrayList<>(loading.tanks());
    List<Ballast> ballasts = tanks.stream().map(Tank::ballast).toList();
    for (BallastSetting setting : condition.getSettings()) {
      int index =
          ballasts.indexOf(
              Inputs.required(setting, Literals.BALLAST_SETTING__BALLAST, Ballast.class));
      if (index < 0 || (setting.getMass() == null) == (setting.getFill() == null)) {
        throw new NotAssessedException(
            setting, "needs a ballast of this floater, and either a mass or a fill");
      }
      Tank tank = tanks.get(index);
      double fill = Inputs.number(setting, Literals.BALLAST_SETTING__FILL, 0);
      tanks.set(
          index,
          tank.withMass(
              Inputs.number(setting, Literals.BALLAST_SETTING__MASS, fill * tank.capacity())));
    }
    return List.copyOf(tanks);
  }

  private static Loading atDraught(UnitModel unit, LoadingCondition condition, Loading loading) {
    OptionalDouble draught = Inputs.optionalNumber(condition, Literals.LOADING_CONDITION__DRAUGHT);
    if (draught.isEmpty()) {
      return loading;
    }
    Pose pose = Poses.heaved(unit.hull().drawnDraught() - draught.getAsDouble());
    double wanted =
        isMoored(condition)
            ? unit.massToFloatAt(pose)
            : unit.hull().solid().immersion(pose).volume() * unit.site().waterDensity();
    Loading trimmed =
        loading.trimmedTo(
            wanted,
            ballast ->
                Boolean.TRUE.equals(ballast.getAdjustable())
                    && condition.getSettings().stream()
                        .noneMatch(setting -> setting.getBallast() == ballast));
    double excess = trimmed.total().mass() - wanted;
    if (Math.abs(excess) > DRAUGHT_TOLERANCE * wanted) {
      throw new NotAssessedException(
          condition,
          "has a draught that the adjustable ballast cannot give: the unit is %s too %s"
              .formatted(Figures.show(Math.abs(excess), "kg"), excess > 0 ? "heavy" : "light"));
    }
    return trimmed;
  }

  /** Ice comes after ballasting, and so adds to the draught. */
  private static Loading iced(UnitModel unit, LoadingCondition condition, Loading bare) {
    Loading loading = bare;
    double onRotor = Inputs.number(condition, Literals.LOADING_CONDITION__ROTOR_ICE_MASS, 0);
    if (onRotor > 0 && condition.getTurbine() == TurbineAboard.COMPLETE) {
      Vec3 hub = bare.towerBase().plus(unit.turbine().hub());
      loading = loading.withHead(bare.head().plus(MassProperties.point(onRotor, hub)));
    }
    double perArea =
        iceThickness(condition)
            * Inputs.number(condition, Literals.LOADING_CONDITION__ICE_DENSITY, ICE_DENSITY);
    if (perArea == 0) {
      return loading;
    }
    Solid hull = unit.hull().solid();
    double displaced = Math.min(hull.volume(), bare.total().mass() / unit.site().waterDensity());
    double waterline = hull.holding(Rotation.NONE, displaced).level();
    loading = loading.plus("ice", MassProperties.of(hull.skin(waterline, hull.radius()), perArea));
    if (condition.getTurbine() != TurbineAboard.ABSENT) {
      Solid tower = Solid.of(Members.shape(unit.turbine().tower(), bare.towerBase()));
      Extent extent = tower.extent(Pose.REST);
      VolumeMoments side = tower.skin(extent.lowest().z(), extent.highest().z());
      loading = loading.plus("ice", MassProperties.of(side, perArea));
    }
    return loading;
  }
}
