package org.keelwind.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Result;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.core.response.Response;
import org.keelwind.core.response.ResponseCase;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.frequency.Impedance;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.physics.waves.Flow;
import org.keelwind.physics.waves.Jonswap;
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

/** One sea about a known rest, in 64 bands: motions, slow drift and dynamic line tensions. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FrequencyBenchmark {
  @Param({"oc4", "volturnus"})
  public String example = "";

  private Optional<Run> run = Optional.empty();
  private Optional<Supplier<ResponseCase>> work = Optional.empty();

  @Setup
  public void prepare() throws InputException {
    var plugIns =
        new PlugIns(
            List.of(new Contribution<Analysis>("rest", "rest", "benchmark", () -> this::settle)),
            List.of(),
            List.of());
    Project project =
        new ProjectSources(plugIns).openOne(Path.of("examples", example), new ExchangeNotes());
    run = Optional.of(new Run(plugIns, project, Progress.NONE));
    run.get().analyse("rest", Options.NONE);
  }

  private Result settle(AnalysisContext context) {
    UnitModel unit = Farm.of(context).designs().get(0);
    Pose pose = unit.restingPose(Freedom.ALL);
    var stance =
        new Response.Stance(
            pose, Optional.of(unit.mooring(0).network().solve(pose)), 0, Flow.STILL);
    var sea = new Jonswap(8.5, 13.1, 0, 0, 0);
    work = Optional.of(() -> ResponseCase.of(context, unit, stance, sea, Impedance.NONE, 64));
    return Result.builder().build();
  }

  @TearDown
  public void close() {
    run.ifPresent(Run::close);
  }

  @Benchmark
  public ResponseCase oneSea() {
    return work.orElseThrow().get();
  }
}
