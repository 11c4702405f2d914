package org.keelwind.exchange.raft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.Hulls;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Ballast;
import org.keelwind.model.Bulkhead;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** One entry of a member list. Its stations, caps and fills are on a scale of the user's choice. */
final class RaftMember {
  /** In kg/m³, where the file states none. */
  private static final double RAFT_WALL_DENSITY = 8500;

  private static final double ROUNDING = 1e-9;

  private final Yaml entry;
  private final ExchangeLog log;
  private final double[] stations;
  private final double scale;

  RaftMember(Yaml entry, ExchangeLog log) throws InputException {
    this.entry =
        entry.knowing(
            "name type rA rB heading shape gamma potMod MCF stations d t rho_shell l_fill rho_fill cap_stations cap_t cap_d_in Cd Ca CdEnd CaEnd Cd_q Ca_q dlsMax E G extensionA extensionB",
            log);
    this.log = log;
    Yaml given = entry.get("stations");
    given.items(2);
    stations = given.numbers();
    Curve.requireOrder(stations, given.place());
    scale = stations[stations.length - 1] - stations[0];
    if (scale == 0) {
      throw given.place().fault("the stations are all alike; expected them to rise");
    }
  }

  /** The stations as shares of the length. */
  double[] positions() {
    return Arrays.stream(stations).map(this::share).toArray();
  }

  private double share(double station) {
    return (station - stations[0]) / scale;
  }

  double density() throws InputException {
    if (!entry.has("rho_shell")) {
      log.assumed("RAFT's wall density of 8500 kg/m³ where a member states none");
    }
    return entry.at("rho_shell").number(RAFT_WALL_DENSITY);
  }

  boolean isCircular() throws InputException {
    Word shape = entry.get("shape").word();
    if (!shape.lower().matches("[cr].*")) {
      throw shape.expected("circ or rect");
    }
    return shape.lower().startsWith("c");
  }

  /** Adds a copy that is turned about the vertical by a heading, in radians. */
  void addTo(Floater floater, String id, double heading) throws InputException {
    Rotation turn = Rotation.of(0, 0, heading);
    Vec3 start = turn.apply(entry.get("rA").vector());
    Vec3 end = turn.apply(entry.get("rB").vector());
    Member member = Hulls.addMember(floater, id, start, end, entry.place());
    double[] walls =
        entry.has("t") ? entry.get("t").numbers(stations.length) : new double[stations.length];
    if (!entry.has("t")) {
      log.assumed("no wall, and so no mass, for " + id);
    }
    List<double[]> sizes = sizes(entry.get("d"), stations.length);
    for (int i = 0; i < stations.length; i++) {
      Hulls.addStation(
          member,
          share(stations[i]),
          sizes.get(i),
          walls[i],
          entry.get(walls[i] < 0 ? "t" : "d").place());
    }
    if (!isCircular()) {
      // RAFT's first side is horizontal; its waterplane inertia has it along x on a vertical
      // member.
      double upright = Hulls.isVertical(member) ? Math.signum(end.z() - start.z()) * heading : 0;
      entry
          .place()
          .set(
              member,
              Literals.MEMBER__TWIST,
              (entry.at("gamma").number(0) * Word.DEGREE + upright) % Math.PI);
    }
    entry.at("rho_shell").place().set(member, Literals.MEMBER__DENSITY, density());
    across(
        "Cd", member, Literals.MEMBER__DRAG_COEFFICIENT, Literals.MEMBER__HEIGHT_DRAG_COEFFICIENT);
    across(
        "Ca",
        member,
        Literals.MEMBER__ADDED_MASS_COEFFICIENT,
        Literals.MEMBER__HEIGHT_ADDED_MASS_COEFFICIENT);
    coefficient("CdEnd", member, Literals.MEMBER__END_DRAG_COEFFICIENT);
    // RAFT's acts on the whole of each face, and the model's on half.
    Double endDrag = member.getEndDragCoefficient();
    if (endDrag != null) {
      entry.at("CdEnd").place().set(member, Literals.MEMBER__END_DRAG_COEFFICIENT, 2 * endDrag);
    }
    coefficient("CaEnd", member, Literals.MEMBER__END_ADDED_MASS_COEFFICIENT);
    if (entry.first("E", "Cd_q", "Ca_q").exists()) {
      log.dropped("the flexibility of members, and their drag and added mass along the side");
    }
    addCaps(member, end.minus(start).length());
    addFills(member, end.minus(start));
  }

  private List<double[]> sizes(Yaml given, int count) throws InputException {
    if (isCircular()) {
      return Arrays.stream(given.numbers(count))
          .mapToObj(diameter -> new double[] {diameter})
          .toList();
    }
    if (!given.isList() || !given.items(1).get(0).isList()) {
      return Collections.nCopies(count, given.numbers(2));
    }
    List<double[]> sizes = new ArrayList<>();
    for (Yaml sides : given.items(count)) {
      sizes.add(sides.numbers(2));
    }
    return sizes;
  }

  /** A rectangle's pair is for two directions, of which the first is up, or x if it is vertical. */
  private void across(String key, Member member, EAttribute alongWidth, EAttribute alongHeight)
      throws InputException {
    List<Yaml> pair = entry.at(key).oneOrMore();
    if (isCircular() || pair.size() != 2 || pair.get(0).isList()) {
      coefficient(key, member, alongWidth);
      return;
    }
    int first = Hulls.isVertical(member) ? 0 : 1;
    pair.get(first).into(member, alongWidth);
    pair.get(1 - first).into(member, alongHeight);
  }

  private void coefficient(String key, Member member, EAttribute attribute) throws InputException {
    List<Double> values = new ArrayList<>();
    for (Yaml item : entry.at(key).oneOrMore()) {
      Arrays.stream(item.numbers()).forEach(values::add);
    }
    if (values.stream().distinct().count() > 1) {
      log.assumed("the mean of " + key + " where it varies along or round a member");
    }
    if (!values.isEmpty()) {
      entry
          .at(key)
          .place()
          .set(
              member,
              attribute,
              values.stream().mapToDouble(value -> value).average().orElseThrow());
    }
  }

  /** Of two caps at one station, the first lies before it and the second after. */
  private void addCaps(Member member, double length) throws InputException {
    double[] at = entry.at("cap_stations").numbers();
    if (at.length == 0) {
      return;
    }
    double[] thicknesses = entry.get("cap_t").numbers(at.length);
    Yaml given = entry.get("cap_d_in");
    List<double[]> holes =
        Arrays.stream(flat(given)).allMatch(side -> side == 0)
            ? Collections.nCopies(at.length, new double[1])
            : sizes(given, at.length);
    for (int i = 0; i < at.length; i++) {
      int side = i + 1 < at.length && at[i + 1] == at[i] ? -1 : i > 0 && at[i - 1] == at[i] ? 1 : 0;
      Bulkhead cap = Draft.MAKE.createBulkhead();
      entry.get("cap_stations").place().set(cap, Literals.BULKHEAD__POSITION, share(at[i]));
      cap.setPosition(
          Math.max(
              0,
              Math.min(1, requireNonNull(cap.getPosition()) + side * thicknesses[i] / 2 / length)));
      entry.get("cap_t").place().set(cap, Literals.BULKHEAD__THICKNESS, thicknesses[i]);
      double[] hole = holes.get(i);
      if (hole[0] != 0) {
        // A rectangular hole becomes a round one of the same area.
        given
            .place()
            .set(
                cap,
                Literals.BULKHEAD__HOLE_DIAMETER,
                hole.length == 1 ? hole[0] : Math.sqrt(4 * hole[0] * hole[1] / Math.PI));
      }
      member.getBulkheads().add(cap);
    }
  }

  private static double[] flat(Yaml given) throws InputException {
    DoubleStream.Builder all = DoubleStream.builder();
    for (Yaml item : given.oneOrMore()) {
      Arrays.stream(item.numbers()).forEach(all);
    }
    return all.build().toArray();
  }

  /** The first RAFT has an entry for each station, of which the last is unused. */
  private double[] bySection(Yaml given) throws InputException {
    double[] all = given.numbers();
    int sections = stations.length - 1;
    return all.length == stations.length && all[sections] == 0
        ? Arrays.copyOf(all, sections)
        : given.numbers(sections);
  }

  private double[] fills(Yaml given, double length) throws InputException {
    double[] fills = bySection(given);
    if (fills.length == 1 && scale == 1 && fills[0] > 1) {
      fills[0] = Math.min(1, fills[0] / length);
      log.assumed(
          "l_fill is in metres where it exceeds stations from 0 to 1, as in the first RAFT");
    }
    return fills;
  }

  /** Each section is filled from its start. Water in an upright one keeps its free surface. */
  private void addFills(Member member, Vec3 axis) throws InputException {
    Yaml given = entry.at("l_fill");
    if (!given.exists()) {
      return;
    }
    int sections = stations.length - 1;
    double[] fills = fills(given, axis.length());
    for (int i = 0; i < sections; i++) {
      double from = share(stations[i]);
      double to = share(stations[i + 1]);
      double level = from + fills[i] / scale;
      if (fills[i] < 0 || level > to + ROUNDING) {
        throw given
            .place()
            .fault(
                "l_fill is %s in section %d; expected 0 to %s, on the scale of the stations"
                    .formatted(fills[i], i + 1, stations[i + 1] - stations[i]));
      }
      double density =
          entry.has("rho_fill") ? bySection(entry.get("rho_fill"))[i] : Draft.SEA_WATER;
      if (level <= from || to <= from || density == 0) {
        continue;
      }
      if (Hulls.isLiquid(density)
          && Hulls.isVertical(member)
          && axis.z() > 0
          && level < to - ROUNDING) {
        Ballast water = Hulls.addBallast(member, from, to, density, given.place());
        given
            .place()
            .set(
                water,
                Literals.BALLAST__MASS,
                density * Hulls.inside(member, from, level).volume());
        log.assumed("water in a part-filled column has a free surface, which RAFT leaves out");
      } else {
        Hulls.addBallast(member, from, Math.min(level, to), density, given.place()).setFill(1.0);
      }
    }
  }
}
