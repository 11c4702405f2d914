package org.keelwind.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Proposal;
import org.keelwind.api.Verdict;
import org.keelwind.cli.format.CsvFormat;
import org.keelwind.cli.format.JsonFormat;
import org.keelwind.cli.format.TextFormat;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Proposals;
import org.keelwind.core.engine.Run;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelwind run}. */
@Command(
    name = "run",
    customSynopsis =
        "keelwind run ANALYSIS INPUT [--format FORMAT] [--out FILE] [--apply] [--OPTION VALUE]...",
    description = "Runs one analysis. 'keelwind list' shows the analyses and their options.")
final class RunCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    CSV
  }

  private final PlugIns plugIns;
  private final Terminal terminal;

  @Parameters(hidden = true)
  private List<String> words = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text, json or csv.")
  private Format format = Format.TEXT;

  @Option(
      names = "--table",
      paramLabel = "KEY",
      description = "With csv: this table, in place of the values.")
  private @Nullable String table;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the results here.")
  private @Nullable Path out;

  @Option(names = "--apply", description = "Make the changes that the analysis proposes, and save.")
  private boolean apply;

  RunCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws Exception {
    RunArguments arguments = RunArguments.parse(words, "run takes an analysis and one input");
    String analysis = plugIns.analysis(arguments.analysis()).id();
    Project project = open(arguments);
    if (apply && !isSaved(project)) {
      throw new UsageException("--apply needs a project; make one with 'keelwind import'");
    }
    Outcome outcome;
    try (Run run = new Run(plugIns, project, Progress.NONE)) {
      outcome = run.analyse(analysis, arguments.options());
    }
    if (outcome.obstacle().isPresent()) {
      throw outcome.obstacle().get();
    }
    if (format == Format.CSV) {
      terminal.tell(outcome.result().notes());
    }
    terminal.deliver(
        switch (format) {
          case TEXT -> TextFormat.result(outcome);
          case JSON -> JsonFormat.result(outcome);
          case CSV ->
              table == null
                  ? CsvFormat.values(outcome.result())
                  : CsvFormat.table(outcome.result(), table);
        },
        out);
    if (apply) {
      accept(outcome.result().proposals());
    }
    return ExitStatus.of(List.of(outcome), Set.of(Verdict.FAIL));
  }

  /** An import stands for its source file, which saving would overwrite. */
  private static boolean isSaved(Project project) {
    return ProjectFiles.lineOf(project) > 0;
  }

  private void accept(List<Proposal> proposals) throws InputException {
    if (proposals.isEmpty()) {
      terminal.tell(List.of("The analysis proposes no change."));
    }
    Set<Project> edited = new LinkedHashSet<>();
    proposals.forEach(proposal -> edited.addAll(Proposals.apply(proposal)));
    for (Project project : edited) {
      ProjectFiles.save(project);
    }
    terminal.tell(proposals.stream().map(proposal -> "Applied: " + proposal.title()).toList());
  }

  private Project open(RunArguments arguments) throws InputException {
    var notes = new ExchangeNotes();
    Project project =
        new ProjectSources(plugIns, arguments.options()).openOne(arguments.input(), notes);
    terminal.tell(notes.notes());
    return project;
  }
}
