package com.example.towing;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Inputs;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Unit;

/** The plug-in's own data on a unit, as {@code model/towing.ecore} defines it. */
public record TowPlan(EObject data) {
  private static final EClass TYPE =
      (EClass)
          EPackage.Registry.INSTANCE
              .getEPackage("urn:com.example.towing:1")
              .getEClassifier("TowPlan");

  /** The units of a project; none in a library of parts. */
  public static List<Unit> units(Project project) {
    Layout layout = project.getLayout();
    return layout == null ? List.of() : layout.getUnits();
  }

  public static Optional<TowPlan> of(Unit unit) {
    return unit.getExtensions().stream().filter(TYPE::isInstance).findFirst().map(TowPlan::new);
  }

  /** Gives a unit a plan. Analyses may not do this; a view does it within an edit. */
  public static void addTo(Unit unit, double bollardPull, double dragArea) {
    EObject data = EcoreUtil.create(TYPE);
    data.eSet(TYPE.getEStructuralFeature("bollardPull"), bollardPull);
    data.eSet(TYPE.getEStructuralFeature("dragArea"), dragArea);
    unit.getExtensions().add(data);
  }

  /** In N. {@link Inputs} refuses a value that is unset or out of range. */
  double bollardPull() {
    return Inputs.number(data, TYPE.getEStructuralFeature("bollardPull"));
  }

  /** In m². */
  double dragArea() {
    return Inputs.number(data, TYPE.getEStructuralFeature("dragArea"));
  }
}
