package org.keelwind.collision;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.DamageWaiver;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Unit;

/** The waiver of 15.5: granted, with a pass, only where every condition is shown to hold. */
record Waiver(Optional<DamageWaiver> claim) {
  private static final List<EAttribute> CONDITIONS =
      List.of(
          Literals.DAMAGE_WAIVER__UNMANNED,
          Literals.DAMAGE_WAIVER__HARMLESS,
          Literals.DAMAGE_WAIVER__LEAK_MONITORING,
          Literals.DAMAGE_WAIVER__DESIGNED_AGAINST_CRACKS);

  Check unclaimed(EObject element) {
    return CollisionRules.WAIVER
        .on(element)
        .notApplicable("The design basis claims no waiver, so damage stability is required.");
  }

  /** For a design that claims it. */
  Check judge(Unit unit, Check totalLoss, Check sufficiency) {
    DamageWaiver stated = claim.orElseThrow();
    Check.Builder check =
        CollisionRules.WAIVER.on(unit).using(totalLoss.criteria()).using(sufficiency.criteria());
    String denied = conditions(condition -> Boolean.FALSE.equals(stated.eGet(condition)));
    String open = conditions(condition -> stated.eGet(condition) == null);
    if (!denied.isEmpty()) {
      return check.fail("The waiver is not granted. The design basis denies: " + denied + ".");
    }
    if (totalLoss.verdict() == Verdict.FAIL) {
      return check.fail(
          "The waiver is not granted: loss by collision is not rarer than the target.");
    }
    if (!open.isEmpty()) {
      return check.notAssessed(
          "The waiver is not granted. The design basis does not state: " + open + ".");
    }
    if (totalLoss.verdict() != Verdict.PASS || sufficiency.verdict() != Verdict.PASS) {
      return check.notAssessed(
          "The waiver is not granted. "
              + (totalLoss.verdict() == Verdict.PASS ? sufficiency : totalLoss).message());
    }
    return check.pass(
        "Damage stability is waived by 15.5: the unit is unmanned, its loss harms nobody, it has leak monitoring,"
            + " it is designed against cracks, and Annex S is met. "
            + totalLoss.message());
  }

  private static String conditions(Predicate<EAttribute> test) {
    return CONDITIONS.stream().filter(test).map(Elements::words).collect(Collectors.joining(", "));
  }
}
