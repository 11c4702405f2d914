package org.keelwind.core.design;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.BladeSection;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Nacelle;
import org.keelwind.model.Rotor;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** The masses of a turbine, about the foot of its tower's axis at z = 0, facing a wind along x. */
final class TurbineMass {
  /** Three-point Gauss rule on 0 to 1: exact for the inertia of a tapered tube. */
  private static final double[] PLACES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private TurbineMass() {}

  static MassProperties tower(Tower tower) {
    List<TowerStation> rows = TurbineModel.stations(tower);
    MassProperties sum = MassProperties.ZERO;
    for (int i = 1; i < rows.size(); i++) {
      List<TowerStation> ends = rows.subList(i - 1, i + 1);
      double length =
          between(ends, Literals.TOWER_STATION__HEIGHT, 1)
              - between(ends, Literals.TOWER_STATION__HEIGHT, 0);
      for (int k = 0; k < PLACES.length; k++) {
        double mass = massPerLength(tower, ends, PLACES[k]) * length * WEIGHTS[k];
        double radius =
            allSet(ends, Literals.TOWER_STATION__DIAMETER)
                ? between(ends, Literals.TOWER_STATION__DIAMETER, PLACES[k]) / 2
                : 0;
        Vec3 centre = Vec3.Z.times(between(ends, Literals.TOWER_STATION__HEIGHT, PLACES[k]));
        sum =
            sum.plus(
                new MassProperties(
                    mass, centre, Tensor3.diagonal(0.5, 0.5, 1).times(mass * radius * radius)));
      }
    }
    return sum;
  }

  static double massPerLength(Tower tower, List<TowerStation> ends, double place) {
    if (allSet(ends, Literals.TOWER_STATION__MASS_PER_LENGTH)) {
      return between(ends, Literals.TOWER_STATION__MASS_PER_LENGTH, place);
    }
    double wall = between(ends, Literals.TOWER_STATION__THICKNESS, place);
    double diameter = between(ends, Literals.TOWER_STATION__DIAMETER, place);
    if (2 * wall > diameter) {
      throw new NotAssessedException(ends.get(0), "has a wall thicker than its radius");
    }
    return Inputs.number(tower, Literals.TOWER__DENSITY) * Math.PI * wall * (diameter - wall);
  }

  static MassProperties head(Turbine turbine, Vec3 hub, double towerTop) {
    Rotor rotor = Inputs.required(turbine, Literals.TURBINE__ROTOR, Rotor.class);
    var onShaft =
        new Pose(hub, Rotation.about(Vec3.Y.times(Inputs.number(rotor, Literals.ROTOR__TILT, 0))));
    return nacelle(turbine, towerTop).plus(hub(rotor).plus(blades(rotor)).moved(onShaft));
  }

  static MassProperties nacelle(Turbine turbine, double towerTop) {
    Nacelle nacelle = Inputs.required(turbine, Literals.TURBINE__NACELLE, Nacelle.class);
    double mass = Inputs.number(nacelle, Literals.NACELLE__MASS);
    double x = Inputs.number(nacelle, Literals.NACELLE__CENTRE_X);
    double ownYawInertia =
        Math.max(0, Inputs.number(nacelle, Literals.NACELLE__YAW_INERTIA, 0) - mass * x * x);
    return new MassProperties(
        mass,
        new Vec3(x, 0, towerTop + Inputs.number(nacelle, Literals.NACELLE__CENTRE_Z)),
        Tensor3.diagonal(0, 0, ownYawInertia));
  }

  /** About its centre, with x down the shaft. */
  static MassProperties hub(Rotor rotor) {
    return new MassProperties(
        Inputs.number(rotor, Literals.ROTOR__HUB_MASS),
        Vec3.ZERO,
        Tensor3.diagonal(Inputs.number(rotor, Literals.ROTOR__HUB_INERTIA, 0), 0, 0));
  }

  /**
   * About the hub centre, with x down the shaft. A stated mass scales the sections' distribution.
   */
  static MassProperties blades(Rotor rotor) {
    double count = Inputs.number(rotor, Literals.ROTOR__BLADE_COUNT);
    List<BladeSection> rows = rotor.getSections();
    if (rows.size() < 2) {
      return MassProperties.point(
          count * Inputs.number(rotor, Literals.ROTOR__BLADE_MASS), Vec3.ZERO);
    }
    double cone = Inputs.number(rotor, Literals.ROTOR__CONE, 0);
    double root = Inputs.number(rotor, Literals.ROTOR__HUB_RADIUS);
    MassProperties blade = MassProperties.ZERO;
    for (int i = 1; i < rows.size(); i++) {
      List<BladeSection> ends = rows.subList(i - 1, i + 1);
      double length =
          between(ends, Literals.BLADE_SECTION__SPAN, 1)
              - between(ends, Literals.BLADE_SECTION__SPAN, 0);
      if (length < 0) {
        throw new NotAssessedException(rows.get(i), "is out of order");
      }
      for (int k = 0; k < PLACES.length; k++) {
        double mass =
            between(ends, Literals.BLADE_SECTION__MASS_PER_LENGTH, PLACES[k]) * length * WEIGHTS[k];
        double along = root + between(ends, Literals.BLADE_SECTION__SPAN, PLACES[k]);
        double radius = along * Math.cos(cone);
        blade =
            blade.plus(
                new MassProperties(
                    mass,
                    Vec3.X.times(-along * Math.sin(cone)),
                    Tensor3.diagonal(1, 0.5, 0.5).times(mass * radius * radius)));
      }
    }
    double stated = Inputs.number(rotor, Literals.ROTOR__BLADE_MASS, blade.mass());
    return blade.mass() > 0
        ? blade.times(count * stated / blade.mass())
        : MassProperties.point(count * stated, Vec3.ZERO);
  }

  static boolean allSet(List<? extends EObject> ends, EAttribute attribute) {
    return ends.stream().allMatch(end -> end.eIsSet(attribute));
  }

  static double between(List<? extends EObject> ends, EAttribute attribute, double place) {
    return (1 - place) * Inputs.number(ends.get(0), attribute)
        + place * Inputs.number(ends.get(1), attribute);
  }
}
