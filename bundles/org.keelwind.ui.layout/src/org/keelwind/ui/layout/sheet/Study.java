package org.keelwind.ui.layout.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Options;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Unit;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.session.Snapshot;

/** Asks the physics about a layout, in the background and on a snapshot. */
public final class Study<T> {
  /** Spares a drag a snapshot for each of its frames. */
  private static final int QUIET_MILLIS = 60;

  private final Host host;
  private final List<String> required;
  private final Background<T> background;

  /** The ids are of the analyses whose results its questions ask for. */
  public Study(Host host, String... required) {
    this.required = List.of(required);
    this.host = host;
    background = new Background<>(host, QUIET_MILLIS);
  }

  /**
   * As {@link Background#ask}. The question is asked again when the model, a drag or its terms
   * change.
   */
  public Optional<T> ask(
      Layout layout, Object terms, Function<AnalysisContext, T> question, Scene scene) {
    Optional<Path> file = ProjectFiles.fileOf(layout);
    Optional<T> answer =
        background.ask(
            List.of(host.revision(), host.dragged(), layout, terms),
            () -> {
              Snapshot snapshot = host.snapshot();
              return wanted ->
                  run(
                      snapshot.tops().stream()
                          .filter(top -> ProjectFiles.fileOf(top).equals(file))
                          .findFirst()
                          .orElseThrow(
                              () -> new NotAssessedException(Words.get("note.unreadable"))),
                      question,
                      wanted);
            },
            scene);
    if (!isCurrent()) {
      scene.notes().add(Words.get("note.working"));
    }
    return answer;
  }

  /** The same about the design of one unit. */
  public Optional<T> ask(Unit unit, Object terms, Function<UnitModel, T> question, Scene scene) {
    var layout = (Layout) unit.eContainer();
    int index = layout.getUnits().indexOf(unit);
    return ask(
        layout,
        List.of(unit, terms),
        context -> {
          Farm farm = Farm.of(context);
          Unit copy = farm.layout().getUnits().get(index);
          return question.apply(
              farm.designs().stream()
                  .filter(design -> design.units().contains(copy))
                  .findFirst()
                  .orElseThrow());
        },
        scene);
  }

  public boolean isCurrent() {
    return background.isCurrent();
  }

  private T run(Project project, Function<AnalysisContext, T> question, BooleanSupplier wanted) {
    if (!wanted.getAsBoolean()) {
      throw new CancellationException();
    }
    return new Question<>(required, List.of(), question::apply).ask(project, Options.NONE, wanted);
  }
}
