package org.keelwind.ui.layout.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.Segment;
import org.keelwind.ui.layout.scene.Camera;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.sheet.Findings;

/**
 * One picture of a scene.
 *
 * @param lit the elements that are selected or being changed
 * @param feedback what the running tool shows
 */
record Frame(
    Scene scene, Set<EObject> lit, Findings findings, List<Mark> feedback, List<String> notes) {
  void paint(Graphics graphics, Camera camera, boolean dark) {
    paint(new Painter(graphics, camera, ink -> colour(dark ? ink.dark() : ink.light())));
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  ImageData image(Camera camera, Font font, int magnification) {
    var image =
        new Image(
            font.getDevice(), camera.width() * magnification, camera.height() * magnification);
    var context = new GC(image);
    var graphics = new SWTGraphics(context);
    try {
      graphics.scale(magnification);
      graphics.setFont(font);
      paint(graphics, camera, false);
      return image.getImageData();
    } finally {
      graphics.dispose();
      context.dispose();
      image.dispose();
    }
  }

  private void paint(Painter painter) {
    var margins = new Margins(painter);
    painter.fill(
        new Rectangle(0, 0, painter.camera().width(), painter.camera().height()), Ink.PAPER, 1);
    if (scene.arrows().size() < 3) { // a grid means nothing behind three axes
      margins.grid();
    }
    scene.backdrop().forEach(painter::paint);
    for (Item item : scene.items()) {
      if (!item.key().isHandle()) {
        halo(item).ifPresent(ink -> item.marks().forEach(mark -> painter.halo(mark, ink)));
        item.marks().forEach(painter::paint);
      }
    }
    scene.overlay().forEach(painter::paint);
    for (Item item : scene.items()) {
      if (!item.key().isHandle()) {
        worst(item)
            .ifPresent(
                verdict ->
                    painter.badge(
                        item.at(), verdict, verdict == Verdict.FAIL ? Ink.FAIL : Ink.WARNING));
      } else if (lit.contains(item.key().element())) {
        item.marks().forEach(painter::paint);
      }
    }
    feedback.forEach(painter::paint);
    margins.notes(notes);
    margins.legend(scene.legend(), scene.legendSigns());
    margins.arrows(scene.arrows());
    margins.scaleBar();
    painter.writeCaptions();
  }

  private Optional<Ink> halo(Item item) {
    EObject element = item.key().element();
    return lit.contains(element) || element instanceof Segment && lit.contains(element.eContainer())
        ? Optional.of(Ink.SELECTION)
        : worst(item).filter(Verdict.FAIL::equals).map(fail -> Ink.FAIL);
  }

  private Optional<Verdict> worst(Item item) {
    return findings.on(item.key().element()).stream().findFirst().map(Check::verdict);
  }
}
