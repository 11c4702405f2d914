package org.keelwind.ui.layout.sheet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.model.Element;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.session.ModelEdits;

/**
 * A tool of the palette.
 *
 * @param id names its strings and its icon
 * @param make adds to the model and returns what it added, or throws {@link Refusal}
 */
public record Creation(
    String id, Gesture gesture, Function<List<Click>, List<? extends EObject>> make) {
  /** The clicks that a tool takes. */
  public enum Gesture {
    POINT,
    SPAN,
    POLYGON
  }

  /**
   * One click.
   *
   * @param at after snapping
   * @param hits the items under the pointer, front first
   */
  public record Click(Spot at, List<Key> hits) {
    public <T> Optional<T> on(Class<T> type) {
      return hits.stream().map(Key::element).filter(type::isInstance).map(type::cast).findFirst();
    }
  }

  /** Says why a tool cannot be used here. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String key) {
      super(Words.get("refusal." + key));
    }
  }

  /** Gives an element an id that is free in a file, and puts it in one of that file's lists. */
  public static <T extends Element> T add(
      T element, String stem, EObject owner, List<? super T> list) {
    Set<String> taken = ModelEdits.idsBeside(owner);
    element.setId(
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> stem + "-" + i)
            .filter(id -> !taken.contains(id))
            .findFirst()
            .orElseThrow());
    list.add(element);
    return element;
  }
}
