package org.keelwind.ui.results.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.keelwind.api.Chart;
import org.keelwind.api.Figures;
import org.keelwind.charts.Picture;
import org.keelwind.charts.Viewport;
import org.keelwind.ui.Ink;
import org.keelwind.ui.results.Words;

/** What the mouse and the keys do on a chart: read values, zoom, pan and hide curves. */
final class Pointer {
  private static final double STEP = 1.25;
  private static final double KEY_PAN = 0.1;
  private static final int LEAST_BOX = 6;
  private static final int GAP = 6;
  private static final MathContext DIGITS = new MathContext(7);
  private final ChartCanvas chart;
  private Optional<Point> at = Optional.empty();
  private Optional<Point> pressed = Optional.empty();
  private boolean boxing;

  Pointer(ChartCanvas chart) {
    this.chart = chart;
    Canvas canvas = chart.control();
    on(SWT.MouseDown, this::press);
    on(SWT.MouseMove, this::move);
    on(SWT.MouseUp, this::release);
    on(SWT.MouseVerticalWheel, this::turn);
    on(SWT.MouseExit, (event, picture) -> at = Optional.empty());
    on(
        SWT.MouseDoubleClick,
        (click, picture) -> {
          if (picture.area().contains(click.x, click.y)) {
            chart.fit();
          }
        });
    canvas.addListener(SWT.KeyDown, this::type);
    canvas.addListener(SWT.Traverse, key -> key.doit = key.character == SWT.TAB);
  }

  private void on(int type, BiConsumer<Event, Picture> action) {
    chart
        .control()
        .addListener(
            type,
            event -> {
              chart.picture().ifPresent(picture -> action.accept(event, picture));
              chart.control().redraw();
            });
  }

  private void press(Event click, Picture picture) {
    chart.control().setFocus();
    if (click.button == 1) {
      picture.legendAt(click.x, click.y).ifPresent(chart::toggle);
      at = Optional.of(new Point(click.x, click.y));
      pressed = at.filter(place -> picture.area().contains(place.x, place.y));
      boxing = (click.stateMask & SWT.SHIFT) != 0;
    }
  }

  private void move(Event move, Picture picture) {
    if (pressed.isPresent() && !boxing) {
      Picture.Box area = picture.area();
      at.ifPresent(
          from ->
              chart.look(
                  view ->
                      view.moved(
                          (from.x - move.x) / area.width(), (move.y - from.y) / area.height())));
    }
    at = Optional.of(new Point(move.x, move.y));
    boolean onLegend = picture.legendAt(move.x, move.y).isPresent();
    chart.control().setCursor(onLegend ? move.display.getSystemCursor(SWT.CURSOR_HAND) : null);
  }

  private void release(Event click, Picture picture) {
    box()
        .filter(box -> box.width >= LEAST_BOX && box.height >= LEAST_BOX)
        .ifPresent(
            box ->
                chart.look(
                    view ->
                        new Viewport(
                            picture.x(box.x),
                            picture.x(box.x + box.width),
                            picture.y(box.y + box.height),
                            picture.y(box.y))));
    pressed = Optional.empty();
  }

  private Optional<Rectangle> box() {
    return pressed
        .filter(corner -> boxing)
        .flatMap(
            from ->
                at.map(
                    to ->
                        new Rectangle(
                            Math.min(from.x, to.x),
                            Math.min(from.y, to.y),
                            Math.abs(to.x - from.x),
                            Math.abs(to.y - from.y))));
  }

  /** Over an axis, only that axis zooms, unless the chart is to scale. */
  private void turn(Event wheel, Picture picture) {
    if (wheel.count == 0) {
      return;
    }
    double factor = wheel.count > 0 ? 1 / STEP : STEP;
    Picture.Box area = picture.area();
    Chart.Kind kind = picture.chart().kind();
    boolean free = kind != Chart.Kind.TO_SCALE && kind != Chart.Kind.ROSE;
    double across = free && wheel.x < area.x() ? 1 : factor;
    double up = free && wheel.y > area.y() + area.height() ? 1 : factor;
    chart.look(
        view ->
            view.scaled(
                view.left() + (wheel.x - area.x()) / area.width() * view.width(),
                view.top() - (wheel.y - area.y()) / area.height() * view.height(),
                across,
                up));
  }

  private void type(Event key) {
    switch (key.character != 0 ? key.character : key.keyCode) {
      case '+', '=' -> chart.zoom(1 / STEP);
      case '-' -> chart.zoom(STEP);
      case '0', SWT.HOME -> chart.fit();
      case SWT.ARROW_LEFT -> chart.look(view -> view.moved(-KEY_PAN, 0));
      case SWT.ARROW_RIGHT -> chart.look(view -> view.moved(KEY_PAN, 0));
      case SWT.ARROW_UP -> chart.look(view -> view.moved(0, KEY_PAN));
      case SWT.ARROW_DOWN -> chart.look(view -> view.moved(0, -KEY_PAN));
      default -> {}
    }
  }

  private Optional<Picture.Reading> reading() {
    return at.filter(place -> pressed.isEmpty())
        .flatMap(
            place ->
                chart
                    .picture()
                    .filter(picture -> picture.area().contains(place.x, place.y))
                    .flatMap(picture -> picture.nearest(place.x, place.y)));
  }

  String readOut() {
    return reading().map(this::words).orElse("");
  }

  private String words(Picture.Reading point) {
    Chart shown = chart.picture().orElseThrow().chart();
    // Four digits would not tell the instants of a long run apart.
    String x =
        shown.x().unit().equals("s")
            ? BigDecimal.valueOf(point.x()).round(DIGITS).stripTrailingZeros().toPlainString()
                + " s"
            : Figures.show(point.x(), shown.x().unit());
    return Words.get(
        "chart.readOut",
        point.curve(),
        shown.x().name(),
        x,
        shown.y().name(),
        Figures.show(point.y(), shown.y().unit()));
  }

  /** In the colours that the context has. */
  void paint(GC gc) {
    box().ifPresent(gc::drawRectangle);
    reading().ifPresent(point -> paint(gc, point));
  }

  private void paint(GC gc, Picture.Reading point) {
    int x = (int) Math.round(point.across());
    int y = (int) Math.round(point.down());
    String text = words(point);
    Point size = gc.textExtent(text);
    int width = size.x + 2 * GAP;
    int height = size.y + GAP;
    int left =
        x + 2 * GAP + width < chart.control().getSize().x
            ? x + 2 * GAP
            : Math.max(0, x - 2 * GAP - width);
    int top = y - GAP - height > 0 ? y - GAP - height : y + GAP;
    gc.setAntialias(SWT.ON);
    gc.drawOval(x - 5, y - 5, 10, 10);
    gc.fillRoundRectangle(left, top, width, height, GAP, GAP);
    gc.drawText(text, left + GAP, top + GAP / 2, true);
    gc.setForeground(Ink.QUIET.colour());
    gc.drawRoundRectangle(left, top, width, height, GAP, GAP);
  }
}
