package org.keelwind.ui.results.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Check;
import org.keelwind.api.Proposal;
import org.keelwind.api.Result;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.results.checks.CheckRows;
import org.keelwind.ui.session.Snapshot;

/**
 * What one run gave, made ready for the views.
 *
 * @param checks worst first
 * @param proposals on the session's own elements
 * @param elements the session's elements, by each id that only one of them has
 * @param design the copy that it ran on, for background work only
 */
public record Finished(
    Outcome outcome,
    List<Check> checks,
    List<Proposal> proposals,
    Map<String, EObject> elements,
    Project design,
    Options options) {
  static Finished of(Outcome outcome, Snapshot snapshot, Project top, Options options) {
    Map<String, EObject> elements = new HashMap<>();
    Set<String> ambiguous = new HashSet<>();
    EcoreUtil.getAllContents(ProjectFiles.withLinked(top))
        .forEachRemaining(
            copy -> {
              EObject original = snapshot.originals().get(copy);
              if (copy instanceof Element element
                  && original != null
                  && elements.put(Elements.label(element), original) != null) {
                ambiguous.add(Elements.label(element));
              }
            });
    elements.keySet().removeAll(ambiguous);
    return new Finished(
        outcome,
        CheckRows.sorted(outcome.result().checks()),
        outcome.result().proposals().stream()
            .filter(proposal -> !proposal.edits().isEmpty())
            .map(snapshot::forSession)
            .toList(),
        elements,
        top,
        options);
  }

  public Result result() {
    return outcome.result();
  }
}
