package org.keelwind.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelwind.cli.format.DiffFormat;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.report.diff.InputChange;
import org.keelwind.report.diff.InputDiff;
import org.keelwind.report.diff.VerdictChange;
import org.keelwind.report.review.Finding;
import org.keelwind.report.review.Places;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelwind diff}. */
@Command(
    name = "diff",
    description = "Says what changed between two revisions, in inputs and in verdicts.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:no verdict got worse",
      "1:a verdict got worse; with --any-change, anything changed",
      "2:bad input or usage",
      "3:an internal fault, in a plug-in too"
    })
final class DiffCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  private final PlugIns plugIns;
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "A", description = "The earlier project.")
  private Path earlier = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "The later project.")
  private Path later = Path.of("");

  @Option(names = "--any-change", description = "Exit with 1 if anything changed.")
  private boolean anyChange;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
  private Format format = Format.TEXT;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the results here.")
  private @Nullable Path out;

  DiffCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    var notes = new ExchangeNotes();
    Project before = new ProjectSources(plugIns).openOne(earlier, notes);
    Project after = new ProjectSources(plugIns).openOne(later, notes);
    terminal.tell(notes.notes());
    List<Outcome> outcomes = new ArrayList<>();
    List<InputChange> inputs = InputDiff.between(before, after);
    List<VerdictChange> verdicts =
        VerdictChange.between(check(before, outcomes), check(after, outcomes));
    terminal.tellObstacles(outcomes);
    terminal.deliver(
        format == Format.JSON
            ? DiffFormat.json(inputs, verdicts)
            : DiffFormat.text(inputs, verdicts),
        out);
    boolean fails =
        anyChange
            ? !inputs.isEmpty() || !verdicts.isEmpty()
            : verdicts.stream().anyMatch(change -> change.trend() == VerdictChange.Trend.WORSE);
    return Math.max(
        ExitStatus.of(outcomes, Set.of()), fails ? ExitStatus.CHECK_FAILED : ExitStatus.DONE);
  }

  private List<Finding> check(Project project, List<Outcome> all) {
    try (Run run = new Run(plugIns, project, Progress.NONE)) {
      List<Outcome> outcomes = run.check(RuleSelection.ALL);
      all.addAll(outcomes);
      return Finding.of(outcomes, new Places(project));
    }
  }
}
