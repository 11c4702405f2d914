package org.keelwind.ui.checks;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keelwind.api.Check;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.Outcome;
import org.keelwind.model.file.InputException;

/**
 * The latest run of the checks on one project.
 *
 * @param outcomes by the file that was checked, with all that it links to
 * @param unreadable the files that were not checked, and why
 * @param outdated the rules whose checks are of an earlier state of the design
 */
public record ProjectChecks(
    Map<Path, List<Outcome>> outcomes, Map<Path, InputException> unreadable, Set<Rule> outdated) {
  /** Every check, worst first. One on a part that several layouts share may come once for each. */
  public List<Check> checks() {
    return outcomes.values().stream()
        .flatMap(List::stream)
        .flatMap(outcome -> outcome.result().checks().stream())
        .sorted(Comparator.comparing(Check::verdict))
        .toList();
  }
}
