package org.keelwind.ui.layout.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * An element as it is drawn.
 *
 * @param at where it is marked if a check fails
 * @param tip what its tooltip says after its name, which is worded only when it is asked for
 */
public record Item(Key key, Spot at, List<Mark> marks, Optional<Grip> grip, Supplier<String> tip) {
  public static Item of(Key key, Spot at, List<Mark> marks) {
    return new Item(key, at, marks, Optional.empty(), () -> "");
  }

  public static Item symbol(Key key, Spot at, Mark.Sign sign, Ink ink) {
    return of(key, at, List.of(new Mark.Symbol(at, sign, ink)));
  }

  /** Shown only while its element is selected. */
  public static Item handle(EObject element, String name, Spot at) {
    return symbol(Key.handle(element, name), at, Mark.Sign.HANDLE, Ink.SELECTION);
  }

  public Item moving(BiConsumer<Spot, Changes> move) {
    return new Item(key, at, marks, Optional.of(new Grip(at, move)), tip);
  }

  public Item telling(Supplier<String> text) {
    return new Item(key, at, marks, grip, text);
  }

  public Item captioned(String text) {
    return new Item(
        key,
        at,
        Stream.<Mark>concat(marks.stream(), Stream.of(new Mark.Caption(at, text, Ink.TEXT)))
            .toList(),
        grip,
        tip);
  }

  public Stream<Spot> spots() {
    return marks.stream().flatMap(mark -> mark.spots().stream());
  }
}
