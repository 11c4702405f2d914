package org.keelwind.ui.results.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.keelwind.api.Option;
import org.keelwind.api.Proposal;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Proposals;
import org.keelwind.core.input.DataStamps;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Services;
import org.keelwind.ui.results.Words;
import org.keelwind.ui.session.Snapshot;

/** One analysis of one design: its options, its job and its last result. For the UI thread. */
public final class AnalysisRun {
  private static final String SEPARATOR = ";";
  private static final String FILE_LABEL = "FILE";
  private static final String FOLDER_LABEL = "DIR";
  private final Runs.Key key;
  private final PlugIns plugIns;
  private final Runnable tell;
  private final Display display = Display.getCurrent();
  private final Map<String, String> typed = new HashMap<>();
  private Optional<RunJob> job = Optional.empty();
  private Optional<Finished> finished = Optional.empty();
  private Optional<String> trouble = Optional.empty();
  private DataStamps data = DataStamps.of(List.of());

  /** Counts the changes to model, data and options; the other two are its values at some start. */
  private long revision;

  private long attempted = -1;
  private long answered = -1;

  AnalysisRun(Runs.Key key, PlugIns plugIns, Runnable tell) {
    this.key = key;
    this.plugIns = plugIns;
    this.tell = tell;
  }

  public Catalogue.Entry analysis() {
    return key.analysis();
  }

  /** The file that is analysed, with all that it links to. */
  public Path design() {
    return key.design();
  }

  public Optional<Finished> finished() {
    return finished;
  }

  /** Why the last attempt gave no result: it was cancelled or refused. */
  public Optional<String> trouble() {
    return trouble;
  }

  /** Whether something has changed since the run that gave {@link #finished} began. */
  public boolean isStale() {
    return finished.isPresent() && answered != revision;
  }

  /** Whether no run has been tried since the last change. */
  public boolean isDue() {
    return attempted != revision;
  }

  public boolean wasStarted() {
    return attempted >= 0;
  }

  public boolean isRunning() {
    return job.isPresent();
  }

  /** The share of the running job that is done. */
  public double done() {
    return job.map(RunJob::done).orElse(0.0);
  }

  /** What the running job last told, such as the time left. */
  public Optional<String> news() {
    return job.map(RunJob::news).filter(line -> !line.isEmpty());
  }

  public String typed(Option<?> option) {
    return typed.getOrDefault(option.name(), "");
  }

  /** Blank text leaves the option at its default. */
  public void type(Option<?> option, String text) {
    if (!text.strip().equals(typed(option))) {
      typed.put(option.name(), text.strip());
      changed();
    }
  }

  public static boolean takesFile(Option<?> option) {
    return option.label().equals(FILE_LABEL);
  }

  private static boolean takesPath(Option<?> option) {
    return takesFile(option) || option.label().equals(FOLDER_LABEL);
  }

  /** What is wrong with an option as typed. */
  public Optional<String> objection(Option<?> option) {
    try {
      values(option).forEach(option::parse);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(
          Words.get(
              "option.refused", option.name(), typed(option), String.valueOf(e.getMessage())));
    }
  }

  /** Semicolons part the values of a repeatable option. Paths start from the project's folder. */
  private List<String> values(Option<?> option) {
    return (option.isRepeatable()
            ? Stream.of(typed(option).split(SEPARATOR))
            : Stream.of(typed(option)))
        .map(String::strip)
        .filter(text -> !text.isEmpty())
        .map(text -> takesPath(option) ? key.folder().resolve(text).toString() : text)
        .toList();
  }

  /** Starts anew, on the model as it is now. */
  public void start() {
    stop();
    attempted = revision;
    trouble =
        analysis().options().stream().flatMap(option -> objection(option).stream()).findFirst();
    if (trouble.isEmpty()) {
      Snapshot snapshot = Snapshot.of(Services.session(), key.folder());
      snapshot.tops().stream()
          .filter(top -> ProjectFiles.fileOf(top).equals(Optional.of(design())))
          .findFirst()
          .ifPresentOrElse(
              top -> schedule(new RunJob(plugIns, analysis(), options(), snapshot, top)),
              () ->
                  trouble =
                      Optional.of(
                          Words.get("run.unreadable", String.valueOf(design().getFileName()))));
    }
    tell.run();
  }

  private Options options() {
    Map<String, List<String>> given = new HashMap<>();
    analysis().options().forEach(option -> given.put(option.name(), values(option)));
    given.values().removeIf(List::isEmpty);
    return new Options(given);
  }

  private void schedule(RunJob next) {
    next.addJobChangeListener(IJobChangeListener.onDone(event -> onUiThread(() -> finish(next))));
    next.listen(() -> onUiThread(tell));
    job = Optional.of(next);
    next.schedule();
  }

  private void finish(RunJob ended) {
    if (job.equals(Optional.of(ended))) {
      job = Optional.empty();
      if (ended.finished().isPresent()) {
        finished = ended.finished();
        answered = attempted;
        data = ended.data();
        lookAtData();
      } else {
        trouble = ended.refusal().or(() -> Optional.of(Words.get("run.cancelled")));
      }
      tell.run();
    }
  }

  public void cancel() {
    if (isRunning()) {
      stop();
      trouble = Optional.of(Words.get("run.cancelled"));
      tell.run();
    }
  }

  void stop() {
    job.ifPresent(Job::cancel);
    job = Optional.empty();
  }

  /** A long run goes on, and its result arrives out of date. */
  void changed() {
    revision++;
    if (analysis().isQuick()) {
      stop();
    }
    tell.run();
  }

  /** Counts a change to the data files of the last result as a change, once. */
  void lookAtData() {
    DataStamps read = data;
    if (finished.isPresent() && !isStale()) {
      Job.createSystem(
              analysis().name(),
              monitor -> {
                if (read.changed()) {
                  onUiThread(
                      () ->
                          Optional.of(read)
                              .filter(same -> same == data && !isStale())
                              .ifPresent(same -> changed()));
                }
              })
          .schedule();
    }
  }

  /** Makes a proposal of a result that is up to date, as one step of the undo history. */
  public void apply(Proposal proposal) {
    if (!isStale()) {
      Services.session()
          .edit(proposal.title(), proposal.edits().get(0).owner(), () -> Proposals.apply(proposal));
    }
  }

  private void onUiThread(Runnable step) {
    if (!display.isDisposed()) {
      display.asyncExec(step);
    }
  }
}
