package org.keelwind.ui;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.model.Anchor;
import org.keelwind.model.Ballast;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.MemberStation;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.Checkout;
import org.keelwind.ui.checks.WarmUp;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.session.ModelEdits;

/**
 * Prints how long each everyday step takes and holds the UI thread. It judges nothing and runs only
 * when named.
 */
class ResponsivenessProbe extends WorkbenchCase {
  private static final int REPEATS = 3;
  private static final double SPACING = 1800;

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void measure(int units) throws Throwable {
    Path main = farm(units);
    System.out.printf(
        "%-22s %9s %9s %9s %9s %9s %9s%n",
        units + " units, in ms", "quick", "all", "all CPU", "JIT+GC", "UI held", "UI CPU");
    long started = System.nanoTime();
    Services.session();
    await("the workbench to rest", () -> System.nanoTime() - started > 2_000_000_000L);
    step("open", 1, () -> open(main));
    await("the warm-up", () -> Job.getJobManager().find(WarmUp.class).length == 0);
    var edits = new ModelEdits(Services.session());
    var unit = (Unit) Services.session().find(main, "unit-1").orElseThrow();
    Site site = ((Layout) unit.eContainer()).getSite();
    Anchor anchor =
        EcoreUtil.<Anchor>getObjectsByType(unit.getMooring().getPoints(), Literals.ANCHOR)
            .iterator()
            .next();
    MemberStation column = unit.getFloater().getMembers().get(0).getStations().get(0);
    Ballast ballast =
        unit.getFloater().getBallasts().stream()
            .filter(tank -> tank.getMass() != null)
            .findFirst()
            .orElseThrow();
    step("show a form", 1, () -> editor().reveal(unit));
    step("move a unit", REPEATS, () -> edits.set(unit, Literals.UNIT__X, unit.getX() + 1));
    step("open the mooring", 1, () -> OpenEditors.show(anchor));
    step(
        "move an anchor",
        REPEATS,
        () -> edits.set(anchor, Literals.MOORING_POINT__X, anchor.getX() + 0.5));
    step("open the floater", 1, () -> OpenEditors.show(column));
    step(
        "widen a column",
        REPEATS,
        () -> edits.set(column, Literals.MEMBER_STATION__DIAMETER, column.getDiameter() + 0.01));
    step("show another form", 1, () -> OpenEditors.show(ballast));
    step(
        "change ballast",
        REPEATS,
        () -> edits.set(ballast, Literals.BALLAST__MASS, ballast.getMass() - 1000));
    step("open the site", 1, () -> OpenEditors.show(site));
    step(
        "deepen the site",
        REPEATS,
        () -> edits.set(site, Literals.SITE__WATER_DEPTH, site.getWaterDepth() + 0.5));
    step("undo", 1, () -> command(IWorkbenchCommandConstants.EDIT_UNDO));
    step("save", 1, () -> command(IWorkbenchCommandConstants.FILE_SAVE));
  }

  private Path farm(int units) throws InputException, IOException {
    Path main = folder.resolve("volturnus.fowt");
    try (Stream<Path> files = Files.list(Checkout.path("examples/volturnus"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }
    Project farm = ProjectFiles.load(main);
    List<Unit> all = farm.getLayout().getUnits();
    all.subList(1, all.size()).clear();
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

  /** The median times until checked, and the longest holds. */
  private void step(String name, int repeats, Executable action) throws Throwable {
    double[] quick = new double[repeats];
    double[] wall = new double[repeats];
    double[] cpu = new double[repeats];
    double[] jvm = new double[repeats];
    var holds = new Holds(Display.getCurrent());
    holds.start();
    for (int i = 0; i < repeats; i++) {
      long start = System.nanoTime();
      long used = processCpu();
      long inThreads = threadCpu();
      action.execute();
      await("the quick checks", () -> !Services.checks().isStale(project));
      quick[i] = (System.nanoTime() - start) / 1e6;
      settle();
      long end = System.nanoTime();
      wall[i] = (end - start) / 1e6;
      cpu[i] = (processCpu() - used) / 1e6;
      jvm[i] = Math.max(0, cpu[i] - (threadCpu() - inThreads) / 1e6);
      await("the views to follow", () -> System.nanoTime() - end > 600_000_000);
    }
    holds.finish();
    await("the last event", () -> !holds.isAlive());
    Arrays.sort(quick);
    Arrays.sort(wall);
    Arrays.sort(cpu);
    Arrays.sort(jvm);
    System.out.printf(
        "  %-20s %9.0f %9.0f %9.0f %9.0f %9.0f %9.0f%n",
        name,
        quick[repeats / 2],
        wall[repeats / 2],
        cpu[repeats / 2],
        jvm[repeats / 2],
        holds.wallMillis(),
        holds.cpuMillis());
    holds.culprits().forEach(System.out::println);
  }

  /** Of the Java threads that are alive. */
  private static long threadCpu() {
    var threads = ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getAllThreadIds())
        .map(threads::getThreadCpuTime)
        .filter(time -> time > 0)
        .sum();
  }

  private static long processCpu() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }
}
