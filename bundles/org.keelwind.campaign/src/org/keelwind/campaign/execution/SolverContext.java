package org.keelwind.campaign.execution;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.DataColumns;
import org.keelwind.api.DataField;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.api.SourceFile;
import org.keelwind.api.SteadyRotor;
import org.keelwind.campaign.store.RunKeys;
import org.keelwind.core.engine.Memo;
import org.keelwind.model.DataFile;
import org.keelwind.model.Project;
import org.keelwind.model.Turbine;

/**
 * What the simulator sees: the model, and no more than a run's key holds. It has no options, and
 * shares no value with other analyses.
 */
record SolverContext(AnalysisContext outer, Memo values) implements AnalysisContext {
  @Override
  public Project project() {
    return outer.project();
  }

  @Override
  public <T> List<T> values(Option<T> option) {
    return List.of();
  }

  @Override
  public Criterion criterion(Criterion standard) {
    if (!RunKeys.CRITERIA.contains(standard)) {
      throw new IllegalStateException(standard.id() + " is read by a run, and not in its key");
    }
    return outer.criterion(standard);
  }

  @Override
  public Result result(String analysisId) {
    throw new IllegalStateException(analysisId + " is read by a run, and not in its key");
  }

  @Override
  public <T> T shared(Class<T> type, Object key, Supplier<T> compute) {
    return type.cast(values.get(List.of(type, key), compute));
  }

  @Override
  public SourceFile open(Path file) {
    throw new IllegalStateException(file + " is read by a run, and not in its key");
  }

  @Override
  public DataColumns read(DataFile link, List<DataField> fields) {
    throw new IllegalStateException(link.getPath() + " is read by a run, and not in its key");
  }

  @Override
  public SteadyRotor rotor(Turbine turbine) {
    return outer.rotor(turbine);
  }

  @Override
  public void progress(double done) {
    outer.progress(0);
  }
}
