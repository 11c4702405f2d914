package org.keelwind.core.response;

import org.keelwind.api.Criterion;

/** The air gap that 7.3.5 asks for, of the frequency domain and of the load cases alike. */
public final class GapCriteria {
  public static final Criterion SHARE = of("air-gap.share", "air gap over the 50-year Hs", 0.2, "");
  public static final Criterion LEAST = of("air-gap.least", "least air gap", 1.5, "m");

  private GapCriteria() {}

  private static Criterion of(String id, String title, double value, String unit) {
    return new Criterion(id, title, value, unit, "IEC 61400-3-2, 7.3.5", Criterion.Standing.TEXT);
  }
}
