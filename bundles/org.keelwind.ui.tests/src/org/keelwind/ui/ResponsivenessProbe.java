package org.keelwind.ui;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.model.Segment;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.session.ModelEdits;
import org.keelwind.ui.session.Snapshot;
import org.keelwind.ui.start.Starter;

/**
 * Prints how long each everyday step takes and holds the UI thread. It judges nothing and runs only
 * when named. A second thread posts an event every 2 ms; the longest wait for one is the hold.
 */
class ResponsivenessProbe extends WorkbenchCase {
  private static final int REPEATS = 5;
  private static final double SPACING = 1800;

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void measure(int units) throws Throwable {
    Path main = farm(units);
    System.out.printf(
        "%d units: step, ms until checked, longest hold of the UI thread in ms, its CPU time%n",
        units);
    step("open", () -> open(main));
    var edits = new ModelEdits(Services.session());
    var unit = (Unit) Services.session().find(main, "unit-1").orElseThrow();
    step("show a form", () -> editor().reveal(unit));
    for (int i = 1; i <= REPEATS; i++) {
      double shift = i;
      step("move a unit", () -> edits.set(unit, Literals.UNIT__X, shift));
    }
    Segment segment = unit.getMooring().getLines().get(0).getSegments().get(0);
    step("open an editor", () -> OpenEditors.show(segment));
    for (int i = 1; i <= REPEATS; i++) {
      step(
          "lengthen a line",
          () -> edits.set(segment, Literals.SEGMENT__LENGTH, segment.getLength() + 1));
    }
    step("snapshot", () -> Snapshot.of(Services.session(), folder));
    step("undo", () -> command(IWorkbenchCommandConstants.EDIT_UNDO));
    step("save", () -> command(IWorkbenchCommandConstants.FILE_SAVE));
  }

  private Path farm(int units) throws InputException {
    Path main = Starter.SEMI_SUBMERSIBLE.copyTo(folder);
    Project farm = ProjectFiles.load(main);
    List<Unit> all = farm.getLayout().getUnits();
    for (int i = 1; i < units; i++) {
      Unit unit = EcoreUtil.copy(all.get(0));
      unit.setId("unit-" + (i + 1));
      unit.setX(i % 10 * SPACING);
      unit.setY(i / 10 * SPACING);
      all.add(unit);
    }
    farm.getLayout()
        .getZones()
        .get(0)
        .getCorners()
        .forEach(
            corner -> {
              corner.setX(corner.getX() > 0 ? 10 * SPACING : -SPACING);
              corner.setY(corner.getY() > 0 ? 10 * SPACING : -SPACING);
            });
    ProjectFiles.save(farm);
    return main;
  }

  private void step(String name, Executable action) throws Throwable {
    Display display = Display.getCurrent();
    long ui = Thread.currentThread().getId();
    var hold = new AtomicLong();
    var cpu = new AtomicLong();
    var done = new AtomicBoolean();
    var beat =
        new Thread(
            () -> {
              while (!done.get()) {
                long posted = System.nanoTime();
                long used = ManagementFactory.getThreadMXBean().getThreadCpuTime(ui);
                display.syncExec(() -> {});
                hold.accumulateAndGet(System.nanoTime() - posted, Math::max);
                cpu.accumulateAndGet(
                    ManagementFactory.getThreadMXBean().getThreadCpuTime(ui) - used, Math::max);
                java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
              }
            });
    beat.start();
    long start = System.nanoTime();
    action.execute();
    settle();
    long took = System.nanoTime() - start;
    await("the views to follow", () -> System.nanoTime() - start > took + 400_000_000);
    done.set(true);
    await("the last event", () -> !beat.isAlive());
    System.out.printf(
        "  %-16s %6.0f %6.0f %6.0f%n", name, took / 1e6, hold.get() / 1e6, cpu.get() / 1e6);
  }
}
