package org.keelwind.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.keelwind.api.Result;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.MetoceanRecord;
import org.keelwind.model.Site;
import org.keelwind.site.climate.Metocean;
import org.keelwind.site.records.Sites;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reading and analysing a whole metocean record; by default the 39 years of NDBC buoy 44005. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class MetoceanBenchmark {
  @Param("../shared/data/ndbc/44005")
  public String record = "";

  /** As the command line meets it: once, in a new JVM. */
  @Benchmark
  @Fork(value = 3, jvmArgs = "-Xmx512m")
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public Result cold() {
    return analyse();
  }

  /** As the IDE meets it. */
  @Benchmark
  @Fork(value = 1, jvmArgs = "-Xmx512m")
  @Warmup(iterations = 2)
  @Measurement(iterations = 3)
  public Result warm() {
    return analyse();
  }

  private Result analyse() {
    MetoceanRecord link = KeelwindFactory.eINSTANCE.createMetoceanRecord();
    link.setPath(Path.of(record).toAbsolutePath().toString());
    link.setWindHeight(5.0);
    Site site = KeelwindFactory.eINSTANCE.createSite();
    site.getRecords().add(link);
    var plugIns =
        new PlugIns(
            List.of(new Contribution<>(Metocean.ID, "Metocean", "site", Metocean::new)),
            List.of(),
            List.of());
    try (Run run = new Run(plugIns, Sites.projectOf(site), Progress.NONE)) {
      Outcome outcome = run.analyse(Metocean.ID, Options.NONE);
      if (outcome.obstacle().isPresent()) {
        throw new IllegalStateException(outcome.obstacle().get());
      }
      return outcome.result();
    }
  }
}
