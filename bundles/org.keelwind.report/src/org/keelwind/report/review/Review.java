package org.keelwind.report.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Analysis;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Farm;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.core.engine.Scope;
import org.keelwind.core.engine.UsageException;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Elements;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.model.file.ProjectFiles;

/** All that the installed analyses say of one revision, without starting a long one. */
public final class Review {
  /** It is not quick enough to follow each edit, but it only plans: it simulates nothing. */
  public static final String PLAN = "load-cases";

  /** Of a layout with more kinds of unit, the rest appear in the verdicts only. */
  public static final int MAX_DESIGNS = 6;

  private static final int MAX_PLANS = 2;

  /**
   * One run of an analysis.
   *
   * @param unit the unit that it was asked about, or nothing
   * @param absence why there is no result, or nothing
   * @param started false for a long analysis
   */
  public record Part(
      Contribution<Analysis> analysis,
      String unit,
      Outcome outcome,
      String absence,
      boolean started) {}

  private final PlugIns plugIns;
  private final Project project;
  private final Places places;
  private final List<InputFile> inputs;
  private final List<Part> parts = new ArrayList<>();
  private final List<Finding> findings;
  private final Acceptance acceptance;

  /**
   * Runs the analyses.
   *
   * @param wanted the ids of long analyses to run all the same
   */
  public Review(
      PlugIns plugIns,
      Project project,
      Set<String> wanted,
      Optional<AcceptedFile> accepted,
      Progress progress) {
    this.plugIns = plugIns;
    this.project = project;
    places = new Places(project);
    inputs = new ArrayList<>(InputFile.of(project, places));
    accepted.ifPresent(
        file -> inputs.add(InputFile.read(file.path(), InputFile.Kind.ACCEPTED_FINDINGS, places)));
    Predicate<Contribution<Analysis>> runs =
        one -> wanted.contains(one.id()) || !isLong(one, new HashSet<>(wanted));
    try (Run run = new Run(plugIns, project, progress)) {
      run.check(RuleSelection.ALL, runs); // side by side; the run keeps each whole result
      for (Contribution<Analysis> analysis : plugIns.analyses()) {
        if (!wanted.contains(analysis.id())
            && denies(analysis, one -> Scope.covers(analysis, project))) {
          continue;
        }
        if (runs.test(analysis)) {
          unitsFor(analysis).forEach(unit -> parts.add(part(run, analysis, unit)));
        } else {
          parts.add(notStarted(analysis));
        }
      }
    }
    findings = Finding.of(outcomes(), places);
    acceptance = accepted.map(file -> new Acceptance(file, findings, true)).orElse(Acceptance.NONE);
  }

  /**
   * One that reads a long one's result would start it. One that cannot be asked is run, to show its
   * fault.
   */
  private boolean isLong(Contribution<Analysis> analysis, Set<String> seen) {
    if (analysis.id().equals(PLAN) || !seen.add(analysis.id())) {
      return false;
    }
    List<String> required = ask(analysis, Analysis::requires);
    // Keelwind's own validators take seconds at most, also those too slow to follow each edit.
    boolean brief =
        analysis.plugIn().startsWith("org.keelwind.") && !ask(analysis, Analysis::rules).isEmpty();
    return !brief && denies(analysis, Analysis::isQuick)
        || plugIns.analyses().stream()
            .anyMatch(other -> required.contains(other.id()) && isLong(other, seen));
  }

  private static boolean denies(Contribution<Analysis> analysis, Predicate<Analysis> question) {
    return ask(analysis, one -> List.of(question.test(one))).contains(false);
  }

  /** What an analysis declares; nothing if it is broken, which its run reports. */
  public static <T> List<T> ask(
      Contribution<Analysis> analysis, Function<Analysis, List<T>> question) {
    try {
      return List.copyOf(question.apply(analysis.get()));
    } catch (RuntimeException | LinkageError e) {
      return List.of();
    }
  }

  private List<String> unitsFor(Contribution<Analysis> analysis) {
    boolean answersForOne =
        !analysis.id().equals(PLAN)
            && ask(analysis, Analysis::rules).isEmpty()
            && ask(analysis, Analysis::options).stream()
                .anyMatch(option -> option.name().equals(Farm.UNIT.name()));
    List<List<Unit>> designs = designs();
    return answersForOne && designs.size() > 1
        ? designs.stream().limit(MAX_DESIGNS).map(units -> Elements.label(units.get(0))).toList()
        : List.of("");
  }

  private Part part(Run run, Contribution<Analysis> analysis, String unit) {
    try {
      Options options =
          unit.isEmpty() ? Options.NONE : new Options(Map.of(Farm.UNIT.name(), List.of(unit)));
      if (analysis.id().equals(PLAN) && hasManyDesigns()) {
        options = new Options(Map.of("preset", List.of("reduced")));
      }
      Outcome outcome = run.analyse(analysis.id(), options);
      String absence =
          outcome.obstacle().map(e -> places.portable(String.valueOf(e.getMessage()))).orElse("");
      return new Part(analysis, unit, outcome, absence, true);
    } catch (UsageException e) {
      String reason = "It needs options: " + places.portable(String.valueOf(e.getMessage()));
      return new Part(analysis, unit, unassessed(analysis, reason), reason, true);
    }
  }

  private Part notStarted(Contribution<Analysis> analysis) {
    String reason =
        "The analysis '"
            + analysis.id()
            + "' is long, so the report did not start it; '--with "
            + analysis.id()
            + "' does.";
    return new Part(analysis, "", unassessed(analysis, reason), reason, false);
  }

  private Outcome unassessed(Contribution<Analysis> analysis, String reason) {
    Result.Builder result = Result.builder();
    ask(analysis, Analysis::rules)
        .forEach(rule -> result.check(rule.on(project).notAssessed(reason)));
    return new Outcome(analysis.id(), result.build(), Optional.empty());
  }

  /**
   * Whether the full plan, of some 70 000 runs for each design and place on a slope, is too large.
   */
  public boolean hasManyDesigns() {
    boolean slopes = site().map(Site::getSeabedSlope).orElse(0.0) != 0;
    return designs().stream().mapToInt(units -> slopes ? units.size() : 1).sum() > MAX_PLANS;
  }

  /** The layout's units, those of the same parts together. */
  public List<List<Unit>> designs() {
    Layout layout = project.getLayout();
    Map<List<?>, List<Unit>> alike = new LinkedHashMap<>();
    for (Unit unit : layout == null ? List.<Unit>of() : layout.getUnits()) {
      alike
          .computeIfAbsent(
              Arrays.asList(
                  unit.getTurbine(), unit.getFloater(), unit.getMooring(), unit.getCable()),
              key -> new ArrayList<>())
          .add(unit);
    }
    return List.copyOf(alike.values());
  }

  /**
   * The parts of one kind that the units use; without units, all that the project's files define.
   */
  public <T> List<T> used(Function<Unit, @Nullable T> ofUnit, Function<Project, List<T>> defined) {
    List<List<Unit>> designs = designs();
    if (designs.isEmpty()) {
      return ProjectFiles.withLinked(project).stream()
          .flatMap(one -> defined.apply(one).stream())
          .toList();
    }
    return designs.stream()
        .flatMap(units -> Stream.ofNullable(ofUnit.apply(units.get(0))))
        .distinct()
        .toList();
  }

  /** The layout's site; without a layout, the project's first. */
  public Optional<Site> site() {
    Layout layout = project.getLayout();
    return layout == null
        ? project.getSites().stream().findFirst()
        : Optional.ofNullable(layout.getSite());
  }

  public Optional<DesignBasis> basis() {
    Layout layout = project.getLayout();
    return layout == null
        ? project.getDesignBases().stream().findFirst()
        : Optional.ofNullable(layout.getDesignBasis());
  }

  /** The outcomes that hold checks. */
  public List<Outcome> outcomes() {
    return parts.stream()
        .map(Part::outcome)
        .filter(one -> !one.result().checks().isEmpty())
        .toList();
  }

  public Project project() {
    return project;
  }

  public Places places() {
    return places;
  }

  public List<InputFile> inputs() {
    return List.copyOf(inputs);
  }

  public List<Part> parts() {
    return List.copyOf(parts);
  }

  public List<Finding> findings() {
    return findings;
  }

  public List<Finding> findings(Verdict verdict) {
    return findings.stream().filter(one -> one.verdict() == verdict).toList();
  }

  public Acceptance acceptance() {
    return acceptance;
  }
}
