package org.keelwind.core.design;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.rotor.OperatingPoint;
import org.keelwind.physics.rotor.PeakShaving;
import org.keelwind.physics.rotor.Rotor;
import org.keelwind.physics.rotor.Schedule;

/** A turbine's air loads and masses, about the foot of its tower's axis at z = 0. */
public final class TurbineModel implements Lasting {
  private final Turbine turbine;
  private final SiteModel site;
  private final Lazy<Rotor> rotor;
  private final Lazy<Controller> controller;
  private final Lazy<Schedule> schedule;
  private final Lazy<OperatingPoint> peakThrust;

  TurbineModel(Turbine turbine, SiteModel site) {
    this.turbine = turbine;
    this.site = site;
    rotor = new Lazy<>(() -> new Rotor(RotorModels.shape(turbine)));
    controller = new Lazy<>(this::shavedController);
    schedule = new Lazy<>(() -> schedule(0));
    peakThrust = new Lazy<>(() -> schedule().peakThrust());
  }

  public Turbine turbine() {
    return turbine;
  }

  public Rotor rotor() {
    return rotor.get();
  }

  /** In a uniform wind, which gives a little more thrust than a sheared one. */
  public Schedule schedule() {
    return schedule.get();
  }

  /** In a wind with this power-law exponent. */
  public Schedule schedule(double shear) {
    return new Schedule(rotor(), controller.get(), site.airDensity(), shear);
  }

  /** With a tuned peak-shaving table, where the model asks for one. */
  private Controller shavedController() {
    Controller plain = RotorModels.controller(turbine);
    EObject settings = Inputs.required(turbine, Literals.TURBINE__CONTROLLER, EObject.class);
    double share = Inputs.number(settings, Literals.CONTROLLER__PEAK_THRUST_SHARE, 1);
    return plain.leastPitch() == null && share < 1
        ? PeakShaving.of(rotor(), plain, site.airDensity(), share)
        : plain;
  }

  /** The largest steady thrust from cut-in to cut-out: the rated thrust. */
  public OperatingPoint peakThrust() {
    return peakThrust.get();
  }

  /** The blade pitch when parked, in radians. */
  public double featherPitch() {
    EObject settings = turbine.getController();
    return settings == null
        ? Math.PI / 2
        : Inputs.number(settings, Literals.CONTROLLER__FEATHER_PITCH, Math.PI / 2);
  }

  public double hubHeight() {
    return Inputs.number(turbine, Literals.TURBINE__HUB_HEIGHT);
  }

  /** The rotor's centre, facing a wind along x. */
  public Vec3 hub() {
    EObject shape = Inputs.required(turbine, Literals.TURBINE__ROTOR, EObject.class);
    double upwind =
        Inputs.number(shape, Literals.ROTOR__OVERHANG)
            * Math.cos(Inputs.number(shape, Literals.ROTOR__TILT, 0));
    return new Vec3(-upwind, 0, hubHeight());
  }

  public Tower tower() {
    return Inputs.required(turbine, Literals.TURBINE__TOWER, Tower.class);
  }

  /** At least two, from base to top. */
  public static List<TowerStation> stations(Tower tower) {
    List<TowerStation> rows = tower.getStations();
    if (rows.size() < 2) {
      throw new NotAssessedException(tower, "has fewer than two stations");
    }
    for (int i = 1; i < rows.size(); i++) {
      if (height(rows.get(i)) < height(rows.get(i - 1))) {
        throw new NotAssessedException(rows.get(i), "is lower than the one before it");
      }
    }
    return rows;
  }

  private static double height(TowerStation station) {
    return Inputs.number(station, Literals.TOWER_STATION__HEIGHT);
  }

  String towerLabel() {
    return Elements.label(tower());
  }

  public MassProperties towerMass() {
    return TurbineMass.tower(tower());
  }

  /** Rotor and nacelle. */
  public MassProperties headMass() {
    List<TowerStation> rows = stations(tower());
    return TurbineMass.head(turbine, hub(), height(rows.get(rows.size() - 1)));
  }
}
