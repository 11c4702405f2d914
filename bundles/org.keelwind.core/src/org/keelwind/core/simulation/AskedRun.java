package org.keelwind.core.simulation;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.series.SeriesWriter;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.DivergedException;

/** The run that {@link SimulationOptions} ask for. */
public final class AskedRun {
  private final AnalysisContext context;
  private final Scenario scenario;
  private final Simulation simulation;

  public AskedRun(AnalysisContext context) throws InputException {
    this.context = context;
    UnitModel unit = Farm.chosen(context);
    scenario = SimulationOptions.scenario(context, unit);
    try {
      simulation = Simulation.of(context, unit, scenario);
    } catch (DivergedException e) {
      throw stopped(e, "");
    }
  }

  public Scenario scenario() {
    return scenario;
  }

  public List<Channel> channels() {
    return simulation.channels();
  }

  /**
   * Runs it, and gives its statistics and notes.
   *
   * @param file takes the time series, once the run has ended
   * @throws NotAssessedException if it diverges
   */
  public Result.Builder run(Optional<Path> file, Recorder also) throws InputException {
    var statistics =
        new RunStatistics(channels(), context.option(SimulationOptions.SKIP).orElse(0.0));
    Recorder recorder =
        (time, values) -> {
          statistics.row(time, values);
          also.row(time, values);
        };
    if (file.isPresent()) {
      runInto(file.get(), recorder);
    } else {
      try {
        simulation.run(recorder, context::progress);
      } catch (DivergedException e) {
        throw stopped(e, "");
      }
    }
    Result.Builder result =
        Result.builder()
            .value("duration", scenario.duration(), "s")
            .value("step", scenario.fidelity().step(), "s")
            .table(statistics.table());
    simulation.notes().forEach(result::note);
    return result;
  }

  private void runInto(Path file, Recorder recorder) throws InputException {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + ProjectFiles.EXTENSION)) {
      throw new InputException(
          file, 0, "results are not written over a project; name another file");
    }
    try (SeriesWriter writer = SeriesWriter.open(file, channels(), "Simulated by Keelwind")) {
      simulation.run(
          (time, values) -> {
            recorder.row(time, values);
            writer.row(time, values);
          },
          context::progress);
      writer.commit();
    } catch (DivergedException e) {
      throw stopped(e, " Nothing was written; a shorter --duration shows what led to it.");
    }
  }

  private static NotAssessedException stopped(DivergedException cause, String more) {
    return new NotAssessedException("The run stopped: " + cause.getMessage() + "." + more);
  }
}
