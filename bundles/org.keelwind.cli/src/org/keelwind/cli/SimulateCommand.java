package org.keelwind.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.cli.format.CsvFormat;
import org.keelwind.cli.format.JsonFormat;
import org.keelwind.cli.format.TextFormat;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.core.simulation.AskedRun;
import org.keelwind.core.simulation.SimulationOptions;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code keelwind simulate}. Its options are those of the analysis of that name. */
final class SimulateCommand implements Callable<Integer> {
  private static final String ID = "simulate";

  private final PlugIns plugIns;
  private final Terminal terminal;
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this).name(ID);

  private SimulateCommand(PlugIns plugIns, Terminal terminal) {
    this.plugIns = plugIns;
    this.terminal = terminal;
    spec.usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .description(
            "Simulates one unit in wind and waves, and prints each channel's statistics.",
            "Without options the water is still, there is no air and the rotor is locked.");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("INPUT")
            .index("0")
            .required(true)
            .type(Path.class)
            .description("A project, or a file that an importer reads.")
            .build());
    spec.addOption(
        OptionSpec.builder("--out")
            .paramLabel("FILE")
            .type(Path.class)
            .description("Write the time series here: CSV, or OpenFAST's format for .outb.")
            .build());
    spec.addOption(
        OptionSpec.builder("--format")
            .paramLabel("FORMAT")
            .type(RunCommand.Format.class)
            .description("Of the statistics: text, json or csv.")
            .build());
    for (Option<?> option : SimulationOptions.ALL) {
      OptionSpec.Builder typed =
          OptionSpec.builder("--" + option.name()).description(option.help());
      spec.addOption(
          SimulationOptions.SWITCHES.contains(option)
              ? typed.type(boolean.class).build()
              : typed
                  .paramLabel(option.label())
                  .type(option.isRepeatable() ? String[].class : String.class)
                  .build());
    }
  }

  static CommandSpec spec(PlugIns plugIns, Terminal terminal) {
    return new SimulateCommand(plugIns, terminal).spec;
  }

  @Override
  public Integer call() throws Exception {
    ParseResult given = spec.commandLine().getParseResult();
    var notes = new ExchangeNotes();
    Project project =
        new ProjectSources(plugIns).openOne(given.matchedPositional(0).getValue(), notes);
    terminal.tell(notes.notes());
    Optional<Path> out = Optional.ofNullable(given.matchedOption("out")).map(OptionSpec::getValue);
    var only =
        new PlugIns(
            List.of(new Contribution<>(ID, ID, "org.keelwind.cli", () -> new WithoutCharts(out))),
            List.of(),
            List.of());
    Outcome outcome;
    try (Run run = new Run(only, project, Progress.NONE)) {
      outcome = run.analyse(ID, options(given));
    }
    if (outcome.obstacle().isPresent()) {
      throw outcome.obstacle().get();
    }
    RunCommand.Format format = given.matchedOptionValue("format", RunCommand.Format.TEXT);
    if (format == RunCommand.Format.CSV) {
      terminal.tell(outcome.result().notes());
    }
    terminal.deliver(
        switch (format) {
          case TEXT -> TextFormat.result(outcome);
          case JSON -> JsonFormat.result(outcome);
          case CSV -> CsvFormat.table(outcome.result(), "statistics");
        },
        null);
    return ExitStatus.of(List.of(outcome), Set.of());
  }

  private static Options options(ParseResult given) {
    Map<String, List<String>> typed = new HashMap<>();
    for (Option<?> option : SimulationOptions.ALL) {
      OptionSpec matched = given.matchedOption("--" + option.name());
      if (matched != null) {
        typed.put(
            option.name(),
            SimulationOptions.SWITCHES.contains(option)
                ? List.of(matched.<Boolean>getValue() ? "yes" : "no")
                : matched.originalStringValues());
      }
    }
    return new Options(typed);
  }

  private record WithoutCharts(Optional<Path> out) implements Analysis {
    @Override
    public List<Option<?>> options() {
      return SimulationOptions.ALL;
    }

    @Override
    public Result run(AnalysisContext context) throws InputException {
      return new AskedRun(context).run(out, (time, values) -> {}).build();
    }
  }
}
