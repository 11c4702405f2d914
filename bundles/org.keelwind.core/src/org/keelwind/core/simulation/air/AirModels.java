package org.keelwind.core.simulation.air;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.steady.Windage;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Nacelle;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.physics.aero.Air;
import org.keelwind.physics.aero.AirOptions;
import org.keelwind.physics.aero.BladedRotor;
import org.keelwind.physics.aero.HullAir;
import org.keelwind.physics.aero.Obstacles;
import org.keelwind.physics.aero.TurbineAir;
import org.keelwind.physics.coupling.AirLoad;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rotor.Curve;
import org.keelwind.physics.wind.Disc;
import org.keelwind.physics.wind.WindField;

/**
 * The air's loads in one run, for one thread.
 *
 * @param omitted the loads that the model switches off or has no input for, such as "wind on the
 *     hull": a verdict that rests on the run should name them
 */
public record AirModels(AirLoad turbine, HullLoad hull, List<String> omitted) {
  /**
   * Builds them, and generates or reads the wind.
   *
   * @throws NotAssessedException if the model lacks an input
   * @throws org.keelwind.core.engine.UsageException if the wind, or its file, cannot be used
   */
  public static AirModels of(AnalysisContext context, UnitModel unit, Scenario scenario) {
    TurbineModel turbine = unit.turbine();
    BladedRotor rotor = context.shared(BladedRotor.class, turbine, () -> rotor(turbine));
    List<String> omitted = new ArrayList<>();
    Obstacles obstacles = obstacles(context, turbine, omitted);
    List<HullAir.Piece> pieces = List.of();
    if (isOn(unit.hull().floater(), Literals.FLOATER__SIMULATED_WIND_DRAG)) {
      pieces =
          context
              .shared(Windage.class, unit.hull(), () -> Windage.ofHull(unit.hull(), context))
              .pieces();
    }
    if (pieces.isEmpty()) {
      omitted.add("wind on the hull");
    }
    if (!(turbine.hubHeight() > 0)) {
      throw new NotAssessedException(turbine.turbine(), "has its hub at the water");
    }
    Disc disc = disc(context, unit);
    var air = new Air(Winds.of(scenario, disc), disc, unit.site().airDensity());
    return new AirModels(
        new TurbineAir(rotor, obstacles, air), new HullAir(pieces, air), List.copyOf(omitted));
  }

  private static BladedRotor rotor(TurbineModel turbine) {
    EObject rotor = Inputs.required(turbine.turbine(), Literals.TURBINE__ROTOR, EObject.class);
    var options =
        new AirOptions(
            isOn(rotor, Literals.ROTOR__DYNAMIC_INFLOW),
            isOn(rotor, Literals.ROTOR__DYNAMIC_STALL),
            isOn(rotor, Literals.ROTOR__SKEWED_WAKE),
            isOn(rotor, Literals.ROTOR__DRAG_IN_INDUCTION));
    try {
      return new BladedRotor(turbine.rotor().shape(), options);
    } catch (IllegalArgumentException e) {
      throw new NotAssessedException(rotor, "cannot be used: " + e.getMessage());
    }
  }

  private static Obstacles obstacles(
      AnalysisContext context, TurbineModel turbine, List<String> omitted) {
    Tower tower = turbine.tower();
    boolean loaded = isOn(tower, Literals.TOWER__SIMULATED_WIND_DRAG);
    boolean deflects = isOn(tower, Literals.TOWER__POTENTIAL_FLOW);
    boolean shades = isOn(tower, Literals.TOWER__SHADOW);
    double drag =
        Inputs.number(
            tower, Literals.TOWER__DRAG_COEFFICIENT, context.criterion(Windage.CYLINDER).value());
    if (!loaded) {
      omitted.add("wind on the tower");
    }
    Nacelle nacelle = Inputs.required(turbine.turbine(), Literals.TURBINE__NACELLE, Nacelle.class);
    if (nacelle.getFrontDragArea() == null || nacelle.getSideDragArea() == null) {
      omitted.add("wind on the nacelle");
    }
    return new Obstacles(
        diameters(tower, loaded || deflects || shades),
        loaded ? drag : 0,
        shades ? drag : 0,
        deflects,
        Inputs.number(nacelle, Literals.NACELLE__FRONT_DRAG_AREA, 0),
        Inputs.number(nacelle, Literals.NACELLE__SIDE_DRAG_AREA, 0));
  }

  private static Curve diameters(Tower tower, boolean needed) {
    List<TowerStation> rows = TurbineModel.stations(tower);
    double[] heights = column(rows, Literals.TOWER_STATION__HEIGHT);
    if (heights[0] == heights[heights.length - 1]) {
      throw new NotAssessedException(tower, "has no height");
    }
    return new Curve(
        heights, needed ? column(rows, Literals.TOWER_STATION__DIAMETER) : new double[rows.size()]);
  }

  private static double[] column(List<TowerStation> rows, EAttribute attribute) {
    return rows.stream().mapToDouble(row -> Inputs.number(row, attribute)).toArray();
  }

  private static boolean isOn(EObject owner, EAttribute option) {
    return Inputs.optional(owner, option, Boolean.class).orElse(true);
  }

  /** What the rotor sweeps. */
  public static Disc disc(AnalysisContext context, UnitModel unit) {
    TurbineModel turbine = unit.turbine();
    BladedRotor rotor = context.shared(BladedRotor.class, turbine, () -> rotor(turbine));
    Vec3 base = Loading.towerBase(unit.hull().floater());
    return new Disc(base.x(), base.y(), turbine.hubHeight(), 2 * rotor.sweptRadius());
  }

  /** The undisturbed wind of a run that has air. */
  public static WindField wind(Scenario scenario, Disc disc) {
    return Winds.of(scenario, disc);
  }
}
