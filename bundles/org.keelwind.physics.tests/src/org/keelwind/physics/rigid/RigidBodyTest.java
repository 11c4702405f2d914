package org.keelwind.physics.rigid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RigidBodyTest {
  private static final Pose POSE = Pose.of(3, -2, 1, 0.3, -0.4, 2.5);

  @Test
  void rollComesBeforeYaw() {
    Vec3 turned = Rotation.of(Math.PI / 2, 0, Math.PI / 2).apply(Vec3.Z);
    assertArrayEquals(Vec3.X.toArray(), turned.toArray(), 1e-15);
  }

  @Test
  void anglesComeBackFromTheRotation() {
    Rotation rotation = POSE.rotation();
    assertArrayEquals(
        new double[] {0.3, -0.4, 2.5},
        new double[] {rotation.roll(), rotation.pitch(), rotation.yaw()},
        1e-14);
    assertEquals(Math.acos(Math.cos(0.3) * Math.cos(0.4)), rotation.tilt(), 1e-14);
  }

  @Test
  void toBodyUndoesToGlobal() {
    Vec3 point = new Vec3(5, 6, -7);
    assertArrayEquals(point.toArray(), POSE.toBody(POSE.toGlobal(point)).toArray(), 1e-13);
  }

  @Test
  void stiffnessOfAPointForceMatchesDifferences() {
    BodyLoad load = BodyLoad.pointForce(new Vec3(1, 2, 30), new Vec3(40, -5, -60));
    double step = 1e-5;
    Vec3[] axes = {Vec3.X, Vec3.Y, Vec3.Z};
    for (int axis = 0; axis < 3; axis++) {
      double[] ahead = load.at(POSE.moved(Vec3.ZERO, axes[axis].times(step))).wrench().toArray();
      double[] behind = load.at(POSE.moved(Vec3.ZERO, axes[axis].times(-step))).wrench().toArray();
      for (int row = 0; row < Matrix6.SIZE; row++) {
        double slope = (behind[row] - ahead[row]) / (2 * step);
        assertEquals(slope, load.at(POSE).stiffness().get(row, 3 + axis), 1e-5);
      }
    }
  }
}
