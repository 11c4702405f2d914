package org.keelwind.campaign.execution;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.campaign.summary.Summariser;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Memo;
import org.keelwind.core.series.SeriesWriter;
import org.keelwind.core.simulation.Simulation;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.rigid.NoSolutionException;

/** Turns runs into results, on any number of threads. */
final class Solver {
  private final SolverContext context;

  Solver(AnalysisContext outer) {
    context = new SolverContext(outer, new Memo());
  }

  /**
   * A run that diverges, finds no rest or lacks an input gives an entry with the reason.
   *
   * @param design its place among the farm's designs
   * @param series takes the time series, as far as the run gets
   * @param progress takes the share that is done, and may throw to cancel
   */
  Store.Entry solve(int design, PlannedRun run, Optional<Path> series, DoubleConsumer progress)
      throws InputException {
    double start = processorTime();
    RunSummary summary;
    try {
      summary = summary(Farm.of(context).designs().get(design), run, series, progress);
    } catch (DivergedException e) {
      summary = RunSummary.diverged(String.valueOf(e.getMessage()), List.of());
    } catch (NoSolutionException e) {
      summary = RunSummary.diverged(Assessment.reason(e), List.of());
    } catch (NotAssessedException e) {
      return new Store.Entry(Assessment.reason(e), new byte[0], processorTime() - start);
    }
    return new Store.Entry(
        summary.failure().orElse(""), summary.toBytes(), processorTime() - start);
  }

  private RunSummary summary(
      UnitModel unit, PlannedRun run, Optional<Path> series, DoubleConsumer progress)
      throws InputException {
    Simulation simulation = Simulation.of(context, unit, run.scenario());
    var summariser = new Summariser(unit, simulation.channels(), run.from(), run.to());
    List<String> notes = simulation.notes();
    if (series.isEmpty()) {
      simulation.run(summariser, progress);
      return summariser.summary(notes);
    }
    try (var writer = SeriesWriter.open(series.get(), simulation.channels(), run.id())) {
      long[] rows = {0};
      try {
        simulation.run(
            (time, values) -> {
              summariser.row(time, values);
              writer.row(time, values);
              rows[0]++;
            },
            progress);
      } catch (DivergedException e) {
        if (rows[0] > 1) {
          writer.commit();
        }
        throw e;
      }
      writer.commit();
    }
    return summariser.summary(notes);
  }

  private static double processorTime() {
    return 1e-9 * ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
