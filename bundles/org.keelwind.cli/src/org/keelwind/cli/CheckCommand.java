package org.keelwind.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.report.review.Acceptance;
import org.keelwind.report.review.AcceptedFile;
import org.keelwind.report.review.Finding;
import org.keelwind.report.review.Places;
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

  @Option(
      names = "--accepted",
      paramLabel = "FILE",
      description = "Findings that fail nothing while they get no worse, each with its reason.")
  private @Nullable Path accepted;

  @Option(
      names = "--draft",
      description =
          "Add the new findings to the file of --accepted, with their reasons left to fill in.")
  private boolean draft;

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
    Optional<AcceptedFile> file = acceptedFile();
    List<Outcome> outcomes = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (Project project : open()) {
      try (Run run = new Run(plugIns, project, Progress.NONE)) {
        List<Outcome> own = run.check(selection);
        outcomes.addAll(own);
        file.ifPresent(any -> findings.addAll(Finding.of(own, new Places(project))));
      }
    }
    terminal.tellObstacles(outcomes);
    Set<Verdict> failing = ExitStatus.failing(strict);
    Acceptance acceptance =
        file.map(one -> new Acceptance(one, findings, only.isEmpty())).orElse(Acceptance.NONE);
    terminal.deliver(
        switch (format) {
          case TEXT -> TextFormat.checks(outcomes, acceptance);
          case JSON -> JsonFormat.checks(outcomes, acceptance);
          case JUNIT -> JunitFormat.checks(outcomes, failing, acceptance);
          case SARIF -> SarifFormat.checks(outcomes, failing, acceptance);
        },
        out);
    acceptance
        .stale()
        .forEach(stale -> terminal.tell("keelwind: " + accepted + ": " + stale.describe()));
    int status = ExitStatus.of(outcomes, failing, acceptance);
    if (draft && status <= ExitStatus.CHECK_FAILED) {
      List<Finding> fresh =
          findings.stream()
              .filter(one -> failing.contains(one.verdict()) && !acceptance.lists(one.check()))
              .toList();
      file.orElseThrow().writeWith(fresh);
      terminal.tell(
          "wrote " + accepted + "; entries added: " + fresh.size() + ". Give each a reason.");
    }
    return status;
  }

  private Optional<AcceptedFile> acceptedFile() throws InputException {
    if (accepted == null) {
      if (draft) {
        throw new UsageException("--draft needs --accepted FILE");
      }
      return Optional.empty();
    }
    if (out != null
        && out.toAbsolutePath().normalize().equals(accepted.toAbsolutePath().normalize())) {
      throw new UsageException("--out would replace the accepted findings; name another file");
    }
    Terminal.refuseProjectFile(accepted);
    return Optional.of(draft ? AcceptedFile.readDraft(accepted) : AcceptedFile.read(accepted));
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
