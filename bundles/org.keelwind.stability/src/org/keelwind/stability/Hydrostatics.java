package org.keelwind.stability;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.HullModel;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.Poses;
import org.keelwind.core.design.Tank;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.PotentialFlow;
import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.hull.Waterplane;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.statics.Freedom;

/**
 * {@code run hydrostatics}: buoyancy at a pose, then as much as the model gives of mass and rest.
 */
public final class Hydrostatics implements Analysis {
  private static final Option<Pose> POSE =
      Poses.option(
          "pose",
          "Where the hull is held: surge,sway,heave,roll,pitch,yaw in m and deg. Default: as drawn.");
  private static final Option<Double> DRAUGHT =
      Option.number(
          "draught", "M", 0.001, 1000, "The draught that ballastToAdd is for. Default: as drawn.");
  private static final int HEAVE = 2;

  @Override
  public List<Option<?>> options() {
    return List.of(POSE, DRAUGHT, Farm.UNIT);
  }

  @Override
  public Result run(AnalysisContext context) {
    UnitModel unit = Farm.chosen(context);
    Result.Builder result = Result.builder();
    addBuoyancy(result, unit, context.option(POSE).orElse(Pose.REST));
    if (unit.turbineIfAny().isEmpty()) {
      result.note("The unit has no turbine: masses are the floater's alone.");
    }
    Assessment.part(result, "Masses are", () -> addMass(result, unit));
    Assessment.part(
        result, "The ballast to add is", () -> addBallast(result, unit, context.option(DRAUGHT)));
    Assessment.part(
        result,
        "The metacentric height is",
        () ->
            result.value(
                "metacentricHeight",
                InitialStability.of(Condition.operating(unit, context)).metacentricHeight(),
                "m"));
    Assessment.part(
        result,
        "The rest position is",
        () ->
            result.value(
                "restPosition", Poses.toDegrees(unit.restingPose(Freedom.ALL)), Poses.UNIT));
    return result.build();
  }

  private static void addBuoyancy(Result.Builder result, UnitModel unit, Pose pose) {
    HullModel hull = unit.hull();
    LoadState buoyancy = hull.buoyancy().at(pose);
    double heaveStiffness = buoyancy.stiffness().get(HEAVE, HEAVE);
    double specificWeight = unit.site().specificWeight();
    result
        .value("displacedVolume", buoyancy.wrench().force().z() / specificWeight, "m³")
        .value("waterplaneArea", heaveStiffness / specificWeight, "m²");
    if (hull.hasGeometry()) {
      Immersion immersion = hull.solid().immersion(pose);
      Waterplane plane = immersion.waterplane();
      result
          .value("centreOfBuoyancy", immersion.centre().toArray(), "m")
          .value("centreOfFlotation", plane.centroid().toArray(), "m")
          .value("waterplaneInertia", new double[] {plane.yy(), plane.xx()}, "m⁴")
          .value("draught", -hull.solid().extent(pose).lowest().z(), "m");
    } else {
      PotentialFlow flow = hull.coefficients();
      double[] centre = {
        Inputs.number(flow, Literals.POTENTIAL_FLOW__BUOYANCY_X, 0),
        Inputs.number(flow, Literals.POTENTIAL_FLOW__BUOYANCY_Y, 0),
        Inputs.number(flow, Literals.POTENTIAL_FLOW__BUOYANCY_Z, Double.NaN)
      };
      result
          .value("centreOfBuoyancy", centre, "m")
          .note(
              "There is no hull geometry: the figures come from the .hst coefficients and hold for small motions. The centre of buoyancy is that as drawn, as far as it is stated.");
    }
    result
        .value("heaveStiffness", heaveStiffness, "N/m")
        .value("buoyancyStiffness", buoyancy.stiffness().toArray(), Poses.STIFFNESS_UNIT);
  }

  private static void addMass(Result.Builder result, UnitModel unit) {
    Loading loading = unit.loading();
    MassProperties total = loading.total();
    Tensor3 inertia = total.inertia();
    Table.Builder parts =
        Table.builder("masses", "Masses")
            .column("part", "")
            .column("mass", "kg")
            .column("x", "m")
            .column("y", "m")
            .column("z", "m");
    BiConsumer<String, MassProperties> row =
        (name, part) ->
            parts.row(name, part.mass(), part.centre().x(), part.centre().y(), part.centre().z());
    loading.fixed().forEach(row);
    loading.tanks().forEach(tank -> row.accept(Elements.label(tank.ballast()), tank.upright()));
    unit.turbineIfAny().ifPresent(turbine -> row.accept("rotor and nacelle", loading.head()));
    Matrix6 stiffness =
        unit.floatingLoads(0).stream()
            .map(load -> load.at(Pose.REST).stiffness())
            .reduce(Matrix6.ZERO, Matrix6::plus);
    result
        .value("mass", total.mass(), "kg")
        .value("centreOfGravity", total.centre().toArray(), "m")
        .value("inertia", new double[] {inertia.xx(), inertia.yy(), inertia.zz()}, "kg m²")
        .value("stiffness", stiffness.toArray(), Poses.STIFFNESS_UNIT)
        .table(parts.build());
  }

  private static void addBallast(Result.Builder result, UnitModel unit, Optional<Double> draught) {
    Pose pose =
        draught.map(wanted -> Poses.heaved(unit.hull().drawnDraught() - wanted)).orElse(Pose.REST);
    if (draught.isPresent() && unit.hull().solid().extent(pose).highest().z() <= 0) {
      throw new NotAssessedException("At that draught the whole hull is under water.");
    }
    double toAdd = unit.massToFloatAt(pose) - unit.loading().total().mass();
    result.value("ballastToAdd", toAdd, "kg");
    List<Tank> trim =
        unit.loading().tanks().stream()
            .filter(tank -> Boolean.TRUE.equals(tank.ballast().getAdjustable()))
            .toList();
    if (!trim.isEmpty()) {
      double needed = trim.stream().mapToDouble(Tank::mass).sum() + toAdd;
      double capacity = trim.stream().mapToDouble(Tank::capacity).sum();
      result.value("adjustableBallast", needed, "kg").value("adjustableCapacity", capacity, "kg");
      if (needed < 0 || needed > capacity) {
        result.note("The adjustable ballast cannot give that draught.");
      }
    }
  }
}
