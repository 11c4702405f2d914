package org.keelwind.cli;

import java.util.List;
import java.util.Set;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.Outcome;

/** The process's exit statuses. Where several apply, the highest is given. */
final class ExitStatus {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private ExitStatus() {}

  static int of(List<Outcome> outcomes, Set<Verdict> failing) {
    return outcomes.stream().mapToInt(outcome -> of(outcome, failing)).max().orElse(DONE);
  }

  private static int of(Outcome outcome, Set<Verdict> failing) {
    if (outcome.broke()) {
      return FAULT;
    }
    if (outcome.hadBadInput()) {
      return BAD_INPUT;
    }
    return outcome.result().checks().stream().anyMatch(check -> failing.contains(check.verdict()))
        ? CHECK_FAILED
        : DONE;
  }
}
