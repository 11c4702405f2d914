package org.keelwind.campaign.execution;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.campaign.plan.LoadCase;
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.store.StoredResults;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

/** {@code campaign series}: makes one run again from its seed, for its time series. */
public final class CampaignSeries implements Analysis {
  private static final Option<String> RUN = Option.text("run", "ID", "The id of the run.");
  private static final Option<Path> FILE =
      Option.file("file", "Write the series here: CSV, or OpenFAST's format for .outb.");

  @Override
  public List<Option<?>> options() {
    return CampaignStatus.selectionAnd(Store.OPTION, RUN, FILE);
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
    if (context.option(RUN).isEmpty() || context.option(FILE).isEmpty()) {
      throw new UsageException("a series needs --run ID and --file FILE");
    }
    String id = context.option(RUN).orElseThrow();
    Path file = context.option(FILE).orElseThrow();
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + ProjectFiles.EXTENSION)) {
      throw new InputException(
          file, 0, "results are not written over a project; name another file");
    }
    List<DesignPlan> designs = Planning.plan(context, Selection.of(context)).designs();
    for (int i = 0; i < designs.size(); i++) {
      StoredResults results = StoredResults.of(context, designs.get(i));
      Optional<PlannedRun> run = find(id, designs.get(i), results);
      if (run.isPresent()) {
        Store.Entry made =
            new Solver(context).solve(i, run.get(), Optional.of(file), context::progress);
        String key = results.keys().of(run.get());
        return result(run.get(), made, Store.find(context).flatMap(store -> store.read(key)), file);
      }
    }
    throw new UsageException(
        "the plan has no run '" + id + "'; give the --preset and filters that it was run with");
  }

  private static Optional<PlannedRun> find(String id, DesignPlan design, StoredResults results) {
    List<PlannedRun> runs = new ArrayList<>(design.runs());
    for (LoadCase one : design.cases()) {
      runs.addAll(Census.laterRuns(results, one));
    }
    return runs.stream().filter(run -> run.id().equals(id)).findFirst();
  }

  private static Result result(
      PlannedRun run, Store.Entry made, Optional<Store.Entry> stored, Path file) {
    Result.Builder result =
        Result.builder().value("from", run.from(), "s").value("to", run.to(), "s");
    if (!made.failure().isEmpty()) {
      result.note("The run stopped: " + made.failure());
    } else if (stored.isPresent()) {
      boolean same = Arrays.equals(stored.get().summary(), made.summary());
      result
          .value("sameAsStored", same ? 1 : 0, "")
          .note(
              same
                  ? "It gives the stored result, bit for bit."
                  : "It differs from the stored result, as it may on another processor or Java.");
    }
    return result
        .note(Files.exists(file) ? "The series is in " + file + "." : "No series was written.")
        .build();
  }
}
