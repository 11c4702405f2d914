package org.keelwind.stability;

import java.util.List;
import java.util.function.Function;
import org.keelwind.core.engine.Lazy;

/**
 * The trials of a condition's ways of floating. Those between the heaviest and the lightest are
 * computed only where a margin is so narrow that they could turn the verdict.
 */
record Ways(Lazy<List<Trial>> extremes, Lazy<List<Trial>> between) {
  /** The ways between are taken to lie within this share of the limit from the worse extreme. */
  private static final double NARROW = 0.1;

  static Ways of(Condition condition, Function<List<Variant>, List<Trial>> trials) {
    return new Ways(
        new Lazy<>(
            () -> {
              List<Variant> all = condition.variants();
              return trials.apply(
                  all.size() > 2 ? List.of(all.get(0), all.get(all.size() - 1)) : all);
            }),
        new Lazy<>(
            () -> {
              List<Variant> all = condition.variants();
              return all.size() > 2 ? trials.apply(all.subList(1, all.size() - 1)) : List.of();
            }));
  }

  Worst worst(Limit limit) {
    Worst worst = Worst.of(extremes.get(), limit);
    if (worst.margin() < 0 || worst.margin() > NARROW || between.get().isEmpty()) {
      return worst;
    }
    Worst other = Worst.of(between.get(), limit);
    return other.margin() < worst.margin() ? other : worst;
  }
}
