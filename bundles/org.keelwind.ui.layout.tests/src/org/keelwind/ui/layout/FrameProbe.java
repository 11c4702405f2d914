package org.keelwind.ui.layout;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.keelwind.model.Layout;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.Services;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Place;

/** Prints the frame times of a farm of 100 units. It is no test, and runs only when it is named. */
class FrameProbe extends DrawingCase {
  private static final int FRAMES = 60;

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
    time("pan", step -> board.look(board.camera().panned(step % 2 == 0 ? 3 : -3, 0)));
    Spot from = items(unit()).get(0).at();
    hold(from, from);
    time(
        "drag", step -> mouse(SWT.MouseMove, from.plus(new Spot(500 + 40 * step, 0)), SWT.BUTTON1));
    mouse(SWT.MouseUp, from, SWT.BUTTON1);
    assertTrue(unit().getX() > 0);
  }

  private void time(String what, Consumer<Integer> input) {
    double[] millis =
        IntStream.range(0, 2 * FRAMES)
            .mapToDouble(
                step -> {
                  long start = System.nanoTime();
                  input.accept(step);
                  board.image(1);
                  return (System.nanoTime() - start) / 1e6;
                })
            .toArray();
    Arrays.sort(millis, FRAMES, 2 * FRAMES);
    System.out.printf(
        Locale.ROOT,
        "frame, %s: median %.0f ms, longest %.0f ms%n",
        what,
        millis[FRAMES * 3 / 2],
        millis[2 * FRAMES - 1]);
  }
}
