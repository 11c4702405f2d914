package org.keelwind.core.steady;

import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/**
 * Where steady loads hold a unit.
 *
 * @param unit its id where the farm has units that differ, else empty
 * @param level of the water above its mean, in m
 * @param load the weather's force there, in N
 */
public record MeanPosition(
    String unit, double heading, double level, Vec3 load, MooringSolution lines) {
  public Pose pose() {
    return lines.pose();
  }

  /** How far the origin is from where it is drawn, in plan, in m. */
  public double offset() {
    return pose().position().horizontalLength();
  }

  /** For a message, such as "with the load towards 30 deg". */
  public String describe() {
    return (unit.isEmpty() ? "" : "at '" + unit + "' ")
        + "with the load towards "
        + Figures.show(Math.toDegrees(heading), "deg")
        + (level == 0 ? "" : " and the water at " + Figures.show(level, "m"));
  }

  /** Adds what a reader needs to set this case up again. */
  public Check.Builder trace(Check.Builder check) {
    return check
        .input("load towards", Math.toDegrees(heading), "deg")
        .input("water level", level, "m")
        .input("horizontal load", load.horizontalLength(), "N")
        .input("offset", offset(), "m")
        .input("tilt", Math.toDegrees(pose().rotation().tilt()), "deg");
  }
}
