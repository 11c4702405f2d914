package org.keelwind.mooring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.mooring.Edits.table;
import static org.keelwind.mooring.Edits.type;
import static org.keelwind.mooring.Edits.value;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.LineLoss;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Places;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Rigging;
import org.keelwind.model.Connector;
import org.keelwind.model.Line;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.model.Unit;
import org.keelwind.model.ZoneKind;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.testing.designs.Design;

class RedundancyTest {
  @Test
  void theMatrixPeaksAtTheUtilisationOfTheWorstCheck() {
    Design design = Edits.claimed("oc4");
    type(design).setBreakingStrength(1e6);
    Table matrix = Edits.table(design.run("redundancy"), "utilisations");
    double peak =
        matrix.rows().stream()
            .flatMap(row -> row.stream().skip(1))
            .mapToDouble(Double.class::cast)
            .max()
            .orElseThrow();
    assertEquals(design.worst("redundancy.tension").utilisation().orElseThrow(), peak, 1e-12);
    assertTrue(matrix.title().contains("not redundant ("), matrix.title());
  }

  @Test
  void aRedundantMooringKeepsTheLowerFactors() {
    Design design = Design.example("oc4");
    type(design).setBreakingStrength(6e6);
    assertEquals(1, value(design.run("redundancy"), "redundant"));
    assertEquals(6e6 / 2, design.worst("mooring.tension").capacity().orElseThrow(), 1);
  }

  @Test
  void losingTheCableMakesItNonRedundantWhichFailsOnlyAClaim() {
    Design design = Design.example("oc4");
    type(design).setBreakingStrength(6e6);
    Edits.cable(design).setLossAccepted(false);
    Result result = design.run("redundancy");
    assertEquals(0, value(result, "redundant"));
    assertEquals(1, value(result, "verdictKnown"));
    assertTrue(table(result, "reasons").rows().toString().contains("redundancy.cable.tension"));
    assertEquals(
        Set.of(Verdict.WARNING, Verdict.NOT_APPLICABLE),
        result.checks().stream().map(Check::verdict).collect(Collectors.toSet()));
    Check intact = design.worst("mooring.tension");
    assertEquals(6e6 / 2.4, intact.capacity().orElseThrow(), 1);
    assertTrue(intact.message().contains("is not redundant"), intact::toString);
    design.basis().setRedundancyClaimed(true);
    assertEquals(Verdict.FAIL, design.worst("redundancy.verdict").verdict());
  }

  static Stream<Arguments> lacks() {
    Map<String, Consumer<Design>> lacks = new TreeMap<>();
    lacks.put("no cable", d -> d.layout().getUnits().forEach(unit -> unit.setCable(null)));
    lacks.put("no openings", d -> d.floater().getOpenings().clear());
    lacks.put("wave drift", d -> d.site().setSeaStates(null));
    lacks.put(
        "no significant wave height",
        d -> d.extremes(ReturnPeriod.YEARS1).setSignificantWaveHeight(null));
    lacks.put("no area to stay in", d -> d.layout().getZones().clear());
    lacks.put("no horizontal capacity", d -> Edits.anchor(d).setHorizontalCapacity(null));
    lacks.put(
        "crosses itself",
        d -> Edits.zone(d, ZoneKind.EXCLUSION, 9000, 0, 5).getCorners().move(0, 1));
    return lacks.entrySet().stream().map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  @ParameterizedTest
  @MethodSource("lacks")
  void aMissingInputIsNeverRedundant(String words, Consumer<Design> change) {
    Design design = Design.example("oc4");
    change.accept(design);
    Result result = design.run("redundancy");
    assertEquals(0, value(result, "redundant"));
    Check verdict = result.checks().get(0);
    assertEquals(DamageRules.VERDICT, verdict.rule());
    assertEquals(Verdict.NOT_ASSESSED, verdict.verdict());
    assertTrue(verdict.message().contains(words), verdict::toString);
    assertTrue(design.worst("mooring.tension").message().contains("not shown to be redundant"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"volturnus", "oc4", "tlp"})
  void everyDriftedPositionBalancesTheRealLoads(String example) {
    Design.example(example)
        .inRun(
            context -> {
              UnitModel unit = Farm.chosen(context);
              DamageSweep sweep = DamageSweep.of(unit, context);
              assertEquals(List.of(), sweep.gaps());
              assertTrue(
                  sweep.cases().positions().size() >= 6 * 36 * unit.mooring(0).anchors().size());
              for (MeanPosition at : sweep.cases().positions()) {
                Rigging rigging = sweep.riggingOf(at);
                List<BodyLoad> loads = unit.floatingLoads(at.heading());
                loads.addAll(List.of(rigging.weather().towards(at.heading()), rigging.network()));
                Wrench left =
                    loads.stream()
                        .map(load -> load.at(at.pose()).wrench())
                        .reduce(Wrench.ZERO, Wrench::plus);
                assertEquals(
                    0,
                    left.force().length() + left.moment().length() / 50,
                    1e-3 * at.load().horizontalLength(),
                    at::describe);
              }
              return sweep;
            });
  }

  @Test
  void theQuickSearchFindsWhatTheFullOneDoes() {
    Design.example("volturnus")
        .inRun(
            context -> {
              UnitModel unit = Farm.chosen(context);
              DamageSweep sweep = DamageSweep.of(unit, context);
              List<MeanPosition> all = sweep.cases().positions();
              for (int i = 0; i < all.size(); i += 11) {
                MeanPosition at = all.get(i);
                Rigging rigging = sweep.riggingOf(at);
                List<BodyLoad> loads = unit.floatingLoads(at.heading());
                loads.addAll(
                    List.of(
                        rigging.weather().towards(at.heading()), rigging.network().warmStarting()));
                Pose full = Equilibrium.find(loads, Freedom.ALL, Pose.REST).pose();
                assertEquals(
                    0, full.position().minus(at.pose().position()).length(), 0.5, at::describe);
              }
              return sweep;
            });
  }

  @Test
  void aLineThatPartsAtItsAnchorHangsFromTheFairlead() {
    Design design = Design.example("volturnus");
    design.inRun(
        context -> {
          MooringModel model = Farm.chosen(context).mooring(0);
          List<LineLoss> losses = LineLoss.of(Leg.of(model.mooring()).get(0));
          double weight = new LineSection(type(design)).wetWeight(new SiteModel(design.site()));
          Wrench difference =
              model
                  .after(losses.get(1))
                  .at(Pose.REST)
                  .wrench()
                  .plus(model.after(losses.get(0)).at(Pose.REST).wrench().times(-1));
          assertEquals(-weight * (200 - 14), difference.force().z(), 1e-3 * weight * 186);
          assertEquals(0, difference.force().horizontalLength(), 1);
          return model;
        });
  }

  @Test
  void aLegDrawnAsTwoLinesIsLostAsOne() {
    Design whole = Design.example("oc4");
    Design split = Design.example("oc4");
    whole.site().setMarineGrowthThickness(null);
    split.site().setMarineGrowthThickness(null);
    for (Line line : List.copyOf(split.mooring().getLines())) {
      MooringPoint fairlead = line.getTo();
      Edits.join(split, line.getId() + "-top", fairlead, Edits.shorten(split, line, 60), 60);
    }
    Result found = split.run("redundancy");
    assertEquals("line-1+line-1-top lost", table(found, "offsets").columns().get(1).name());
    assertEquals(4, table(found, "offsets").columns().size());
    assertEquals(value(whole.run("redundancy"), "maxOffset"), value(found, "maxOffset"), 0.2);
    assertEquals(1, value(found, "redundant"), () -> table(found, "reasons").toString());
  }

  @Test
  void aBridleHoldsOnItsOtherArm() {
    Design design = Design.example("oc4");
    Line line = Edits.line(design);
    MooringPoint fairlead = line.getTo();
    var second = Design.named(EcoreUtil.copy(fairlead), "second");
    second.setX(fairlead.getX() + 8);
    design.mooring().getPoints().add(second);
    Connector fork = Edits.shorten(design, line, 40);
    Edits.join(design, "left", fork, fairlead, 40);
    Edits.join(design, "right", fork, second, 40);
    Result result = design.run("redundancy");
    Table offsets = table(result, "offsets");
    ToDoubleFunction<Integer> largest =
        column ->
            offsets.rows().stream()
                .mapToDouble(row -> (Double) row.get(column))
                .max()
                .orElseThrow();
    assertTrue(largest.applyAsDouble(1) > 700);
    assertTrue(largest.applyAsDouble(4) < 30 && largest.applyAsDouble(5) < 30);
    assertEquals(1, value(result, "verdictKnown"), () -> table(result, "reasons").toString());
  }

  @Test
  void turningTheLayoutChangesNoClearance() {
    Design design = Design.example("oc4");
    Function<String, Double> gap =
        rule -> design.worst("redundancy.clearance." + rule).capacity().orElseThrow();
    double lines = gap.apply("lines");
    Rotation turn = Rotation.of(0, 0, 0.7);
    for (Unit unit : design.layout().getUnits()) {
      Vec3 place = turn.apply(new Vec3(unit.getX(), unit.getY(), 0));
      unit.setX(place.x());
      unit.setY(place.y());
      unit.setOrientation(0.7);
    }
    design.layout().getZones().clear();
    design.basis().setMaxDamagedOffset(900.0);
    assertEquals(lines, gap.apply("lines"), 1e-6);
  }

  @Test
  void unitsOnASlopeDriftEachTheirOwnWay() {
    Design design = Design.example("oc4");
    design.site().setSeabedSlope(Math.toRadians(0.3));
    design.site().setSeabedDeepensTowards(Math.toRadians(70));
    Result result = design.run("redundancy");
    assertEquals(1, value(result, "verdictKnown"), () -> table(result, "reasons").toString());
    assertEquals(
        4, table(result, "verdicts").rows().stream().map(row -> row.get(2)).distinct().count());
  }

  @Test
  void aLongerReturnPeriodRaisesTheParkedLoads() {
    Design design = Design.example("oc4");
    design.extremes(ReturnPeriod.YEARS50).setCurrentSpeed(2.0);
    double before = design.worst("redundancy.tension").demand().orElseThrow();
    design.basis().setDamagedReturnPeriod(ReturnPeriod.YEARS50);
    assertTrue(design.worst("redundancy.tension").demand().orElseThrow() > 1.5 * before);
  }

  @Test
  void aBareMooringGivesItsDriftInCalmWater() {
    Design design = Design.example("volturnus");
    design
        .layout()
        .getUnits()
        .forEach(
            unit -> {
              unit.setFloater(null);
              unit.setTurbine(null);
            });
    Result result = design.run("redundancy");
    assertEquals(0, value(result, "redundant"));
    assertEquals(0, value(result, "verdictKnown"));
    assertTrue(value(result, "maxOffset") > 100);
    assertTrue(result.notes().toString().contains("calm water"));
  }

  @Test
  void growthWeighsAsARingOnWhatHangsAboveItsDepth() {
    Design design = Design.example("tlp");
    design.site().setMarineGrowthDepth(null);
    design.inRun(
        context -> {
          UnitModel unit = Farm.chosen(context);
          ToDoubleFunction<Fouling> weight =
              fouling -> unit.mooring(0, fouling).network().segments().get(0).line().wetWeight();
          double ring = Math.PI / 4 * (0.6 * 0.6 - 0.5 * 0.5);
          assertEquals(
              300 * 9.80665 * ring,
              weight.applyAsDouble(Fouling.GROWN) - weight.applyAsDouble(Fouling.CLEAN),
              1e-6);
          return unit;
        });
  }

  @Test
  void sizingFindsAChainThatPassesWhereTheNextLighterFails() {
    Design design = Design.example("volturnus");
    Result result =
        design.run("mooring-sizing", "diameters", "0.085,0.185,0.025", "lengths", "850,850,1");
    double diameter = value(result, "diameter");
    assertTrue(diameter > 0.085, "the lightest on the grid must fail");
    assertEquals(3 * 850 * 685 * Math.pow(diameter / 0.185, 2), value(result, "chainMass"), 1);
    for (double tried : new double[] {diameter, diameter - 0.025}) {
      Design sized = Design.example("volturnus");
      double ratio = tried / 0.185;
      type(sized).setDiameter(tried);
      type(sized).setMassPerLength(685 * ratio * ratio);
      type(sized).setVolumeDiameter(0.333 * ratio);
      type(sized).setAxialStiffness(3.27e9 * ratio * ratio);
      assertEquals(tried != diameter, sized.worst("station-keeping").verdict() == Verdict.FAIL);
    }
  }

  @Test
  void sizingGoesOnWithoutALesserLoadAndSaysSo() {
    Design design = Design.example("volturnus");
    design.site().setTidalCurrent(null);
    Result result =
        design.run("mooring-sizing", "diameters", "0.185,0.185,1", "lengths", "850,850,1");
    assertEquals(1, value(result, "found"));
    assertTrue(result.notes().toString().contains("mooring.tension.operating"));
  }

  /** Lines in twos or threes to each fairlead: the loss of one leaves its neighbours to hold. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void clusteredLinesKeepTheUnitNearItsStation(int each) {
    Design design = Design.example("oc4");
    for (Line line : List.copyOf(design.mooring().getLines())) {
      for (int i = 1; i < each; i++) {
        MooringPoint anchor =
            Design.named(EcoreUtil.copy(line.getFrom()), line.getId() + "-anchor-" + i);
        Vec3 place =
            Rotation.of(0, 0, Math.toRadians(i == 1 ? 3 : -3)).apply(Places.inPlan(anchor));
        anchor.setX(place.x());
        anchor.setY(place.y());
        design.mooring().getPoints().add(anchor);
        Edits.join(
            design,
            line.getId() + "-" + i,
            anchor,
            line.getTo(),
            line.getSegments().get(0).getLength());
      }
    }
    Result result = design.run("redundancy");
    assertEquals(1, value(result, "redundant"), () -> table(result, "reasons").toString());
    assertEquals(1 + 3 * each, table(result, "offsets").columns().size());
    assertTrue(value(result, "maxOffset") < 30);
  }
}
