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
import org.keelwind.campaign.plan.Plan;
import org.keelwind.campaign.plan.Selection;
import org.keelwind.model.DataFile;
import org.keelwind.model.Project;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** A context in which planning can be cancelled, but does not count as progress. */
record Planning(AnalysisContext outer) implements AnalysisContext {
  static Plan plan(AnalysisContext context, Selection selection) {
    return Plan.of(new Planning(context), selection);
  }

  @Override
  public Project project() {
    return outer.project();
  }

  @Override
  public <T> List<T> values(Option<T> option) {
    return outer.values(option);
  }

  @Override
  public Criterion criterion(Criterion standard) {
    return outer.criterion(standard);
  }

  @Override
  public Result result(String analysisId) {
    return outer.result(analysisId);
  }

  @Override
  public <T> T shared(Class<T> type, Object key, Supplier<T> compute) {
    return outer.shared(type, key, compute);
  }

  @Override
  public SourceFile open(Path file) throws InputException {
    return outer.open(file);
  }

  @Override
  public DataColumns read(DataFile link, List<DataField> fields) throws InputException {
    return outer.read(link, fields);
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
