package org.keelwind.campaign.execution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.campaign.store.RunKeys;
import org.keelwind.campaign.store.Store;
import org.keelwind.core.design.Farm;
import org.keelwind.model.file.InputException;

/** Does jobs into a store. Any thread may use it. */
final class Work {
  static final Option<Path> SERIES =
      Option.of(
          "series", "DIR", "Also keep each run's time series here, as ID.KEY.outb.", Path::of);

  private static final int KEY_DIGITS = 8;

  private final Store store;
  private final Optional<Path> series;
  private final List<RunKeys> keys;
  private final Solver solver;

  Work(AnalysisContext context, Store store) {
    this.store = store;
    series = context.option(SERIES).map(Path::toAbsolutePath);
    keys = Farm.of(context).designs().stream().map(one -> new RunKeys(context, one)).toList();
    solver = new Solver(context);
  }

  Store store() {
    return store;
  }

  Optional<Path> series() {
    return series;
  }

  /** For each of the farm's designs. */
  List<RunKeys> keys() {
    return keys;
  }

  /** The key in the name keeps the series of an older model from passing for this one's. */
  private Optional<Path> seriesOf(Job job) {
    String name = job.run().id() + "." + job.key().substring(0, KEY_DIGITS) + ".outb";
    return series.map(folder -> folder.resolve(name));
  }

  /** Its result, if that is stored and sound and nothing more is wanted of the job. */
  Optional<Store.Entry> done(Job job) {
    return store
        .read(job.key())
        .filter(
            entry -> !entry.failure().isEmpty() || seriesOf(job).map(Files::exists).orElse(true));
  }

  /** Unless another campaign has done it meanwhile. */
  Store.Entry perform(Job job, DoubleConsumer progress) throws InputException {
    Optional<Store.Entry> known = done(job);
    if (known.isPresent()) {
      return known.get();
    }
    if (series.isPresent()) {
      try {
        Files.createDirectories(series.get());
      } catch (IOException e) {
        throw new InputException(series.get(), e);
      }
    }
    Store.Entry entry = solver.solve(job.design(), job.run(), seriesOf(job), progress);
    keys.get(job.design()).requireSameFiles();
    store.write(job.key(), job.runIds(), entry);
    return entry;
  }
}
