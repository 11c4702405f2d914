package org.keelwind.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Bulkhead;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.MemberRole;
import org.keelwind.model.MemberStation;
import org.keelwind.model.Space;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.mass.MemberMass;
import org.keelwind.physics.rigid.Vec3;

/** The geometry of members and of the spaces in them. */
public final class Members {
  /** Spaces that share less than this of a length or of a radian only touch. */
  public static final double TOUCHING = 1e-6;

  private Members() {}

  /** The outside, with the wall where its thickness is given. */
  public static MemberShape shape(Member member) {
    Vec3 start =
        Models.point(
            member, Literals.MEMBER__START_X, Literals.MEMBER__START_Y, Literals.MEMBER__START_Z);
    Vec3 end =
        Models.point(
            member, Literals.MEMBER__END_X, Literals.MEMBER__END_Y, Literals.MEMBER__END_Z);
    Section section =
        member.getShape() == org.keelwind.model.MemberShape.CIRCULAR
            ? Section.CIRCULAR
            : Section.RECTANGULAR;
    double twist = Inputs.number(member, Literals.MEMBER__TWIST, 0);
    return Models.usable(
        member, () -> new MemberShape(start, end, section, stations(member, section), twist));
  }

  /** The outside of a tower whose axis meets z = 0 at the base. */
  public static MemberShape shape(Tower tower, Vec3 base) {
    List<TowerStation> rows = TurbineModel.stations(tower);
    double bottom = Inputs.number(rows.get(0), Literals.TOWER_STATION__HEIGHT);
    double top = Inputs.number(rows.get(rows.size() - 1), Literals.TOWER_STATION__HEIGHT);
    if (top == bottom) {
      throw new NotAssessedException(tower, "has no height");
    }
    List<Station> stations = new ArrayList<>();
    for (TowerStation row : rows) {
      double place = (Inputs.number(row, Literals.TOWER_STATION__HEIGHT) - bottom) / (top - bottom);
      stations.add(
          Station.circular(place, Inputs.number(row, Literals.TOWER_STATION__DIAMETER), 0));
    }
    return new MemberShape(
        base.plus(Vec3.Z.times(bottom)),
        base.plus(Vec3.Z.times(top)),
        Section.CIRCULAR,
        stations,
        0);
  }

  private static List<Station> stations(Member member, Section section) {
    List<MemberStation> rows = member.getStations();
    if (rows.size() == 1) {
      return List.of(station(rows.get(0), 0, section), station(rows.get(0), 1, section));
    }
    return rows.stream()
        .map(row -> station(row, Inputs.number(row, Literals.MEMBER_STATION__POSITION), section))
        .toList();
  }

  private static Station station(MemberStation row, double position, Section section) {
    double wall = Inputs.number(row, Literals.MEMBER_STATION__THICKNESS, 0);
    return section == Section.CIRCULAR
        ? Station.circular(position, Inputs.number(row, Literals.MEMBER_STATION__DIAMETER), wall)
        : new Station(
            position,
            Inputs.number(row, Literals.MEMBER_STATION__WIDTH),
            Inputs.number(row, Literals.MEMBER_STATION__HEIGHT),
            wall);
  }

  /** The members that make up the hull's real shape. */
  public static List<Member> ofHull(Floater floater) {
    return floater.getMembers().stream()
        .filter(member -> member.getRole() == MemberRole.HULL)
        .toList();
  }

  /** A space inside its member's wall. */
  public static Solid inside(Space space) {
    return solid(space, MemberShape::inset);
  }

  /** A space out to its member's skin. */
  public static Solid moulded(Space space) {
    return solid(space, shape -> shape);
  }

  private static Solid solid(Space space, UnaryOperator<MemberShape> boundary) {
    MemberShape whole = shape(Inputs.required(space, Literals.SPACE__MEMBER, Member.class));
    double from = Inputs.number(space, Literals.SPACE__FROM);
    double to = Inputs.number(space, Literals.SPACE__TO);
    boolean allRound = space.getSectorStart() == null && space.getSectorEnd() == null;
    return Models.usable(
        space,
        () -> {
          MemberShape slice = boundary.apply(whole.slice(from, to));
          return allRound
              ? Solid.of(slice)
              : Solid.sector(
                  slice,
                  Inputs.number(space, Literals.SPACE__SECTOR_START),
                  Inputs.number(space, Literals.SPACE__SECTOR_END));
        });
  }

  /** Whether two spaces share a part of one member. Spaces that lack their limits do not. */
  public static boolean overlap(Space one, Space other) {
    return one.getMember() == other.getMember()
        && shared(one.getFrom(), one.getTo(), other.getFrom(), other.getTo(), 0) > TOUCHING
        && shareSector(one, other);
  }

  /** Whether two spaces share an angle about their member's axis. */
  public static boolean shareSector(Space one, Space other) {
    Double start = one.getSectorStart();
    Double otherStart = other.getSectorStart();
    if (start == null || otherStart == null) {
      return true;
    }
    double turn = 2 * Math.PI;
    double shift = turn * Math.floor((start - otherStart) / turn);
    return shared(start, one.getSectorEnd(), otherStart, other.getSectorEnd(), shift) > TOUCHING
        || shared(start, one.getSectorEnd(), otherStart, other.getSectorEnd(), shift + turn)
            > TOUCHING;
  }

  private static double shared(
      @Nullable Double from,
      @Nullable Double to,
      @Nullable Double otherFrom,
      @Nullable Double otherTo,
      double shift) {
    return from == null || to == null || otherFrom == null || otherTo == null
        ? 0
        : Math.min(to, otherTo + shift) - Math.max(from, otherFrom + shift);
  }

  /** Wall and bulkheads. */
  static MassProperties mass(Member member) {
    member.getStations().forEach(row -> Inputs.number(row, Literals.MEMBER_STATION__THICKNESS));
    MemberShape shape = shape(member);
    double density = Inputs.number(member, Literals.MEMBER__DENSITY);
    MassProperties mass = Models.usable(member, () -> MemberMass.shell(shape, density));
    for (Bulkhead bulkhead : member.getBulkheads()) {
      double position = Inputs.number(bulkhead, Literals.BULKHEAD__POSITION);
      double thickness = Inputs.number(bulkhead, Literals.BULKHEAD__THICKNESS);
      double hole = Inputs.number(bulkhead, Literals.BULKHEAD__HOLE_DIAMETER, 0);
      mass =
          mass.plus(
              Models.usable(
                  bulkhead, () -> MemberMass.bulkhead(shape, position, thickness, hole, density)));
    }
    return mass;
  }
}
