package org.keelwind.ui.fix;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Check;
import org.keelwind.api.Location;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.Pace;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.model.Project;

/**
 * A copy of a project on which a fix is worked out and tried.
 *
 * @param rule the id of the rule whose finding is to be mended
 * @param element the copy of the element that the finding is on
 */
public record Trial(
    PlugIns plugIns, Project project, String rule, EObject element, IProgressMonitor monitor) {
  private Run run() {
    return new Run(plugIns, project, (analysis, done) -> !monitor.isCanceled());
  }

  Outcome analyse(String analysis, Options options) {
    try (Run run = run()) {
      return run.analyse(analysis, options);
    }
  }

  /** The checks that follow edits, on the copy as it is now. */
  List<Check> checks(RuleSelection selection) {
    try (Run run = run()) {
      return run.check(selection, Pace::followsEdits).stream()
          .flatMap(outcome -> outcome.result().checks().stream())
          .toList();
    }
  }

  /** Whether a check is the one to be mended. */
  boolean concerns(Check check) {
    Location at = Location.of(element);
    return check.rule().id().equals(rule)
        && check.location().file().equals(at.file())
        && check.location().fragment().equals(at.fragment());
  }
}
