package org.keelwind.campaign.verdicts;

import java.util.List;
import org.keelwind.api.Criterion;
import org.keelwind.api.Figures;
import org.keelwind.api.Value;
import org.keelwind.core.holding.Factors.Allowance;

/**
 * What a reading asks for, and what there is.
 *
 * @param account a sentence on how both were found
 */
record Margin(
    double demand,
    double capacity,
    String unit,
    String account,
    List<Criterion> criteria,
    List<Value> inputs) {
  /** A load against what is allowed. */
  static Margin of(double load, Allowance allowed) {
    return new Margin(
        load,
        allowed.load(),
        "N",
        "Allowed " + Figures.show(allowed.load(), "N") + ", " + allowed.account(),
        allowed.criteria(),
        List.of());
  }

  /** Orders margins, the worst last. Without a positive capacity, the larger shortfall is worse. */
  double severity() {
    if (capacity > 0) {
      return demand / capacity;
    }
    return demand <= capacity
        ? 0
        : Double.MAX_VALUE / 2 * (1 + Math.tanh(1e-9 * (demand - capacity)));
  }

  /** NaN where the capacity is not positive. */
  double utilisation() {
    return capacity > 0 ? demand / capacity : Double.NaN;
  }
}
