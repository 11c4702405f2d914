package org.keelwind.campaign.execution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.Effort;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.file.InputException;

/** {@code campaign run}: makes every run of the plan that has no current result. */
public final class Campaign implements Analysis {
  private static final Option<String> EXECUTOR =
      Option.choice("executor", List.of("local", "slurm"), "Where to run. Default: local.");

  @Override
  public List<Option<?>> options() {
    return Stream.<List<Option<?>>>of(
            Selection.OPTIONS,
            List.of(Store.OPTION, LocalExecutor.JOBS, Work.SERIES, EXECUTOR),
            Slurm.OPTIONS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<String> requires() {
    return Plan.REQUIRES;
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Store store = Store.of(context);
    var work = new Work(context, store);
    Executor executor = executor(context, work);
    Plan plan = Planning.plan(context, Selection.of(context));
    store.create();
    List<Job> first = open(context, plan, work, (results, one) -> one.runs());
    Effort later = laterEffort(context, plan, work);
    var meter = new Meter(context);
    Effort expected = effort(first).plus(later);
    meter.tell(
        "%d of %d simulations are to be made, which should take %s on one core. Results go to %s"
            .formatted(
                expected.simulations(),
                plan.effort().simulations(),
                Meter.span(expected.processorTime()),
                store.folder()));
    try {
      meter.expect(expected);
      executor.run(first, meter);
      List<Job> second = open(context, plan, work, Census::laterRuns);
      meter.expect(effort(first).plus(effort(second)));
      executor.run(second, meter);
    } finally {
      if (meter.finished() > 0) {
        store.announce();
      }
    }
    double elapsed = meter.elapsed();
    return Census.of(context, plan)
        .value("made", meter.finished(), "")
        .value("elapsedTime", elapsed, "s")
        .build();
  }

  private static Executor executor(AnalysisContext context, Work work) {
    if (context.option(EXECUTOR).filter("slurm"::equals).isPresent()) {
      return new SlurmExecutor(context, work);
    }
    for (Option<?> option : Slurm.OPTIONS) {
      if (context.option(option).isPresent()) {
        throw new UsageException("--" + option.name() + " needs --executor slurm");
      }
    }
    return new LocalExecutor(
        work, context.option(LocalExecutor.JOBS).orElseGet(LocalExecutor::defaultThreads));
  }

  /** The jobs that are not done, with equal runs as one, and the longest first. */
  private static List<Job> open(
      AnalysisContext context,
      Plan plan,
      Work work,
      BiFunction<StoredResults, LoadCase, List<PlannedRun>> stage)
      throws InputException {
    Map<String, Job> jobs = new LinkedHashMap<>();
    for (int i = 0; i < plan.designs().size(); i++) {
      int place = i;
      DesignPlan design = plan.designs().get(i);
      StoredResults results = StoredResults.of(context, design);
      for (LoadCase one : design.cases()) {
        context.progress(0);
        for (PlannedRun run : stage.apply(results, one)) {
          jobs.computeIfAbsent(
                  work.keys().get(place).of(run),
                  key -> new Job(key, place, run, new ArrayList<>(1)))
              .runIds()
              .add(run.id());
        }
      }
    }
    List<Job> open = new ArrayList<>();
    List<String> answered = new ArrayList<>();
    for (Job job : jobs.values()) {
      context.progress(0);
      Optional<Store.Entry> done = work.done(job);
      if (done.filter(Store.Entry::lackedInput).isPresent()) {
        work.store().forget(job.key());
      }
      if (done.filter(entry -> !entry.lackedInput()).isEmpty()) {
        open.add(job);
      } else {
        answered.addAll(job.runIds());
      }
    }
    work.store().adopt(answered);
    open.sort(Comparator.comparingDouble(Job::cost).reversed());
    return open;
  }

  /** Of the line breaks: those that are known and open, and the most that may yet follow. */
  private static Effort laterEffort(AnalysisContext context, Plan plan, Work work)
      throws InputException {
    List<Effort> unknown = new ArrayList<>();
    List<Job> known =
        open(
            context,
            plan,
            work,
            (results, one) -> {
              try {
                return results.laterRuns(one);
              } catch (NotAssessedException e) {
                if (one.runs().stream()
                    .anyMatch(run -> results.stateOf(run).state().needsRunning())) {
                  unknown.add(new Effort(one.laterRuns(), one.laterTime()));
                }
                return List.of();
              }
            });
    return unknown.stream().reduce(effort(known), Effort::plus);
  }

  private static Effort effort(List<Job> jobs) {
    return new Effort(
        jobs.size(), jobs.stream().mapToDouble(job -> job.run().scenario().duration()).sum());
  }
}
