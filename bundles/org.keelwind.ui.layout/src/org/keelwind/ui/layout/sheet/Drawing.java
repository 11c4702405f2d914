package org.keelwind.ui.layout.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Spot;

/** One way of looking at a project. It makes scenes from the model, and keeps only its settings. */
public interface Drawing {
  /** Names its strings and its icon. */
  String id();

  /** The choice of what it draws. */
  Setting<?> subject();

  void draw(Scene scene);

  default List<Setting<?>> settings() {
    return List.of();
  }

  /** The choices for which zoom and position are kept apart. */
  default List<String> viewpoint() {
    return List.of(subject().label());
  }

  default List<Toggle> toggles() {
    return List.of();
  }

  default List<Creation> creations() {
    return List.of();
  }

  /** Turns to the subject that holds an element, if it has one. */
  default void turnTo(EObject element) {
    subject()
        .chooseIf(
            choice -> choice instanceof EObject whole && EcoreUtil.isAncestor(whole, element));
  }

  /** An element with those that mirror or repeat it. */
  default List<EObject> family(EObject element) {
    return List.of(element);
  }

  /** For a drawing that is turned by dragging: takes the drag, in pixels to the right and down. */
  default Optional<Consumer<Spot>> orbit() {
    return Optional.empty();
  }
}
