package org.keelwind.ui.layout.sheet;

import org.keelwind.model.Anchor;
import org.keelwind.model.Connector;
import org.keelwind.model.Elements;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Unit;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Scene;

/** What the drawings say and show alike of parts that units share. */
public final class Sharing {
  private Sharing() {}

  /** Warns that an edit of what is selected reaches several units. */
  public static void note(Host host, Scene scene) {
    host.selected().stream()
        .filter(element -> !(element instanceof Unit))
        .findFirst()
        .ifPresent(
            element -> {
              int users = host.users(element).size();
              if (users > 1) {
                scene.hints().add(Words.get("note.shared", Elements.label(element), users));
              }
            });
  }

  public static Mark.Sign signOf(MooringPoint point) {
    if (point instanceof Connector) {
      return Mark.Sign.RING;
    }
    return point instanceof Anchor ? Mark.Sign.ANCHOR : Mark.Sign.DOT;
  }
}
