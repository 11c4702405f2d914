package org.keelwind.campaign.execution;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

/** Does jobs as tasks of Slurm's job arrays, on nodes that see the same files as this machine. */
final class SlurmExecutor implements Executor {
  /** In s: long against the start of a task, and short enough for backfilling. */
  private static final double TASK_TIME = 900;

  private static final int FEWEST_TASKS = 8;
  private static final int QUEUE = 500;

  private final AnalysisContext context;
  private final Work work;
  private final int cores;
  private final int arrayLimit;
  private final List<String> command = new ArrayList<>();

  SlurmExecutor(AnalysisContext context, Work work) {
    this.context = context;
    this.work = work;
    cores = context.option(LocalExecutor.JOBS).orElse(1);
    Path launcher = Path.of(System.getProperty("keelwind.home", ""), "keelwind").toAbsolutePath();
    Optional<Path> project = ProjectFiles.fileOf(context.project());
    if (project.isEmpty() || !Files.isRegularFile(launcher)) {
      throw new UsageException("--executor slurm needs a saved project and an installed Keelwind");
    }
    command.addAll(
        List.of(
            launcher.toString(),
            "run",
            CampaignTask.ID,
            project.get().toAbsolutePath().toString(),
            "--store=" + work.store().folder(),
            "--jobs=" + cores));
    work.series().ifPresent(folder -> command.add("--series=" + folder));
    arrayLimit = new Slurm(context).arrayLimit();
  }

  @Override
  public void run(List<Job> jobs, Meter meter) throws InputException {
    if (jobs.isEmpty()) {
      return;
    }
    var slurm = new Slurm(context);
    var folder = new TaskFolder(work.store().folder().resolve("slurm").resolve(slurm.name()));
    var limits =
        new Submission.Limits(arrayLimit, context.option(Slurm.QUEUE).orElse(QUEUE), cores);
    var submission = new Submission(slurm, folder, folder.script(command), limits, work, meter);
    List<List<Job>> batches = deal(jobs);
    meter.tell(
        "%d simulations go to Slurm in %d tasks, under the name %s"
            .formatted(jobs.size(), batches.size(), slurm.name()));
    boolean ended = false;
    try {
      submission.see(batches);
      ended = true;
      folder.remove();
    } finally {
      if (!ended) {
        Slurm.Answer answer = slurm.cancel();
        meter.tell(
            answer.succeeded()
                ? "No task of " + slurm.name() + " is left in Slurm."
                : "Run 'scancel --name=" + slurm.name() + "', which failed: " + answer.text());
      }
    }
  }

  /** Like cards, so that the tasks are about equally long. */
  private List<List<Job>> deal(List<Job> jobs) {
    double cost = jobs.stream().mapToDouble(Job::cost).sum();
    int byTime = Math.max(FEWEST_TASKS, (int) Math.ceil(cost / cores / TASK_TIME));
    int tasks =
        Math.min(context.option(Slurm.TASKS).orElse(byTime), (jobs.size() + cores - 1) / cores);
    return IntStream.range(0, tasks)
        .mapToObj(
            first ->
                IntStream.iterate(first, i -> i < jobs.size(), i -> i + tasks)
                    .mapToObj(jobs::get)
                    .toList())
        .toList();
  }
}
