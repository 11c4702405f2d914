package org.keelwind.ui.results.analysis;

import java.util.List;
import java.util.Optional;
import org.keelwind.api.Check;
import org.keelwind.api.NotAssessedException;
import org.keelwind.ui.Ink;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.results.checks.CheckRows;
import org.keelwind.ui.results.run.AnalysisRun;
import org.keelwind.ui.results.run.Finished;

/** One line on how far the result in sight can be trusted. */
record Standing(String text, Ink ink) {
  static Standing of(AnalysisRun run) {
    String stale = run.isStale() ? Words.get("run.stale") + " " : "";
    if (run.isRunning() || run.analysis().isQuick() && run.isDue()) {
      return new Standing(
          stale + Words.get("run.running") + run.news().map(line -> " " + line).orElse(""),
          run.isStale() ? Ink.WARNING : Ink.QUIET);
    }
    if (run.trouble().isPresent()) {
      return new Standing(stale + run.trouble().get(), Ink.ERROR);
    }
    if (run.isStale()) {
      return new Standing(stale + Words.get("run.again"), Ink.WARNING);
    }
    String design = String.valueOf(run.design().getFileName());
    return run.finished()
        .map(finished -> of(design, finished))
        .orElse(new Standing(Words.get("run.never", design), Ink.QUIET));
  }

  private static Standing of(String design, Finished finished) {
    Optional<Exception> obstacle = finished.outcome().obstacle();
    if (obstacle.isPresent()) {
      return new Standing(
          Words.get("run.stopped", String.valueOf(obstacle.get().getMessage())),
          obstacle.get() instanceof NotAssessedException ? Ink.WARNING : Ink.ERROR);
    }
    List<Check> checks = finished.checks();
    return checks.isEmpty()
        ? new Standing(Words.get("run.current", design), Ink.QUIET)
        : new Standing(
            Words.get("summary", design, CheckRows.tally(checks)), Ink.of(checks.get(0).verdict()));
  }
}
