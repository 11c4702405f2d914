package org.keelwind.stability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.Check;
import org.keelwind.core.design.Farm;
import org.keelwind.model.Closure;
import org.keelwind.model.FloaterType;
import org.keelwind.model.Member;
import org.keelwind.physics.righting.HeelAxis;
import org.keelwind.physics.righting.Openings;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.testing.designs.Design;

/** Symmetry, sampling and search against a plain sweep of the whole circle, on synthetic hulls. */
class WorstAxisTest {
  private static final int STEP = 2;

  /** Three or four columns on a raft. Odd seeds put columns and vents out of true. */
  private static Design hull(int seed, double turn) {
    var random = new SplittableRandom(seed);
    Design design = Hulls.box(FloaterType.SEMI_SUBMERSIBLE, -4, 45);
    design.floater().getMembers().clear();
    design.cylinder("raft", 30, -16, -12);
    int count = 3 + seed / 2 % 2;
    double scatter = seed % 2;
    for (int i = 0; i < count; i++) {
      double bearing = turn + 2 * Math.PI * i / count + 0.1 * scatter * random.nextDouble();
      Vec3 at = Vec3.heading(bearing).times(32 + 3 * scatter * random.nextDouble());
      Member column = design.cylinder("column-" + i, 12, -16, 14);
      column.setStartX(at.x());
      column.setEndX(at.x());
      column.setStartY(at.y());
      column.setEndY(at.y());
      Hulls.compartment(design, 0, 1, 0.15).setMember(column);
      Hulls.opening(design, Closure.UNPROTECTED, at.y(), 14 - 3 * scatter * random.nextDouble())
          .setX(at.x());
    }
    Hulls.compartment(design, 0, 1, 0.05);
    design.floater().getMasses().get(0).setMass(1000 * Math.PI * (900 + count * 36 * 16));
    design.override("damage.wind", 70);
    design.override("damage.range", 15);
    return design;
  }

  private static void assertNoneWorse(
      List<Trial> trials, HeelingWind wind, Function<Trial, Rotation> start, List<Limit> limits) {
    List<HeelAxis> all = new ArrayList<>();
    for (Trial trial : trials) {
      Rotation from = start.apply(trial);
      Openings openings = trial.samples().get(0).openings();
      for (int degrees = 0; degrees < 360; degrees += STEP) {
        all.add(
            new HeelAxis(trial.body(), from, wind.heeling(), openings, Math.toRadians(degrees)));
      }
    }
    for (Limit limit : limits) {
      double plain = all.stream().mapToDouble(limit::margin).min().orElseThrow();
      double found = Worst.of(trials, limit).margin();
      assertTrue(Double.isFinite(plain));
      assertTrue(
          found <= plain + 2e-3 * Math.max(1, plain),
          () -> found + " against " + plain + " for " + limit.criteria());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 5, 7})
  void noHeadingIsWorseThanTheOneFound(int seed) {
    Design design = hull(seed, 0.4 * seed);
    design.inRun(
        context -> {
          Condition tow = Condition.of(Farm.chosen(context), context).get(2);
          var intact = new IntactLimits(tow, context);
          assertNoneWorse(
              IntactStability.trials(tow, tow.wind()),
              tow.wind(),
              trial -> Rotation.NONE,
              List.of(intact.areaRatio(), intact.tilt(), intact.watertight()));
          var trials = new DamageTrials(List.of(tow), context);
          var damaged = new DamageLimits(design.floater(), context);
          assertNoneWorse(
              trials.collisions(),
              trials.wind(),
              trial -> trial.body().rest().orElseThrow(),
              List.of(
                  damaged.tilt(Criteria.DAMAGE_HEEL),
                  damaged.weathertight(),
                  damaged.range(Criteria.DAMAGE_RANGE),
                  damaged.reserve()));
          return tow;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void turningTheHullOrBreakingItsSymmetryChangesNoFigure(int seed) {
    Design turned = hull(seed, 0.7);
    Hulls.opening(turned, Closure.UNPROTECTED, 1, 100).setX(2.0);
    List<Check> before = hull(seed, 0).checks("stability.area-ratio", "damage");
    List<Check> after = turned.checks("stability.area-ratio", "damage");
    assertTrue(before.stream().filter(check -> check.utilisation().isPresent()).count() >= 8);
    for (int i = 0; i < before.size(); i++) {
      assertEquals(before.get(i).verdict(), after.get(i).verdict());
      assertEquals(
          before.get(i).utilisation().orElse(0),
          after.get(i).utilisation().orElse(0),
          5e-3,
          after.get(i)::toString);
    }
  }
}
