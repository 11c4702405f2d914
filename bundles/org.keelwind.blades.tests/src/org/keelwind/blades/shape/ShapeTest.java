package org.keelwind.blades.shape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Result;
import org.keelwind.api.SteadyRotor;
import org.keelwind.api.Verdict;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Blades;
import org.keelwind.blades.Planform;
import org.keelwind.blades.model.BladesFactory;
import org.keelwind.blades.model.IdealMethod;
import org.keelwind.blades.model.ShapeSearch;
import org.keelwind.blades.power.Coefficients;
import org.keelwind.core.engine.Proposals;

class ShapeTest {
  private static final double BETZ = 16.0 / 27;

  @Test
  void theOptimaGiveTheTextbooksBlades() {
    // Manwell, McGowan and Rogers: three blades, a tip-speed ratio of 7 and a lift of 1.
    var betz = new Optimum(IdealMethod.BETZ, 3, 1, 7);
    assertEquals(43.6, Math.toDegrees(betz.inflow(0.1)), 0.05);
    assertEquals(0.275, betz.chord(0.1, 1), 5e-4);
    assertEquals(0.0377, betz.chord(1, 1), 2e-4);
    // At a local speed ratio of 1, Glauert's inflow is 30°.
    var glauert = new Optimum(IdealMethod.GLAUERT, 3, 7, 7);
    assertEquals(Math.PI / 6, glauert.inflow(1), 1e-12);
    assertEquals(8 * Math.PI * (1 - Math.sqrt(3) / 2) / 3, glauert.chord(1, 1), 1e-12);
  }

  @Test
  void anIdealRotorWithNoLossesNearsTheBetzLimitFromBelow() {
    Blades planks = Blades.planks(0);
    planks.turbine().getRotor().setHubRadius(0.01);
    planks.turbine().getRotor().setBladeCount(6);
    double power =
        planks
            .design()
            .inRun(
                context -> {
                  SteadyRotor rotor = context.rotor(planks.turbine());
                  var optimum = new Optimum(IdealMethod.GLAUERT, 6, rotor.tipRadius(), 60);
                  SteadyRotor ideal =
                      rotor.reshaped(
                          10,
                          span -> optimum.chord(0.01 + span, 0.8),
                          span -> optimum.inflow(0.01 + span) - Math.toRadians(8));
                  return Coefficients.of(Blade.chosen(context), ideal).power(60, 0);
                });
    assertTrue(power < BETZ && power > 0.99 * BETZ, "" + power);
  }

  @Test
  void theIdealBladeNearsTheBestPowerCoefficientAndCanReplaceTheTurbines() {
    Blades planks = Blades.planks(0.008);
    planks.turbine().getRotor().setHubRadius(0.01);
    Result ideal = planks.run("ideal", "tip-speed-ratio", "7");
    // Wilson's fit for three blades and a lift of 100 times the drag lies 2 % above the theory.
    double wilson =
        BETZ * 7 / (7 + (1.32 + 0.0025) / Math.pow(3, 2.0 / 3)) - 0.57 * 49 / (100 * (7 + 1.0 / 6));
    double best = bestPowerCoefficient();
    Blades.assertClose(wilson, best, 0.02);
    // The best shape allows for the tip loss, so Glauert's stays a little below.
    double share = Blades.value(ideal, "powerCoefficient") / best;
    assertTrue(share > 0.985 && share < 1, "" + share);
    Proposals.apply(ideal.proposals().get(0));
    Blades.assertClose(
        Blades.value(ideal, "powerCoefficient"),
        Blades.value(planks.run("ideal", "tip-speed-ratio", "7"), "presentPowerCoefficient"),
        1e-9);
    assertEquals(Verdict.PASS, planks.design().worst("model").verdict());
  }

  @Test
  void theStraightChordSolvesTheStudysEquations() {
    // (5) to (9) of the small-rotor study, for a chord of 0.3/r from 0.5 to 2.
    StraightChord line = StraightChord.fit(radius -> 0.3 / radius, 0.5, 2);
    assertEquals(0.3 * Math.log(4), 1.5 * line.intercept() + 1.875 * line.slope(), 1e-12);
    assertEquals(0.3 * 1.5, 1.875 * line.intercept() + 2.625 * line.slope(), 1e-12);
    Result result = Blades.example().run("ideal", "chord", "straight");
    for (double[] row : Blades.rows(result, "stations")) {
      if (row[0] > 0.25 * 61.5) {
        Blades.assertClose(
            Blades.value(result, "straightChordAtRoot")
                + Blades.value(result, "straightChordSlope") * row[0],
            row[1],
            1e-4);
      }
    }
  }

  @Test
  void theSearchFindsTheLeastOfManyHollows() {
    ToDoubleFunction<double[]> rastrigin =
        genes ->
            Arrays.stream(genes)
                .map(gene -> 10 * (gene - 0.37))
                .map(x -> 10 + x * x - 10 * Math.cos(2 * Math.PI * x))
                .sum();
    for (int seed = 0; seed < 5; seed++) {
      var search = new Genetic(rastrigin, new double[3], 80, seed);
      IntStream.range(0, 200).forEach(generation -> search.breed());
      assertArrayEquals(new double[] {0.37, 0.37, 0.37}, search.best().genes().toArray(), 1e-4);
    }
  }

  @Test
  void fromPlanksTheSearchFindsGlauertsBlade() {
    Blades planks = searching(Blades.planks(0.008));
    double ideal = Blades.value(planks.run("ideal", "tip-speed-ratio", "7"), "powerCoefficient");
    Result found = planks.run("search");
    assertTrue(
        Blades.value(found, "powerCoefficient") >= ideal
            && Blades.value(found, "powerCoefficient") < 1.02 * ideal);
    var optimum = new Optimum(IdealMethod.GLAUERT, 3, 11, 7);
    for (double[] row : Blades.rows(found, "stations")) {
      if (row[0] > 2 && row[0] < 8) { // clear of the hub and tip losses, which Glauert leaves out
        Blades.assertClose(optimum.chord(1 + row[0], 0.8), row[1], 0.05);
        assertEquals(Math.toDegrees(optimum.inflow(1 + row[0])) - 8, row[2], 0.5);
      }
    }
  }

  @Test
  void theLeastRadiusIsTheOneThatJustGivesThePower() {
    Blades planks = searching(Blades.planks(0.008));
    double ideal = Blades.value(planks.run("ideal", "tip-speed-ratio", "7"), "powerCoefficient");
    ShapeSearch goal = planks.blade().getSearch();
    goal.setPowerWeight(0.0);
    goal.setRadiusWeight(1.0);
    goal.setMinLength(5.0);
    goal.setMaxLength(15.0);
    goal.setLeastPower(ideal * 0.6 * Math.PI * 81 * 512);
    Result found = planks.run("search", "generations", "120");
    Blades.assertClose(9, Blades.value(found, "radius"), 0.01);
    Proposals.apply(found.proposals().get(0));
    Blades.assertClose(
        Blades.value(found, "radius") - 1, Planform.of(planks.turbine().getRotor()).length(), 1e-9);
    goal.setLeastPower(1e6);
    assertTrue(planks.obstacle("search", "generations", "2").contains("least power"));
  }

  @Test
  void weightsTradePowerAndTheSeedRepeatsAndTheRootIsHeld() {
    Blades planks = searching(Blades.planks(0.008));
    planks.blade().setHeldShare(0.2);
    String[] brief = {"generations", "40", "population", "30"};
    Result plain = planks.run("search", brief);
    assertEquals(plain.tables(), planks.run("search", brief).tables());
    assertArrayEquals(
        new double[] {0.5, 0}, Arrays.copyOfRange(Blades.rows(plain, "stations").get(2), 1, 3));
    planks.blade().getSearch().setAreaWeight(1.0);
    assertTrue(
        Blades.value(planks.run("search", brief), "area") < 0.8 * Blades.value(plain, "area"));
    planks.blade().getSearch().setAreaWeight(0.0);
    planks.blade().getSearch().setMomentWeight(1.0);
    assertTrue(
        Blades.value(planks.run("search", brief), "rootMoment")
            < 0.9 * Blades.value(plain, "rootMoment"));
  }

  private static Blades searching(Blades blades) {
    ShapeSearch goal = BladesFactory.eINSTANCE.createShapeSearch();
    goal.setTipSpeedRatio(7.0);
    goal.setMaxChord(3.0);
    blades.blade().setSearch(goal);
    return blades;
  }

  /** Strip theory's integral with Prandtl's tip loss, at the best inflow angle of each ring. */
  private static double bestPowerCoefficient() {
    double sum = 0;
    for (int ring = 0; ring < 200; ring++) {
      double radius = (ring + 0.5) / 200;
      double local = 7 * radius;
      double best = 0;
      for (int step = 30; step < 100; step++) {
        double inflow = Math.atan2(1, local) * step / 100;
        double sin = Math.sin(inflow);
        double cos = Math.cos(inflow);
        double loss = 2 / Math.PI * Math.acos(Math.exp(-1.5 * (1 - radius) / (radius * sin)));
        best =
            Math.max(
                best, loss * sin * (sin - 0.01 * cos) * (cos - local * sin) * (sin + local * cos));
      }
      sum += 8 * best * local * local / (7 * 200);
    }
    return sum;
  }
}
