package org.keelwind.core.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Figures;
import org.keelwind.model.Airfoil;
import org.keelwind.model.BladeStation;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Rotor;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;

/** Rotor, tower and controller. */
record TurbineConsistency(Objections objections) implements Consistency {
  @Override
  public void check(EObject object) {
    if (object instanceof Turbine turbine) {
      checkHubHeight(turbine);
    } else if (object instanceof Rotor rotor) {
      objections.requireOrder(rotor.getStations(), Literals.BLADE_STATION__SPAN);
      objections.requireOrder(rotor.getSections(), Literals.BLADE_SECTION__SPAN);
    } else if (object instanceof BladeStation) {
      objections.requireTogether(
          object, Literals.BLADE_STATION__SECOND_AIRFOIL, Literals.BLADE_STATION__BLEND);
    } else if (object instanceof Airfoil) {
      objections.requireTable(
          object,
          Literals.AIRFOIL__ANGLES,
          Literals.AIRFOIL__LIFT,
          Literals.AIRFOIL__DRAG,
          Literals.AIRFOIL__MOMENT);
    } else if (object instanceof Tower tower) {
      objections.requireOrder(tower.getStations(), Literals.TOWER_STATION__HEIGHT);
    } else if (object instanceof TowerStation station) {
      FloaterConsistency.checkWall(
          objections, station, station.getThickness(), station.getDiameter());
    } else if (object instanceof Controller) {
      checkController(object);
    }
  }

  private void checkController(EObject controller) {
    objections.requireOrder(
        controller,
        Literals.CONTROLLER__CUT_IN_WIND_SPEED,
        Literals.CONTROLLER__CUT_OUT_WIND_SPEED);
    objections.requireOrder(
        controller, Literals.CONTROLLER__MIN_ROTOR_SPEED, Literals.CONTROLLER__RATED_ROTOR_SPEED);
    objections.requireTogether(
        controller, Literals.CONTROLLER__MIN_PITCH_WIND_SPEEDS, Literals.CONTROLLER__MIN_PITCHES);
    objections.requireTable(
        controller, Literals.CONTROLLER__MIN_PITCH_WIND_SPEEDS, Literals.CONTROLLER__MIN_PITCHES);
    objections.requireTable(
        controller,
        Literals.CONTROLLER__GAIN_PITCHES,
        Literals.CONTROLLER__PROPORTIONAL_GAINS,
        Literals.CONTROLLER__INTEGRAL_GAINS);
    objections.requireTogether(
        controller, Literals.CONTROLLER__SLIP_START, Literals.CONTROLLER__SLIP_END);
    objections.requireOrder(
        controller, Literals.CONTROLLER__SLIP_START, Literals.CONTROLLER__SLIP_END);
    objections.requireOrder(
        controller, Literals.CONTROLLER__RATED_ROTOR_SPEED, Literals.CONTROLLER__TRIP_ROTOR_SPEED);
  }

  private void checkHubHeight(Turbine turbine) {
    Double hub = turbine.getHubHeight();
    Tower tower = turbine.getTower();
    Rotor rotor = turbine.getRotor();
    if (hub == null) {
      return;
    }
    for (TowerStation station : tower == null ? List.<TowerStation>of() : tower.getStations()) {
      Double height = station.getHeight();
      if (height != null && height > hub) {
        objections.add(station, "the tower reaches above the hub, at " + Figures.show(hub, "m"));
      }
    }
    if (rotor != null && !rotor.getStations().isEmpty()) {
      Double root = rotor.getHubRadius();
      Double span = rotor.getStations().get(rotor.getStations().size() - 1).getSpan();
      if (root != null && span != null && root + span >= hub) {
        objections.add(
            turbine,
            "the hub height is %s; expected more than the rotor's radius, %s"
                .formatted(Figures.show(hub, "m"), Figures.show(root + span, "m")));
      }
    }
  }
}
