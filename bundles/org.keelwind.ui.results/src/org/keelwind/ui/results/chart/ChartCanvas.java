package org.keelwind.ui.results.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.keelwind.api.Chart;
import org.keelwind.charts.Charts;
import org.keelwind.charts.Framing;
import org.keelwind.charts.Palette;
import org.keelwind.charts.Picture;
import org.keelwind.charts.Viewport;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;
import org.keelwind.ui.results.Glyphs;
import org.keelwind.ui.results.Words;

/** Shows a chart. It is drawn in a job, one picture at a time, so the UI thread only copies it. */
public final class ChartCanvas {
  private static final int FULL_ZOOM = 100;
  private final Canvas canvas;
  private final Pointer pointer;
  private Chart chart;
  private Optional<Viewport> viewport = Optional.empty();
  private final Set<Integer> hidden = new HashSet<>();
  private Optional<Drawn> drawn = Optional.empty();
  private Optional<Order> ordered = Optional.empty();
  private String fault = "";
  private boolean drawing;

  /** The zoom is the monitor's, in percent. */
  private record Order(Chart chart, Framing framing, int zoom) {
    boolean isSameAs(Order other) {
      return chart == other.chart && framing.equals(other.framing) && zoom == other.zoom;
    }
  }

  private record Drawn(Image image, Picture picture) {}

  public ChartCanvas(Composite parent, Chart chart) {
    this.chart = chart;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    pointer = new Pointer(this);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> canvas.redraw());
    canvas.addDisposeListener(event -> drawn.ifPresent(last -> last.image.dispose()));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = this.chart.title()));
    var menu = new MenuManager();
    menu.add(new RunAction(Words.get("chart.fit"), Glyphs.named("fit"), this::fit));
    menu.add(new Separator());
    for (ChartFormat format : ChartFormat.values()) {
      menu.add(new RunAction(Words.get("chart.export", format), null, () -> export(format)));
    }
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  public Canvas control() {
    return canvas;
  }

  /** Takes the same chart of a later run, keeping the zoom and the hidden curves. */
  public void show(Chart next) {
    if (!names(chart).equals(names(next))) {
      hidden.clear();
    }
    if (chart.kind() != next.kind() || !chart.x().equals(next.x()) || !chart.y().equals(next.y())) {
      viewport = Optional.empty();
    }
    chart = next;
    canvas.redraw();
  }

  private static List<String> names(Chart chart) {
    return chart.curves().stream().map(Chart.Curve::name).toList();
  }

  /** What is on the screen; empty until it has been drawn. */
  public Optional<Picture> picture() {
    return drawn.map(Drawn::picture);
  }

  /** The values at the pointer, as shown beside it. */
  public String readOut() {
    return pointer.readOut();
  }

  public void fit() {
    viewport = Optional.empty();
    canvas.redraw();
  }

  /** A factor below 1 zooms in. */
  public void zoom(double factor) {
    look(view -> view.scaled(factor, factor));
  }

  void look(UnaryOperator<Viewport> change) {
    viewport =
        viewport
            .or(() -> picture().map(Picture::viewport))
            .map(change)
            .filter(Viewport::isDrawable)
            .or(() -> viewport);
    canvas.redraw();
  }

  void toggle(int curve) {
    if (!hidden.remove(curve)) {
      hidden.add(curve);
    }
    canvas.redraw();
  }

  /** Asks for a file, and writes the chart as it is shown, but on white. */
  public void export(ChartFormat format) {
    format.save(canvas.getShell(), chart, framing(Palette.LIGHT));
  }

  private Framing framing(Palette palette) {
    Point size = canvas.getSize();
    return new Framing(Math.max(1, size.x), Math.max(1, size.y), palette, viewport, hidden);
  }

  private void paint(GC gc) {
    Palette palette = Theme.current() == Theme.DARK ? Palette.DARK : Palette.LIGHT;
    gc.setBackground(colour(palette.paper()));
    gc.setForeground(colour(palette.ink()));
    gc.fillRectangle(canvas.getClientArea());
    if (fault.isEmpty()) {
      drawn.ifPresent(last -> gc.drawImage(last.image, 0, 0));
      pointer.paint(gc);
    } else {
      gc.drawText(fault, 8, 8);
    }
    var order =
        new Order(chart, framing(palette), Math.max(FULL_ZOOM, canvas.getMonitor().getZoom()));
    if (!drawing && ordered.filter(order::isSameAs).isEmpty()) {
      drawing = true;
      ordered = Optional.of(order);
      Display display = canvas.getDisplay();
      Job job = Job.createSystem(chart.title(), (ICoreRunnable) monitor -> draw(order, display));
      job.setPriority(Job.INTERACTIVE);
      job.schedule();
    }
  }

  private static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  private void draw(Order order, Display display) {
    Runnable arrival;
    try {
      Charts.Pixels pixels =
          Charts.pixels(order.chart, order.framing, (double) order.zoom / FULL_ZOOM);
      var data =
          new ImageData(
              pixels.width(), pixels.height(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
      data.setPixels(0, 0, pixels.rgb().length, pixels.rgb(), 0);
      Picture picture = pixels.picture();
      arrival = () -> take(order, data, picture);
    } catch (RuntimeException
        | LinkageError
        | InternalError e) { // a JDK without fonts throws errors
      Services.log(order.chart.title(), e);
      arrival = () -> fault = Words.get("chart.failed", e);
    }
    Runnable step = arrival;
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!canvas.isDisposed()) {
              drawing = false;
              step.run();
              canvas.redraw();
            }
          });
    }
  }

  private void take(Order order, ImageData data, Picture picture) {
    ImageDataProvider atZoom =
        zoom ->
            zoom == order.zoom
                ? data
                : data.scaledTo(
                    Math.max(1, data.width * zoom / order.zoom),
                    Math.max(1, data.height * zoom / order.zoom));
    drawn.ifPresent(last -> last.image.dispose());
    drawn = Optional.of(new Drawn(new Image(canvas.getDisplay(), atZoom), picture));
    fault = "";
  }
}
