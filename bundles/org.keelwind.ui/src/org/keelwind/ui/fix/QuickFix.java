package org.keelwind.ui.fix;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Proposal;
import org.keelwind.api.Verdict;
import org.keelwind.ui.checks.Markers;

/** A change that plainly mends some kinds of finding. */
public interface QuickFix {
  List<QuickFix> ALL =
      List.of(
          new ProposedFix("fix.trim", List.of("stability.draught"), "ballast-trim"),
          new ProposedFix("fix.derive", List.of("site.drift"), "metocean"),
          new ProposedFix(
              "fix.chain",
              List.of(
                  "mooring.tension",
                  "redundancy.tension",
                  "mooring.waves.tension",
                  "mooring.waves.line-lost"),
              "chain-resize"));

  /** Its menu item. */
  String title();

  /** Whether it can help with a finding of this rule on this element of the session. */
  boolean suits(String rule, EObject element);

  /**
   * Works the change out, on a background thread.
   *
   * @throws NotAssessedException with the reason why it cannot help after all
   */
  Proposal propose(Trial trial);

  /** The fixes for a finding in Problems. */
  static List<QuickFix> of(IMarker marker) {
    String rule = marker.getAttribute(Markers.RULE, "");
    if (marker.getAttribute(Markers.VERDICT, "").equals(Markers.word(Verdict.NOT_ASSESSED))) {
      return List.of();
    }
    return Markers.element(marker)
        .map(element -> ALL.stream().filter(fix -> fix.suits(rule, element)).toList())
        .orElse(List.of());
  }
}
