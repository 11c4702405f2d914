package org.keelwind.core.design;

import java.util.Optional;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.model.TurbulenceCategory;
import org.keelwind.model.WindClass;

/** The reference turbulence intensity, Iref, of each category of turbine. */
public final class TurbulenceCategories {
  public static final Criterion A_PLUS = intensity("a-plus", "A+", 0.18);
  public static final Criterion A = intensity("a", "A", 0.16);
  public static final Criterion B = intensity("b", "B", 0.14);
  public static final Criterion C = intensity("c", "C", 0.12);

  private TurbulenceCategories() {}

  /** Empty for a turbine of class S that states its own. */
  public static Optional<Criterion> of(Turbine turbine) {
    if (turbine.getWindClass() == WindClass.CLASS_S && turbine.getReferenceTurbulence() != null) {
      return Optional.empty();
    }
    return Optional.of(
        switch (Inputs.required(
            turbine, Literals.TURBINE__TURBULENCE_CATEGORY, TurbulenceCategory.class)) {
          case CATEGORY_APLUS -> A_PLUS;
          case CATEGORY_A -> A;
          case CATEGORY_B -> B;
          default -> C;
        });
  }

  private static Criterion intensity(String id, String name, double value) {
    return new Criterion(
        "site.category-" + id,
        "Iref of category " + name,
        value,
        "",
        "IEC 61400-1:2019, Table 1",
        Criterion.Standing.SECONDARY);
  }
}
