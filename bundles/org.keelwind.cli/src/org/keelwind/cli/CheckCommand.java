package org.keelwind.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Verdict;
import org.keelwind.cli.format.JsonFormat;
import org.keelwind.cli.format.JunitFormat;
import org.keelwind.cli.format.SarifFormat;
import org.keelwind.cli.format.TextFormat;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelwind check}. */
@Command(name = "check", description = "Runs the validators.")
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    JUNIT,
    SARIF
  }

  private final PlugIns plugIns;
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "PROJECT",
      description = "A .fowt file, a folder of them, or a file that an importer reads.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "ID",
      description = "Only these rules, rule groups or analyses.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--strict", description = "A check that is not assessed fails too.")
  private boolean strict;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text, json, junit or sarif.")
  private Format format = Format.TEXT;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the results here.")
  private @Nullable Path out;

  CheckCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    RuleSelection selection = RuleSelection.of(only, plugIns);
    List<Outcome> outcomes = new ArrayList<>();
    for (Project project : open()) {
      try (Run run = new Run(plugIns, project, Progress.NONE)) {
        outcomes.addAll(run.check(selection));
      }
    }
    outcomes.stream()
        .filter(Outcome::broke)
        .forEach(outcome -> outcome.obstacle().orElseThrow().printStackTrace(terminal.err()));
    outcomes.stream()
        .filter(Outcome::hadBadInput)
        .map(outcome -> "keelwind: " + outcome.obstacle().orElseThrow().getMessage())
        .distinct()
        .forEach(terminal::tell);
    Set<Verdict> failing =
        strict ? Set.of(Verdict.FAIL, Verdict.NOT_ASSESSED) : Set.of(Verdict.FAIL);
    terminal.deliver(
        switch (format) {
          case TEXT -> TextFormat.checks(outcomes);
          case JSON -> JsonFormat.checks(outcomes);
          case JUNIT -> JunitFormat.checks(outcomes, failing);
          case SARIF -> SarifFormat.checks(outcomes, failing);
        },
        out);
    return ExitStatus.of(outcomes, failing);
  }

  private List<Project> open() throws InputException {
    var notes = new ExchangeNotes();
    List<Project> projects = new ArrayList<>();
    for (Path input : inputs) {
      projects.addAll(new ProjectSources(plugIns).openAll(input, notes));
    }
    terminal.tell(notes.notes());
    return projects;
  }
}
