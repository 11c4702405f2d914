package org.keelwind.ui.checks;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.keelwind.api.Check;
import org.keelwind.core.engine.Outcome;
import org.keelwind.model.file.InputException;

/**
 * The latest run of the quick analyses on one project.
 *
 * @param outcomes by the file that was checked, with all that it links to
 * @param unreadable the files that were not checked, and why
 */
public record ProjectChecks(
    Map<Path, List<Outcome>> outcomes, Map<Path, InputException> unreadable) {
  /** Every check, worst first. One on a part that several layouts share may come once for each. */
  public List<Check> checks() {
    return outcomes.values().stream()
        .flatMap(List::stream)
        .flatMap(outcome -> outcome.result().checks().stream())
        .sorted(Comparator.comparing(Check::verdict))
        .toList();
  }
}
