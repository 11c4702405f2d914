package org.keelwind.core.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.AnalysisContext;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;

/**
 * Checks one state of a design after another. Every analysis runs each time, but finds the {@link
 * Lasting} values of the last state whose inputs have not changed.
 */
public final class LiveChecks {
  /** The copy that the values refer to. It is edited to match each newer copy. */
  private record Kept(List<Project> tops, Object data, Ledger ledger, List<Run> runs) {}

  private final PlugIns plugIns;
  private @Nullable Kept kept;

  public LiveChecks(PlugIns plugIns) {
    this.plugIns = plugIns;
  }

  /**
   * Gives what the quick analyses would in a new {@link Run} of each project, by the project's
   * file.
   *
   * @param tops a copy of the projects, which the caller gives up for good
   * @param data the state of the data files, taken before the call; if it does not equal the last,
   *     nothing is reused
   * @param early hears of each outcome as it is found, on any thread
   * @throws java.util.concurrent.CancellationException if the run is cancelled
   */
  public synchronized Map<Path, List<Outcome>> check(
      List<Project> tops, Object data, Progress progress, BiConsumer<Path, Outcome> early) {
    Kept last = kept;
    kept = null; // until it is known to match
    Kept now = last != null && follow(last, tops, data) ? last : adopt(tops, data);
    kept = now;
    return wave(now, Pace.QUICK, progress, early);
  }

  /**
   * The same for the {@link Trailing} analyses, on the state that was last checked. The values that
   * neither wave asked for are then forgotten.
   */
  public synchronized Map<Path, List<Outcome>> checkTrailing(Progress progress) {
    Kept now = Objects.requireNonNull(kept);
    Map<Path, List<Outcome>> outcomes = wave(now, Pace.TRAILING, progress, (file, outcome) -> {});
    now.runs.forEach(run -> run.shared().dropUnneeded());
    return outcomes;
  }

  private static Map<Path, List<Outcome>> wave(
      Kept now, Pace pace, Progress progress, BiConsumer<Path, Outcome> early) {
    Map<Path, List<Outcome>> outcomes = new LinkedHashMap<>();
    for (Run run : now.runs) {
      Path file = ProjectFiles.fileOf(run.project()).orElseThrow();
      run.resume(progress, outcome -> early.accept(file, outcome));
      try (run) {
        outcomes.put(file, now.ledger.listen(() -> run.check(RuleSelection.ALL, pace::includes)));
      }
    }
    return Collections.unmodifiableMap(outcomes);
  }

  /** Whether an analysis runs because of an edit, and not because it was asked for. */
  public static boolean includes(AnalysisContext context) {
    return context instanceof RunContext own && own.run().followsEdits();
  }

  private static boolean follow(Kept last, List<Project> tops, Object data) {
    return last.data.equals(data)
        && last.runs.stream().noneMatch(Run::sawModelChange)
        && ModelChanges.between(last.tops, tops).map(last.ledger::advance).orElse(false);
  }

  private Kept adopt(List<Project> tops, Object data) {
    var ledger = new Ledger(ModelChanges.objects(tops));
    return new Kept(
        tops, data, ledger, tops.stream().map(top -> new Run(plugIns, top, ledger)).toList());
  }
}
