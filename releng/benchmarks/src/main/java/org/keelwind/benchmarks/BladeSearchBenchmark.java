package org.keelwind.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.keelwind.api.Analysis;
import org.keelwind.api.Result;
import org.keelwind.blades.model.BladesPackage;
import org.keelwind.blades.shape.BladeSearch;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The whole of {@code blade-search} on the example's NREL 5 MW rotor, on one thread. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class BladeSearchBenchmark {
  private static final int POPULATION = 80;
  private static final int GENERATIONS = 49;
  private static final Options OPTIONS =
      new Options(
          Map.of("population", List.of("" + POPULATION), "generations", List.of("" + GENERATIONS)));

  private final PlugIns plugIns =
      new PlugIns(
          List.of(new Contribution<Analysis>("search", "search", "benchmark", BladeSearch::new)),
          List.of(),
          List.of());
  private Project project = KeelwindFactory.eINSTANCE.createProject();

  @Setup
  public void load() throws InputException {
    BladesPackage.eINSTANCE.eClass(); // outside OSGi, nothing else registers the package
    project = ProjectFiles.load(Path.of("examples/blade/blade.fowt"));
  }

  /** Rotors a second: each is bred, reshaped and solved on 30 strips. */
  @Benchmark
  @OperationsPerInvocation(POPULATION * (GENERATIONS + 1))
  public Result rotors() {
    try (Run run = new Run(plugIns, project, Progress.NONE)) {
      Outcome outcome = run.analyse("search", OPTIONS);
      if (outcome.obstacle().isPresent()) {
        throw new IllegalStateException(outcome.obstacle().get());
      }
      return outcome.result();
    }
  }
}
