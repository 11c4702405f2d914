package org.keelwind.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.core.simulation.AskedRun;
import org.keelwind.core.simulation.SimulationOptions;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/** The whole series of a run that was asked for with the options of {@code simulate}. */
final class Simulated implements Analysis {
  private static final Map<String, Project> DECKS = new HashMap<>();

  private final List<double[]> rows = new ArrayList<>();
  private List<String> names = List.of();
  private double step;

  /** Imported once; do not change it. */
  static Project deck(String name) throws InputException {
    if (!DECKS.containsKey(name)) {
      DECKS.put(name, Imported.named(name).project());
    }
    return DECKS.get(name);
  }

  /** Each option is {@code name=value}. */
  static Simulated of(Project project, String... options) {
    Map<String, List<String>> typed = new HashMap<>();
    for (String option : options) {
      String[] parts = option.split("=", 2);
      typed.put(parts[0], List.of(parts[1]));
    }
    var series = new Simulated();
    var only =
        new PlugIns(
            List.of(new Contribution<>("series", "series", "test", () -> series)),
            List.of(),
            List.of());
    try (Run run = new Run(only, project, Progress.NONE)) {
      run.analyse("series", new Options(typed))
          .obstacle()
          .ifPresent(
              cause -> {
                throw new AssertionError(cause.getMessage(), cause);
              });
    }
    return series;
  }

  @Override
  public List<Option<?>> options() {
    return SimulationOptions.ALL;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    var run = new AskedRun(context);
    names = run.channels().stream().map(one -> one.name().toLowerCase(Locale.ROOT)).toList();
    step = run.scenario().fidelity().step();
    return run.run(Optional.empty(), (time, values) -> rows.add(values.clone())).build();
  }

  double step() {
    return step;
  }

  double[][] rows() {
    return rows.toArray(double[][]::new);
  }

  /** From a time in s on. */
  double[] channel(String name, double from) {
    int column = names.indexOf(name.toLowerCase(Locale.ROOT));
    return rows.stream().skip(Math.round(from / step)).mapToDouble(row -> row[column]).toArray();
  }

  double mean(String name, double from) {
    return Arrays.stream(channel(name, from)).average().orElseThrow();
  }

  double most(String name, double from) {
    return Arrays.stream(channel(name, from)).max().orElseThrow();
  }

  double deviation(String name, double from) {
    double mean = mean(name, from);
    return Math.sqrt(
        Arrays.stream(channel(name, from))
            .map(value -> (value - mean) * (value - mean))
            .average()
            .orElseThrow());
  }
}
