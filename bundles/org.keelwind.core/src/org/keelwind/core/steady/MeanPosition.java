package org.keelwind.core.steady;

import java.util.Optional;
import org.keelwind.api.Check;
import org.keelwind.api.Figures;
import org.keelwind.core.design.LineLoss;
import org.keelwind.model.Line;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/**
 * Where steady loads hold a unit.
 *
 * @param circumstance ends {@link #describe}: the unit where units differ, the weather, growth
 * @param level of the water above its mean, in m
 * @param load the weather's force there, in N
 */
public record MeanPosition(
    String circumstance,
    double heading,
    double level,
    Optional<LineLoss> loss,
    Vec3 load,
    MooringSolution lines) {

  public Pose pose() {
    return lines.pose();
  }

  /** How far the origin is from where it is drawn, in plan, in m. */
  public double offset() {
    return pose().position().horizontalLength();
  }

  /** Whether a line is not part of the lost leg. */
  public boolean keeps(Line line) {
    return loss.isEmpty() || !loss.get().leg().lines().contains(line);
  }

  /** For a message, such as "with the load towards 30 deg". */
  public String describe() {
    return describe(circumstance, heading, level, loss);
  }

  static String describe(
      String circumstance, double heading, double level, Optional<LineLoss> loss) {
    return "with "
        + loss.map(lost -> lost.describe() + " and ").orElse("")
        + "the load towards "
        + Figures.show(Math.toDegrees(heading), "deg")
        + (level == 0 ? "" : " and the water at " + Figures.show(level, "m"))
        + (circumstance.isEmpty() ? "" : " (" + circumstance + ")");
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
