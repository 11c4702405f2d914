package org.keelwind.ui.layout.solid;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Spot;

/**
 * Paints facets, patches and traces into pixels, with no display and so on any thread.
 *
 * @param scale in pixels per m
 */
record Raster(Replay.Shot shot, Spot middle, double scale) {
  ImageData of(List<Mark> marks) {
    var image = new BufferedImage(shot.width(), shot.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setColor(colour(Ink.PAPER, 1));
    pen.fillRect(0, 0, shot.width(), shot.height());
    pen.setStroke(new BasicStroke(1.3f));
    marks.forEach(mark -> paint(mark, pen));
    pen.dispose();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    var data =
        new ImageData(shot.width(), shot.height(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    return data;
  }

  private void paint(Mark mark, Graphics2D pen) {
    pen.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING,
        mark instanceof Mark.Trace
            ? RenderingHints.VALUE_ANTIALIAS_ON
            : RenderingHints.VALUE_ANTIALIAS_OFF);
    if (mark instanceof Mark.Facet facet) {
      pen.setColor(colour(facet.ink(), 1));
      pen.fill(path(mark));
    } else if (mark instanceof Mark.Patch patch) {
      pen.setColor(colour(patch.ink(), patch.opacity()));
      pen.fill(path(mark));
    } else if (mark instanceof Mark.Trace trace) {
      pen.setColor(colour(trace.ink(), 1));
      pen.draw(path(mark));
    }
  }

  private Path2D path(Mark mark) {
    var path = new Path2D.Double();
    for (Spot spot : mark.spots()) {
      double x = shot.width() / 2.0 + scale * (spot.x() - middle.x());
      double y = shot.height() / 2.0 - scale * (spot.y() - middle.y());
      if (path.getCurrentPoint() == null) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
    return path;
  }

  private Color colour(Ink ink, double opacity) {
    int alpha = (int) Math.round(0xFF * opacity);
    return new Color(alpha << 24 | (shot.dark() ? ink.dark() : ink.light()), true);
  }
}
