package org.keelwind.stability;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.engine.Assessment;

/** Loads that are left out for lack of input. A fail without them stands, but a pass does not. */
final class Omissions {
  private final Set<String> reasons = new LinkedHashSet<>();

  <T> Optional<T> tryFor(Supplier<T> part) {
    try {
      return Optional.of(part.get());
    } catch (NotAssessedException e) {
      reasons.add(Assessment.reason(e));
      return Optional.empty();
    }
  }

  /** Whole sentences. */
  List<String> reasons() {
    return List.copyOf(reasons);
  }
}
