package org.keelwind.ui.layout.canvas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.keelwind.api.Verdict;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Camera;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Mark.Sign;
import org.keelwind.ui.layout.scene.Spot;

/** Paints the marks of one frame. */
final class Painter {
  private static final int OPAQUE = 255;

  /** Pixels beyond this would overflow the fixed-point numbers of the platforms. */
  private static final double FARTHEST = 4e6;

  private static final int VIEW_BORDER = 24;
  private static final int HALO_WIDTH = 7;
  private static final double HALO_OPACITY = 0.35;
  private static final int LEAST_DETAIL = 20;
  private static final int RADIUS = 5;
  private static final int MOST_CORNERS = 8;

  private final Graphics graphics;
  private final Camera camera;
  private final Function<Ink, Color> colours;
  private final Box view;
  private final List<Mark.Caption> captions = new ArrayList<>();
  private final List<Rectangle> written = new ArrayList<>();

  Painter(Graphics graphics, Camera camera, Function<Ink, Color> colours) {
    this.graphics = graphics;
    this.camera = camera;
    this.colours = colours;
    view = camera.view(VIEW_BORDER);
    graphics.setAntialias(SWT.ON);
    graphics.setLineJoin(SWT.JOIN_ROUND);
  }

  Camera camera() {
    return camera;
  }

  /** Captions wait for {@link #writeCaptions}. */
  void paint(Mark mark) {
    if (!view.meets(Box.around(mark.spots()))) {
      return;
    }
    if (mark instanceof Mark.Detail detail) {
      if (Box.around(detail.spots()).width() * camera.scale() > LEAST_DETAIL) {
        detail.marks().get().forEach(this::paint);
      }
    } else if (mark instanceof Mark.Trace trace && trace.pen() != Mark.Pen.UNSEEN) {
      stroke(trace);
    } else if (mark instanceof Mark.Patch patch && patch.opacity() > 0) {
      use(patch.ink(), patch.opacity(), 1);
      trace(patch.spots(), graphics::fillPolygon, graphics::fillPath);
    } else if (mark instanceof Mark.Facet facet) {
      use(facet.ink(), 1, 1);
      graphics.setAntialias(SWT.OFF);
      graphics.fillPolygon(pixels(facet.spots()));
      graphics.setAntialias(SWT.ON);
    } else if (mark instanceof Mark.Symbol symbol) {
      sign(symbol.sign(), symbol.ink(), column(symbol.at()), row(symbol.at()));
    } else if (mark instanceof Mark.Caption caption) {
      captions.add(caption);
    }
  }

  private void stroke(Mark.Trace trace) {
    use(trace.ink(), 1, trace.pen() == Mark.Pen.BOLD ? 3 : 1);
    graphics.setLineStyle(
        trace.pen() == Mark.Pen.DASHED || trace.pen() == Mark.Pen.GHOST
            ? SWT.LINE_DASH
            : SWT.LINE_SOLID);
    trace(trace.spots(), graphics::drawPolyline, graphics::drawPath);
    graphics.setLineStyle(SWT.LINE_SOLID);
  }

  /** Straight edges are sharpest on whole pixels, where a curve would wobble. */
  private void trace(List<Spot> spots, Consumer<int[]> straight, Consumer<Path> curved) {
    if (spots.size() <= MOST_CORNERS) {
      straight.accept(pixels(spots));
      return;
    }
    var path = new Path(Display.getCurrent());
    try {
      path.moveTo(bounded(camera.column(spots.get(0))), bounded(camera.row(spots.get(0))));
      spots
          .listIterator(1)
          .forEachRemaining(
              spot -> path.lineTo(bounded(camera.column(spot)), bounded(camera.row(spot))));
      curved.accept(path);
    } finally {
      path.dispose();
    }
  }

  /** A glow round a mark. */
  void halo(Mark mark, Ink ink) {
    if (view.meets(Box.around(mark.spots()))) {
      use(ink, HALO_OPACITY, HALO_WIDTH);
      if (mark instanceof Mark.Symbol symbol) {
        graphics.fillOval(column(symbol.at()) - 11, row(symbol.at()) - 11, 23, 23);
      } else if (mark instanceof Mark.Trace) {
        trace(mark.spots(), graphics::drawPolyline, graphics::drawPath);
      } else if (mark instanceof Mark.Patch patch && patch.opacity() == 0) {
        graphics.fillPolygon(pixels(mark.spots()));
      }
    }
  }

  /** An exclamation mark beside a spot: on a disc for a fail, and on a triangle for a warning. */
  void badge(Spot at, Verdict verdict, Ink ink) {
    if (!view.holds(at)) {
      return;
    }
    int x = column(at) - 11;
    int y = row(at) - 11;
    use(ink, 1, 1);
    if (verdict == Verdict.FAIL) {
      graphics.fillOval(x - 7, y - 7, 14, 14);
    } else {
      graphics.fillPolygon(new int[] {x, y - 9, x + 8, y + 6, x - 8, y + 6});
    }
    use(Ink.PAPER, 1, 1);
    graphics.fillRectangle(x - 1, y - 4, 2, 5);
    graphics.fillRectangle(x - 1, y + 2, 2, 2);
  }

  void sign(Sign sign, Ink ink, int x, int y) {
    int r = sign == Sign.GRAVITY || sign == Sign.BUOYANCY ? 7 : RADIUS;
    use(ink, 1, 1);
    switch (sign) {
      case DOT -> graphics.fillOval(x - 3, y - 3, 7, 7);
      case SQUARE -> graphics.fillRectangle(x - 4, y - 4, 9, 9);
      case ANCHOR ->
          graphics.fillPolygon(new int[] {x - r, y - r + 1, x + r + 1, y - r + 1, x, y + r + 1});
      case DIAMOND -> graphics.fillPolygon(new int[] {x, y - r, x + r, y, x, y + r, x - r, y});
      case UNIT -> {
        graphics.fillOval(x - 7, y - 7, 15, 15);
        use(Ink.HULL, 1, 1);
        graphics.fillOval(x - 6, y - 6, 13, 13);
      }
      case HANDLE -> {
        graphics.fillRectangle(x - 4, y - 4, 9, 9);
        use(Ink.PAPER, 1, 1);
        graphics.fillRectangle(x - 2, y - 2, 5, 5);
      }
      default -> {
        use(Ink.PAPER, 1, 1);
        graphics.fillOval(x - r, y - r, 2 * r, 2 * r);
        use(ink, 1, 2);
        graphics.drawOval(x - r, y - r, 2 * r, 2 * r);
        if (sign != Sign.RING) {
          graphics.fillArc(x - r, y - r, 2 * r, 2 * r, 180, sign == Sign.GRAVITY ? 90 : 180);
        }
        if (sign == Sign.GRAVITY) {
          graphics.fillArc(x - r, y - r, 2 * r, 2 * r, 0, 90);
        }
      }
    }
  }

  /** The front ones first, each above or else below its spot, if there is room. */
  void writeCaptions() {
    Collections.reverse(captions);
    for (Mark.Caption caption : captions) {
      Dimension size = size(caption.text());
      int x = Math.min(column(caption.at()) + 10, camera.width() - size.width - 4);
      IntStream.of(-size.height - 4, 6)
          .mapToObj(down -> new Rectangle(x, row(caption.at()) + down, size.width, size.height))
          .filter(room -> written.stream().noneMatch(room::intersects))
          .findFirst()
          .ifPresent(
              room -> {
                panel(room, 0.7);
                text(caption.text(), caption.ink(), room.x, room.y);
              });
    }
    captions.clear();
  }

  /** Clears a place for text, which captions then keep out of. */
  void panel(Rectangle room, double opacity) {
    written.add(room);
    fill(room, Ink.PAPER, opacity);
  }

  void fill(Rectangle room, Ink ink, double opacity) {
    use(ink, opacity, 1);
    graphics.fillRectangle(room);
  }

  void line(Ink ink, int width, int... pixels) {
    use(ink, 1, width);
    graphics.drawPolyline(pixels);
  }

  void text(String text, Ink ink, int x, int y) {
    use(ink, 1, 1);
    graphics.drawString(text, x, y);
  }

  Dimension size(String text) {
    return TextSizes.of(text, graphics.getFont());
  }

  private void use(Ink ink, double opacity, int width) {
    Color colour = colours.apply(ink);
    graphics.setForegroundColor(colour);
    graphics.setBackgroundColor(colour);
    graphics.setAlpha((int) (opacity * OPAQUE));
    graphics.setLineWidth(width);
  }

  int column(Spot spot) {
    return pixel(camera.column(spot));
  }

  int row(Spot spot) {
    return pixel(camera.row(spot));
  }

  private static int pixel(double exact) {
    return Math.round(bounded(exact));
  }

  private static float bounded(double pixel) {
    return (float) Math.max(-FARTHEST, Math.min(FARTHEST, pixel));
  }

  private int[] pixels(List<Spot> spots) {
    int[] pixels = new int[2 * spots.size()];
    for (int i = 0; i < spots.size(); i++) {
      pixels[2 * i] = column(spots.get(i));
      pixels[2 * i + 1] = row(spots.get(i));
    }
    return pixels;
  }
}
