package org.keelwind.physics.coupling;

import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** The floater at one time. */
public final class Motion {
  /** In s. */
  public double time;

  /** Of the origin, in m. */
  public final double[] position = new double[3];

  /** From body to global axes, row by row. */
  public final double[] rotation = {1, 0, 0, 0, 1, 0, 0, 0, 1};

  /** Roll, pitch and yaw of that rotation, in radians; yaw runs on past half a turn. */
  public final double[] angles = new double[3];

  /** Of the origin in m/s, then the angular velocity in rad/s. */
  public final double[] velocity = new double[6];

  /** The rate of {@link #velocity} one step ago. */
  public final double[] acceleration = new double[6];

  public Pose pose() {
    return new Pose(
        new Vec3(position[0], position[1], position[2]), new Rotation(axis(0), axis(1), axis(2)));
  }

  private Vec3 axis(int column) {
    return new Vec3(rotation[column], rotation[3 + column], rotation[6 + column]);
  }

  /** Moves the floater and leaves its velocity. */
  public void place(Pose pose) {
    System.arraycopy(pose.position().toArray(), 0, position, 0, 3);
    Rotation turn = pose.rotation();
    Vec3[] axes = {turn.xAxis(), turn.yAxis(), turn.zAxis()};
    for (int column = 0; column < 3; column++) {
      rotation[column] = axes[column].x();
      rotation[3 + column] = axes[column].y();
      rotation[6 + column] = axes[column].z();
    }
    angles[0] = turn.roll();
    angles[1] = turn.pitch();
    angles[2] = turn.yaw();
  }
}
