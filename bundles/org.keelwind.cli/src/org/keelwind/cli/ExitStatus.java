package org.keelwind.cli;

import java.util.List;
import java.util.Set;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Outcome;
import org.keelwind.report.review.Acceptance;

/** The process's exit statuses. Where several apply, the highest is given. */
final class ExitStatus {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private ExitStatus() {}

  static Set<Verdict> failing(boolean strict) {
    return strict ? Set.of(Verdict.FAIL, Verdict.NOT_ASSESSED) : Set.of(Verdict.FAIL);
  }

  static int of(List<Outcome> outcomes, Set<Verdict> failing) {
    return of(outcomes, failing, Acceptance.NONE);
  }

  static int of(List<Outcome> outcomes, Set<Verdict> failing, Acceptance acceptance) {
    return outcomes.stream()
        .mapToInt(outcome -> of(outcome, failing, acceptance))
        .max()
        .orElse(DONE);
  }

  private static int of(Outcome outcome, Set<Verdict> failing, Acceptance acceptance) {
    if (outcome.broke()) {
      return FAULT;
    }
    if (outcome.hadBadInput()) {
      return BAD_INPUT;
    }
    return outcome.result().checks().stream()
            .anyMatch(check -> failing.contains(check.verdict()) && !acceptance.accepts(check))
        ? CHECK_FAILED
        : DONE;
  }
}
