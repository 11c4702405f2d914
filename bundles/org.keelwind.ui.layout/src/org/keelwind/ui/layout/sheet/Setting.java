package org.keelwind.ui.layout.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.model.Elements;

/** A choice in the bar above a drawing. It falls back on the first while its own is gone. */
public final class Setting<T> {
  private final String key;
  private final Supplier<List<T>> choices;
  private final Function<T, String> label;
  private String chosen = "";

  public Setting(String key, Supplier<List<T>> choices, Function<T, String> label) {
    this.key = key;
    this.choices = choices;
    this.label = label;
  }

  /** Elements by their ids, with the file where ids are alike. */
  public static <T extends EObject> Setting<T> ofElements(String key, Supplier<List<T>> choices) {
    return new Setting<>(
        key,
        choices,
        element -> {
          String id = Elements.label(element);
          boolean alike =
              choices.get().stream()
                  .anyMatch(
                      other ->
                          other.eResource() != element.eResource()
                              && Elements.label(other).equals(id));
          return alike ? id + " (" + element.eResource().getURI().lastSegment() + ")" : id;
        });
  }

  public String title() {
    return Words.get("setting." + key);
  }

  public List<String> labels() {
    return choices.get().stream().map(label).toList();
  }

  public String label() {
    return value().map(label).orElse("");
  }

  public Optional<T> value() {
    List<T> all = choices.get();
    return all.stream()
        .filter(choice -> label.apply(choice).equals(chosen))
        .findFirst()
        .or(() -> all.stream().findFirst());
  }

  public void choose(String choice) {
    chosen = choice;
  }

  /** Keeps the present choice if it will do. */
  public void chooseIf(Predicate<? super T> wanted) {
    value()
        .filter(wanted)
        .or(() -> choices.get().stream().filter(wanted).findFirst())
        .map(label)
        .ifPresent(this::choose);
  }
}
