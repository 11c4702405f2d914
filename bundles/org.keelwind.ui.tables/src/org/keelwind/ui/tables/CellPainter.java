package org.keelwind.ui.tables;

import java.util.Optional;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.AbstractCellPainter;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Paints cells in tints of the control's background, so that they follow the theme. */
final class CellPainter extends AbstractCellPainter {
  static final int PADDING = 8;
  static final int ICON_WIDTH = 20;
  private static final Color LIGHT_INK = new Color(0xF2, 0xF2, 0xF2);
  private static final Color DARK_INK = new Color(0x1A, 0x1A, 0x1A);
  private static final Color SELECTION = new Color(0x2F, 0x7B, 0xE0);
  private static final float DARK_BELOW = 0.5f;
  private static final double HEADING_TINT = 0.08;
  private static final double LINE_TINT = 0.16;
  private static final double SELECTION_TINT = 0.4;
  private static final double ROW_TINT = 0.16;
  private final Control control;

  /** A cell ready to be painted. */
  record Look(
      String text,
      boolean number,
      Optional<Color> ink,
      Tint tint,
      Optional<Image> icon,
      boolean inSelectedRow) {}

  CellPainter(Control control) {
    this.control = control;
  }

  @Override
  public void paintCell(ILayerCell cell, GC gc, Rectangle box, IConfigRegistry registry) {
    Color paper = control.getBackground();
    Color ink = paper.getRGB().getHSB()[2] < DARK_BELOW ? LIGHT_INK : DARK_INK;
    boolean heading = cell.getConfigLabels().hasLabel(GridRegion.COLUMN_HEADER);
    gc.setBackground(heading ? mix(paper, ink, HEADING_TINT) : marked(cell, paper));
    gc.fillRectangle(box);
    Look look = look(cell);
    if (!Double.isNaN(look.tint().value())) {
      gc.setBackground(marked(cell, look.tint().over(paper)));
      gc.fillRectangle(box.x, box.y, (int) (box.width * look.tint().width()), box.height);
    }
    int right = box.x + box.width - 1;
    int bottom = box.y + box.height - 1;
    gc.setForeground(mix(paper, ink, LINE_TINT));
    gc.drawPolyline(new int[] {box.x, bottom, right, bottom, right, box.y});
    gc.setForeground(look.ink().orElse(ink));
    gc.setFont(control.getFont());

    String text = look.text();
    Point size = gc.stringExtent(text);
    int inset = look.icon().isPresent() ? ICON_WIDTH : 0;
    int spare = box.width - 2 * PADDING - inset - size.x;
    if (spare < 0 && look.number()) {
      text = "###"; // A number cut short would read as another number.
    } else if (spare < -PADDING / 2) {
      text = shortened(gc, text, size.x + spare);
    }
    int indent = inset + (look.number() ? Math.max(0, spare) : 0);
    Rectangle clip = gc.getClipping();
    gc.setClipping(clip.intersection(box));
    look.icon()
        .ifPresent(
            icon ->
                gc.drawImage(
                    icon, box.x + PADDING - 2, box.y + (box.height - icon.getBounds().height) / 2));
    gc.drawString(text, box.x + PADDING + indent, box.y + (box.height - size.y) / 2, true);
    gc.setClipping(clip);
  }

  private static String shortened(GC gc, String text, int width) {
    String kept = text.substring(0, Math.min(text.length(), Math.max(0, width / 3)));
    for (int needed = gc.stringExtent(kept + "…").x;
        needed > width && !kept.isEmpty();
        needed = gc.stringExtent(kept + "…").x) {
      kept = kept.substring(0, Math.max(0, kept.length() * width / needed));
    }
    return kept + "…";
  }

  private static Look look(ILayerCell cell) {
    Object value = cell.getDataValue();
    return value instanceof Look look
        ? look
        : new Look(
            String.valueOf(value), false, Optional.empty(), Tint.NONE, Optional.empty(), false);
  }

  private static Color marked(ILayerCell cell, Color fill) {
    if (cell.getDisplayMode() == DisplayMode.SELECT) {
      return mix(fill, SELECTION, SELECTION_TINT);
    }
    return look(cell).inSelectedRow() ? mix(fill, SELECTION, ROW_TINT) : fill;
  }

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }

  @Override
  public int getPreferredWidth(ILayerCell cell, GC gc, IConfigRegistry registry) {
    gc.setFont(control.getFont());
    return gc.stringExtent(look(cell).text()).x + 2 * PADDING + 1;
  }

  @Override
  public int getPreferredHeight(ILayerCell cell, GC gc, IConfigRegistry registry) {
    return gc.getFontMetrics().getHeight() + PADDING;
  }
}
