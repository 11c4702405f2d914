package org.keelwind.ui.layout.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.Element;
import org.keelwind.model.Floater;
import org.keelwind.model.Mooring;
import org.keelwind.ui.Services;

/** The checks that fail, warn or are not assessed, by the element that a drawing marks for them. */
public record Findings(Map<EObject, List<Check>> byElement) {
  public static final Findings NONE = new Findings(Map.of());

  /** The checks come worst first. One on a row marks its element, and one on a part its units. */
  public static Findings of(List<Check> checks, Host host) {
    Map<EObject, List<Check>> found = new HashMap<>();
    for (Check check : checks) {
      if (check.verdict() != Verdict.PASS && check.verdict() != Verdict.NOT_APPLICABLE) {
        check
            .location()
            .file()
            .flatMap(file -> Services.session().find(file, check.location().fragment()))
            .ifPresent(
                element ->
                    marked(element, host)
                        .forEach(
                            one ->
                                found
                                    .computeIfAbsent(one, absent -> new ArrayList<>())
                                    .add(check)));
      }
    }
    return new Findings(found);
  }

  private static List<EObject> marked(EObject element, Host host) {
    List<EObject> marked = new ArrayList<>(List.of(element));
    if (element instanceof Floater || element instanceof Mooring) {
      marked.addAll(host.users(element));
    } else if (!(element instanceof Element)) {
      marked.add(element.eContainer());
    }
    return marked;
  }

  public List<Check> on(EObject element) {
    return byElement.getOrDefault(element, List.of());
  }
}
