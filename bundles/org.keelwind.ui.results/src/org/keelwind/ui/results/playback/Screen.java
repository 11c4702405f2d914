package org.keelwind.ui.results.playback;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.keelwind.api.NotAssessedException;
import org.keelwind.ui.Services;
import org.keelwind.ui.Theme;
import org.keelwind.ui.layout.solid.Replay;
import org.keelwind.ui.results.Words;

/** Shows a replay. Its pictures are drawn in a job, one at a time; the UI thread copies them. */
final class Screen {
  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final double ZOOM_STEP = 1.25;
  private static final double LEAST_ZOOM = 0.05;
  private static final double MOST_ZOOM = 10;
  private static final double FULL_ZOOM = 100;

  private record Order(Supplier<Replay> replay, Replay.Shot shot) {}

  private final Canvas canvas;
  private Optional<Supplier<Replay>> replay = Optional.empty();
  private Optional<Order> ordered = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private Point pointer = new Point(0, 0);
  private String fault = "";
  private boolean drawing;
  private double time;
  private double azimuth = Math.toRadians(-130);
  private double elevation = Math.toRadians(10);
  private double zoom = 1;

  Screen(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> canvas.redraw());
    canvas.addListener(SWT.MouseDown, event -> pointer = new Point(event.x, event.y));
    canvas.addListener(SWT.MouseMove, this::turn);
    canvas.addListener(SWT.MouseWheel, this::zoom);
    canvas.addDisposeListener(event -> image.ifPresent(Image::dispose));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = Words.get("play.page")));
  }

  Canvas control() {
    return canvas;
  }

  /** The supplier is only asked in the background. */
  void show(Supplier<Replay> next) {
    replay = Optional.of(next);
    order();
  }

  /** In s. */
  void goTo(double moment) {
    time = moment;
    order();
  }

  /** The picture of the moment last asked for; empty until it has been drawn. */
  Optional<ImageData> picture() {
    return image.filter(any -> !drawing).map(Image::getImageData);
  }

  private void turn(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      azimuth -= (event.x - pointer.x) * RADIANS_PER_PIXEL;
      elevation += (event.y - pointer.y) * RADIANS_PER_PIXEL;
      elevation = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation));
      pointer = new Point(event.x, event.y);
      order();
    }
  }

  private void zoom(Event event) {
    zoom *= Math.pow(ZOOM_STEP, Math.signum(event.count));
    zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom));
    order();
  }

  private void paint(GC gc) {
    Point size = canvas.getSize();
    if (fault.isEmpty()) {
      image.ifPresent(
          last -> {
            Rectangle drawn = last.getBounds();
            gc.drawImage(last, 0, 0, drawn.width, drawn.height, 0, 0, size.x, size.y);
          });
    } else {
      gc.drawText(fault, 8, 8);
    }
    order();
  }

  private void order() {
    Point size = canvas.getSize();
    if (drawing || replay.isEmpty() || size.x < 1 || size.y < 1) {
      return;
    }
    double density = Math.max(1, canvas.getMonitor().getZoom() / FULL_ZOOM);
    var order =
        new Order(
            replay.get(),
            new Replay.Shot(
                time,
                azimuth,
                elevation,
                zoom,
                (int) (size.x * density),
                (int) (size.y * density),
                Theme.current() == Theme.DARK));
    if (ordered.filter(order::equals).isEmpty()) {
      drawing = true;
      ordered = Optional.of(order);
      Display display = canvas.getDisplay();
      Job job =
          Job.createSystem(Words.get("play.page"), (ICoreRunnable) any -> draw(order, display));
      job.setPriority(Job.INTERACTIVE);
      job.schedule();
    }
  }

  private void draw(Order order, Display display) {
    Runnable arrival;
    try {
      ImageData picture = order.replay.get().picture(order.shot);
      arrival = () -> take(picture);
    } catch (NotAssessedException e) {
      arrival = () -> fault = String.valueOf(e.getMessage());
    } catch (RuntimeException | LinkageError e) {
      Services.log(Words.get("play.page"), e);
      arrival = () -> fault = e.toString();
    }
    Runnable step = arrival;
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!canvas.isDisposed()) {
              drawing = false;
              step.run();
              canvas.redraw();
              order();
            }
          });
    }
  }

  private void take(ImageData picture) {
    image.ifPresent(Image::dispose);
    image = Optional.of(new Image(canvas.getDisplay(), picture));
    fault = "";
  }
}
