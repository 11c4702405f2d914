package org.keelwind.ui.results.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.DataStamps;
import org.keelwind.model.Project;
import org.keelwind.ui.Messages;
import org.keelwind.ui.Services;
import org.keelwind.ui.session.Snapshot;

/** Runs one analysis on a snapshot. It ends with a result, with a refusal, or cancelled. */
final class RunJob extends Job {
  private static final int TICKS = 1000;
  private final PlugIns plugIns;
  private final Catalogue.Entry analysis;
  private final Options options;
  private final Snapshot snapshot;
  private final Project top;
  private volatile double done;
  private volatile String news = "";
  private volatile Optional<Finished> finished = Optional.empty();
  private volatile Optional<String> refusal = Optional.empty();
  private volatile DataStamps data = DataStamps.of(List.of());
  private volatile Runnable onNews = () -> {};
  private int worked;

  RunJob(
      PlugIns plugIns, Catalogue.Entry analysis, Options options, Snapshot snapshot, Project top) {
    super(analysis.name());
    this.plugIns = plugIns;
    this.analysis = analysis;
    this.options = options;
    this.snapshot = snapshot;
    this.top = top;
    setSystem(analysis.isQuick());
  }

  /** The listener hears of each line of news, on any thread. */
  void listen(Runnable listener) {
    onNews = listener;
  }

  /** From 0 to 1. */
  double done() {
    return done;
  }

  /** The last line that the analysis told, such as the time left; empty if none. */
  String news() {
    return news;
  }

  Optional<Finished> finished() {
    return finished;
  }

  Optional<String> refusal() {
    return refusal;
  }

  /** The data files as they were when it began. */
  DataStamps data() {
    return data;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    monitor.beginTask(getName(), TICKS);
    try {
      // A campaign's end outdates the verdicts, but not the campaign's own result.
      data = analysis.isQuick() ? DataStamps.withStores(List.of(top)) : DataStamps.of(List.of(top));
      Outcome outcome;
      try (Run run = new Run(plugIns, top, following(monitor))) {
        outcome = run.analyse(analysis.id(), options);
      }
      if (outcome.broke() && !analysis.isQuick()) {
        outcome.obstacle().ifPresent(fault -> Services.log(getName(), fault));
      }
      finished = Optional.of(Finished.of(outcome, snapshot, top, options));
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (UsageException e) {
      refusal = Optional.of(Messages.capitalised(String.valueOf(e.getMessage())));
    } catch (RuntimeException e) {
      refusal = Optional.of(e.toString());
      Services.log(getName(), e);
    }
    return Status.OK_STATUS;
  }

  private Progress following(IProgressMonitor monitor) {
    return new Progress() {
      @Override
      public boolean proceed(String name, double share) {
        return RunJob.this.proceed(monitor, name, share);
      }

      @Override
      public void hear(String line) {
        news = line;
        monitor.subTask(line);
        onNews.run();
      }
    };
  }

  /** The progress of the analyses that it calls on is not its own. */
  private synchronized boolean proceed(IProgressMonitor monitor, String name, double share) {
    if (name.equals(analysis.name()) && share > done) {
      done = Math.min(1, share);
      int ticks = (int) (done * TICKS);
      monitor.worked(ticks - worked);
      worked = ticks;
    }
    return !monitor.isCanceled();
  }
}
