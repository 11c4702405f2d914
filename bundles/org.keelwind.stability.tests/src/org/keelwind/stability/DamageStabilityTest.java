package org.keelwind.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.stability.Hulls.compartment;
import static org.keelwind.stability.Hulls.opening;
import static org.keelwind.stability.Hulls.tow;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.Farm;
import org.keelwind.model.Ballast;
import org.keelwind.model.Closure;
import org.keelwind.model.Compartment;
import org.keelwind.model.FloaterType;
import org.keelwind.model.LoadingCondition;
import org.keelwind.model.Member;
import org.keelwind.model.Phase;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.Series;
import org.keelwind.testing.designs.Design;

class DamageStabilityTest {
  /** One compartment that is the whole hull, so that the box only settles. */
  private static Design settling(FloaterType type, double permeability, Closure closure, double z) {
    Design design = Hulls.box(type, -1, 20);
    compartment(design, 0, 1, permeability);
    opening(design, closure, 0, z);
    return design;
  }

  @Test
  void openingsAreJudgedByTheWaterlineOfLostBuoyancy() {
    double waterline = 5 / 0.8 - 5;
    for (double clear : new double[] {-0.02, 0.02}) {
      Verdict expected = clear > 0 ? Verdict.PASS : Verdict.FAIL;
      Design semi =
          settling(FloaterType.SEMI_SUBMERSIBLE, 0.2, Closure.WEATHERTIGHT, waterline + clear);
      assertEquals(clear, tow(semi, "damage.flooding.watertight").capacity().orElseThrow(), 1e-4);
      assertEquals(expected, tow(semi, "damage.flooding.watertight").verdict());
      assertEquals(expected, tow(semi, "damage.watertight").verdict());
      assertEquals(
          expected,
          tow(
                  settling(FloaterType.BARGE, 0.2, Closure.WEATHERTIGHT, waterline + clear),
                  "damage.watertight")
              .verdict());
      assertEquals(
          expected,
          tow(
                  settling(FloaterType.SPAR, 0.2, Closure.UNPROTECTED, waterline + 4 + clear),
                  "damage.weathertight")
              .verdict());
    }
  }

  @Test
  void rangeEndsWhereAnUnprotectedOpeningGoesUnder() {
    for (double degrees : new double[] {6.8, 7.5}) {
      Design design = settling(FloaterType.SEMI_SUBMERSIBLE, 0.2, Closure.WATERTIGHT, 0);
      opening(design, Closure.UNPROTECTED, 10, 1.25 + 10 * Math.tan(Math.toRadians(degrees)));
      assertEquals(degrees, tow(design, "damage.flooding.range").capacity().orElseThrow(), 0.02);
      assertEquals(
          degrees > 7 ? Verdict.PASS : Verdict.FAIL,
          tow(design, "damage.flooding.range").verdict());
      assertEquals(
          degrees > 7 ? Verdict.PASS : Verdict.FAIL, tow(design, "damage.range").verdict());
    }
  }

  @Test
  void listDecidesBothTiltLimits() {
    double bm = 400 / (12 * 6.25);
    double gm = 6.25 / 2 + bm - 4;
    for (double degrees : new double[] {16, 18, 24.5, 25.5}) {
      Design design = settling(FloaterType.SEMI_SUBMERSIBLE, 0.2, Closure.WATERTIGHT, 0);
      design.floater().getMembers().get(0).setEndZ(7.5);
      double tan = Math.tan(Math.toRadians(degrees));
      design.floater().getMasses().get(0).setY(tan * (gm + bm / 2 * tan * tan));
      Check flooded = tow(design, "damage.flooding.heel");
      assertEquals(degrees, flooded.demand().orElseThrow(), 0.01);
      assertEquals(degrees < 25 ? Verdict.PASS : Verdict.FAIL, flooded.verdict());
      assertEquals(
          degrees < 17 ? Verdict.PASS : Verdict.FAIL, tow(design, "damage.heel").verdict());
    }
  }

  @Test
  void reserveFallsWithTheSquareOfTheWind() {
    Design design = settling(FloaterType.SEMI_SUBMERSIBLE, 0.2, Closure.WATERTIGHT, 0);
    opening(design, Closure.UNPROTECTED, 10, 2.25);
    design.override("damage.wind", 160);
    double ratio = tow(design, "damage.reserve").capacity().orElseThrow();
    for (double wanted : new double[] {1.95, 2.05}) {
      design.basis().getOverrides().get(0).setValue(160 * Math.sqrt(ratio / wanted));
      assertEquals(wanted, tow(design, "damage.reserve").capacity().orElseThrow(), 0.02);
      assertEquals(
          wanted > 2 ? Verdict.PASS : Verdict.FAIL, tow(design, "damage.reserve").verdict());
    }
  }

  @Test
  void whatNoCompartmentCoversFloodsAndSinksTheUnit() {
    Design design = Hulls.box(FloaterType.BARGE, -1, 20);
    compartment(design, 0, 0.1, 0.1);
    Check check = tow(design, "damage.watertight");
    assertEquals(Verdict.FAIL, check.verdict());
    assertTrue(
        check.message().contains("no compartment covers") && check.message().contains("sinks"));
  }

  @Test
  void breachedBallastBecomesSea() {
    Design design = settling(FloaterType.BARGE, 0.2, Closure.WEATHERTIGHT, 3);
    Ballast water = Design.named(Hulls.MAKE.createBallast(), "water");
    water.setMember(design.floater().getMembers().get(0));
    water.setFrom(0.0);
    water.setTo(0.1);
    water.setDensity(1000.0);
    water.setFill(1.0);
    design.floater().getBallasts().add(water);
    assertEquals(3 - 1.25, tow(design, "damage.watertight").capacity().orElseThrow(), 2e-3);
  }

  private static int mostFlooded(Design design) {
    return design.inRun(
        context -> {
          Condition tow = Condition.of(Farm.chosen(context), context).get(2);
          return DamageCases.of(tow, context).collisions().stream()
              .mapToInt(BitSet::cardinality)
              .max()
              .orElseThrow();
        });
  }

  private static Design column(double... flats) {
    Design design = Hulls.box(FloaterType.SPAR, -15, 20);
    design.floater().getMembers().clear();
    design.cylinder("column", 20, -20, 20);
    design.floater().getMasses().get(0).setMass(1000 * Math.PI * 100 * 20);
    double from = 0;
    for (double z : flats) {
      compartment(design, from, (z + 20) / 40, 1);
      from = (z + 20) / 40;
    }
    return design;
  }

  @Test
  void holesReachOnlyFlatsWithinTheirBandAndHeight() {
    assertEquals(1, mostFlooded(column(-3.1, 5.1)));
    assertEquals(2, mostFlooded(column(-2.9, 20)));
    assertEquals(2, mostFlooded(column(4.9, 20)));
    assertEquals(2, mostFlooded(column(0, 3.1, 20)));
    assertEquals(3, mostFlooded(column(0, 2.9, 20)));
  }

  @Test
  void bulkheadsNearerThanAnEighthOfThePerimeterDoNotHold() {
    for (int sectors : new int[] {8, 9}) {
      Design design = column();
      for (int i = 0; i < sectors; i++) {
        Compartment room = compartment(design, 0, 1, 1);
        room.setSectorStart(2 * Math.PI * i / sectors);
        room.setSectorEnd(2 * Math.PI * (i + 1) / sectors);
      }
      assertEquals(sectors == 8 ? 1 : 2, mostFlooded(design));
    }
  }

  @Test
  void bulkheadsAlongABargeHoldFromThreeMetres() {
    for (double spacing : new double[] {2.9, 3.1}) {
      Design design = Hulls.box(FloaterType.BARGE, -1, 20);
      Member hull = design.floater().getMembers().get(0);
      hull.setStartX(-50.0);
      hull.setEndX(50.0);
      hull.setStartZ(0.0);
      hull.setEndZ(0.0);
      hull.getStations().get(0).setWidth(20.0);
      hull.getStations().get(0).setHeight(10.0);
      compartment(design, 0, 0.5, 1);
      compartment(design, 0.5, 0.5 + spacing / 100, 1);
      compartment(design, 0.5 + spacing / 100, 1, 1);
      assertEquals(spacing > 3 ? 1 : 2, mostFlooded(design));
    }
  }

  @Test
  void aHoleReachesAnInnerSkinWithinOneAndAHalfMetres() {
    for (double wing : new double[] {1.4, 1.6}) {
      Design spar = column(20);
      spar.cylinder("inner", 20 - 2 * wing, -20, 20);
      assertEquals(wing < 1.5 ? 2 : 1, mostFlooded(spar));
      Design barge = Hulls.box(FloaterType.BARGE, -1, 20);
      compartment(barge, 0, 1, 1);
      barge.box("inner", 90, 20 - 2 * wing, -5, -4);
      assertEquals(wing < 1.5 ? 2 : 1, mostFlooded(barge));
    }
  }

  /** Growth steadies this box and the pull does not, so neither heaviest nor lightest is worst. */
  @Test
  void theCleanHullUnderItsLinesPullCanListMost() {
    Design design = Hulls.box(FloaterType.SEMI_SUBMERSIBLE, 3, 1);
    compartment(design, 0, 1, 1e-4);
    LoadingCondition moored = design.floater().getConditions().get(0);
    moored.setPhase(Phase.SURVIVAL);
    design.site().setMarineGrowthThickness(0.5);
    design.site().setMarineGrowthDensity(2000.0);
    PotentialFlow lines = Design.named(Hulls.MAKE.createPotentialFlow(), "lines");
    lines.setExtraLoad(Series.of(0, 0, -2e7, 0, 0, 0));
    design.floater().setCoefficients(lines);
    double bm = 400 / (12 * 6.0);
    double tan = Math.tan(Math.toRadians(15));
    design.floater().getMasses().get(0).setY(tan * (3 + bm - 8 + bm / 2 * tan * tan));
    design.override("damage.flooding.heel", 13);
    Check check = tow(design, "damage.flooding.heel");
    assertEquals(15, check.demand().orElseThrow(), 0.05, check::toString);
    assertEquals(Verdict.FAIL, check.verdict());
    assertTrue(check.message().contains("clean, with the lines' pull"), check::toString);
  }
}
