package org.keelwind.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A deck in turbulent wind and waves, as a whole process with a 512 MB heap. JMH's score is the
 * wall time; the CPU time of all threads is printed beside OpenFAST's.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
@Fork(1)
public class CoupledBenchmark {
  /** Simulated seconds per CPU second, of OpenFAST 4.1.2 on the OC4 deck on an AMD EPYC. */
  private static final double RECORDED = 1.97;

  private static final String NONE = "none";
  private static final String WEATHER = "--wind 12 --turbulence 0.14 --hs 6 --tp 10";
  private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.]+)s");
  private static final Pattern DURATION = Pattern.compile("([\\d.]+)\\s+TMax\\s");

  @Param("./keelwind")
  public String keelwind = "";

  @Param("../shared/reference/nrel5mw-floating/5MW_OC4Semi_WSt_WavesWN/5MW_OC4Semi_WSt_WavesWN.fst")
  public String deck = "";

  /** It runs the deck as it stands, which must then have its controller's library. */
  @Param(NONE)
  public String openfast = NONE;

  @Param("3600")
  public int duration;

  private double best = Double.POSITIVE_INFINITY;

  /** The first start may build the product. */
  @Setup(Level.Trial)
  public void prepare() throws IOException, InterruptedException {
    processorTime(List.of(keelwind, "list"));
  }

  @Benchmark
  public void simulate() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(keelwind, "simulate", deck));
    command.addAll(List.of((WEATHER + " --duration " + duration).split(" ")));
    best = Math.min(best, processorTime(command));
  }

  @TearDown(Level.Trial)
  public void compare() throws IOException, InterruptedException {
    boolean recorded = NONE.equals(openfast);
    double peer = recorded ? RECORDED : speedOfOpenFast();
    System.out.printf(
        Locale.ROOT,
        "%nKeelwind: %.0f simulated s per CPU s. OpenFAST: %.2f, %s. Ratio: %.0f.%n",
        duration / best,
        peer,
        recorded ? "as recorded for OC4 and not run here; -p openfast=PATH runs it" : "run here",
        duration / best / peer);
  }

  /** On a copy of the deck's folder and its neighbours, since it writes beside its input. */
  private double speedOfOpenFast() throws IOException, InterruptedException {
    Path main = Path.of(deck).toRealPath();
    Matcher length = DURATION.matcher(Files.readString(main, StandardCharsets.ISO_8859_1));
    if (!length.find()) {
      throw new IOException(main + " states no TMax");
    }
    Path decks = main.resolve("../..").normalize();
    Path copy = Files.createTempDirectory("decks");
    try (Stream<Path> files = Files.walk(decks)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(decks.relativize(file));
        Files.createDirectories(target.resolve("..").normalize());
        Files.copy(file, target);
      }
      return Double.parseDouble(length.group(1))
          / processorTime(List.of(openfast, copy.resolve(decks.relativize(main)).toString()));
    } finally {
      try (Stream<Path> files = Files.walk(copy)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** User and system time in s, as the shell counts them. */
  private static double processorTime(List<String> command)
      throws IOException, InterruptedException {
    List<String> shell = new ArrayList<>(List.of("sh", "-c", "\"$@\" 2>&1 && times", "sh"));
    shell.addAll(command);
    var builder = new ProcessBuilder(shell);
    builder.environment().put("KEELWIND_JAVA_OPTS", "-Xmx512m");
    builder.environment().put("LC_NUMERIC", "C");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed: " + output);
    }
    return TIME.matcher(output.substring(output.stripTrailing().lastIndexOf('\n')))
        .results()
        .mapToDouble(
            time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
        .sum();
  }
}
