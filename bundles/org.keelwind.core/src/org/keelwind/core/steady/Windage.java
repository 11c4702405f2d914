package org.keelwind.core.steady;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.HullModel;
import org.keelwind.core.design.Members;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Tower;
import org.keelwind.physics.aero.HullAir;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** Wind on what stands in air, as the MODU Code has it: on projected areas, with no shielding. */
public final class Windage {
  public static final Criterion CYLINDER =
      new Criterion(
          "wind.shape.cylinder",
          "shape coefficient of a cylinder",
          0.5,
          "",
          "2009 MODU Code, 3.2, as repeated by others",
          Standing.SECONDARY);
  public static final Criterion FLAT =
      new Criterion(
          "wind.shape.flat",
          "shape coefficient of a flat surface",
          1.0,
          "",
          "2009 MODU Code, 3.2, as repeated by others",
          Standing.SECONDARY);

  private record Exposed(Strip strip, double side, double end) {}

  private final List<Exposed> parts;

  private Windage(List<Exposed> parts) {
    this.parts = parts;
  }

  /** Every hull member: which of them are in air depends on the pose. */
  public static Windage ofHull(HullModel hull, AnalysisContext context) {
    hull.solid();
    double flat = context.criterion(FLAT).value();
    double round = context.criterion(CYLINDER).value();
    return new Windage(
        Members.ofHull(hull.floater()).stream()
            .flatMap(member -> Strip.along(Members.shape(member)).stream())
            .map(
                strip ->
                    new Exposed(strip, strip.section() == Section.CIRCULAR ? round : flat, flat))
            .toList());
  }

  /** A tower whose axis meets z = 0 at the base. */
  public static Windage ofTower(Tower tower, Vec3 base, AnalysisContext context) {
    MemberShape shape = Members.shape(tower, base);
    double drag =
        Inputs.number(tower, Literals.TOWER__DRAG_COEFFICIENT, context.criterion(CYLINDER).value());
    return new Windage(
        Strip.along(shape).stream().map(strip -> new Exposed(strip, drag, 0)).toList());
  }

  public Windage plus(Windage other) {
    return new Windage(Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  /** The same parts, as a simulation takes them. */
  public List<HullAir.Piece> pieces() {
    return parts.stream().map(Windage::piece).toList();
  }

  private static HullAir.Piece piece(Exposed part) {
    Strip strip = part.strip();
    return new HullAir.Piece(
        strip.centre(),
        Stream.of(strip.axes().xAxis(), strip.axes().yAxis(), strip.axes().zAxis())
            .flatMapToDouble(axis -> Arrays.stream(axis.toArray()))
            .toArray(),
        new Vec3(strip.width(), strip.height(), strip.length()),
        strip.section() == Section.CIRCULAR,
        part.side(),
        part.end() * strip.endArea());
  }

  /** With ice of a thickness, in m, all round. */
  public Windage iced(double thickness) {
    return new Windage(
        parts.stream()
            .map(part -> new Exposed(part.strip().widened(2 * thickness), part.side(), part.end()))
            .toList());
  }

  /**
   * A wind along x, and the water that holds against it.
   *
   * @param moment of the wind about the centre of lateral resistance, in N·m
   * @param resistance from the body's origin to that centre: the centroid of what the parts under
   *     water show to the wind's direction
   */
  public record Overturning(double moment, Vec3 resistance) {}

  /** The same load as {@link #at}, in plain numbers: stability asks it at every angle. */
  public Overturning overturning(Pose pose, WindProfile wind) {
    Vec3 up = pose.rotation().applyInverse(Vec3.Z);
    Vec3 downwind = pose.rotation().applyInverse(Vec3.X);
    double force = 0;
    double forceZ = 0;
    double wet = 0;
    double wetX = 0;
    double wetZ = 0;
    Rotation axes = null;
    Vec3 ownUp = up;
    Vec3 direction = downwind;
    for (Exposed exposed : parts) {
      Strip strip = exposed.strip();
      if (strip.axes() != axes) { // the strips of one member share them
        axes = strip.axes();
        ownUp = axes.applyInverse(up);
        direction = axes.applyInverse(downwind);
      }
      double extent = strip.extent(ownUp);
      double z = up.dot(strip.centre());
      double dry = Math.max(0, Math.min(1, 0.5 + (pose.position().z() + z) / extent));
      double side = strip.sideArea(direction);
      double end = strip.endArea() * Math.abs(direction.z());
      if (dry > 0) {
        double height = z + extent * (1 - dry) / 2;
        double area = dry * (exposed.side() * side + exposed.end() * end);
        double push = area * wind.pressureAt(pose.position().z() + height);
        force += push;
        forceZ += push * height;
      }
      double under = (1 - dry) * (side + end);
      wet += under;
      wetX += under * downwind.dot(strip.centre());
      wetZ += under * (z - extent * dry / 2);
    }
    Vec3 resistance =
        wet > 0 ? new Vec3(wetX / wet, 0, wetZ / wet) : Vec3.Z.times(-pose.position().z());
    return new Overturning(forceZ - force * resistance.z(), resistance);
  }

  public Wrench at(Pose pose, WindProfile wind, double heading) {
    Vec3 downwind = Vec3.heading(heading);
    Vec3 inBody = pose.rotation().applyInverse(downwind);
    Wrench sum = Wrench.ZERO;
    for (Exposed exposed : parts) {
      Strip strip = exposed.strip();
      Strip.Part dry = strip.part(pose, 1);
      if (dry.share() > 0) {
        Vec3 direction = strip.axes().applyInverse(inBody);
        double area =
            exposed.side() * strip.sideArea(direction)
                + exposed.end() * strip.endArea() * Math.abs(direction.z());
        double force = dry.share() * area * wind.pressureAt(pose.position().z() + dry.arm().z());
        sum = sum.plus(Wrench.at(dry.arm(), downwind.times(force)));
      }
    }
    return sum;
  }
}
