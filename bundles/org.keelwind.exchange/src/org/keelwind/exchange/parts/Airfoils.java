package org.keelwind.exchange.parts;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.exchange.text.Place;
import org.keelwind.model.Airfoil;
import org.keelwind.model.BladeStation;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** Polars, and their places along a blade. */
public final class Airfoils {
  private final double[] positions;
  private final Curve order;
  private final List<Airfoil> airfoils;

  /** Each airfoil stands at its position, a share of the blade's length. */
  public Airfoils(double[] positions, List<Airfoil> airfoils, Place place) throws InputException {
    if (positions.length == 0 || positions.length != airfoils.size()) {
      throw place.fault(
          "there are %d airfoils for %d positions; expected as many, and at least one"
              .formatted(airfoils.size(), positions.length));
    }
    order = new Curve(positions, positions, place);
    this.positions = positions.clone();
    this.airfoils = List.copyOf(airfoils);
  }

  /**
   * Adds a polar to a turbine.
   *
   * @param coefficients lift, drag and perhaps moment, against the angle of attack
   * @param angleUnit of that angle, in radians
   */
  public static Airfoil add(
      Turbine turbine, String id, List<Curve> coefficients, double angleUnit, Place place)
      throws InputException {
    Airfoil airfoil = Draft.MAKE.createAirfoil();
    airfoil.setId(id);
    double[] angles = Curve.union(coefficients);
    if (angles.length == 1) {
      angles = new double[] {-Math.PI / angleUnit, Math.PI / angleUnit};
    }
    place.set(airfoil, Literals.AIRFOIL__ANGLES, Curve.scaled(angles, angleUnit));
    List<EAttribute> columns =
        List.of(Literals.AIRFOIL__LIFT, Literals.AIRFOIL__DRAG, Literals.AIRFOIL__MOMENT);
    for (int i = 0; i < coefficients.size(); i++) {
      place.set(airfoil, columns.get(i), coefficients.get(i).at(angles));
    }
    turbine.getAirfoils().add(airfoil);
    return airfoil;
  }

  /** A curve with an argument at each airfoil's position. */
  public Curve positions() {
    return order;
  }

  /** Gives a station the airfoils on either side of it, blended by distance. */
  public void assign(BladeStation station, double position) {
    int next = Curve.count(positions, position);
    Airfoil inner = airfoils.get(Math.max(0, next - 1));
    station.setAirfoil(inner);
    if (next > 0
        && next < positions.length
        && airfoils.get(next) != inner
        && position > positions[next - 1]) {
      station.setSecondAirfoil(airfoils.get(next));
      station.setBlend((position - positions[next - 1]) / (positions[next] - positions[next - 1]));
    }
  }
}
