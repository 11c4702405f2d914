package org.keelwind.physics.hull;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

class BuoyancyTest {
  private static final double WATER = 1025 * 9.81;
  private static final double STEP = 1e-5;
  private static final Solid BARGE =
      Solid.of(Geometry.block(-18, -5, -4, 22, 7, 8), Geometry.block(10, 7, -2, 20, 12, 8));

  @Test
  void stiffnessIsTheSlopeOfTheLoad() {
    Random random = new Random(8);
    for (int trial = 0; trial < 20; trial++) {
      Solid solid = Solid.of(Geometry.member(random), Geometry.member(random));
      assertSlope(new Buoyancy(solid, 1), Geometry.pose(random, 1));
      assertSlope(new LiquidWeight(solid, 0.4 * solid.volume(), 1), Geometry.pose(random, 1));
      assertSlope(linear(BARGE, 0.001), Geometry.pose(random, 1));
    }
  }

  @Test
  void uprightBoxHasItsMetacentricStiffness() {
    LoadState state =
        new Buoyancy(Solid.of(Geometry.block(-20, -6, -3, 20, 6, 3)), WATER).at(Pose.REST);
    double weight = WATER * 40 * 12 * 3;
    assertEquals(weight, state.wrench().force().z(), 1e-3);
    assertEquals(WATER * 480, state.stiffness().get(2, 2), 1e-3);
    assertEquals(weight * (144.0 / 36 - 1.5), state.stiffness().get(3, 3), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 3, -2})
  void linearBuoyancyFollowsTheGeometryAtAnyDriftAndYaw(double yaw) {
    BodyLoad exact = new Buoyancy(BARGE, 1);
    BodyLoad linear = linear(BARGE, 1);
    Pose level = Pose.of(700, -400, 0, 0, 0, yaw);
    assertArrayEquals(
        exact.at(level).wrench().toArray(), linear.at(level).wrench().toArray(), 1e-6);
    assertArrayEquals(
        exact.at(level).stiffness().toArray(), linear.at(level).stiffness().toArray(), 1e-6);
    Pose tilted = Pose.of(700, -400, 0.05, 0.02, -0.01, yaw);
    Vec3 moment = exact.at(tilted).wrench().moment();
    double change = moment.minus(exact.at(level).wrench().moment()).length();
    Geometry.assertNear(moment, linear.at(tilted).wrench().moment(), 0.005 * change);
  }

  @Test
  void linearBuoyancyOfASparFollowsTheSineOfItsTilt() {
    Solid spar = Solid.of(Geometry.column(-120, 10, 8));
    Pose pose = Pose.of(0, 0, 0, 0, 0.3, 0);
    double moment = new Buoyancy(spar, 1).at(pose).wrench().moment().y();
    assertEquals(1, linear(spar, 1).at(pose).wrench().moment().y() / moment, 1e-4);
  }

  private static BodyLoad linear(Solid hull, double specificWeight) {
    Immersion rest = hull.immersion(Pose.REST);
    Matrix6 hst = new Buoyancy(hull, 1).at(Pose.REST).stiffness();
    return new LinearBuoyancy(
        rest.volume(), rest.centre().x(), rest.centre().y(), hst, specificWeight);
  }

  private static void assertSlope(BodyLoad load, Pose pose) {
    Matrix6 stiffness = load.at(pose).stiffness();
    for (int column = 0; column < Matrix6.SIZE; column++) {
      double[] ahead = load.at(stepped(pose, column, STEP)).wrench().toArray();
      double[] behind = load.at(stepped(pose, column, -STEP)).wrench().toArray();
      for (int row = 0; row < Matrix6.SIZE; row++) {
        assertEquals((behind[row] - ahead[row]) / (2 * STEP), stiffness.get(row, column), 1e-3);
      }
    }
  }

  private static Pose stepped(Pose pose, int freedom, double step) {
    Vec3 move = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(freedom % 3).times(step);
    return freedom < 3 ? pose.moved(move, Vec3.ZERO) : pose.moved(Vec3.ZERO, move);
  }
}
