package org.keelwind.core.engine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Analysis;
import org.keelwind.api.Check;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.NoSolutionException;

/** Analyses of one unchanging model. Each runs at most once for its options. */
public final class Run implements AutoCloseable {
  /** The finding that stands for an analysis that broke. */
  public static final Rule FAULT =
      new Rule(
          "keelwind.fault",
          "",
          "Every analysis runs to its end",
          "An analysis threw, could not be loaded, or changed the model.");

  private final PlugIns plugIns;
  private final Project project;
  private final @Nullable Ledger ledger;
  private final ReadOnlyGuard guard;
  private final Memo shared = new Memo();
  private final Memo outcomes = new Memo();
  private volatile Progress progress;
  private volatile Consumer<Outcome> early = outcome -> {};
  private volatile boolean sideBySide;
  private volatile boolean cancelled;

  /** Nothing else may touch the model until the run is closed. */
  public Run(PlugIns plugIns, Project project, Progress progress) {
    this.plugIns = plugIns;
    this.project = project;
    this.progress = progress;
    this.ledger = null;
    this.guard = new ReadOnlyGuard(project);
    guard.engage();
    startAfresh();
  }

  /** A run that is closed until it is resumed, and whose computations are traced. */
  Run(PlugIns plugIns, Project project, Ledger ledger) {
    this.plugIns = plugIns;
    this.project = project;
    this.progress = Progress.NONE;
    this.ledger = ledger;
    this.guard = new ReadOnlyGuard(project);
  }

  /** Opens it on the ledger's latest revision, with the shared values that still hold. */
  void resume(Progress newProgress, Consumer<Outcome> listener) {
    progress = newProgress;
    early = listener;
    cancelled = false;
    guard.engage();
    outcomes.clear();
    shared.dropStale();
    sharePlugIns();
  }

  private void startAfresh() {
    outcomes.clear();
    shared.clear();
    sharePlugIns();
  }

  private void sharePlugIns() {
    shared.get(List.of(PlugIns.class, PlugIns.class), () -> plugIns);
  }

  /** Runs every analysis that has a selected rule, and keeps the selected checks. */
  public List<Outcome> check(RuleSelection selection) {
    return check(selection, analysis -> true);
  }

  /** The same among some analyses only, such as the quick ones. */
  public List<Outcome> check(RuleSelection selection, Predicate<Contribution<Analysis>> among) {
    List<Contribution<Analysis>> chosen =
        plugIns.analyses().stream()
            .filter(among)
            .filter(one -> selection.runs(one, project))
            .toList();
    runSideBySide(chosen);
    return chosen.stream()
        .map(analysis -> selected(analyse(analysis.id(), Options.NONE), selection))
        .toList();
  }

  /** If one changes the model, all is forgotten: run one by one, they show which it was. */
  private void runSideBySide(List<Contribution<Analysis>> analyses) {
    sideBySide = true;
    try {
      Lanes.run(
          analyses,
          analysis -> {
            Outcome outcome = analyse(analysis.id(), Options.NONE);
            if (!guard.wasEverTouched()) {
              early.accept(outcome);
            }
          });
    } finally {
      sideBySide = false;
      if (guard.restore()) {
        startAfresh();
      }
    }
  }

  private static Outcome selected(Outcome whole, RuleSelection selection) {
    List<Check> kept =
        whole.result().checks().stream()
            .filter(check -> selection.includes(whole.analysis(), check.rule()))
            .toList();
    Result.Builder result = Result.builder().checks(kept);
    whole.result().notes().forEach(result::note);
    whole.result().proposals().forEach(result::propose);
    return new Outcome(whole.analysis(), result.build(), whole.obstacle());
  }

  /**
   * Runs one analysis, and those whose results it asks for.
   *
   * @throws UsageException for an unknown analysis or a bad option
   * @throws CancellationException if the run is cancelled
   */
  public Outcome analyse(String id, Options options) {
    Contribution<Analysis> analysis = plugIns.analysis(id);
    Trace own = ledger == null ? null : new Trace(ledger);
    return (Outcome)
        outcomes.get(
            List.of(analysis.id(), options),
            () -> Trace.within(own, () -> fenced(analysis, options)));
  }

  private Outcome fenced(Contribution<Analysis> contribution, Options options) {
    List<Rule> rules = List.of();
    Result result = Result.builder().build();
    Exception obstacle = null;
    try {
      report(contribution.name(), 0);
      Analysis analysis = contribution.get();
      rules = List.copyOf(analysis.rules());
      options.requireValid(contribution.id(), analysis.options());
      result =
          Objects.requireNonNull(
              analysis.run(new RunContext(this, contribution, options)), "it returned no result");
      requireDeclared(result, rules);
    } catch (UsageException e) {
      throw e;
    } catch (NotAssessedException | InputException | PlugInFault e) {
      obstacle = e;
    } catch (NoSolutionException e) {
      obstacle = new NotAssessedException(Assessment.reason(e));
    } catch (Throwable e) { // a plug-in's Error must not end the other checks either
      obstacle = new PlugInFault(contribution, e);
    }
    if (!sideBySide && guard.restore()) {
      obstacle = new PlugInFault(contribution, new IllegalStateException("it changed the model"));
    }
    if (cancelled) {
      throw new CancellationException();
    }
    return obstacle == null
        ? new Outcome(contribution.id(), withSilentRules(result, rules), Optional.empty())
        : stopped(contribution.id(), rules, obstacle);
  }

  private static void requireDeclared(Result result, List<Rule> rules) {
    Set<Rule> declared = Set.copyOf(rules);
    for (Check check : result.checks()) {
      if (!declared.contains(check.rule())) {
        throw new IllegalStateException("rules() does not declare " + check.rule().id());
      }
    }
  }

  private Result withSilentRules(Result result, List<Rule> rules) {
    Set<Rule> spoken = result.checks().stream().map(Check::rule).collect(Collectors.toSet());
    Result.Builder completed = result.toBuilder();
    for (Rule rule : rules) {
      if (!spoken.contains(rule)) {
        completed.check(rule.on(project).notAssessed("The analysis gave no verdict on this rule."));
      }
    }
    return completed.build();
  }

  private Outcome stopped(String id, List<Rule> rules, Exception obstacle) {
    String reason = String.valueOf(obstacle.getMessage());
    Result.Builder result = Result.builder();
    if (obstacle instanceof PlugInFault) {
      result.check(FAULT.on(project).notAssessed("The analysis " + reason));
      reason = "The analysis '" + id + "' broke.";
    }
    for (Rule rule : rules) {
      result.check(rule.on(project).notAssessed(reason));
    }
    return new Outcome(id, result.build(), Optional.of(obstacle));
  }

  void report(String analysis, double done) {
    if (cancelled || !progress.proceed(analysis, done)) {
      cancelled = true;
      keepNothing(); // a caller may swallow this, and return half a value
      throw new CancellationException();
    }
  }

  void tell(String news) {
    progress.hear(news);
  }

  /** The computation on this thread has used something that does not outlast the run. */
  void keepNothing() {
    if (ledger != null) {
      ledger.reader().expire();
    }
  }

  /** Whether an analysis has changed the model, so that any value may rest on that change. */
  boolean sawModelChange() {
    return guard.wasEverTouched();
  }

  boolean followsEdits() {
    return ledger != null;
  }

  PlugIns plugIns() {
    return plugIns;
  }

  Project project() {
    return project;
  }

  Memo shared() {
    return shared;
  }

  @Override
  public void close() {
    guard.release();
  }
}
