package org.keelwind.ui.layout.scene;

import java.util.List;

/**
 * Takes a drawing to the pixels of a window.
 *
 * @param scale in pixels for each m
 */
public record Camera(Spot centre, double scale, int width, int height) {
  private static final double LEAST_SCALE = 1e-4;
  private static final double MOST_SCALE = 400;
  private static final int MARGIN = 64;
  private static final double LEAST_SPAN = 10;
  private static final int LEAST_GRID_PIXELS = 60;
  private static final int LEAST_SNAP_PIXELS = 4;

  public Camera {
    scale = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, scale));
  }

  public double column(Spot spot) {
    return width / 2.0 + (spot.x() - centre.x()) * scale;
  }

  public double row(Spot spot) {
    return height / 2.0 - (spot.y() - centre.y()) * scale;
  }

  public Spot spot(double column, double row) {
    return centre.plus(new Spot(column - width / 2.0, height / 2.0 - row).times(1 / scale));
  }

  public Camera sized(int newWidth, int newHeight) {
    return new Camera(centre, scale, newWidth, newHeight);
  }

  public Camera centred(Spot spot) {
    return new Camera(spot, scale, width, height);
  }

  public Camera panned(double columns, double rows) {
    return centred(centre.minus(new Spot(columns, -rows).times(1 / scale)));
  }

  /** The spot under a pixel stays there. */
  public Camera zoomed(double factor, double column, double row) {
    var zoomed = new Camera(centre, scale * factor, width, height);
    return zoomed.centred(centre.plus(spot(column, row).minus(zoomed.spot(column, row))));
  }

  public Camera fitted(Box box) {
    double across = Math.max(width - 2 * MARGIN, width / 2.0) / Math.max(LEAST_SPAN, box.width());
    double up = Math.max(height - 2 * MARGIN, height / 2.0) / Math.max(LEAST_SPAN, box.height());
    return new Camera(box.centre(), Math.min(across, up), width, height);
  }

  /** What is in view, with a border in pixels. */
  public Box view(int border) {
    return Box.around(List.of(spot(-border, -border), spot(width + border, height + border)));
  }

  public double gridStep() {
    return Shapes.roundStep(LEAST_GRID_PIXELS / scale);
  }

  public double snapStep() {
    return Shapes.roundStep(LEAST_SNAP_PIXELS / scale);
  }
}
