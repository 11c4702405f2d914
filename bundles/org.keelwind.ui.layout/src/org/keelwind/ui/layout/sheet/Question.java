package org.keelwind.ui.layout.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.Result;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugInFault;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Run;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/** Joins the installed analyses for one run, which gives it their context. */
public final class Question<T> implements Analysis {
  private static final String ID = "drawing";

  /** What is asked. */
  @FunctionalInterface
  public interface Body<T> {
    T answer(AnalysisContext context) throws InputException;
  }

  private final List<String> required;
  private final List<Option<?>> options;
  private final Body<T> body;
  private final List<T> answers = new ArrayList<>();

  /** It reads the results of the required analyses, and these options. */
  public Question(List<String> required, List<Option<?>> options, Body<T> body) {
    this.required = required;
    this.options = options;
    this.body = body;
  }

  @Override
  public Result run(AnalysisContext context) throws InputException {
    answers.add(body.answer(context));
    return Result.builder().build();
  }

  @Override
  public List<String> requires() {
    return required;
  }

  @Override
  public List<Option<?>> options() {
    return options;
  }

  /** Asks it, once, of a copy that nothing else touches. */
  public T ask(Project project, Options typed, BooleanSupplier wanted) {
    PlugIns installed = PlugIns.installed();
    List<Contribution<Analysis>> analyses = new ArrayList<>(installed.analyses());
    analyses.add(new Contribution<>(ID, Words.get("job"), getClass().getPackageName(), () -> this));
    try (Run run =
        new Run(
            new PlugIns(analyses, installed.importers(), installed.exporters()),
            project,
            (name, done) -> wanted.getAsBoolean())) {
      run.analyse(ID, typed)
          .obstacle()
          .ifPresent(
              obstacle -> {
                throw obstacle instanceof PlugInFault fault
                    ? fault
                    : new NotAssessedException(String.valueOf(obstacle.getMessage()));
              });
    }
    return answers.get(0);
  }
}
