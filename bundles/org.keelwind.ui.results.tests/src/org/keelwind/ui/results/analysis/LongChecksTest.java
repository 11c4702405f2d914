package org.keelwind.ui.results.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.model.Anchor;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Services;
import org.keelwind.ui.checks.Markers;
import org.keelwind.ui.checks.ProjectChecks;
import org.keelwind.ui.results.checks.ComplianceView;

/** The workbench leaves out no rule that the command line judges. */
class LongChecksTest extends ViewCase {
  @AfterEach
  void forget() {
    Paint.wanted = false;
  }

  private ProjectChecks latest() {
    return Services.checks().latest(project).orElseThrow();
  }

  private void settle() {
    await(() -> !Services.checks().isChecking(project));
  }

  private static List<String> words(Stream<Check> checks) {
    return checks.map(one -> one.rule().id() + one.verdict() + one.message()).sorted().toList();
  }

  @Test
  void aFailureInWavesAloneFollowsTheQuickChecks() throws Exception {
    try (Run run =
        new Run(
            PlugIns.installed(), ProjectFiles.load(folder.resolve("oc4.fowt")), Progress.NONE)) {
      assertEquals(
          words(
              run.check(RuleSelection.ALL).stream().flatMap(one -> one.result().checks().stream())),
          words(latest().checks().stream()));
    }
    var view = (ComplianceView) page().showView(ComplianceView.ID);
    List<ProjectChecks> between = new ArrayList<>();
    Runnable unlisten =
        Services.checks()
            .listen(
                any -> {
                  if (!Services.checks().isStale(project)
                      && Services.checks().isChecking(project)) {
                    between.add(latest());
                  }
                });
    edit(() -> ((Anchor) unit().getMooring().getPoints().get(0)).setHorizontalCapacity(4.5e6));
    settle();
    unlisten.run();
    assertEquals(Verdict.NOT_ASSESSED, between.get(0).checks().get(0).verdict());
    Check worst = latest().checks().get(0);
    assertEquals("mooring.waves.holding FAIL", worst.rule().id() + " " + worst.verdict());
    assertTrue(between.get(0).outdated().contains(worst.rule()));
    assertTrue(latest().outdated().isEmpty());
    await(() -> view.summary().contains("1 failed"));
    assertTrue(
        Stream.of(project.findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE))
            .anyMatch(marker -> marker.getAttribute(Markers.RULE, "").equals(worst.rule().id())));
    undo();
  }

  private List<Verdict> paint() {
    settle();
    return latest().checks().stream()
        .filter(check -> check.rule().equals(Paint.RULE))
        .map(Check::verdict)
        .toList();
  }

  @Test
  void aLongAnalysisIsNotAssessedUntilItIsAskedFor() throws Exception {
    Paint.wanted = true;
    edit(() -> unit().setX(-1.0));
    assertEquals(List.of(Verdict.NOT_ASSESSED), paint());
    Services.checks().recheckAll(project);
    assertEquals(List.of(Verdict.PASS), paint());
    assertFalse(latest().outdated().contains(Paint.RULE));
    for (double x : new double[] {1, 2}) {
      edit(() -> unit().setX(x));
      assertEquals(List.of(Verdict.NOT_ASSESSED, Verdict.PASS), paint());
      assertTrue(latest().outdated().contains(Paint.RULE));
    }
    Services.checks().recheckAll(project);
    assertEquals(List.of(Verdict.FAIL), paint());
    for (int step = 0; step < 3; step++) {
      undo();
    }
  }
}
