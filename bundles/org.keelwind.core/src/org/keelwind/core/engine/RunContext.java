package org.keelwind.core.engine;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.DataColumns;
import org.keelwind.api.DataField;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.SourceFile;
import org.keelwind.api.SteadyRotor;
import org.keelwind.core.design.PlugInRotor;
import org.keelwind.core.input.DiskFile;
import org.keelwind.core.table.PlugInColumns;
import org.keelwind.model.CriterionOverride;
import org.keelwind.model.DataFile;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** One analysis's view of a run. */
record RunContext(Run run, Contribution<Analysis> analysis, Options options)
    implements AnalysisContext {
  @Override
  public Project project() {
    return run.project();
  }

  @Override
  public <T> List<T> values(Option<T> option) {
    return options.values(option);
  }

  @Override
  public Criterion criterion(Criterion standard) {
    Layout layout = project().getLayout();
    DesignBasis basis = layout == null ? null : layout.getDesignBasis();
    for (CriterionOverride override :
        basis == null ? List.<CriterionOverride>of() : basis.getOverrides()) {
      if (standard.id().equals(override.getCriterion())) {
        return overridden(standard, override);
      }
    }
    String set = basis == null ? null : basis.getCriteriaSet();
    if (basis == null || set == null) {
      return standard;
    }
    return CriteriaSet.find(set)
        .orElseThrow(() -> new NotAssessedException(basis, CriteriaSet.absence(set)))
        .applyTo(standard);
  }

  private static Criterion overridden(Criterion standard, CriterionOverride override) {
    double value = Inputs.number(override, Literals.CRITERION_OVERRIDE__VALUE);
    if (standard.value() > 0 && value <= 0) {
      throw new NotAssessedException(override, "sets " + standard.id() + " to a value not above 0");
    }
    return new Criterion(
        standard.id(),
        standard.title(),
        value,
        standard.unit(),
        Inputs.required(override, Literals.CRITERION_OVERRIDE__REASON, String.class),
        Criterion.Standing.OVERRIDDEN);
  }

  @Override
  public Result result(String analysisId) {
    run.keepNothing();
    if (!analysis.get().requires().contains(analysisId)) {
      throw new IllegalArgumentException(analysisId + " is not among the analyses it requires");
    }
    if (run.plugIns().analyses().stream().noneMatch(other -> other.id().equals(analysisId))) {
      throw new NotAssessedException("It needs '" + analysisId + "', which is not installed.");
    }
    if (leadsBack(analysisId, new HashSet<>())) {
      throw new IllegalStateException("it and '" + analysisId + "' require each other");
    }
    Outcome outcome = run.analyse(analysisId, Options.NONE);
    if (outcome.obstacle().isPresent()) {
      throw new NotAssessedException(
          "It needs '%s', which gave no result: %s"
              .formatted(analysisId, outcome.obstacle().get().getMessage()));
    }
    return outcome.result();
  }

  /** Found from the declarations, since two threads would wait for each other for ever. */
  private boolean leadsBack(String id, Set<String> seen) {
    return id.equals(analysis.id())
        || seen.add(id)
            && run.plugIns().analyses().stream()
                .filter(other -> other.id().equals(id))
                .flatMap(other -> other.get().requires().stream())
                .anyMatch(next -> leadsBack(next, seen));
  }

  @Override
  public SourceFile open(Path file) throws InputException {
    run.keepNothing();
    return DiskFile.open(file).with(options);
  }

  @Override
  public DataColumns read(DataFile link, List<DataField> fields) throws InputException {
    run.keepNothing();
    return PlugInColumns.read(link, fields, this::progress);
  }

  @Override
  public SteadyRotor rotor(Turbine turbine) {
    return PlugInRotor.of(turbine);
  }

  @Override
  public <T> T shared(Class<T> type, Object key, Supplier<T> compute) {
    if (Lasting.class.isAssignableFrom(type)) {
      return type.cast(run.shared().get(List.of(type, key), compute));
    }
    run.keepNothing();
    Supplier<T> fleeting =
        () -> {
          run.keepNothing();
          return compute.get();
        };
    return type.cast(run.shared().get(List.of(type, key), fleeting));
  }

  @Override
  public void progress(double done) {
    run.report(analysis.name(), done);
  }
}
