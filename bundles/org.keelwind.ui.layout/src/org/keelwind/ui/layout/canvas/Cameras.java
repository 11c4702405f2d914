package org.keelwind.ui.layout.canvas;

import java.util.HashMap;
import java.util.Map;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Camera;
import org.keelwind.ui.layout.scene.Spot;

/** Zoom and position for each viewpoint. A scene is fitted until the user pans or zooms. */
final class Cameras {
  private final Map<Object, Camera> chosen = new HashMap<>();
  private final Map<Object, Box> fitted = new HashMap<>();
  private Object viewpoint = "";
  private Box extent = new Box(0, 0, 0, 0);

  void show(Object nextViewpoint, Box nextExtent) {
    viewpoint = nextViewpoint;
    extent = nextExtent;
  }

  Camera sized(int width, int height) {
    Camera kept = chosen.get(viewpoint);
    return kept != null
        ? kept.sized(width, height)
        : new Camera(Spot.ZERO, 1, width, height).fitted(fitted.getOrDefault(viewpoint, extent));
  }

  void choose(Camera camera) {
    chosen.put(viewpoint, camera);
  }

  /** Goes on fitting what is drawn now, so that an edit does not move the sheet under the mouse. */
  void hold() {
    fitted.putIfAbsent(viewpoint, extent);
  }

  void fit() {
    chosen.remove(viewpoint);
    fitted.remove(viewpoint);
  }
}
