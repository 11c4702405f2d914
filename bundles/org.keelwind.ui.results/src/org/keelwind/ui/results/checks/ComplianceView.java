package org.keelwind.ui.results.checks;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.ui.Ink;
import org.keelwind.ui.Messages;
import org.keelwind.ui.RunAction;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.checks.ProjectChecks;
import org.keelwind.ui.results.Glyphs;
import org.keelwind.ui.results.ProjectView;
import org.keelwind.ui.results.Words;

/** Every check of the project being edited, worst first. */
public final class ComplianceView extends ProjectView {
  public static final String ID = "org.keelwind.ui.results.compliance";
  private @Nullable Label summary;
  private @Nullable CheckTable table;
  private Optional<ProjectChecks> asked = Optional.empty();
  private Optional<ProjectChecks> shown = Optional.empty();
  private List<Check> checks = List.of();

  @Override
  protected void fill(Composite parent) {
    summary = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).indent(2, 0).applyTo(summary);
    table = new CheckTable(parent, picks());
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table.control());
    var fold =
        new Action(Words.get("checks.fold"), IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            table().fold(isChecked());
          }
        };
    fold.setImageDescriptor(Glyphs.named("fold"));
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(fold);
    tools.add(
        new RunAction(Words.get("export.csv"), Glyphs.named("save"), table.table()::exportCsv));
  }

  public CheckTable table() {
    return Objects.requireNonNull(table);
  }

  /** The line above the table. */
  public String summary() {
    return Objects.requireNonNull(summary).getText();
  }

  @Override
  protected void update() {
    Optional<IProject> project = project();
    Optional<ProjectChecks> latest = project.flatMap(Services.checks()::latest);
    if (!same(latest, asked)) {
      asked = latest;
      Display display = page().getDisplay();
      Job.createSystem(
              getPartName(),
              monitor -> {
                List<Check> sorted =
                    CheckRows.sorted(latest.map(ProjectChecks::checks).orElse(List.of()));
                if (!display.isDisposed()) {
                  display.asyncExec(() -> take(latest, sorted));
                }
              })
          .schedule();
    }
    if (project.isEmpty()) {
      say(Words.get("noProject"), Ink.QUIET);
    } else if (Services.checks().isStale(project.get()) || !same(latest, shown)) {
      say(
          Words.get(
              checks.isEmpty() ? "summary.checking" : "summary.stale", project.get().getName()),
          Ink.WARNING);
    } else if (latest.isEmpty()) {
      say(Words.get("summary.unchecked", project.get().getName()), Ink.ERROR);
    } else if (Services.checks().isChecking(project.get())) {
      say(
          Words.get("summary.later", project.get().getName(), CheckRows.tally(checks)),
          checks.stream().anyMatch(check -> check.verdict() == Verdict.FAIL)
              ? Ink.ERROR
              : Ink.WARNING);
    } else {
      summarise(project.get().getName(), latest.get());
    }
  }

  private static boolean same(Optional<ProjectChecks> one, Optional<ProjectChecks> other) {
    return one.orElse(null) == other.orElse(null);
  }

  private void take(Optional<ProjectChecks> source, List<Check> sorted) {
    if (!page().isDisposed() && same(source, asked)) {
      shown = source;
      checks = sorted;
      table().show(sorted, source.map(ProjectChecks::outdated).orElse(Set.of()));
      update();
    }
  }

  private void summarise(String project, ProjectChecks latest) {
    String line = checks.isEmpty() ? Words.get("summary.none") : CheckRows.tally(checks);
    if (latest.unreadable().isEmpty()) {
      Ink ink = checks.isEmpty() ? Ink.QUIET : Ink.of(checks.get(0).verdict());
      say(Words.get("summary", project, line), ink);
    } else {
      String fault = Markers.describe(latest.unreadable().values().iterator().next());
      say(Words.get("summary.unreadable", project, latest.unreadable().size(), fault), Ink.ERROR);
    }
  }

  private void say(String line, Ink ink) {
    Label label = Objects.requireNonNull(summary);
    label.setText(Messages.literal(line));
    ink.paint(label);
  }

  @Override
  public void setFocus() {
    table().table().canvas().setFocus();
  }
}
