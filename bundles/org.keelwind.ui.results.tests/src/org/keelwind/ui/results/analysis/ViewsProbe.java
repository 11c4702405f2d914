package org.keelwind.ui.results.analysis;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.keelwind.api.Chart;
import org.keelwind.charts.Charts;
import org.keelwind.charts.Framing;
import org.keelwind.model.Layout;
import org.keelwind.model.Unit;
import org.keelwind.ui.Services;
import org.keelwind.ui.results.checks.ComplianceView;

/** Prints the processor time of each step's longest event. It runs only when named. */
class ViewsProbe extends ViewCase {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int UNITS = 100;

  @Test
  void measure() throws Throwable {
    for (int round = 0; round < 2; round++) {
      for (NamedView declared : NamedView.installed()) {
        AnalysisView[] view = new AnalysisView[1];
        step(
            "open " + declared.id(),
            () -> view[0] = named(declared.id()),
            () -> view[0].run().isPresent());
        step("  run", () -> view[0].run().orElseThrow().start(), () -> isDrawn(view[0]));
        page().hideView(view[0]);
      }
    }
    AnalysisView view = generic("acme.sway");
    await(() -> isDrawn(view));
    for (String name : List.of("Sway", "Samples")) {
      step(
          "page " + name,
          () -> view.parts().book().turnTo(pages(view).indexOf(name)),
          () -> isDrawn(view));
    }
    Control samples = view.parts().book().pane().orElseThrow().control();
    step(
        "filter 100,000 rows",
        () -> widgets(samples, Text.class).forEach(filter -> filter.setText("0.99")),
        () ->
            widgets(samples, Label.class)
                .noneMatch(count -> count.getText().startsWith(Sway.POINTS + " of")));
    Chart chart = view.run().orElseThrow().finished().orElseThrow().result().charts().get(0);
    for (int round = 0; round < 3; round++) {
      long start = THREADS.getCurrentThreadCpuTime();
      Charts.pixels(chart, Framing.of(1200, 600), 1);
      System.out.printf(
          "draw 100,000 points %d ms%n", (THREADS.getCurrentThreadCpuTime() - start) / 1_000_000);
    }
    var compliance = (ComplianceView) page().showView(ComplianceView.ID);
    List<Unit> units = ((Layout) unit().eContainer()).getUnits();
    edit(() -> IntStream.range(units.size(), UNITS).forEach(i -> units.add(copy(i))));
    for (int round = 0; round < 3; round++) {
      step(
          "edit of 100 units",
          () -> edit(() -> unit().setX(unit().getX() + 1)),
          () -> !Services.checks().isStale(project) && compliance.summary().contains("passed"));
    }
    System.out.println(compliance.summary());
  }

  private Unit copy(int number) {
    Unit copy = EcoreUtil.copy(unit());
    copy.setId("copy-" + number);
    copy.setX(2500.0 * (number % 10));
    copy.setY(2500.0 * (2 + number / 10));
    return copy;
  }

  private static boolean isDrawn(AnalysisView view) {
    return !view.run().orElseThrow().isRunning()
        && view.parts()
            .book()
            .pane()
            .filter(pane -> pane.charts().stream().allMatch(chart -> chart.picture().isPresent()))
            .isPresent();
  }

  private static void step(String name, Executable action, BooleanSupplier done) throws Throwable {
    long last = THREADS.getCurrentThreadCpuTime();
    action.execute();
    long longest = 0;
    boolean busy = true;
    while (busy || !done.getAsBoolean()) {
      longest = Math.max(longest, THREADS.getCurrentThreadCpuTime() - last);
      LockSupport.parkNanos(busy ? 0 : 2_000_000);
      last = THREADS.getCurrentThreadCpuTime();
      busy = Display.getCurrent().readAndDispatch();
    }
    System.out.printf("%-28s %4d ms%n", name, longest / 1_000_000);
  }
}
