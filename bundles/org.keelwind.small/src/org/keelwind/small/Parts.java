package org.keelwind.small;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keelwind.api.Inputs;
import org.keelwind.small.model.Drive;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.SmallRotor;
import org.keelwind.small.model.SmallTurbine;

/** The parts of a turbine that must be there. */
public final class Parts {
  private Parts() {}

  public static SmallRotor rotor(SmallTurbine turbine) {
    return Inputs.required(turbine, Literals.SMALL_TURBINE__ROTOR, SmallRotor.class);
  }

  public static Drive drive(SmallTurbine turbine) {
    return Inputs.required(turbine, Literals.SMALL_TURBINE__DRIVE, Drive.class);
  }

  public static double radius(SmallTurbine turbine) {
    return Inputs.number(rotor(turbine), Literals.SMALL_ROTOR__RADIUS);
  }

  public static double sweptArea(SmallTurbine turbine) {
    return Math.PI * Math.pow(radius(turbine), 2);
  }

  /** A yes or no that must be stated. */
  public static boolean stated(EObject owner, EStructuralFeature feature) {
    return Inputs.required(owner, feature, Boolean.class);
  }
}
