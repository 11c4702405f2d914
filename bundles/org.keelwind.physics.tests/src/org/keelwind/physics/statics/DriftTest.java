package org.keelwind.physics.statics;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.Moorings;
import org.keelwind.physics.mooring.ReferenceMooring;
import org.keelwind.physics.mooring.Segment;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

class DriftTest {
  private static final Vec3 HUB = new Vec3(-10, 0, 150);

  /** Finds the rest, and checks with fresh solves that it balances and that yaw restores it. */
  private static Pose rest(Mooring mooring, BodyLoad hull, double thrust, double heading) {
    BodyLoad wind = Floater.withoutStiffness(Floater.push(HUB, thrust, heading));
    List<BodyLoad> loads = List.of(mooring.warmStarting(), hull, wind);
    Equilibrium rest = Equilibrium.find(loads, Freedom.ALL, Pose.REST);
    Pose pose = rest.pose();
    Wrench left = mooring.at(pose).plus(hull.at(pose)).plus(wind.at(pose)).wrench();
    assertEquals(0, left.force().length(), 1e-5 * thrust + 1);
    assertEquals(0, left.moment().length(), 50 * (1e-5 * thrust + 1));
    assertEquals(rest.load().wrench().force().length(), rest.residualForce(), 1e-9);
    for (double kick : new double[] {-0.01, 0.01}) {
      Pose kicked = pose.moved(Vec3.ZERO, Vec3.Z.times(kick));
      Pose back = Equilibrium.find(loads, Freedom.ALL, kicked).pose();
      assertEquals(0, back.rotation().xAxis().minus(pose.rotation().xAxis()).length(), 2e-3);
    }
    return pose;
  }

  @ParameterizedTest
  @EnumSource
  void driftsToAStableRestWithAnyLineLost(ReferenceMooring reference) {
    BodyLoad hull = Floater.hull(2e8, 4e6, 4e6, 12);
    double farthest = 0;
    for (Segment lost : reference.mooring().segments()) {
      Mooring damaged = reference.mooring().without(List.of(lost.name()));
      for (int heading = 0; heading < 360; heading += 10) {
        for (double thrust : new double[] {1e5, 2e6}) {
          Pose pose = rest(damaged, hull, thrust, heading);
          farthest = Math.max(farthest, pose.position().horizontalLength());
        }
      }
    }
    assertTrue(farthest > 700, "drifted " + farthest);
  }

  @Test
  void swingsRoundItsLastAnchorToLieDownwind() {
    Mooring last = ReferenceMooring.OC4.mooring().without(List.of("line1", "line3"));
    for (int heading = 0; heading < 360; heading += 30) {
      Pose pose = rest(last, Floater.hull(2e8, 0, 4e6, 12), 1e6, heading);
      Vec3 fromAnchor = pose.position().minus(new Vec3(-837.6, 0, 0));
      double downwind = fromAnchor.dot(Vec3.heading(Math.toRadians(heading)));
      assertEquals(fromAnchor.horizontalLength(), downwind, 1e-3);
    }
  }

  @Test
  void randomMooringsHoldWithASegmentLost() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Mooring mooring = Moorings.random(random, 3);
      String lost = mooring.segments().get(random.nextInt(mooring.segments().size())).name();
      Mooring damaged = mooring.without(List.of(lost));
      double heading = random.nextDouble(360);
      assertDoesNotThrow(
          () -> rest(damaged, Floater.hull(4e8, 4e6, 8e6, 15), 1.5e6, heading), "seed " + seed);
    }
  }

  @Test
  void aTensionLegPlatformRestsWithAnyTendonLost() {
    for (double ea : new double[] {1e9, 1e11}) {
      Mooring damaged = Floater.tendons(1e7, ea).without(List.of("a0-f0"));
      for (int heading = 0; heading < 360; heading += 10) {
        Pose pose = rest(damaged, Floater.hull(1e8, 4e7, 2e6, 20), 1e6, heading);
        assertTrue(pose.position().horizontalLength() < 50);
      }
    }
  }
}
