package org.keelwind.campaign.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.campaign.plan.Effort;
import org.keelwind.campaign.store.Records;
import org.keelwind.campaign.store.SealedFiles;
import org.keelwind.campaign.store.Store;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.file.InputException;

/**
 * What a node of a cluster runs. It works out each key again from the files that it has read, and
 * so cannot store a result of one model under the key of another.
 */
public final class CampaignTask implements Analysis {
  static final String ID = "campaign-task";
  static final Option<Path> BATCH =
      Option.file("batch", "The runs of this task, as 'campaign run --executor slurm' wrote them.");

  @Override
  public List<Option<?>> options() {
    return List.of(BATCH, Store.OPTION, LocalExecutor.JOBS, Work.SERIES);
  }

  @Override
  public boolean isQuick() {
    return false;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    Path file =
        context.option(BATCH).orElseThrow(() -> new UsageException("a task needs --batch FILE"));
    List<Job> jobs = read(file);
    var work = new Work(context, Store.of(context));
    var meter = new Meter(context);
    var effort = new Effort(0, 0);
    for (Job job : jobs) {
      if (job.design() >= work.keys().size()
          || !work.keys().get(job.design()).of(job.run()).equals(job.key())) {
        throw new UsageException(
            "the project's files, or Keelwind, are not as they were when the campaign began;"
                + " save the project and run it again");
      }
      effort = effort.plus(new Effort(1, job.run().scenario().duration()));
    }
    meter.expect(effort);
    new LocalExecutor(work, context.option(LocalExecutor.JOBS).orElse(1)).run(jobs, meter);
    return Result.builder().value("made", meter.finished(), "").build();
  }

  private static List<Job> read(Path file) throws InputException {
    try {
      byte[] bytes =
          SealedFiles.read(file)
              .orElseThrow(() -> new InputException(file, 0, "it is missing or damaged"));
      return Records.fromBytes(bytes, Job.Batch.class).jobs();
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }
}
