package org.keelwind.exchange.parts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.keelwind.api.ExchangeLog;
import org.keelwind.core.design.Members;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Ballast;
import org.keelwind.model.BallastState;
import org.keelwind.model.Floater;
import org.keelwind.model.FloaterType;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineRole;
import org.keelwind.model.Member;
import org.keelwind.model.MemberShape;
import org.keelwind.model.MemberStation;
import org.keelwind.model.PointMass;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.Vec3;

/** Members and their ballast. */
public final class Hulls {
  /** In kg/m³: ballast up to the density of brine is taken to be liquid. */
  private static final double DENSEST_LIQUID = 1250;

  private static final double SHORTEST_MEMBER = 1e-6;
  private static final int MAX_MEMBERS = 2000;

  /** A column's draught over its width, from which a floater on it alone is a spar. */
  private static final double SPAR_SLENDERNESS = 3;

  private Hulls() {}

  public static Member addMember(Floater floater, String id, Vec3 start, Vec3 end, Place place)
      throws InputException {
    if (end.minus(start).length() < SHORTEST_MEMBER) {
      throw place.fault("the member " + id + " starts where it ends");
    }
    if (floater.getMembers().size() == MAX_MEMBERS) {
      throw place.fault("there are more members than the limit of " + MAX_MEMBERS);
    }
    Member member = Draft.MAKE.createMember();
    member.setId(id);
    Draft.locate(member, List.of("startX", "startY", "startZ"), start, place);
    Draft.locate(member, List.of("endX", "endY", "endZ"), end, place);
    floater.getMembers().add(member);
    return member;
  }

  /** The size is a diameter, or a width and a height. A wall that would overfill it fills it. */
  public static void addStation(
      Member member, double position, double[] size, double wall, Place place)
      throws InputException {
    MemberStation station = Draft.MAKE.createMemberStation();
    place.set(station, Literals.MEMBER_STATION__POSITION, position);
    if (size.length == 1) {
      place.set(station, Literals.MEMBER_STATION__DIAMETER, size[0]);
    } else {
      member.setShape(MemberShape.RECTANGULAR);
      place.set(station, Literals.MEMBER_STATION__WIDTH, size[0]);
      place.set(station, Literals.MEMBER_STATION__HEIGHT, size[1]);
    }
    place.set(
        station,
        Literals.MEMBER_STATION__THICKNESS,
        Math.min(wall, Math.min(size[0], size[size.length - 1]) / 2));
    member.getStations().add(station);
  }

  /** Ballast between two shares of a member's length, with neither mass nor fill yet. */
  public static Ballast addBallast(
      Member member, double from, double to, double density, Place place) throws InputException {
    if (to <= from) {
      throw place.fault("the ballast of " + member.getId() + " does not end after it begins");
    }
    Ballast ballast = Draft.MAKE.createBallast();
    ballast.setId(member.getId() + "-ballast");
    ballast.setMember(member);
    place.set(ballast, Literals.SPACE__FROM, from);
    place.set(ballast, Literals.SPACE__TO, to);
    place.set(ballast, Literals.BALLAST__DENSITY, density);
    ballast.setState(isLiquid(density) ? BallastState.LIQUID : BallastState.SOLID);
    ((Floater) member.eContainer()).getBallasts().add(ballast);
    return ballast;
  }

  public static boolean isLiquid(double density) {
    return density <= DENSEST_LIQUID;
  }

  public static PointMass addMass(Floater floater, String id, double mass, Vec3 centre, Place place)
      throws InputException {
    PointMass point = Draft.MAKE.createPointMass();
    point.setId(id);
    place.set(point, Literals.POINT_MASS__MASS, mass);
    Draft.locate(point, centre, place);
    floater.getMasses().add(point);
    return point;
  }

  /** From a list that begins with the inertias in roll, pitch and yaw. */
  public static void setInertia(PointMass mass, Yaml inertias, ExchangeLog log)
      throws InputException {
    if (inertias.exists()) {
      List<Yaml> items = inertias.items(3);
      items.get(0).into(mass, Literals.POINT_MASS__ROLL_INERTIA);
      items.get(1).into(mass, Literals.POINT_MASS__PITCH_INERTIA);
      items.get(2).into(mass, Literals.POINT_MASS__YAW_INERTIA);
      if (Arrays.stream(inertias.numbers()).skip(3).anyMatch(product -> product != 0)) {
        log.dropped("the products of inertia of " + mass.getId());
      }
    }
  }

  /** The space inside a member's wall between two shares of its length. */
  public static Solid inside(Member member, double from, double to) {
    return Solid.of(Members.shape(member).slice(from, to).inset());
  }

  public static boolean isVertical(Member member) {
    return Math.hypot(
            requireNonNull(member.getEndX()) - requireNonNull(member.getStartX()),
            requireNonNull(member.getEndY()) - requireNonNull(member.getStartY()))
        < SHORTEST_MEMBER;
  }

  /** No format names the kind of floater; tendons or the columns at the waterline may show it. */
  public static void classify(Unit unit, ExchangeLog log) {
    Floater floater = requireNonNull(unit.getFloater());
    List<Member> columns =
        Members.ofHull(floater).stream()
            .filter(
                member ->
                    isVertical(member)
                        && requireNonNull(member.getStartZ()) * requireNonNull(member.getEndZ())
                            < 0)
            .toList();
    if (unit.getMooring() != null
        && requireNonNull(unit.getMooring()).getLines().stream()
            .anyMatch(line -> line.getRole() == LineRole.TENDON)) {
      floater.setType(FloaterType.TENSION_LEG);
    } else if (columns.size() >= 3) {
      floater.setType(FloaterType.SEMI_SUBMERSIBLE);
    } else if (columns.size() == 1 && isDeep(floater, columns.get(0))) {
      floater.setType(FloaterType.SPAR);
    } else {
      log.assumed(
          "no floater type: the file does not show it, and it decides the stability criteria");
      return;
    }
    log.assumed("the floater type " + floater.getType().getName() + ", from its columns and lines");
  }

  private static boolean isDeep(Floater floater, Member column) {
    double keel =
        floater.getMembers().stream()
            .mapToDouble(
                member ->
                    Math.min(requireNonNull(member.getStartZ()), requireNonNull(member.getEndZ())))
            .min()
            .orElse(0);
    return -keel > SPAR_SLENDERNESS * Members.shape(column).stations().get(0).width();
  }
}
