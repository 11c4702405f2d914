package org.keelwind.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
import org.keelwind.core.steady.Screening;
import org.keelwind.core.steady.Situation;
import org.keelwind.model.Corner;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.model.Zone;
import org.keelwind.model.ZoneKind;
import org.keelwind.model.file.InputException;
import org.keelwind.mooring.Redundancy;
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
 * The whole redundancy analysis of VolturnUS-S, from the model to the verdict: three lines lost at
 * either end, 36 headings, operating and parked. On a slope every unit has a sweep of its own.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 4, time = 3)
@Measurement(iterations = 3, time = 3)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RedundancyBenchmark {
  private static final double SPACING = 2000;
  private static final int ROW = 10;

  @Param({"1", "10", "100"})
  public int units;

  /** Of the seabed, in degrees. */
  @Param({"0", "0.05"})
  public double slope;

  private final PlugIns plugIns =
      new PlugIns(
          List.of(
              new Contribution<>("redundancy", "redundancy", "benchmark", Redundancy::new),
              new Contribution<Analysis>(
                  "intact", "intact", "benchmark", () -> RedundancyBenchmark::intact)),
          List.of(),
          List.of());
  private Project project = KeelwindFactory.eINSTANCE.createProject();

  @Setup
  public void layOut() throws InputException {
    project =
        new ProjectSources(plugIns).openOne(Path.of("examples/volturnus"), new ExchangeNotes());
    Layout layout = Objects.requireNonNull(project.getLayout());
    Unit first = layout.getUnits().get(0);
    layout.getUnits().clear();
    for (int i = 0; i < units; i++) {
      Unit unit = EcoreUtil.copy(first);
      unit.setId("unit-" + (i + 1));
      unit.setX(SPACING * (i % ROW));
      unit.setY(SPACING * (i / ROW));
      layout.getUnits().add(unit);
    }
    for (Zone zone : layout.getZones()) {
      for (Corner corner :
          zone.getKind() == ZoneKind.BOUNDARY ? zone.getCorners() : List.<Corner>of()) {
        corner.setX(Math.copySign(SPACING * ROW, Objects.requireNonNull(corner.getX())));
        corner.setY(Math.copySign(SPACING * ROW, Objects.requireNonNull(corner.getY())));
      }
    }
    Site site = Objects.requireNonNull(layout.getSite());
    site.setSeabedSlope(Math.toRadians(slope));
    site.setSeabedDeepensTowards(Math.toRadians(70));
  }

  /** A run that has built hull and rotor and found the intact positions, as a check has by then. */
  @State(Scope.Thread)
  public static class Prepared {
    private Optional<Run> run = Optional.empty();

    @Setup(Level.Invocation)
    public void prepare(RedundancyBenchmark farm) {
      run = Optional.of(new Run(farm.plugIns, farm.project, Progress.NONE));
      run.get().analyse("intact", Options.NONE);
    }

    @TearDown(Level.Invocation)
    public void close() {
      run.ifPresent(Run::close);
    }
  }

  private static Result intact(AnalysisContext context) {
    for (UnitModel design : Farm.of(context).designs()) {
      Stream.of(Situation.values()).forEach(situation -> Screening.of(situation, design, context));
    }
    return Result.builder().build();
  }

  /** The lost lines and their checks alone. */
  @Benchmark
  public Result sweep(Prepared prepared) {
    return verdict(prepared.run.orElseThrow());
  }

  @Benchmark
  public Result fromTheModel() {
    try (Run run = new Run(plugIns, project, Progress.NONE)) {
      return verdict(run);
    }
  }

  private static Result verdict(Run run) {
    Result result = run.analyse("redundancy", Options.NONE).result();
    if (result.value("verdictKnown").orElseThrow().number() != 1) {
      throw new IllegalStateException("The sweep was not complete: " + result.notes());
    }
    return result;
  }
}
