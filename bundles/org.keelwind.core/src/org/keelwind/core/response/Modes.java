package org.keelwind.core.response;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.engine.Lazy;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.simulation.Structures;
import org.keelwind.core.simulation.water.Hydrodynamics;
import org.keelwind.physics.frequency.ElasticMode;
import org.keelwind.physics.frequency.LinearBody;
import org.keelwind.physics.frequency.RigidMode;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.physics.structure.AirNodes;
import org.keelwind.physics.structure.Structure;

/** A unit's natural modes about its rest in still water, with clean hull and lines. */
public final class Modes implements Lasting {
  /** Of {@link #rigid}. */
  public static final List<String> FREEDOMS =
      List.of("surge", "sway", "heave", "roll", "pitch", "yaw");

  private final UnitModel unit;
  private final LinearBody body;
  private final List<RigidMode> rigid;
  private final Map<Double, Lazy<List<ElasticMode>>> elastic = new HashMap<>();
  private final Lazy<Structure> structure;

  private Modes(UnitModel unit, AnalysisContext context) {
    this.unit = unit;
    List<BodyLoad> loads = floatingLoads(unit, 0);
    unit.mooringIfAny().ifPresent(mooring -> loads.add(mooring.network().warmStarting()));
    Pose rest = Equilibrium.find(loads, Freedom.ALL, Pose.REST).pose();
    Matrix6 lines =
        unit.mooringIfAny()
            .map(mooring -> mooring.network().solve(rest).stiffness())
            .orElse(Matrix6.ZERO);
    body = body(unit, Hydrodynamics.of(context, unit, true, Fouling.CLEAN), rest, lines, 0);
    rigid = RigidMode.of(body);
    structure = new Lazy<>(() -> Structures.of(unit, Scenario.calm(0), AirNodes.NONE, note -> {}));
  }

  public static Modes of(UnitModel unit, AnalysisContext context) {
    return context.shared(Modes.class, unit, () -> new Modes(unit, context));
  }

  /** Buoyancy and clean weight, with liquid ballast held in place where a simulation holds it. */
  public static List<BodyLoad> floatingLoads(UnitModel unit, double heading) {
    double gravity = unit.site().gravity();
    Loading loading = unit.loading().withoutGrowth();
    List<BodyLoad> loads = new ArrayList<>(unit.hull().extraLoads());
    loads.add(unit.hull().buoyancy());
    loads.add(loading.headWeight(gravity, heading));
    if (Boolean.FALSE.equals(unit.hull().floater().getSimulatedFreeSurfaces())) {
      loads.add(loading.rigid().weight(gravity));
      loading.tanks().forEach(tank -> loads.add(tank.upright().weight(gravity)));
    } else {
      loads.addAll(loading.hullWeights(gravity));
    }
    return loads;
  }

  /** About a pose, with the stiffness of the lines there and the rotor facing a wind's heading. */
  static LinearBody body(
      UnitModel unit, Hydrodynamics water, Pose pose, Matrix6 lines, double heading) {
    Matrix6 stiffness = lines;
    for (BodyLoad load : floatingLoads(unit, heading)) {
      stiffness = stiffness.plus(load.at(pose).stiffness());
    }
    return new LinearBody(
        pose,
        unit.loading().withoutGrowth().total(),
        stiffness,
        water.radiation(),
        water.additions());
  }

  public LinearBody body() {
    return body;
  }

  /** With a rigid turbine, surge to yaw. */
  public List<RigidMode> rigid() {
    return rigid;
  }

  /** With the flexible turbine at a rotor speed in rad/s; empty for a bare floater. */
  public synchronized List<ElasticMode> elastic(double rotorSpeed) {
    if (unit.turbineIfAny().isEmpty()) {
      return List.of();
    }
    return elastic
        .computeIfAbsent(
            rotorSpeed, speed -> new Lazy<>(() -> ElasticMode.of(structure.get(), body, speed)))
        .get();
  }
}
