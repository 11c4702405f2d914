package main.java.org.keelwind.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.keelwind.collision.traffic.TrafficSource;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.collision.CollisionRisk;
import org.keelwind.physics.collision.LimitCurve;
import org.keelwind.physics.collision.SitePlane.Place;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Synthetic AIS, all of it near 50 units, from file to PT. Target: 10 million rows in 20 s. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
public class CollisionBenchmark {
  private static final int REPORTS_A_VOYAGE = 200;
  private static final int SHIPS = 5000;

  @Param({"1000000", "10000000"})
  public int rows;

  private Path file = Path.of("");

  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("keelwind-ais", ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "MMSI,BaseDateTime,LAT,LON,SOG,COG,Heading,VesselName,VesselType,Length,Width,Draft\n");
      for (int row = 0; row < rows; row++) {
        int voyage = row / REPORTS_A_VOYAGE;
        int report = row % REPORTS_A_VOYAGE;
        out.write(
            (999_000_000 + voyage % SHIPS)
                + ","
                + Instant.ofEpochSecond(1_700_000_000L + 600L * voyage + 20 * report)
                + ",43."
                + (10_000 + voyage * 7919 % 15_000)
                + ",-69."
                + (10_000 + 170 * report)
                + ",13.4,270.0,270,SYNTHETIC,70,180,28,9.5\n");
      }
    }
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public double fiftyUnits() throws InputException {
    List<Place> units =
        IntStream.range(0, 50)
            .mapToObj(i -> new Place(1500.0 * (i % 10) - 6750, 1500.0 * (i / 10) - 3000))
            .toList();
    var source =
        new TrafficSource(
            file,
            TableSettings.NONE,
            Math.toRadians(43.175),
            Math.toRadians(-69.27),
            units,
            OptionalDouble.empty());
    var exposure = new CollisionRisk.Exposure(80, 500, 365, 2e-4);
    return source.read(done -> {}).passages().stream()
        .mapToDouble(
            passages ->
                new CollisionRisk(passages, exposure, new LimitCurve(3e7, 2e7, 0.6, 0)).totalLoss())
        .sum();
  }
}
