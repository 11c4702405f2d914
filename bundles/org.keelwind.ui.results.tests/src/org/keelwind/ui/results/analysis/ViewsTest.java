package org.keelwind.ui.results.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Table;
import org.keelwind.charts.Picture;
import org.keelwind.model.Line;
import org.keelwind.model.Segment;
import org.keelwind.ui.Services;
import org.keelwind.ui.editor.OpenEditors;
import org.keelwind.ui.results.chart.ChartCanvas;
import org.keelwind.ui.results.checks.CheckRows;
import org.keelwind.ui.results.checks.ComplianceView;
import org.keelwind.ui.tables.DataTable;

class ViewsTest extends ViewCase {
  @Test
  void complianceFollowsAnEditAndLeadsToTheElement() throws Exception {
    var view = (ComplianceView) page().showView(ComplianceView.ID);
    await(() -> view.summary().contains("passed"));
    assertFalse(view.summary().contains("failed"), view.summary());
    Line line = unit().getMooring().getLines().get(0);
    Job.getJobManager().suspend(); // or the checks may end before the test has looked
    try {
      edit(() -> line.getSegments().get(0).getType().setBreakingStrength(1e5));
      await(() -> view.summary().startsWith("Out of date"));
    } finally {
      Job.getJobManager().resume();
    }
    await(() -> view.summary().contains("failed"));

    DataTable table = view.table().table();
    assertEquals(
        CheckRows.sorted(Services.checks().latest(project).orElseThrow().checks()).size(),
        table.shown().size());
    StyledText grounds =
        widgets(view.table().control(), StyledText.class).findFirst().orElseThrow();
    table.select(0, 0);
    await(() -> grounds.getText().startsWith("Fail"));
    widgets(view.table().control(), Text.class)
        .findFirst()
        .orElseThrow()
        .setText("intact line tension " + line.getId());
    table.select(table.shown().get(0), 0);
    await(() -> selected().equals(List.of(line)));
    for (String words :
        List.of("Fail", "corroded breaking strength", "Demand", "Capacity", "Criteria")) {
      assertTrue(grounds.getText().contains(words), grounds.getText());
    }
    undo();
    await(() -> grounds.getText().startsWith("Pass  Intact line tension"));
    widgets(view.table().control(), Text.class).findFirst().orElseThrow().setText("");
  }

  @Test
  void everyPageOfEveryBuiltInViewHasContent() throws Exception {
    List<NamedView> views =
        NamedView.installed().stream()
            .filter(view -> !view.id().matches("acme.*|simulation"))
            .toList();
    assertTrue(views.size() >= 5);
    for (NamedView declared : views) {
      AnalysisView view = named(declared.id());
      await(() -> !pages(view).isEmpty());
      List<String> names =
          Stream.of(declared.declared().getChildren())
              .map(page -> page.getAttribute("name"))
              .toList();
      assertTrue(pages(view).containsAll(names), declared.id() + " has only " + pages(view));
      for (int page = 0; page < pages(view).size(); page++) {
        view.parts().book().turnTo(page);
        await(
            () ->
                view.parts().book().pane().orElseThrow().charts().stream()
                    .allMatch(chart -> chart.picture().isPresent()));
      }
    }
  }

  @Test
  void theOptionsComeBackAfterTheyWereFoldedAway() throws Exception {
    AnalysisView view = generic("hydrostatics");
    await(() -> !pages(view).isEmpty());
    view.parts().form().show(Optional.empty(), List.of());
    view.parts().form().show(view.run(), List.of());
    await(
        () ->
            widgets(view.parts().book().control().getParent(), Text.class)
                .anyMatch(
                    text ->
                        text.getMessage().equals("POSE") && text.getParent().getSize().x > 200));
  }

  @Test
  void aQuickAnalysisFollowsEdits() throws Exception {
    AnalysisView view = generic("mooring");
    await(() -> !pages(view).isEmpty());
    List<Table> before = view.run().orElseThrow().finished().orElseThrow().result().tables();
    Segment segment = unit().getMooring().getLines().get(0).getSegments().get(0);
    Job.getJobManager().suspend(); // or the run may end before the test has looked
    try {
      edit(() -> segment.setLength(segment.getLength() + 5));
      awaitStanding(view, "Out of date");
    } finally {
      Job.getJobManager().resume();
    }
    awaitStanding(view, "up to date");
    assertNotEquals(before, view.run().orElseThrow().finished().orElseThrow().result().tables());
  }

  @Test
  void aLongAnalysisWaitsCancelsGoesStaleAndProposes() throws Exception {
    AnalysisView view = generic("acme.sway");
    awaitStanding(view, "only when you press Run");
    Text amplitude = widgets(view, Text.class).findFirst().orElseThrow();
    amplitude.setText("11");
    press(view, "Run");
    awaitStanding(view, "expected 0 to 10");

    amplitude.setText("3");
    Sway.held = true;
    press(view, "Run");
    await(
        () ->
            widgets(view, ProgressBar.class)
                .anyMatch(bar -> bar.getSelection() == bar.getMaximum() / 2));
    press(view, "Cancel");
    awaitStanding(view, "cancelled");
    await(() -> !Sway.working);

    Sway.held = false;
    press(view, "Run");
    awaitStanding(view, "up to date");
    assertEquals(List.of("Values", "Notes (1)", "Sway", "Units", "Samples"), pages(view));
    assertEquals(
        3, view.run().orElseThrow().finished().orElseThrow().result().values().get(0).number());
    view.parts().book().turnTo(pages(view).indexOf("Units"));
    Canvas cells =
        widgets(view.parts().book().pane().orElseThrow().control(), Canvas.class)
            .findFirst()
            .orElseThrow();
    await(() -> cells.getSize().y > 0);
    mouse(cells, SWT.MouseDown, 10, 36);
    mouse(cells, SWT.MouseUp, 10, 36);
    await(() -> selected().equals(List.of(unit())));

    List<Double> place = List.of(unit().getX(), unit().getY());
    press(view, "Apply");
    assertEquals(List.of(12.0, 34.0), List.of(unit().getX(), unit().getY()));
    awaitStanding(view, "Out of date");
    assertTrue(button(view, "Apply").isEmpty());
    undo();
    assertEquals(place, List.of(unit().getX(), unit().getY()));
  }

  @Test
  void aLongResultOutlastsASaveButNotAnEditDuringItsRunOrNewData() throws Exception {
    AnalysisView view = generic("acme.sway");
    Sway.held = true;
    press(view, "Run");
    edit(() -> unit().setName("Renamed"));
    Sway.held = false;
    awaitStanding(view, "Run it again");
    press(view, "Run");
    awaitStanding(view, "up to date");
    Services.session().save(folder);
    await(() -> !Services.checks().isStale(project));
    assertFalse(view.run().orElseThrow().isStale());
    Files.writeString(folder.resolve("synthetic-traffic.csv"), "\n", StandardOpenOption.APPEND);
    awaitStanding(view, "Run it again");
  }

  @Test
  void aCompanysViewShowsALongSeriesThatZoomsAndReadsOut() throws Exception {
    AnalysisView view = named("acme.sway");
    awaitStanding(view, "only when you press Run");
    press(view, "Run");
    awaitStanding(view, "up to date");
    assertEquals(List.of("Series", "Notes (1)"), pages(view));
    ChartCanvas chart = view.parts().book().pane().orElseThrow().charts().get(0);
    await(() -> chart.picture().isPresent());
    Picture whole = chart.picture().orElseThrow();
    for (int notch = 0; notch < 20; notch++) {
      mouse(
          chart.control(),
          SWT.MouseVerticalWheel,
          whole.across(2500),
          whole.area().y() + whole.area().height() + 8);
    }
    await(() -> chart.picture().orElseThrow().viewport().width() < whole.viewport().width() / 80);
    Picture near = chart.picture().orElseThrow();
    assertEquals(whole.viewport().height(), near.viewport().height(), 1e-9);
    mouse(chart.control(), SWT.MouseMove, near.across(2500), near.down(Math.sin(2500 / 3.0)));
    assertTrue(
        chart.readOut().matches("=hull\ntime: (2499|2500)[.\\d]* s\nsway: .* m"), chart.readOut());
    chart.fit();
    await(() -> chart.picture().orElseThrow().viewport().equals(whole.viewport()));
  }

  @Test
  void aRowOfAModelTableIsTheEditorsSelection() {
    Line line = unit().getMooring().getLines().get(0);
    OpenEditors.show(line);
    Composite shell = page().getWorkbenchWindow().getShell();
    await(() -> selected().equals(List.of(line)));
    CTabFolder tabs =
        widgets(shell, CTabFolder.class)
            .filter(
                folder ->
                    folder.isVisible()
                        && Stream.of(folder.getItems())
                            .anyMatch(tab -> tab.getText().startsWith("Segments")))
            .max(Comparator.comparingInt(folder -> folder.getSize().x))
            .orElseThrow();
    var event = new Event();
    event.item =
        Stream.of(tabs.getItems())
            .filter(tab -> tab.getText().startsWith("Segments"))
            .findFirst()
            .orElseThrow();
    tabs.setSelection((CTabItem) event.item);
    tabs.notifyListeners(SWT.Selection, event);
    Supplier<Optional<Canvas>> cells =
        () ->
            widgets(tabs, Canvas.class)
                .filter(
                    canvas ->
                        canvas.getClass().getSimpleName().equals("NatTable")
                            && canvas.isVisible()
                            && canvas.getSize().y > 0)
                .findFirst();
    await(() -> cells.get().isPresent());
    mouse(cells.get().orElseThrow(), SWT.MouseDown, 10, 36);
    mouse(cells.get().orElseThrow(), SWT.MouseUp, 10, 36);
    await(() -> selected().equals(List.of(line.getSegments().get(0))));
  }
}
