package org.keelwind.ui.checks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.Pace;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Messages;

/**
 * An analysis that {@code check} would run on a file, and that has not run on it as it now is.
 *
 * @param gaps a check for each of its rules, which says so
 * @param last its checks of an earlier state
 */
record Awaited(Path file, String analysis, Pace pace, List<Check> gaps, List<Check> last) {
  /** The analyses that are not quick. */
  static List<Awaited> in(List<Project> tops, PlugIns plugIns, Optional<ProjectChecks> earlier) {
    List<Awaited> all = new ArrayList<>();
    for (Project top : tops) {
      Path file = ProjectFiles.fileOf(top).orElseThrow();
      for (var analysis : plugIns.analyses()) {
        if (Pace.of(analysis) != Pace.QUICK && RuleSelection.ALL.runs(analysis, top)) {
          String why = Messages.get("checks.notRun", analysis.name());
          all.add(
              new Awaited(
                  file,
                  analysis.id(),
                  Pace.of(analysis),
                  analysis.get().rules().stream()
                      .map(rule -> rule.on(top).notAssessed(why))
                      .toList(),
                  earlier.stream()
                      .flatMap(checks -> checks.outcomes().getOrDefault(file, List.of()).stream())
                      .filter(outcome -> outcome.analysis().equals(analysis.id()))
                      .flatMap(outcome -> outcome.result().checks().stream())
                      .filter(check -> !check.message().equals(why))
                      .toList()));
        }
      }
    }
    return all;
  }

  List<Rule> rules() {
    return gaps.stream().map(Check::rule).toList();
  }

  /** Its last checks. Unless new ones are on their way, its rules are not assessed as well. */
  Outcome standIn(boolean waveToCome) {
    Result.Builder result = Result.builder().checks(last);
    if (!waveToCome || pace == Pace.ON_REQUEST) {
      result.checks(gaps);
    }
    return new Outcome(analysis, result.build(), Optional.empty());
  }
}
