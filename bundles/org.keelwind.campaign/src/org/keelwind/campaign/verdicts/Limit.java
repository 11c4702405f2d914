package org.keelwind.campaign.verdicts;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.Lazy;
import org.keelwind.physics.rigid.NoSolutionException;

/**
 * One check of the ultimate cases: the worst of its parts over all load cases.
 *
 * @param parts made on demand, so that a missing input stops this check alone
 */
record Limit(Rule rule, EObject element, Lazy<List<Part>> parts) {
  /** A gauge, and what its readings are held against. */
  record Part(Gauge gauge, Function<Reading, Margin> margin) {}

  static Limit of(Rule rule, EObject element, Supplier<List<Part>> parts) {
    return new Limit(rule, element, new Lazy<>(parts));
  }

  /** None if an input is missing. */
  List<Gauge> gauges() {
    try {
      return parts.get().stream().map(Part::gauge).toList();
    } catch (NotAssessedException | NoSolutionException toldByItsCheck) {
      return List.of();
    }
  }
}
