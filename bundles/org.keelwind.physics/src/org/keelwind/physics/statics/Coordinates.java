package org.keelwind.physics.statics;

import java.util.Set;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * The free freedoms as lengths: a turn counts as the way that it moves a point at {@link #ARM}. A
 * body free in all turns takes them about global axes; otherwise they are roll, pitch and yaw, so
 * that the held angles stay exactly as they are.
 */
final class Coordinates {
  /** The size of a floater, in m. It weighs turns against shifts in a step, not in the answer. */
  static final double ARM = 50;

  private static final int SHIFTS = 3;

  private final int[] free;
  private final int turns;

  Coordinates(Set<Freedom> freedoms) {
    free = freedoms.stream().mapToInt(Freedom::ordinal).sorted().toArray();
    turns = (int) freedoms.stream().filter(freedom -> freedom.ordinal() >= SHIFTS).count();
  }

  int size() {
    return free.length;
  }

  boolean isTurn(int index) {
    return free[index] >= SHIFTS;
  }

  /** Whether the coordinate is roll or pitch. */
  boolean isTilt(int index) {
    return isTurn(index) && free[index] != Freedom.YAW.ordinal();
  }

  Pose moved(Pose pose, double[] step) {
    double[] all = new double[Matrix6.SIZE];
    for (int i = 0; i < free.length; i++) {
      all[free[i]] = step[i];
    }
    Vec3 shift = new Vec3(all[0], all[1], all[2]);
    Vec3 turn = new Vec3(all[3], all[4], all[5]).times(1 / ARM);
    if (turns == SHIFTS || turn.x() == 0 && turn.y() == 0) {
      return pose.moved(shift, turn);
    }
    Rotation now = pose.rotation();
    return new Pose(
        pose.position().plus(shift),
        Rotation.of(now.roll() + turn.x(), now.pitch() + turn.y(), now.yaw() + turn.z()));
  }

  /** For each coordinate, the shift and turn that a unit of it gives at this pose. */
  double[][] basis(Pose pose) {
    double[][] basis = new double[free.length][Matrix6.SIZE];
    for (int i = 0; i < free.length; i++) {
      if (turns < SHIFTS && isTilt(i)) {
        Rotation now = pose.rotation();
        Vec3 axis =
            free[i] == Freedom.ROLL.ordinal() ? now.xAxis() : Vec3.Z.cross(Vec3.heading(now.yaw()));
        System.arraycopy(axis.times(1 / ARM).toArray(), 0, basis[i], SHIFTS, SHIFTS);
      } else {
        basis[i][free[i]] = isTurn(i) ? 1 / ARM : 1;
      }
    }
    return basis;
  }
}
