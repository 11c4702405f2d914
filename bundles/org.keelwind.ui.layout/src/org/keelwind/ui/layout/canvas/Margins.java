package org.keelwind.ui.layout.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Camera;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Mark.Sign;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Words;

/** What stays in place as a drawing is panned: grid, notes, legend, scale bar and arrows. */
record Margins(Painter painter) {
  private static final int GAP = 10;
  private static final int ARROW = 26;
  private static final int ARROWS_ROOM = 110;
  private static final int MOST_NOTES = 4;
  private static final int SWATCH = 16;

  void grid() {
    Camera camera = painter.camera();
    double step = camera.gridStep();
    Box view = camera.view(0);
    for (int i = 0; i <= view.width() / step; i++) {
      int x = painter.column(new Spot((Math.ceil(view.left() / step) + i) * step, 0));
      painter.fill(new Rectangle(x, 0, 1, camera.height()), Ink.GRID, 1);
    }
    for (int i = 0; i <= view.height() / step; i++) {
      int y = painter.row(new Spot(0, (Math.ceil(view.bottom() / step) + i) * step));
      painter.fill(new Rectangle(0, y, camera.width(), 1), Ink.GRID, 1);
    }
  }

  void scaleBar() {
    Camera camera = painter.camera();
    String label = Words.metres(camera.gridStep());
    Dimension size = painter.size(label);
    int end = GAP + (int) Math.round(camera.gridStep() * camera.scale());
    int y = camera.height() - GAP - 4;
    painter.panel(
        new Rectangle(GAP - 4, y - size.height + 2, end + size.width + 4, size.height + 4), 0.85);
    painter.line(Ink.TEXT, 2, GAP, y - 6, GAP, y, end, y, end, y - 6);
    painter.text(label, Ink.TEXT, end + 6, y - size.height + 4);
  }

  void arrows(Map<String, Spot> arrows) {
    int x = painter.camera().width() - ARROWS_ROOM / 2;
    int y = ARROWS_ROOM / 2;
    arrows.forEach(
        (name, way) -> {
          Spot along = new Spot(way.x(), -way.y());
          Spot tip = new Spot(x, y).plus(along.times(ARROW));
          Spot left = tip.minus(along.times(8)).plus(new Spot(along.y(), -along.x()).times(4));
          Spot right = tip.minus(along.times(8)).minus(new Spot(along.y(), -along.x()).times(4));
          painter.line(
              Ink.FAINT,
              2,
              Stream.of(new Spot(x, y), tip, left, tip, right)
                  .flatMapToInt(
                      spot -> IntStream.of((int) Math.round(spot.x()), (int) Math.round(spot.y())))
                  .toArray());
          Dimension size = painter.size(name);
          Spot middle = tip.plus(along.times(11));
          painter.text(
              name,
              Ink.TEXT,
              (int) middle.x() - size.width / 2,
              (int) middle.y() - size.height / 2);
        });
  }

  void legend(Map<String, Ink> legend, Map<String, Sign> signs) {
    int width =
        legend.keySet().stream().mapToInt(text -> painter.size(text).width).max().orElse(0)
            + SWATCH
            + GAP;
    int height = painter.size("0").height;
    int x = painter.camera().width() - width - GAP;
    int y = painter.camera().height() - GAP - height * legend.size();
    for (Map.Entry<String, Ink> entry : legend.entrySet()) {
      painter.panel(new Rectangle(x - 4, y, width + 4, height), 0.85);
      Sign sign = signs.get(entry.getKey());
      if (sign == null) {
        painter.fill(new Rectangle(x, y + height / 2 - 2, SWATCH, 4), entry.getValue(), 1);
      } else {
        painter.sign(sign, entry.getValue(), x + SWATCH / 2, y + height / 2);
      }
      painter.text(entry.getKey(), Ink.TEXT, x + SWATCH + 6, y);
      y += height;
    }
  }

  void notes(List<String> all) {
    List<String> notes = new ArrayList<>(all.subList(0, Math.min(MOST_NOTES, all.size())));
    if (all.size() > MOST_NOTES) {
      notes.add(Words.get("note.more", all.size() - MOST_NOTES));
    }
    int y = GAP / 2;
    for (String note : notes) {
      for (String line : wrapped(note, painter.camera().width() - ARROWS_ROOM - 2 * GAP)) {
        Dimension size = painter.size(line);
        painter.panel(new Rectangle(GAP / 2, y, size.width + GAP + 4, size.height), 0.9);
        painter.fill(new Rectangle(GAP / 2, y, 3, size.height), Ink.WATER, 1);
        painter.text(line, Ink.TEXT, GAP + 4, y);
        y += size.height;
      }
      y += 3;
    }
  }

  private List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ")) {
      if (!line.isEmpty() && painter.size(line + word).width > width) {
        lines.add(line.strip());
        line = "";
      }
      line += word + " ";
    }
    lines.add(line.strip());
    return lines;
  }
}
