package org.keelwind.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.cli.format.JsonFormat;
import org.keelwind.cli.format.TextFormat;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Run;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code keelwind campaign}. Each action is an analysis, whose options it takes. */
@Command(
    name = "campaign",
    customSynopsis = "keelwind campaign ACTION PROJECT [--OPTION VALUE]...",
    description = {
      "Takes a design through the design load cases.",
      "  plan     Shows the runs and their estimated time.",
      "  run      Makes the runs that have no current result, and gives the verdicts.",
      "  status   Counts the results that are current, diverged, stale or missing.",
      "  series   Makes one run again for its time series: --run ID --file FILE.",
      "  prune    Removes the results that the project has no more use for.",
      "  export   Writes the runs as OpenFAST decks: --decks DIR [--library PATH].",
      "  evaluate Gives the verdicts on OpenFAST's output: --decks DIR."
    },
    footer = {
      "      --preset full|reduced    Reduced is for early design.",
      "      --dlc 1.6,6.1            Only these load cases.",
      "      --wind V, --heading DEG, --match PART    Only these runs, for a trial.",
      "      --store DIR              Default: .keelwind/NAME beside the project.",
      "      --jobs N                 Runs at a time. Default: all cores.",
      "      --series DIR             Also keep every time series.",
      "      --executor local|slurm   With Slurm: --partition, --account, --time,",
      "                               --sbatch=--OPTION, --tasks N, --queue N."
    })
final class CampaignCommand implements Callable<Integer> {
  private static final String RUN = "campaign";
  private static final String PLAN = "load-cases";
  private static final String VERDICTS = "limit-states";
  private static final int MOST_ROWS = 200;

  enum Format {
    TEXT,
    JSON
  }

  private final PlugIns plugIns;
  private final Terminal terminal;

  @Parameters(hidden = true)
  private List<String> words = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text or json.")
  private Format format = Format.TEXT;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the results here.")
  private @Nullable Path out;

  CampaignCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws Exception {
    RunArguments arguments =
        RunArguments.parse(
            words,
            "campaign takes plan, run, status, series, prune, export or evaluate, and a project");
    String analysis = analysisFor(arguments.analysis());
    if (out != null) {
      Terminal.refuseProjectFile(out);
    }
    var notes = new ExchangeNotes();
    Project project = new ProjectSources(plugIns).openOne(arguments.input(), notes);
    terminal.tell(notes.notes());
    try (var interrupt = new Interrupt(terminal);
        Run run = new Run(plugIns, project, interrupt)) {
      try {
        Outcome outcome = analyse(run, analysis, arguments.options());
        if (analysis.equals(RUN)) {
          outcome = joined(outcome, analyse(run, VERDICTS, arguments.options()));
        }
        terminal.deliver(
            format == Format.JSON ? JsonFormat.result(outcome) : TextFormat.result(brief(outcome)),
            out);
        return ExitStatus.of(List.of(outcome), Set.of(Verdict.FAIL));
      } catch (CancellationException e) {
        terminal.tell("keelwind: cancelled; the same command goes on from what is stored");
        return ExitStatus.BAD_INPUT;
      }
    }
  }

  private static String analysisFor(String action) {
    return switch (action) {
      case "plan" -> PLAN;
      case "run" -> RUN;
      case "status", "series", "prune", "export", "evaluate" -> RUN + "-" + action;
      default ->
          throw new UsageException(
              "campaign has no action '"
                  + action
                  + "'; it has plan, run, status, series, prune, export, evaluate");
    };
  }

  /** One line of options serves plan, run and status alike, so each passes over those of run. */
  private Outcome analyse(Run run, String analysis, Options given) throws Exception {
    Map<String, List<String>> typed = new HashMap<>(given.typed());
    if (Set.of(PLAN, VERDICTS, RUN + "-status").contains(analysis)) {
      Set<String> own = optionsOf(analysis);
      Set<String> ofRun = optionsOf(RUN);
      typed.keySet().removeIf(name -> ofRun.contains(name) && !own.contains(name));
      plugIns.analysis(RUN).get().options().forEach(given::values); // refuses bad values
    }
    Outcome outcome = run.analyse(analysis, new Options(typed));
    if (outcome.obstacle().isPresent()) {
      throw outcome.obstacle().get();
    }
    return outcome;
  }

  private Set<String> optionsOf(String analysis) {
    return plugIns.analysis(analysis).get().options().stream()
        .map(option -> option.name())
        .collect(Collectors.toSet());
  }

  private static Outcome joined(Outcome runs, Outcome verdicts) {
    Result.Builder both = runs.result().toBuilder().checks(verdicts.result().checks());
    verdicts.result().values().stream()
        .filter(value -> runs.result().value(value.key()).isEmpty())
        .forEach(both::value);
    verdicts.result().tables().forEach(both::table);
    verdicts.result().notes().forEach(both::note);
    return new Outcome(RUN, both.build(), Optional.empty());
  }

  /** Without the tables that would scroll all else off a terminal. */
  private static Outcome brief(Outcome outcome) {
    Result whole = outcome.result();
    Result.Builder kept = Result.builder().checks(whole.checks());
    whole.values().forEach(kept::value);
    whole.notes().forEach(kept::note);
    for (var table : whole.tables()) {
      if (table.rows().size() <= MOST_ROWS) {
        kept.table(table);
      } else {
        kept.note(
            "The table '%s' has %d rows; --format json gives it."
                .formatted(table.title(), table.rows().size()));
      }
    }
    return new Outcome(outcome.analysis(), kept.build(), outcome.obstacle());
  }
}
