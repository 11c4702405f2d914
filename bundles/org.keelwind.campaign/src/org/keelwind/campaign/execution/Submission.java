package org.keelwind.campaign.execution;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.keelwind.campaign.store.Store;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.file.InputException;

/**
 * Sees batches of jobs through Slurm. Only the store says what is done: whatever a task that has
 * left the queue did not store is submitted again.
 */
final class Submission {
  /** A batch is given up after so many tasks in a row have stored nothing of it. */
  private static final int TRIES = 3;

  /** How long, in s, Slurm may be silent, or refuse while none of these tasks is queued. */
  private static final double PATIENCE = 1800;

  private static final double LONGEST_POLL = 30;
  private static final long TICK_MILLIS = 100;

  private final Slurm slurm;
  private final TaskFolder folder;
  private final Path script;
  private final Limits limits;
  private final Work work;
  private final Meter meter;
  private final Deque<Task> waiting = new ArrayDeque<>();
  private final Map<String, Task> queued = new LinkedHashMap<>();
  private final List<Task> givenUp = new ArrayList<>();
  private int numbered;
  private double lastAnswer;
  private String remark = "";

  /** The most tasks in one array and in the queue, and the cores of each. */
  record Limits(int array, int queue, int cores) {}

  private static final class Task {
    private final List<Job> open;
    private int number;
    private int barrenTries;

    Task(List<Job> jobs) {
      open = new ArrayList<>(jobs);
    }
  }

  Submission(Slurm slurm, TaskFolder folder, Path script, Limits limits, Work work, Meter meter) {
    this.slurm = slurm;
    this.folder = folder;
    this.script = script;
    this.limits = limits;
    this.work = work;
    this.meter = meter;
    lastAnswer = meter.elapsed();
  }

  /** Returns when all are stored. */
  void see(List<List<Job>> batches) throws InputException {
    batches.forEach(jobs -> waiting.add(new Task(jobs)));
    while (!waiting.isEmpty() || !queued.isEmpty()) {
      submit();
      pause();
      Optional<Map<String, String>> states = slurm.queue();
      meter.tick(remark); // Ctrl-C also ends squeue
      if (states.isPresent() && !queued.isEmpty()) {
        lastAnswer = meter.elapsed();
        follow(states.get());
      } else if (meter.elapsed() - lastAnswer > PATIENCE) {
        throw new UsageException(
            "Slurm has not answered or taken a task for " + Meter.span(PATIENCE) + remark);
      }
    }
    givenUp.forEach(this::collect); // a network drive may show a result late
    givenUp.removeIf(task -> task.open.isEmpty());
    if (!givenUp.isEmpty()) {
      int task = givenUp.get(0).number;
      throw new InputException(
          folder.log(task),
          0,
          "%d simulations are given up, since their tasks were lost %d times: %s"
              .formatted(
                  givenUp.stream().mapToInt(one -> one.open.size()).sum(),
                  TRIES,
                  folder.lastWords(task)));
    }
  }

  /** A limit on submitted jobs cannot be asked for, so a refused array is halved. */
  private void submit() throws InputException {
    int most = limits.array();
    while (true) {
      int size = Math.min(most, Math.min(waiting.size(), limits.queue() - queued.size()));
      if (size < 1) {
        return;
      }
      meter.tick(remark);
      Slurm.Answer answer = submit(size);
      if (answer.jobId().isEmpty()) {
        meter.tick(remark);
        if (!answer.mayWorkLater()) {
          throw new UsageException("Slurm refuses the tasks: " + answer.text());
        }
        remark = "; " + answer.text().lines().findFirst().orElse("");
        most = size / 2;
      }
    }
  }

  private Slurm.Answer submit(int size) throws InputException {
    List<Task> tasks = waiting.stream().limit(size).toList();
    for (int i = 0; i < size; i++) {
      tasks.get(i).number = numbered + i;
      folder.write(numbered + i, tasks.get(i).open);
    }
    Slurm.Answer answer = slurm.submit(script, numbered, size, limits.cores());
    Optional<String> id = answer.jobId();
    if (id.isPresent()) {
      for (int i = 0; i < size; i++) {
        queued.put(id.get() + "_" + i, waiting.remove());
      }
      numbered += size;
    }
    return answer;
  }

  /** The longer the campaign, the less often Slurm is asked. */
  private void pause() {
    double until = meter.elapsed() + Math.min(LONGEST_POLL, 0.5 + meter.elapsed() / 30);
    try {
      while (meter.elapsed() < until) {
        meter.tick(remark);
        Thread.sleep(TICK_MILLIS);
      }
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  private void follow(Map<String, String> states) throws InputException {
    Map<String, Integer> counts = new TreeMap<>();
    for (Iterator<Map.Entry<String, Task>> all = queued.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<String, Task> entry = all.next();
      String state = states.get(entry.getKey());
      if (state == null || !state.startsWith("PENDING")) {
        collect(entry.getValue());
      }
      if (state == null) {
        ended(entry.getKey(), entry.getValue());
        all.remove();
      } else {
        counts.merge(state.replaceFirst(" None$", ""), 1, Integer::sum);
      }
    }
    remark =
        counts.entrySet().stream()
            .map(count -> "; " + count.getValue() + " " + count.getKey())
            .collect(Collectors.joining());
  }

  private void collect(Task task) {
    for (Iterator<Job> jobs = task.open.iterator(); jobs.hasNext(); ) {
      Job job = jobs.next();
      Optional<Store.Entry> entry =
          work.store().hasFile(job.key()) ? work.done(job) : Optional.empty();
      if (entry.isPresent()) {
        jobs.remove();
        task.barrenTries = -1;
        meter.advance(job, 1);
        meter.finish(job, entry.get());
      }
    }
  }

  private void ended(String id, Task task) throws InputException {
    if (task.open.isEmpty()) {
      return;
    }
    if (folder.refused(task.number)) {
      throw new InputException(folder.log(task.number), 0, folder.lastWords(task.number));
    }
    boolean again = ++task.barrenTries < TRIES;
    (again ? waiting : givenUp).add(task);
    meter.tell(
        "The task %s ended with %d simulations to go, which are %s."
            .formatted(id, task.open.size(), again ? "submitted again" : "given up"));
  }
}
