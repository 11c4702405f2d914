package org.keelwind.small.loads;

import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.small.Parts;
import org.keelwind.small.model.Drive;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.SmallRotor;
import org.keelwind.small.model.SmallTurbine;
import org.keelwind.small.wind.Climate;

/** The symbols of 7.4 in SI units. Each is read when needed, so a case lacks only its own. */
public record Machine(SmallTurbine turbine, SmallRotor rotor, Drive drive, Climate climate) {
  static final double GRAVITY = 9.81;
  private static final double YEAR = 365.25 * 86_400;

  public static Machine of(SmallTurbine turbine) {
    return new Machine(turbine, Parts.rotor(turbine), Parts.drive(turbine), Climate.of(turbine));
  }

  public double radius() {
    return Parts.radius(turbine);
  }

  double blades() {
    return Inputs.number(rotor, Literals.SMALL_ROTOR__BLADE_COUNT);
  }

  double bladeArea() {
    return Inputs.number(rotor, Literals.SMALL_ROTOR__BLADE_AREA);
  }

  double maxLift() {
    return Inputs.number(rotor, Literals.SMALL_ROTOR__MAX_LIFT, 2);
  }

  /** mB·Rcog. */
  double bladeMoment() {
    return bladeMass() * bladeCentre();
  }

  private double bladeMass() {
    return Inputs.number(rotor, Literals.SMALL_ROTOR__BLADE_MASS);
  }

  private double bladeCentre() {
    double centre = Inputs.number(rotor, Literals.SMALL_ROTOR__BLADE_CENTRE);
    if (centre >= radius()) {
      throw new NotAssessedException(rotor, "has its blade centre at or beyond the tip");
    }
    return centre;
  }

  double bladeInertia() {
    double inertia = Inputs.number(rotor, Literals.SMALL_ROTOR__BLADE_INERTIA);
    if (inertia < bladeMoment() * bladeCentre()) {
      throw new NotAssessedException(
          rotor, "has a blade inertia below mB·Rcog², so it is not taken about the rotor's centre");
    }
    return inertia;
  }

  double rotorMass() {
    double mass = Inputs.number(rotor, Literals.SMALL_ROTOR__MASS);
    if (mass < blades() * bladeMass()) {
      throw new NotAssessedException(rotor, "weighs less than its blades");
    }
    return mass;
  }

  double eccentricity() {
    return Inputs.number(rotor, Literals.SMALL_ROTOR__ECCENTRICITY, 0.005 * radius());
  }

  double bearingDistance() {
    return Inputs.number(rotor, Literals.SMALL_ROTOR__BEARING_DISTANCE);
  }

  /** ωn,design, (20). */
  public double speed() {
    return Inputs.number(drive, Literals.DRIVE__DESIGN_SPEED);
  }

  public double maxSpeed() {
    double max = Inputs.number(drive, Literals.DRIVE__MAX_SPEED);
    if (max < speed()) {
      throw new NotAssessedException(drive, "has a max speed below its design speed");
    }
    return max;
  }

  public double power() {
    return Inputs.number(drive, Literals.DRIVE__DESIGN_POWER);
  }

  /** (19). */
  public double tipSpeedRatio() {
    return speed() * radius() / climate.design();
  }

  /** (50). */
  public double efficiency() {
    return Inputs.number(drive, Literals.DRIVE__EFFICIENCY, Math.min(0.7, 0.6 + 5e-6 * power()));
  }

  /** (51). */
  public double torque() {
    return power() / (efficiency() * speed());
  }

  /** (27), or the measured rate of a yaw drive. */
  public double yawRate() {
    double passive = Math.min(3, 3 - 0.01 * (Parts.sweptArea(turbine) - 2));
    return Inputs.number(drive, Literals.DRIVE__ACTIVE_YAW_RATE, passive);
  }

  /** (49). */
  public double cycles() {
    double life = Inputs.number(turbine, Literals.SMALL_TURBINE__DESIGN_LIFE) * YEAR;
    return blades() * speed() / (2 * Math.PI) * life;
  }

  /** Whether case I takes Ve1 by (F.44), and not Vref by (45). */
  public boolean isExposedToAnnualGust() {
    return Boolean.TRUE.equals(turbine.getAnnualGustWhenExposed());
  }

  /** The dynamic pressure of case H or I. */
  double stormPressure(LoadCase storm) {
    double exposed = isExposedToAnnualGust() ? climate.gust1() : climate.reference();
    return 0.5 * climate.density() * Math.pow(storm == LoadCase.H ? climate.gust50() : exposed, 2);
  }
}
