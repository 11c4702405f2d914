package org.keelwind.campaign.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.core.scenario.Event;
import org.keelwind.model.Anchor;
import org.keelwind.model.DamageWaiver;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Series;
import org.keelwind.testing.designs.Design;

class PlanTest {
  private final Design design = Design.example("volturnus");

  private void assertStatus(LoadCase.Status status, Dlc dlc, String words) {
    LoadCase found = Plans.only(design, dlc);
    assertEquals(status, found.status(), found.reason());
    assertTrue(found.reason().contains(words), found.reason());
  }

  @Test
  void theReducedPlanThinsEveryCaseToAboutADayAndSaysSo() {
    Plan plan = Plans.of(design, Selection.of(Selection.Preset.REDUCED));
    assertEquals(1, plan.designs().size());
    assertEquals(25, plan.effort().simulatedTime() / 3600, 3);
    Set<String> exempt = new TreeSet<>();
    for (LoadCase one : plan.designs().get(0).cases()) {
      if (one.status() == LoadCase.Status.NOT_APPLICABLE) {
        exempt.add(one.dlc().label());
      } else {
        assertEquals(LoadCase.Status.PARTIAL, one.status(), one.reason());
        assertTrue(one.reason().contains("does not meet 7.5.6") && !one.runs().isEmpty());
      }
    }
    assertEquals(Set.of("F1.1", "F1.2", "F2.1", "F2.2", "G.1", "G.2"), exempt);
    assertEquals(
        1,
        plan.designs().get(0).runs().stream()
            .filter(run -> Set.of(Dlc.D1_2, Dlc.D6_4).contains(run.dlc()))
            .mapToDouble(run -> run.occurrence().probability())
            .sum(),
        1e-9);
  }

  @Test
  void aMissingInputStopsOnlyTheCasesThatNeedIt() {
    design.site().setWindRose(null);
    design.site().setTropicalCyclones(null);
    design.site().setHighestStillWater(null);
    design.basis().setVoltageDipTime(null);
    assertStatus(LoadCase.Status.LACKS_INPUT, Dlc.D1_2, "wind rose");
    assertStatus(LoadCase.Status.LACKS_INPUT, Dlc.D2_5, "voltage dip");
    assertStatus(LoadCase.Status.LACKS_INPUT, Dlc.D6_1, "highest still water");
    assertStatus(LoadCase.Status.LACKS_INPUT, Dlc.G_1, "tropical cyclones");
    assertStatus(LoadCase.Status.COMPLETE, Dlc.D6_3, "");
    assertTrue(
        Plans.full(Design.bare()).cases().stream()
            .allMatch(one -> one.status() == LoadCase.Status.LACKS_INPUT));
  }

  @Test
  void fewerSeedsThanTheStandardsAreRefused() {
    design.override("campaign.seeds", 3);
    assertStatus(LoadCase.Status.LACKS_INPUT, Dlc.D6_1, "campaign.seeds");
  }

  @Test
  void headingsAreCutOnlyWhileTheDesignIsSymmetric() {
    assertEquals(
        List.of(0.0, 30.0, 60.0, 90.0), Plans.headings(Plans.only(design, Dlc.D6_3).runs()));
    assertEquals(
        List.of(0.0, 22.5, 45.0, 67.5),
        Plans.headings(Plans.only(Design.example("tlp"), Dlc.D6_3).runs()));
    List<Consumer<Design>> spoilers =
        List.of(
            one -> one.mooring().getLines().get(1).getSegments().get(0).setLength(851.0),
            one -> ((Anchor) one.mooring().getPoints().get(0)).setHorizontalCapacity(9e6),
            one -> one.mass("crane", 1e4, 15).setX(40.0),
            one -> one.floater().getOpenings().get(0).setZ(12.0),
            one -> {
              one.site().setSeabedSlope(0.001);
              one.site().setSeabedDeepensTowards(0.0);
            });
    for (Consumer<Design> spoil : spoilers) {
      Design changed = Design.example("volturnus");
      spoil.accept(changed);
      DesignPlan plan = Plans.full(changed, Dlc.D6_3);
      assertEquals(12, Plans.headings(plan.runs()).size());
      assertTrue(plan.turns() == 1 && plan.headings().startsWith("All headings"));
    }
  }

  @Test
  void theRoseIsTurnedIntoTheUnitsAxes() {
    design.site().setWindRose(Series.of(0, 0, 0, 0, 0, 0, 0, 0, 0, 5, 0, 0));
    List<PlannedRun> fromWest = Plans.only(design, Dlc.D3_1).runs();
    assertEquals(List.of(0.0), Plans.headings(fromWest));
    assertEquals(3 * 3600, fromWest.stream().mapToDouble(run -> run.to() - run.from()).sum());
    design.layout().getUnits().get(1).setOrientation(Math.PI / 2);
    assertEquals(List.of(0.0, 270.0), Plans.headings(Plans.only(design, Dlc.D3_1).runs()));
    design.layout().getUnits().forEach(unit -> unit.setOrientation(Math.PI / 2));
    assertEquals(List.of(270.0), Plans.headings(Plans.only(design, Dlc.D3_1).runs()));
  }

  @Test
  void aTrialIsPartOfTheFullPlanAndNeverComplete() {
    var trial =
        new Selection(
            Selection.Preset.FULL,
            Set.of(Dlc.D1_6),
            List.of(24.7),
            List.of(Math.toRadians(-2)),
            "m0,high");
    LoadCase cut = Plans.of(design, trial).designs().get(0).loadCase(Dlc.D1_6);
    assertEquals(LoadCase.Status.PARTIAL, cut.status());
    assertEquals(2 * 2 * 6, cut.runs().size());
    assertEquals(List.of(25.0), Plans.values(cut.runs(), run -> Plans.wind(run).speed()));
    DesignPlan whole = Plans.full(Design.example("volturnus"), Dlc.D1_6);
    assertTrue(new HashSet<>(whole.runs()).containsAll(cut.runs()));
    assertEquals(LoadCase.Status.NOT_SELECTED, whole.loadCase(Dlc.D6_1).status());
  }

  @Test
  void theBasisCanLimitSeaAndYaw() {
    design.basis().setMaxOperatingWaveHeight(5.0);
    design.basis().setYawBackupTime(6 * 3600.0);
    DesignPlan plan = Plans.full(design, Dlc.D1_6, Dlc.D2_6, Dlc.D6_2);
    Function<Dlc, Double> highest =
        dlc ->
            Collections.max(
                Plans.values(plan.loadCase(dlc).runs(), run -> Plans.waves(run).height()));
    assertEquals(1.09 * 5, highest.apply(Dlc.D1_6), 0.01);
    assertEquals(1.09 * 10.59, highest.apply(Dlc.D2_6), 0.01);
    assertEquals(List.of(-8.0, 0.0, 8.0), Plans.yawErrors(plan.loadCase(Dlc.D6_2).runs()));
  }

  @Test
  void lineCasesAreRunUnlessTheMooringIsShownNotToBeRedundant() {
    assertStatus(LoadCase.Status.NOT_APPLICABLE, Dlc.F2_2, "not redundant");
    LoadCase lost = Plans.only(Design.example("oc4"), Dlc.F2_2);
    assertEquals(
        List.of(1.0, 2.0, 3.0),
        Plans.values(
            lost.runs(), run -> ((Event.LineBreak) run.scenario().events().get(0)).line()));
    design.basis().setRedundancyClaimed(true);
    assertEquals(6, Plans.only(design, Dlc.F2_1).laterRuns());
  }

  @Test
  void onlyAGrantedWaiverSparesTheFloodedCases() {
    DamageWaiver waiver = KeelwindFactory.eINSTANCE.createDamageWaiver();
    design.basis().setDamageWaiver(waiver);
    assertEquals(12, Plans.headings(Plans.only(design, Dlc.F2_3).runs()).size());
    waiver.setUnmanned(true);
    waiver.setHarmless(true);
    waiver.setLeakMonitoring(true);
    waiver.setDesignedAgainstCracks(true);
    assertStatus(LoadCase.Status.NOT_APPLICABLE, Dlc.F2_3, "Annex S");
  }

  @Test
  void unitsThatDifferHaveRunsOfTheirOwn() {
    design.layout().getUnits().get(3).setCable(null);
    Result result = design.run("load-cases", "dlc", "DLC 6.3", "preset", "reduced");
    Table runs = result.tables().get(2);
    assertEquals(
        List.of("unit-1_6.3", "unit-4_6.3"),
        runs.rows().stream().map(row -> row.get(0).toString().substring(0, 10)).toList());
    assertEquals(0, result.value("complete").orElseThrow().number());
  }
}
