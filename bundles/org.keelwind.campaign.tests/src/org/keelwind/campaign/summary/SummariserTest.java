package org.keelwind.campaign.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.simulation.Simulation;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.fatigue.CycleCount;
import org.keelwind.testing.designs.Design;

class SummariserTest {
  private static final List<Channel> CHANNELS =
      List.of(
          new Channel("TwrBsMxt", "kN-m"),
          new Channel("TwrBsMyt", "kN-m"),
          new Channel("RootMyc1", "kN-m"));

  private static RunSummary ofRows(double end) {
    return Design.example("oc4")
        .inRun(
            context -> {
              var summariser = new Summariser(Farm.chosen(context), CHANNELS, 10, 130);
              for (int time = 0; time <= end; time++) {
                double early = time < 10 ? 1e6 : 0;
                summariser.row(
                    time, new double[] {time == 50 ? 3 : early, time == 50 ? -4 : 1, time});
              }
              return summariser.summary(List.of("A note."));
            });
  }

  @Test
  void onlyTheEvaluatedTimeCountsAndLoadsAreInNewtons() {
    RunSummary summary = ofRows(200);
    Statistics moment = summary.channels().get("TwrBsMxyt");
    assertEquals("N m", moment.unit());
    assertEquals(List.of(5000.0, 50.0), List.of(moment.high().value(), moment.high().time()));
    assertEquals(-4000, moment.high().concurrent().get(Names.BASE.indexOf("TwrBsMyt")));
    Statistics ramp = summary.channels().get("RootMyc1");
    assertEquals(70e3, ramp.mean(), 1e-6);
    assertEquals(1000 * Math.sqrt((121 * 121 - 1) / 12.0), ramp.deviation(), 1e-6);
    assertEquals(List.of(69e3, 129e3), summary.peaks().get("RootMyc1").highs());
    assertEquals(1, summary.cycles().get("TwrBsMyt").count().cycles());
  }

  @Test
  void outputThatEndsEarlyIsAFailure() {
    assertTrue(ofRows(100).failure().orElseThrow().contains("does not cover"));
  }

  @Test
  void aSimulationReadsBackFromItsBytesAndFromNoOthers() throws IOException {
    RunSummary summary =
        Design.example("oc4")
            .inRun(
                context -> {
                  try {
                    UnitModel unit = Farm.chosen(context);
                    Simulation run = Simulation.of(context, unit, Scenario.calm(5));
                    var summariser = new Summariser(unit, run.channels(), 1, 5);
                    run.run(summariser, done -> {});
                    return summariser.summary(run.notes());
                  } catch (InputException e) {
                    throw new IllegalStateException(e);
                  }
                });
    assertTrue(summary.intact().isPresent());
    assertTrue(summary.cycles().containsKey(Names.wall(Names.TOP, Names.POINTS - 1)));
    assertTrue(
        summary
            .channels()
            .keySet()
            .containsAll(List.of(Names.TIP_TO_SEA, Names.ACCELERATION, Names.uplift(3))));
    byte[] bytes = summary.toBytes();
    assertEquals(summary, RunSummary.fromBytes(bytes));
    for (int length = 0; length < bytes.length; length += 997) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThrows(IOException.class, () -> RunSummary.fromBytes(cut));
    }
  }

  @Test
  void packedCyclesKeepTheirDamage() {
    var random = new Random(4);
    double[] series = new double[70_000];
    for (int i = 1; i < series.length; i++) {
      series[i] = 0.98 * series[i - 1] + 1e6 * random.nextGaussian();
    }
    CycleCount fine = CycleCount.of(series);
    CycleCount packed = Cycles.of(fine).count();
    for (double slope : new double[] {3, 4.09, 5, 10}) {
      assertEquals(1, packed.equivalentRange(slope, 1) / fine.equivalentRange(slope, 1), 1e-3);
    }
  }
}
