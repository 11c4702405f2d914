package org.keelwind.core.engine;

import java.util.Collection;
import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.Rule;
import org.keelwind.model.Project;

/** Which checks to run: all, or those named by analysis, rule, or rule group ({@code mooring}). */
public final class RuleSelection {
  public static final RuleSelection ALL = new RuleSelection(List.of());

  private final List<String> names;

  private RuleSelection(List<String> names) {
    this.names = names;
  }

  /**
   * Selects by name; no names select all.
   *
   * @throws UsageException if a name selects nothing, which would otherwise look like a pass
   */
  public static RuleSelection of(Collection<String> names, PlugIns plugIns) {
    for (String name : names) {
      var alone = new RuleSelection(List.of(name.strip()));
      if (plugIns.analyses().stream().noneMatch(analysis -> alone.isSureToRun(analysis))) {
        throw new UsageException(
            "'" + name + "' names no rule and no analysis with rules; see 'keelwind list'");
      }
    }
    return new RuleSelection(names.stream().map(String::strip).toList());
  }

  private boolean isSureToRun(Contribution<Analysis> analysis) {
    try {
      return analysis.get().rules().stream().anyMatch(rule -> includes(analysis.id(), rule));
    } catch (RuntimeException | LinkageError e) {
      return names.stream().anyMatch(name -> (name + ".").startsWith(analysis.id() + "."));
    }
  }

  /**
   * An analysis that cannot be asked is run, so that its fault is reported. So is one that was
   * named though it does not concern the project, since silence would look like a pass.
   */
  public boolean runs(Contribution<Analysis> analysis, Project project) {
    try {
      return analysis.get().rules().stream().anyMatch(rule -> includes(analysis.id(), rule))
          && (!names.isEmpty() || Scope.covers(analysis, project));
    } catch (RuntimeException | LinkageError e) {
      return true;
    }
  }

  boolean includes(String analysis, Rule rule) {
    return names.isEmpty()
        || rule.equals(Run.FAULT)
        || names.stream()
            .anyMatch(name -> name.equals(analysis) || (rule.id() + ".").startsWith(name + "."));
  }
}
