package org.keelwind.blades.fatigue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.blades.Blades;
import org.keelwind.blades.model.BladeDesign;
import org.keelwind.blades.model.BladesFactory;
import org.keelwind.blades.model.Ply;
import org.keelwind.model.Series;

class FatigueTest {
  @Test
  void theFitGivesTheFirstExampleOfE739() {
    double[][] tests = {
      {0.01636, 168},
      {0.01609, 200},
      {0.00675, 1000},
      {0.00682, 1180},
      {0.00179, 4730},
      {0.00160, 8035},
      {0.00165, 5254},
      {0.00053, 28617},
      {0.00054, 32650}
    };
    var fit =
        new SnFit(
            Arrays.stream(tests)
                .map(test -> new SnFit.Failure(Math.log10(test[0]), Math.log10(test[1])))
                .toList());
    assertEquals(-0.24474, fit.median(0), 1e-4);
    assertEquals(-1.45144, fit.slope(), 1e-4);
    assertEquals(0.1058, fit.deviation(), 1e-4);
    assertEquals(-1.6054, fit.slope() - fit.slopeMargin(), 2e-4);
    assertEquals(0.1540, fit.median(0) + fit.margin(0), 2e-4);
    assertEquals(0.15215, fit.band(-2), 2e-4);
    assertEquals(3.62, fit.linearity().orElseThrow().ratio(), 0.02);
    assertEquals(5.79, fit.linearity().orElseThrow().limit(), 0.01);
  }

  @Test
  void theDesignCurveIsOutlastedAsOftenAsItSays() {
    var random = new Random(1);
    int early = 0;
    for (int trial = 0; trial < 4000; trial++) {
      var fit =
          new SnFit(
              IntStream.range(0, 6)
                  .mapToObj(
                      i ->
                          new SnFit.Failure(2 + 0.1 * i, 6 - 0.6 * i + 0.2 * random.nextGaussian()))
                  .toList());
      early += 9 + 0.2 * random.nextGaussian() < fit.design(1.5) ? 1 : 0;
    }
    assertEquals(0.023, early / 4000.0, 0.007);
  }

  @Test
  void rainflowGivesTheRepeatingHistoryOfE1049() {
    List<Double> ranges = new ArrayList<>();
    double means =
        Rainflow.sum(
            new double[] {-2, 1, 1, -3, 0, 5, -1, 3, -4, 4},
            (amplitude, mean) -> {
              ranges.add(2 * amplitude);
              return mean;
            });
    assertEquals(List.of(4.0, 3.0, 7.0, 9.0), ranges);
    assertEquals(1 - 0.5 + 0.5 + 0.5, means);
    assertTrue(Double.isNaN(Rainflow.sum(new double[] {0, Double.NaN, 1}, Double::sum)));
  }

  @Test
  void goodmansLineRunsThroughTheTests() {
    var curve = new Endurance(log -> 20 - 2 * log, 1, 4e8, 2e8, List.of());
    Blades.assertClose(1e-4, curve.damage(1e8, 1e8), 1e-9);
    Blades.assertClose(1e-4, curve.damage(4e8 / 3, 0), 1e-9);
    Blades.assertClose(1e-4, curve.damage(1e8, -0.5e8), 1e-9);
    assertEquals(1, curve.damage(1, -3e8));
  }

  @Test
  void theStudysCurveIsReadAsPeakStressAndSaysThatThisIsUnverified() {
    Blades tube = Blades.tube();
    Ply glass = tube.blade().getPlies().get(1);
    glass.setCompressiveStrength(5e8);
    double peak = 20 * 9.80665e6;
    double damage =
        tube.design()
            .inRun(
                context ->
                    assertDoesNotThrow(() -> Endurance.of(glass, context, Result.builder()))
                        .damage(0.45 * peak, 0.55 * peak));
    Blades.assertClose(Math.pow(20, 6) / Math.pow(10, 13.34), damage, 1e-9);
    tube.blade().getLaminates().get(0).getLayers().get(0).setPly(glass);
    assertTrue(
        tube.design().worst("blade.root-fatigue").message().contains("unverified: amplitude"));
  }

  @Test
  void theInertiaLoadIsMinusTheAccelerationOfAPointOnTheBlade() {
    var sway = new Sway(1e-4, 0, 2e-3, 0.6, 80);
    double step = 1e-3;
    DoubleUnaryOperator downwind =
        time ->
            (80 + 30 * Math.cos(1.3 * time)) * Math.sin(sway.pitch(time))
                + 2e-3 * Math.sin(0.6 * time);
    for (double time : new double[] {0.7, 2, 9}) {
      double acceleration =
          (downwind.applyAsDouble(time + step)
                  - 2 * downwind.applyAsDouble(time)
                  + downwind.applyAsDouble(time - step))
              / (step * step);
      // The centripetal acceleration lies in the pitched rotor's plane, so it is no flapwise load.
      double centripetal = -1.3 * 1.3 * 30 * Math.cos(1.3 * time) * Math.sin(sway.pitch(time));
      Blades.assertClose(centripetal - acceleration, sway.inertia(time, 30, 1.3 * time, 1.3), 1e-4);
    }
  }

  @Test
  void aSwayingTubeHasTheClosedFormsDamage() {
    Blades tube = Blades.tube();
    tube.turbine().getAirfoils().get(0).setDrag(Series.of(0, 0));
    double amplitude = Math.toRadians(3);
    double squared = Math.pow(2 * Math.PI / 5, 2);
    // The root is 56 m above the pivot; the mass per area of wall cancels in the stress.
    double moment = amplitude * squared * (56 * 50 + 1000.0 / 3) + 10 * Math.sin(amplitude) * 50;
    double stress = 1.485 * 2000 * moment * 0.25 / (0.249 * 0.249 / 2);
    double reversed = stress / (1 - 1.485 * 2000 * 10 * 10 / 2e8);
    double damage = 20 * 365.25 * 86_400 / 5 / (100 * Math.pow(1e8 / reversed, 4));
    Check check = tube.design().worst("blade.root-fatigue");
    Blades.assertClose(damage, check.utilisation().orElseThrow(), 0.03);
    assertEquals(Verdict.FAIL, check.verdict());
    tube.blade().getMotions().get(0).setPitchAmplitude(0.0);
    Check still = tube.design().worst("blade.root-fatigue");
    assertEquals(0, still.utilisation().orElseThrow());
    assertEquals(Verdict.WARNING, still.verdict());
  }

  @Test
  void aTurningTubeHasOneCycleOfItsWeightATurn() {
    Blades tube = Blades.tube();
    tube.turbine().getAirfoils().get(0).setDrag(Series.of(0, 0));
    tube.blade().getMotions().get(0).setPitchAmplitude(0.0);
    tube.blade().getMotions().get(0).setWindSpeed(10.0);
    double reversed =
        1.485
            * 2000
            * 10
            * 50
            * 0.25
            / (0.249 * 0.249 / 2)
            / (1 - 1.485 * 2000 * Math.PI * Math.PI * 60 / 2e8);
    Blades.assertClose(
        20 * 365.25 * 86_400 / 2 / (100 * Math.pow(1e8 / reversed, 4)),
        tube.design().worst("blade.root-fatigue").utilisation().orElseThrow(),
        0.03);
  }

  @Test
  void couponsInAFileGiveTheSameLine(@TempDir Path folder) throws IOException {
    Blades tube = Blades.tube();
    Ply ply = tube.blade().getPlies().get(0);
    ply.getCoupons().clear();
    ply.setCouponFile(BladesFactory.eINSTANCE.createCouponFile());
    Path file = folder.resolve("tests.csv");
    ply.getCouponFile().setPath(file.toString());
    String table =
        "Cycles;Stress amplitude (MPa);Run-out\n100;100;0\n1e6;10;\n1e10;1;0\n1e7;0,5;1\n";
    Files.writeString(file, table);
    assertArrayEquals(
        new double[] {3, 10, 0, -4},
        Arrays.copyOfRange(Blades.rows(tube.run("sn"), "fits").get(0), 1, 5),
        1e-9);
    Files.writeString(file, table + "-5;10;0\n");
    tube.assertNotAssessed("blade.root-fatigue", "above 0");
    Files.writeString(file, table.replace("0,5;1", "0,5;yes"));
    tube.assertNotAssessed("blade.root-fatigue", "write 1 for a run-out");
  }

  @Test
  void whatIsMissingIsNeverAPass() {
    Map<String, Consumer<BladeDesign>> damage =
        Map.of(
            "no motions", design -> design.getMotions().clear(),
            "no design life", design -> design.setDesignLife(null),
            "no coupons", design -> design.getPlies().get(0).getCoupons().clear(),
            "three coupons", design -> design.getPlies().get(0).getCoupons().remove(0),
            "life falls", design -> design.getPlies().get(0).getCoupons().get(0).setCycles(1e11),
            "no stress ratio", design -> design.getPlies().get(0).setStressRatio(null));
    damage.forEach(
        (reason, edit) -> {
          Blades tube = Blades.tube();
          edit.accept(tube.blade());
          tube.assertNotAssessed("blade.root-fatigue", reason);
        });
  }
}
