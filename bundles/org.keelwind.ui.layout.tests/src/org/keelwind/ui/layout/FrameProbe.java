package org.keelwind.ui.layout;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.keelwind.model.Layout;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.Services;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Place;

/** Prints the frame times of a farm of 100 units. It is no test, and runs only when it is named. */
class FrameProbe extends DrawingCase {
  private static final int FRAMES = 100;

  private int paints;

  @Test
  void panAndDrag() {
    var layout = (Layout) unit().eContainer();
    Services.session()
        .edit(
            "grow",
            layout,
            () -> {
              for (int i = layout.getUnits().size(); i < 100; i++) {
                Creation.add(EcoreUtil.copy(unit()), "unit", layout, layout.getUnits());
              }
              for (int i = 0; i < 100; i++) {
                Place.of(layout.getUnits().get(i))
                    .set(new Vec3(1800 * (i % 10), 1800 * (i / 10), 0));
              }
            });
    await(() -> !Services.checks().isStale(editor.workspaceProject()));
    board.canvas().addListener(SWT.Paint, event -> paints++);
    time("pan", step -> board.look(board.camera().panned(step % 2 == 0 ? 3 : -3, 0)));
    Spot from = items(unit()).get(0).at();
    hold(from, from);
    time(
        "drag", step -> mouse(SWT.MouseMove, from.plus(new Spot(500 + 40 * step, 0)), SWT.BUTTON1));
    mouse(SWT.MouseUp, from, SWT.BUTTON1);
    assertTrue(unit().getX() > 0);
  }

  /** From an input until the window is painted and the display has caught up. */
  private void time(String what, IntConsumer input) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Display display = Display.getCurrent();
    double[] wall = new double[2 * FRAMES];
    double[] cpu = new double[2 * FRAMES];
    for (int step = 0; step < wall.length; step++) {
      long start = System.nanoTime();
      long cpuStart = threads.getCurrentThreadCpuTime();
      int before = paints;
      input.accept(step);
      while (paints == before) {
        if (!display.readAndDispatch()) {
          display.sleep();
        }
      }
      display.getCursorLocation(); // a round trip to the display
      wall[step] = (System.nanoTime() - start) / 1e6;
      cpu[step] = (threads.getCurrentThreadCpuTime() - cpuStart) / 1e6;
    }
    System.out.println("frame, " + what + ": CPU " + summary(cpu) + "; wall " + summary(wall));
  }

  /** Of the second half, since the first warms up. */
  private static String summary(double[] millis) {
    Arrays.sort(millis, FRAMES, 2 * FRAMES);
    return String.format(
        Locale.ROOT,
        "median %.1f ms, longest %.1f ms",
        millis[FRAMES * 3 / 2],
        millis[2 * FRAMES - 1]);
  }
}
