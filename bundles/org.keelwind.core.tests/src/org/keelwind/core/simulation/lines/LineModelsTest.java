package org.keelwind.core.simulation.lines;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Fidelity;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Line;
import org.keelwind.model.LineMaterial;
import org.keelwind.model.LineType;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.physics.lumped.Pulls;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.testing.designs.Design;

class LineModelsTest {
  private final Design design = Design.example("oc4");
  private final LineType chain = design.mooring().getLines().get(0).getSegments().get(0).getType();

  private static Scenario calm(boolean dynamic, Event... events) {
    return Scenario.calm(10)
        .with(new Fidelity(0.05, true, dynamic, true, true))
        .withEvents(List.of(events));
  }

  private LineRun rest(Scenario scenario) {
    return new LineRun(design, scenario).start(Pose.REST);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLineBreaksAtItsTime(boolean dynamic) {
    LineRun run = rest(calm(dynamic, new Event.LineBreak(0.1, 2)));
    double tension = run.read("FairTen2");
    double pull = run.read("Anch2Fh");
    assertEquals(1.1e6, tension, 2e4);
    run.advance(0.05);
    assertEquals(0, run.load[0], 1e3);
    run.advance(0.1);
    assertEquals(pull, run.load[0], 1e3);
    assertEquals(0, run.read("FairTen2") + run.read("AnchTen2") + run.read("L2S1Ten"));
    assertEquals(tension, run.read("FairTen1"), 1e3);
    assertEquals(tension, run.start(Pose.REST).read("FairTen2"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLineThatBreaksAtTimeZeroIsNoPartOfTheMean(boolean dynamic) {
    LineRun run = rest(calm(dynamic, new Event.LineBreak(0, 2)));
    assertEquals(9e5, run.load[0], 2e4);
    assertArrayEquals(run.load, run.lines.mean().at(Pose.REST).wrench().toArray(), 1e-3);
  }

  @Test
  void aLineThatTheMooringLacksCannotBreak() {
    var refusal =
        assertThrows(NotAssessedException.class, () -> rest(calm(true, new Event.LineBreak(1, 4))));
    assertTrue(refusal.getMessage().contains("has 3 lines, so line 4 cannot break"));
  }

  @Test
  void aLineDrawnFromItsFairleadHasTheSameChannels() {
    Line line = design.mooring().getLines().get(0);
    MooringPoint anchor = line.getFrom();
    line.setFrom(line.getTo());
    line.setTo(anchor);
    LineRun run = rest(calm(true));
    for (String channel : List.of("FairTen#", "AnchTen#", "Anch#Fh", "L#S1Ten")) {
      assertEquals(run.read(channel.replace('#', '3')), run.read(channel.replace('#', '1')), 1e-2);
    }
    assertEquals(0, run.read("Anch1Fz"));
    Pulls steady = run.lines.linearisedAt(Pose.REST).orElseThrow().steady();
    assertEquals(run.read("FairTen1"), steady.tension(run.lines.lineEnds().get("FairTen1")));
  }

  @Test
  void grownLinesWithAClumpInHighWaterRestAlikeInBothModels() {
    design.site().setMarineGrowthThickness(0.1);
    design.site().setMarineGrowthDepth(null);
    Line line = design.mooring().getLines().get(1);
    Segment lower = line.getSegments().get(0);
    lower.setLength(700.0);
    lower.setJointMass(2e4);
    lower.setElements(70);
    Segment upper = KeelwindFactory.eINSTANCE.createSegment();
    upper.setType(chain);
    upper.setLength(115.0);
    line.getSegments().add(upper);
    List<LineRun> runs = new ArrayList<>();
    for (boolean dynamic : new boolean[] {true, false}) {
      Scenario calm = calm(dynamic);
      var sea = new SeaCase(List.of(), "", SeaCase.Current.NONE, 5);
      runs.add(
          rest(
              new Scenario(
                  10,
                  1,
                  calm.wind(),
                  sea,
                  calm.operation(),
                  List.of(),
                  Fouling.GROWN,
                  calm.start(),
                  calm.fidelity())));
    }
    for (String channel :
        List.of("FairTen2", "AnchTen2", "L2S1Ten", "L2S2Ten", "Anch2Fh", "Anch2Fz")) {
      assertEquals(runs.get(1).read(channel), runs.get(0).read(channel), 5e3, channel);
    }
    assertTrue(runs.get(0).read("FairTen1") > 1.1 * rest(calm(true)).read("FairTen1"));
  }

  @Test
  void aKnownMaterialGetsUsualCoefficientsAndAnUnknownOneStaysQuasiStatic() {
    assertEquals(List.of(), rest(calm(true)).lines.notes());
    chain.setDragCoefficient(null);
    MooringLoad usual = rest(calm(true)).lines;
    assertTrue(usual.isDynamic());
    assertTrue(usual.notes().get(0).endsWith("drag coefficient 2.40."), usual.notes().get(0));
    chain.setMaterial(LineMaterial.UNSPECIFIED);
    MooringLoad bare = rest(calm(true)).lines;
    assertFalse(bare.isDynamic());
    assertTrue(bare.notes().get(0).startsWith("The lines are quasi-static"));
  }

  @Test
  void aFreeFloaterHasNoLoadAndNoChannels() {
    design.unit().setMooring(null);
    LineRun run = rest(calm(true));
    assertArrayEquals(new double[6], run.load);
    assertEquals(List.of(), run.lines.channels());
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "tlp", "volturnus"})
  void theMeanLoadLeadsToTheEquilibriumOfStatics(String example) {
    Design other = Design.example(example);
    BodyLoad mean = new LineRun(other, calm(true)).lines.mean();
    List<BodyLoad> loads = other.inRun(context -> Farm.chosen(context).floatingLoads(0));
    Pose exact = other.inRun(context -> Farm.chosen(context).restingPose(Freedom.ALL));
    loads.add(mean);
    Pose rest = Equilibrium.find(loads, Freedom.ALL, Pose.REST).pose();
    assertEquals(
        0,
        rest.position().minus(exact.position()).length(),
        0.05,
        "the elements touch down one by one");
  }
}
