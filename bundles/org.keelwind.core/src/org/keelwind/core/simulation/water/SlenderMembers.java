package org.keelwind.core.simulation.water;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.Members;
import org.keelwind.model.Closure;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.MemberRole;
import org.keelwind.model.Opening;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.hydro.Slender;
import org.keelwind.physics.hydro.StripHull;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** A floater's members for strip theory, and its points that must stay dry. */
public final class SlenderMembers {
  private static final double ROUND_DRAG = 1;
  private static final double SQUARE_DRAG = 2;
  private static final double END_DRAG = 1;

  /** A disc carries (8/3)·ρ·r³, half on each face. */
  private static final double END_ADDED_MASS = 2 / Math.PI;

  /** A member whose axis has a z above this stands upright, and below the next lies level. */
  private static final double UPRIGHT = 0.95;

  private static final double LEVEL = 0.3;

  /** A deck is bare if there is no member this far above it, in m. */
  private static final double ABOVE = 0.05;

  private SlenderMembers() {}

  /** Where coefficients are used, they cover every member that does not say otherwise. */
  public static Slender of(Member member, boolean coefficients) {
    MemberShape shape = Members.shape(member);
    boolean round = shape.section() == Section.CIRCULAR;
    double drag =
        Inputs.number(member, Literals.MEMBER__DRAG_COEFFICIENT, round ? ROUND_DRAG : SQUARE_DRAG);
    double mass = Inputs.number(member, Literals.MEMBER__ADDED_MASS_COEFFICIENT, Double.NaN);
    var across = new Slender.Coefficients(drag, mass);
    return new Slender(
        shape,
        across,
        round
            ? across
            : new Slender.Coefficients(
                Inputs.number(member, Literals.MEMBER__HEIGHT_DRAG_COEFFICIENT, drag),
                Inputs.number(member, Literals.MEMBER__HEIGHT_ADDED_MASS_COEFFICIENT, mass)),
        new Slender.Coefficients(
            Inputs.number(member, Literals.MEMBER__END_DRAG_COEFFICIENT, END_DRAG),
            Inputs.number(member, Literals.MEMBER__END_ADDED_MASS_COEFFICIENT, END_ADDED_MASS)),
        coefficients
            ? Boolean.FALSE.equals(member.getInPotentialFlow())
            : member.getRole() == MemberRole.HULL);
  }

  /** Decks and unprotected openings, in body axes. */
  static List<Vec3> dryPoints(Floater floater, StripHull strips) {
    List<Vec3> points = new ArrayList<>();
    for (Member member : Members.ofHull(floater)) {
      deck(Members.shape(member)).stream()
          .filter(point -> point.z() > 0 && strips.isOutside(point.plus(Vec3.Z.times(ABOVE))))
          .forEach(points::add);
    }
    for (Opening opening : floater.getOpenings()) {
      if (opening.getClosure() == Closure.UNPROTECTED) {
        points.add(
            new Vec3(
                Inputs.number(opening, Literals.OPENING__X),
                Inputs.number(opening, Literals.OPENING__Y),
                Inputs.number(opening, Literals.OPENING__Z)));
      }
    }
    return points;
  }

  /** The top of a column or of a level member in the surface: its corners, or else its axis. */
  private static List<Vec3> deck(MemberShape shape) {
    Rotation axes = shape.axes();
    double rise = axes.zAxis().z();
    List<Station> ends =
        List.of(shape.stations().get(0), shape.stations().get(shape.stations().size() - 1));
    if (Math.abs(rise) > UPRIGHT) {
      Station top = ends.get(rise > 0 ? 1 : 0);
      return shape.section() == Section.CIRCULAR
          ? List.of(shape.pointAt(top.fraction()))
          : corners(shape, top);
    }
    List<Vec3> corners = ends.stream().flatMap(end -> corners(shape, end).stream()).toList();
    return Math.abs(rise) < LEVEL && corners.stream().anyMatch(corner -> corner.z() < 0)
        ? corners.stream()
            .sorted(Comparator.comparingDouble(corner -> -corner.z()))
            .limit(4)
            .toList()
        : List.of();
  }

  private static List<Vec3> corners(MemberShape shape, Station station) {
    return IntStream.range(0, 4)
        .mapToObj(
            i -> new Vec3((i % 2 - 0.5) * station.width(), (i / 2 - 0.5) * station.height(), 0))
        .map(offset -> shape.pointAt(station.fraction()).plus(shape.axes().apply(offset)))
        .toList();
  }
}
