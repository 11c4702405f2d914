package org.keelwind.site.checks;

import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.TurbulenceCategories;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.model.WindClass;

/** The wind that a turbine is designed for. Each figure cites its criterion on the check. */
record TurbineClass(AnalysisContext context, Turbine turbine) {
  /** Vave over Vref. */
  private static final double MEAN_SHARE = 0.2;

  private double cited(Criterion standard, Check.Builder check) {
    Criterion criterion = context.criterion(standard);
    check.using(criterion);
    return criterion.value();
  }

  private WindClass windClass() {
    return Inputs.required(turbine, Literals.TURBINE__WIND_CLASS, WindClass.class);
  }

  private double classSpeed(Check.Builder check) {
    return cited(
        switch (windClass()) {
          case CLASS_I -> SiteCriteria.CLASS_I;
          case CLASS_II -> SiteCriteria.CLASS_II;
          default -> SiteCriteria.CLASS_III;
        },
        check);
  }

  double referenceSpeed(Check.Builder check) {
    if (windClass() == WindClass.CLASS_S) {
      return Inputs.number(turbine, Literals.TURBINE__REFERENCE_WIND_SPEED);
    }
    return Boolean.TRUE.equals(turbine.getTropical())
        ? cited(SiteCriteria.CLASS_T, check)
        : classSpeed(check);
  }

  double meanSpeed(Check.Builder check) {
    return windClass() == WindClass.CLASS_S
        ? Inputs.number(turbine, Literals.TURBINE__ANNUAL_MEAN_WIND_SPEED)
        : MEAN_SHARE * classSpeed(check);
  }

  double referenceTurbulence(Check.Builder check) {
    return TurbulenceCategories.of(turbine)
        .map(category -> cited(category, check))
        .orElseGet(() -> Inputs.number(turbine, Literals.TURBINE__REFERENCE_TURBULENCE));
  }

  double hubHeight() {
    return Inputs.number(turbine, Literals.TURBINE__HUB_HEIGHT);
  }
}
