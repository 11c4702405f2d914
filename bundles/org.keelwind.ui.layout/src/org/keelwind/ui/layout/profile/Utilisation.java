package org.keelwind.ui.layout.profile;

import java.util.Arrays;
import java.util.List;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.sheet.Words;

/** The colours of tension over breaking strength. They are no verdict, so none of them is green. */
final class Utilisation {
  private static final double[] LIMITS = {0.1, 0.2, 0.35, 0.5};
  private static final List<Ink> INKS =
      List.of(
          new Ink(0x1f4e9c, 0x6d9df0),
          new Ink(0x1a9fb5, 0x45cfe0),
          new Ink(0xc9a500, 0xf0d84a),
          new Ink(0xe8710a, 0xff9440),
          Ink.FAIL);

  private Utilisation() {}

  /** Grey where the strength is not known. */
  static Ink ink(double share) {
    return Double.isNaN(share)
        ? Ink.FAINT
        : INKS.get((int) Arrays.stream(LIMITS).filter(limit -> share >= limit).count());
  }

  static void explain(Scene scene) {
    scene.legend().put(Words.get("legend.utilisation"), Ink.PAPER);
    for (int i = 0; i < LIMITS.length; i++) {
      scene.legend().put(Words.get("legend.below", Math.round(100 * LIMITS[i])), INKS.get(i));
    }
    scene
        .legend()
        .put(Words.get("legend.above", Math.round(100 * LIMITS[LIMITS.length - 1])), Ink.FAIL);
  }
}
