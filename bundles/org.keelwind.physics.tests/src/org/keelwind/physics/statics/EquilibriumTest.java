package org.keelwind.physics.statics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.ReferenceMooring;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.statics.NoEquilibriumException.Reason;

class EquilibriumTest {
  private static final BodyLoad HULL = Floater.hull(2e8, 0, 4e6, 12);

  private static void near(Map<String, String> row, String column, double actual, double floor) {
    double expected = ReferenceMooring.number(row, column);
    assertEquals(expected, actual, 0.002 * Math.abs(expected) + floor, column + " of " + row);
  }

  @ParameterizedTest
  @EnumSource
  void matchesMoorPy(ReferenceMooring reference) {
    for (Map<String, String> row : reference.expected("equilibrium")) {
      double force = ReferenceMooring.number(row, "force_N");
      BodyLoad push = Floater.push(Vec3.ZERO, force, ReferenceMooring.number(row, "heading_deg"));
      Pose pose =
          Equilibrium.find(List.of(reference.mooring(), push), Freedom.HORIZONTAL, Pose.REST)
              .pose();
      near(row, "surge_m", pose.position().x(), 1e-6);
      near(row, "sway_m", pose.position().y(), 1e-6);
      near(row, "yaw_deg", Math.toDegrees(pose.rotation().yaw()), 1e-6);
      assertEquals(0, pose.position().z() + pose.rotation().tilt(), 1e-15);
      for (SegmentState line : reference.mooring().solve(pose).segments()) {
        near(row, line.segment().name() + "_TB_N", line.upperEnd().tension(), 0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.01, 1e9", "15, 1e9", "60, 1e9", "15, 1e12", "60, 1e12"})
  void aTensionLegPlatformSetsDownAsAnInvertedPendulum(double offset, double ea) {
    // Work back from the offset: the set-down at which stretched tendons hold the buoyancy.
    double unstretched = 150 / (1 + 1e7 / ea);
    double height = 150;
    for (int i = 0; i < 100; i++) {
      double tension = (4e7 + 2e6 * (150 - height)) * Math.hypot(offset, height) / height / 4;
      height = Math.sqrt(Math.pow(unstretched * (1 + tension / ea), 2) - offset * offset);
    }
    double force = (4e7 + 2e6 * (150 - height)) * offset / height;
    Mooring tendons = Floater.tendons(1e7, ea);
    List<BodyLoad> loads =
        List.of(tendons, Floater.hull(5e7, 4e7, 2e6, 0), Floater.push(Vec3.Z.times(-40), force, 0));
    Equilibrium rest = Equilibrium.find(loads, EnumSet.of(Freedom.SURGE, Freedom.HEAVE), Pose.REST);
    assertEquals(offset, rest.pose().position().x(), 1e-5);
    assertEquals(height - 150, rest.pose().position().z(), 1e-5);
    assertEquals(4e7 / 150, tendons.at(Pose.REST).stiffness().get(0, 0), 1);
  }

  @Test
  void anOverturningMomentSlackensTheLeeTendon() {
    Mooring tendons = Floater.tendons(2e6, 1e10);
    List<BodyLoad> loads =
        List.of(
            tendons, Floater.hull(5e7, 8e6, 2e6, 20), Floater.push(Vec3.Z.times(100), 1.5e6, 0));
    MooringSolution solution =
        tendons.solve(Equilibrium.find(loads, Freedom.ALL, Pose.REST).pose());
    assertEquals(0, solution.segment("a0-f0").largestTension());
    assertEquals(-1.5e6, solution.wrench().force().x(), 1);
  }

  @Test
  void freedomsWithoutLoadOrStiffnessStayWhereTheyAre() {
    BodyLoad ballast = BodyLoad.pointForce(new Vec3(30, 0, 0), Vec3.Z.times(-8e6));
    Pose pose =
        Equilibrium.find(List.of(HULL, ballast), Freedom.ALL, Pose.of(5, 6, 0, 0, 0, 0.7)).pose();
    assertEquals(0, pose.position().minus(new Vec3(5, 6, -2)).length(), 1e-6);
    assertEquals(Math.atan(30 * 8e6 / (2e8 * 12)), pose.rotation().pitch(), 1e-7);
    assertEquals(0.7, pose.rotation().yaw(), 1e-4);
  }

  @Test
  void heldAnglesStayExactly() {
    BodyLoad ballast = BodyLoad.pointForce(new Vec3(30, 40, 0), Vec3.Z.times(-2e7));
    Equilibrium rest =
        Equilibrium.find(List.of(HULL, ballast), Freedom.FLOATING, Pose.of(0, 0, 0, 0, 0, 1.2));
    assertEquals(1.2, rest.pose().rotation().yaw(), 1e-12);
    assertEquals(Math.atan(50 * 2e7 / (2e8 * 12)), rest.pose().rotation().tilt(), 1e-7);
    assertEquals(0, rest.load().wrench().moment().length(), 50);
  }

  @Test
  void leavesASaddleThatOnlyALoadWithoutStiffnessMakes() {
    // Wind on a point upwind of a swivel balances as drawn, but the body must swing round.
    BodyLoad wind = Floater.withoutStiffness(Floater.push(new Vec3(-20, 0, 0), 1e5, 0));
    Equilibrium rest = Equilibrium.find(List.of(wind), Set.of(Freedom.YAW), Pose.REST);
    assertEquals(Math.PI, Math.abs(rest.pose().rotation().yaw()), 1e-6);
  }

  private static Reason failure(Set<Freedom> free, BodyLoad... loads) {
    return assertThrows(
            NoEquilibriumException.class, () -> Equilibrium.find(List.of(loads), free, Pose.REST))
        .reason();
  }

  @Test
  void saysWhyThereIsNoRest() {
    assertEquals(Reason.DRIFTS_AWAY, failure(Freedom.ALL, HULL, Floater.push(Vec3.ZERO, 1e3, 40)));
    assertEquals(Reason.SINKS, failure(Freedom.ALL, Floater.hull(2e8, -1e5, 0, 5)));
    BodyLoad lines = ReferenceMooring.OC4.mooring();
    assertEquals(Reason.SINKS, failure(Freedom.ALL, Floater.hull(2e8, -1e6, 0, 5), lines));
    assertEquals(Reason.CAPSIZES, failure(Freedom.ALL, Floater.hull(2e8, 0, 4e6, -1)));
    BodyLoad torque = pose -> new LoadState(new Wrench(Vec3.ZERO, Vec3.Z), Matrix6.ZERO);
    assertEquals(Reason.NOT_FOUND, failure(Freedom.HORIZONTAL, torque));
  }

  @Test
  void aLoadThatIsNotANumberIsNeverAnEquilibrium() {
    List<BodyLoad> loads = List.of(HULL, Floater.push(Vec3.ZERO, Double.NaN, 0));
    assertThrows(NoSolutionException.class, () -> Equilibrium.find(loads, Freedom.ALL, Pose.REST));
  }
}
