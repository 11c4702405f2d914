package org.keelwind.core.design;

import org.keelwind.api.Option;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** Poses as six numbers, surge to yaw. */
public final class Poses {
  /** The unit of {@link #toDegrees}. */
  public static final String UNIT = "m, deg";

  /** The unit of a 6 × 6 stiffness, which is per radian. */
  public static final String STIFFNESS_UNIT = "N/m, N/rad, N m/m, N m/rad";

  private Poses() {}

  /** An option that takes a pose in metres and degrees. */
  public static Option<Pose> option(String name, String help) {
    Option<double[]> numbers = Option.numbers(name, "surge,sway,heave,roll,pitch,yaw", help);
    return Option.of(name, "POSE", help, text -> fromDegrees(numbers.parse(text)));
  }

  private static Pose fromDegrees(double[] pose) {
    return Pose.of(
        pose[0],
        pose[1],
        pose[2],
        Math.toRadians(pose[3]),
        Math.toRadians(pose[4]),
        Math.toRadians(pose[5]));
  }

  /** In metres and radians. */
  public static double[] toArray(Pose pose) {
    Vec3 shift = pose.position();
    Rotation turn = pose.rotation();
    return new double[] {shift.x(), shift.y(), shift.z(), turn.roll(), turn.pitch(), turn.yaw()};
  }

  /** In metres and degrees. */
  public static double[] toDegrees(Pose pose) {
    double[] numbers = toArray(pose);
    for (int i = 3; i < numbers.length; i++) {
      numbers[i] = Math.toDegrees(numbers[i]);
    }
    return numbers;
  }

  /** Upright, and lifted by a heave in m. */
  public static Pose heaved(double heave) {
    return Pose.of(0, 0, heave, 0, 0, 0);
  }
}
