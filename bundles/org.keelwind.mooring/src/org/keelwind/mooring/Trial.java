package org.keelwind.mooring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.DataColumns;
import org.keelwind.api.DataField;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.SourceFile;
import org.keelwind.api.SteadyRotor;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.HullModel;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Memo;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.steady.DriftSources;
import org.keelwind.model.DataFile;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Layout;
import org.keelwind.model.Mooring;
import org.keelwind.model.Project;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/**
 * A run's view of its project with one mooring exchanged. Turbines and hulls are not built again.
 */
record Trial(AnalysisContext parent, Project project, Mooring mooring, Memo memo)
    implements AnalysisContext {
  private static final Set<Class<?>> UNCHANGED =
      Set.of(TurbineModel.class, HullModel.class, DriftSources.class);

  static Trial of(AnalysisContext parent, Mooring original, Mooring exchanged) {
    Layout layout = EcoreUtil.copy(Farm.of(parent).layout());
    layout.getUnits().stream()
        .filter(unit -> unit.getMooring() == original)
        .forEach(unit -> unit.setMooring(exchanged));
    Project project = KeelwindFactory.eINSTANCE.createProject();
    project.setLayout(layout);
    return new Trial(parent, project, exchanged, new Memo());
  }

  /**
   * The station-keeping checks of the units on the new mooring. It stops at the first stage that
   * fails: intact at the lowest factors, then with a line lost, then in waves.
   */
  List<Check> checks() {
    return checks(true);
  }

  /** Intact, with a line lost and in waves, whatever fails. */
  List<Check> allChecks() {
    return checks(false);
  }

  private List<Check> checks(boolean stopEarly) {
    List<Check> checks = new ArrayList<>();
    for (UnitModel design : Farm.of(this).designs()) {
      if (design.unit().getMooring() == mooring) {
        List<Check> lenient =
            stopEarly
                ? StationKeeping.checks(design, new Factors(this, Factors.State.REDUNDANT))
                : List.of();
        if (anyFails(lenient)) {
          return lenient;
        }
        Findings findings = Findings.of(design, this);
        checks.addAll(StationKeeping.checks(design, new Factors(this, findings.state())));
        checks.addAll(findings.checks(this));
        if (!stopEarly || !anyFails(checks)) {
          checks.addAll(WaveMooring.checks(design, this));
        }
      }
    }
    return checks;
  }

  private static boolean anyFails(List<Check> checks) {
    return checks.stream().anyMatch(check -> check.verdict() == Verdict.FAIL);
  }

  @Override
  public <T> List<T> values(Option<T> option) {
    return List.of();
  }

  @Override
  public Criterion criterion(Criterion standard) {
    return parent.criterion(standard);
  }

  @Override
  public Result result(String analysisId) {
    throw new NotAssessedException("A trial mooring has no result of '" + analysisId + "'.");
  }

  @Override
  public SourceFile open(Path file) throws InputException {
    return parent.open(file);
  }

  @Override
  public DataColumns read(DataFile link, List<DataField> fields) throws InputException {
    return parent.read(link, fields);
  }

  @Override
  public SteadyRotor rotor(Turbine turbine) {
    return parent.rotor(turbine);
  }

  @Override
  public <T> T shared(Class<T> type, Object key, Supplier<T> compute) {
    return UNCHANGED.contains(type)
        ? parent.shared(type, key, compute)
        : type.cast(memo.get(List.of(type, key), compute));
  }

  /** The search reports between trials, each of which is short. */
  @Override
  public void progress(double done) {}
}
