package org.keelwind.loads;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.core.simulation.AskedRun;
import org.keelwind.core.simulation.SimulationOptions;
import org.keelwind.model.file.InputException;

/** {@code run simulate}: one coupled run, with statistics, time series and spectra. */
public final class CoupledRun implements Analysis {
  private static final Option<String> CHANNEL =
      Option.text("channel", "NAME", "Chart this channel too.").repeatable();
  private static final Option<Path> SERIES =
      Option.file("series", "Write every channel to this .csv or .outb file.");

  @Override
  public List<Option<?>> options() {
    return Stream.concat(SimulationOptions.ALL.stream(), Stream.of(CHANNEL, SERIES)).toList();
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    var run = new AskedRun(context);
    var traces = new Traces(run.channels(), context.values(CHANNEL), run.scenario());
    Result.Builder result = run.run(context.option(SERIES), traces);
    traces.addTo(result, context.option(SimulationOptions.SKIP).orElse(0.0));
    return result.build();
  }
}
