package org.keelwind.campaign.execution;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Option;
import org.keelwind.campaign.store.Store;
import org.keelwind.model.file.InputException;

/** Does jobs on this machine's cores, each thread taking the next. */
record LocalExecutor(Work work, int threads) implements Executor {
  static final Option<Integer> JOBS =
      Option.integer(
          "jobs", 1, 4096, "Runs at a time. Default: all cores, or with Slurm one for each task.");

  /** The heap, in bytes, that is set aside for each run at work. */
  private static final long HEAP_FOR_A_RUN = 128 << 20;

  private static final long TICK_MILLIS = 100;
  private static final long PATIENCE_SECONDS = 30;

  /** All cores, as far as the memory goes. */
  static int defaultThreads() {
    Runtime machine = Runtime.getRuntime();
    return (int)
        Math.max(1, Math.min(machine.availableProcessors(), machine.maxMemory() / HEAP_FOR_A_RUN));
  }

  @Override
  public void run(List<Job> jobs, Meter meter) throws InputException {
    var shift = new Shift(work, new ConcurrentLinkedQueue<>(jobs), meter);
    var ended = new CountDownLatch(Math.min(threads, jobs.size()));
    for (long number = ended.getCount(); number > 0; number--) {
      var thread = new Thread(() -> shift.serve(ended), "Keelwind campaign " + number);
      thread.setDaemon(true);
      thread.start();
    }
    try {
      try {
        while (!ended.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
          meter.tick("");
        }
      } finally {
        shift.stopped.set(true);
        ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS); // a plug-in controller may hang
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    shift.throwTrouble();
  }

  private static final class Shift {
    private final Work work;
    private final Queue<Job> waiting;
    private final Meter meter;
    private final AtomicBoolean stopped = new AtomicBoolean();
    private final AtomicReference<@Nullable Throwable> trouble = new AtomicReference<>();

    Shift(Work work, Queue<Job> waiting, Meter meter) {
      this.work = work;
      this.waiting = waiting;
      this.meter = meter;
    }

    void serve(CountDownLatch ended) {
      try {
        for (Job job = waiting.poll(); job != null && !stopped.get(); job = waiting.poll()) {
          perform(job);
        }
      } catch (InputException | Error e) { // a full disk or heap would stop the others too
        trouble.set(e);
        stopped.set(true);
      } finally {
        ended.countDown();
      }
    }

    /** A fault of the program is no result: it is not stored, and the other runs go on. */
    private void perform(Job job) throws InputException {
      double[] counted = {0};
      try {
        Store.Entry entry =
            work.perform(
                job,
                share -> {
                  if (stopped.get()) {
                    throw new CancellationException();
                  }
                  meter.advance(job, share - counted[0]);
                  counted[0] = share;
                });
        meter.finish(job, entry);
      } catch (RuntimeException e) {
        if (!stopped.get()) {
          meter.tell("The run " + job.run().id() + " broke: " + e);
          trouble.compareAndSet(null, e);
        }
      }
      meter.advance(job, 1 - counted[0]);
    }

    void throwTrouble() throws InputException {
      Throwable found = trouble.get();
      if (found instanceof InputException input) {
        throw input;
      }
      if (found instanceof Error error) {
        throw error;
      }
      if (found instanceof RuntimeException fault) {
        throw fault;
      }
    }
  }
}
