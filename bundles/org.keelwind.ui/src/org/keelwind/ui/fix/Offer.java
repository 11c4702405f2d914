package org.keelwind.ui.fix;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Check;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Proposal;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Proposals;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.model.Project;
import org.keelwind.ui.Messages;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.session.Session;
import org.keelwind.ui.session.Snapshot;

/**
 * A fix that has been tried on a copy.
 *
 * @param proposal on the session's own elements
 * @param aim the title of the check that it is for, which need not be the selected one
 * @param mended whether the finding is gone with it
 * @param broken the checks that fail with it and did not before
 */
public record Offer(Proposal proposal, String aim, boolean mended, List<Check> broken) {
  /**
   * Works a fix out and checks the design with it, on any thread.
   *
   * @param element of the session, which the finding is on
   * @throws NotAssessedException with the reason why there is no fix
   */
  public static Offer of(
      QuickFix fix, Snapshot snapshot, String rule, EObject element, IProgressMonitor monitor) {
    EObject copy =
        snapshot.originals().entrySet().stream()
            .filter(entry -> entry.getValue() == element)
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(() -> new NotAssessedException(Messages.get("fix.nothing")));
    for (Project top : snapshot.tops()) {
      var trial = new Trial(PlugIns.installed(), top, rule, copy, monitor);
      List<Check> before = trial.checks(RuleSelection.ALL);
      Optional<Check> aim =
          before.stream().filter(trial::concerns).filter(Markers::isProblem).findFirst();
      if (aim.isPresent()) {
        Proposal found = fix.propose(trial);
        Proposal proposal = snapshot.forSession(found);
        Proposals.apply(found);
        List<Check> after = trial.checks(RuleSelection.ALL);
        Set<List<Object>> failed =
            before.stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .map(Offer::key)
                .collect(Collectors.toSet());
        return new Offer(
            proposal,
            aim.get().rule().title(),
            after.stream().filter(trial::concerns).noneMatch(Markers::isProblem),
            after.stream()
                .filter(check -> check.verdict() == Verdict.FAIL && !failed.contains(key(check)))
                .toList());
      }
    }
    throw new NotAssessedException(Messages.get("fix.nothing"));
  }

  private static List<Object> key(Check check) {
    return List.of(check.rule().id(), check.location().file(), check.location().fragment());
  }

  /** Makes the change, as one step of the undo history. */
  public void accept(Session session) {
    session.edit(
        proposal.title(), proposal.edits().get(0).owner(), () -> Proposals.apply(proposal));
  }
}
