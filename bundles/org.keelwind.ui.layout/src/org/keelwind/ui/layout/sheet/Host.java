package org.keelwind.ui.layout.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Check;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Unit;
import org.keelwind.ui.session.Snapshot;

/** What a drawing knows of its editor. Use it on the UI thread. */
public interface Host {
  /** The project's files, the editor's own first. */
  List<Project> projects();

  Set<EObject> selected();

  /** Rises with each change of the model. */
  int revision();

  /**
   * What a drag that is under way would change. While a scene is made, the model has these values.
   */
  Map<?, Double> dragged();

  /** The checks of the model without any drag, worst first; empty while they are out of date. */
  Optional<List<Check>> checks();

  Snapshot snapshot();

  /** Has the scene made again. */
  void redraw();

  /** The same, and fits it to the window. */
  void refit();

  default <T> List<T> all(Function<Project, List<T>> parts) {
    return projects().stream().flatMap(project -> parts.apply(project).stream()).toList();
  }

  default List<Layout> layouts() {
    return all(project -> Stream.ofNullable(project.getLayout()).toList());
  }

  default List<Unit> units() {
    return layouts().stream().flatMap(layout -> layout.getUnits().stream()).toList();
  }

  /** The units that a part, or something in it, belongs to. */
  default List<Unit> users(EObject element) {
    return units().stream()
        .filter(
            unit ->
                Stream.of(unit.getFloater(), unit.getMooring(), unit.getCable())
                    .anyMatch(part -> part != null && EcoreUtil.isAncestor(part, element)))
        .toList();
  }
}
