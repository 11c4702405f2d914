package org.keelwind.physics.statics;

import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** Buoyancy and weight, linear in heave and tilt about one pose, and alike at any drift and yaw. */
record LinearFloat(Pose reference, LoadState there) implements BodyLoad {
  private static final int SIZE = Matrix6.SIZE;

  @Override
  public LoadState at(Pose pose) {
    Vec3 up = reference.rotation().apply(pose.rotation().applyInverse(Vec3.Z));
    Vec3 tilt = up.cross(Vec3.Z);
    double heave = pose.position().z() - reference.position().z();
    Matrix6 slope = there.stiffness();
    double[] load = there.wrench().toArray();
    for (int row = 2; row < 5; row++) {
      load[row] -=
          slope.get(row, 2) * heave + slope.get(row, 3) * tilt.x() + slope.get(row, 4) * tilt.y();
    }
    // What is left of the turn from the reference, once the tilt is taken out, is a yaw.
    Vec3 along =
        pose.rotation()
            .apply(reference.rotation().applyInverse(Rotation.about(tilt).applyInverse(Vec3.X)));
    double cos = along.x();
    double sin = along.y();
    var moment = new Vec3(cos * load[3] - sin * load[4], sin * load[3] + cos * load[4], 0);
    double[] stiffness = yawed(slope, cos, sin);
    stiffness[3 * SIZE + 5] = moment.y();
    stiffness[4 * SIZE + 5] = -moment.x();
    return new LoadState(new Wrench(new Vec3(0, 0, load[2]), moment), Matrix6.ofRows(stiffness));
  }

  private static double[] yawed(Matrix6 slope, double cos, double sin) {
    double[] entries = slope.toArray();
    for (int i = 2; i < 5; i++) {
      turn(entries, i * SIZE + 3, i * SIZE + 4, cos, sin);
    }
    for (int i = 2; i < 5; i++) {
      turn(entries, 3 * SIZE + i, 4 * SIZE + i, cos, sin);
    }
    return entries;
  }

  private static void turn(double[] entries, int x, int y, double cos, double sin) {
    double turnedX = cos * entries[x] - sin * entries[y];
    entries[y] = sin * entries[x] + cos * entries[y];
    entries[x] = turnedX;
  }
}
