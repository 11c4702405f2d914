package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Figures;
import org.keelwind.api.SourceFile;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.SiteModel;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.BladeSection;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.MemberRole;
import org.keelwind.model.PointMass;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.Rotor;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hull.Waterplane;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** Decides what gives a deck's buoyancy, and sees that gravity counts once. */
record Hydrostatics(Draft draft, Place place, ExchangeLog log) {
  private static final int SIZE = 6;
  private static final int HEAVE = 14;
  private static final int ROLL = 21;
  private static final int PITCH = 28;

  /** The share by which members may miss the volume or waterplane of the hull that they are. */
  private static final double SAME_HULL = 0.01;

  /** The share by which a term may miss the weight term that it is. */
  private static final double SAME_WEIGHT = 0.05;

  /** A .hst file, row by row, with dimensions (WAMIT manual, hydrostatic data). */
  static double[] read(SourceFile file, double lengthScale) throws InputException {
    double[] matrix = new double[SIZE * SIZE];
    Set<Integer> seen = new HashSet<>();
    Place last = new Place(file, 1);
    for (Row row : Row.allOf(file)) {
      last = row.place();
      if (seen.isEmpty() && !Word.isNumber(row.words().get(0))) {
        continue;
      }
      int i = row.get(0, "the row").integer() - 1;
      int j = row.get(1, "the column").integer() - 1;
      if (Math.min(i, j) < 0 || Math.max(i, j) >= SIZE) {
        throw last.unsupported("more freedoms than the six of one rigid body");
      }
      seen.add(i * SIZE + j);
      matrix[i * SIZE + j] =
          row.get(2, "the stiffness").number() * Math.pow(lengthScale, 2 + i / 3 + j / 3);
    }
    if (!seen.containsAll(List.of(HEAVE, ROLL, PITCH))) {
      throw last.fault("the file lacks the terms of heave, roll or pitch: is it cut short?");
    }
    return matrix;
  }

  /** Members stay hull if they have the coefficients' volume and waterplane, and a freeboard. */
  void judgeMembers(List<Member> withoutBuoyancy) throws InputException {
    Floater floater = requireNonNull(draft.unit().getFloater());
    PotentialFlow flow = requireNonNull(floater.getCoefficients());
    if (floater.getMembers().isEmpty()) {
      log.assumed("the .hst gives the hydrostatics: the deck has no hull geometry");
      return;
    }
    Solid covered =
        solid(floater.getMembers().stream().filter(Member::getInPotentialFlow).toList());
    Immersion wet = covered.immersion(Pose.REST);
    double area = requireNonNull(flow.getHydrostatics()).get(HEAVE);
    boolean alike =
        isNear(wet.volume(), requireNonNull(flow.getDisplacedVolume()), SAME_HULL)
            && isNear(wet.waterplane().area(), area, SAME_HULL);
    if (alike && matchesInTilt(wet)) {
      flow.setBuoyancyZ(wet.centre().z());
      if (covered.extent(Pose.REST).highest().z() > 0) {
        log.assumed("the members are the hull: they have its volume, waterplane and restoring");
        return;
      }
      log.assumed(
          "the members give drag only and the .hst the hydrostatics: they end at the waterline, so the hull above it is not known");
    } else {
      log.assumed(
          "the members give drag only and the .hst the hydrostatics: their %s, %s of waterplane or restoring are not those of the coefficients (%s, %s)"
              .formatted(
                  Figures.show(wet.volume(), "m³"),
                  Figures.show(wet.waterplane().area(), "m²"),
                  Figures.show(requireNonNull(flow.getDisplacedVolume()), "m³"),
                  Figures.show(area, "m²")));
    }
    addBuoyancy(
        flow,
        floater.getMembers().stream()
            .filter(member -> !requireNonNull(member.getInPotentialFlow()))
            .filter(member -> !withoutBuoyancy.contains(member))
            .toList());
    floater.getMembers().forEach(member -> member.setRole(MemberRole.DRAG_ONLY));
  }

  /** A .hst that differs from the members' by a weight term is theirs, and loses that term. */
  private boolean matchesInTilt(Immersion wet) throws InputException {
    PotentialFlow flow =
        requireNonNull(requireNonNull(draft.unit().getFloater()).getCoefficients());
    double[] stated = requireNonNull(flow.getHydrostatics()).toArray();
    double[] own = matrix(wet);
    double size = wet.waterplane().xx() + Math.abs(wet.volume() * wet.centre().z());
    if (IntStream.of(ROLL, PITCH)
        .allMatch(i -> Math.abs(stated[i] - own[i]) <= 2 * SAME_HULL * size)) {
      return true;
    }
    for (double moment : moments(0)) {
      double term = -moment / draft.waterDensity();
      if (IntStream.of(ROLL, PITCH).allMatch(i -> isNear(stated[i] - own[i], term, SAME_WEIGHT))) {
        place.set(flow, Literals.POTENTIAL_FLOW__HYDROSTATICS, own);
        log.dropped("the weight term that the .hst holds, so that gravity counts once");
        return true;
      }
    }
    return false;
  }

  /** HydroDyn adds the buoyancy of members outside the potential flow to that of the .hst. */
  private void addBuoyancy(PotentialFlow flow, List<Member> others) throws InputException {
    Immersion wet = solid(others).immersion(Pose.REST);
    if (wet.volume() > 0) {
      double before = requireNonNull(flow.getDisplacedVolume());
      double volume = before + wet.volume();
      double[] sum = matrix(wet);
      Arrays.setAll(sum, i -> sum[i] + requireNonNull(flow.getHydrostatics()).get(i));
      place.set(flow, Literals.POTENTIAL_FLOW__HYDROSTATICS, sum);
      flow.setDisplacedVolume(volume);
      flow.setBuoyancyX(
          (before * requireNonNull(flow.getBuoyancyX()) + wet.volume() * wet.centre().x())
              / volume);
      flow.setBuoyancyY(
          (before * requireNonNull(flow.getBuoyancyY()) + wet.volume() * wet.centre().y())
              / volume);
      flow.setBuoyancyZ(null);
      log.assumed(
          "the volume and restoring of members outside the potential flow are added to the coefficients'");
    }
  }

  /**
   * Older decks put the restoring of filled members, which HydroDyn then lacked, in AddCLin.
   *
   * @param fillMoment the fills' mass times height, in kg m
   */
  void removeWeight(double fillMoment) throws InputException {
    PotentialFlow flow =
        requireNonNull(requireNonNull(draft.unit().getFloater()).getCoefficients());
    if (flow.getHydrostatics() != null && flow.getBuoyancyZ() == null) {
      log.assumed(
          "the .hst holds buoyancy only, as HydroDyn requires: there is no geometry to test that against");
    }
    if (flow.getExtraStiffness() == null) {
      return;
    }
    double[] stiffness = flow.getExtraStiffness().toArray();
    double gravity = new SiteModel(draft.site()).gravity();
    for (double moment : moments(fillMoment)) {
      if (moment != 0
          && IntStream.of(ROLL, PITCH)
              .allMatch(i -> isNear(stiffness[i], -moment * gravity, SAME_WEIGHT))) {
        log.dropped(
            "AddCLin's "
                + Figures.show(stiffness[PITCH], "N m/rad")
                + " in roll and pitch: it is a weight term, and gravity counts once");
        stiffness[ROLL] = 0;
        stiffness[PITCH] = 0;
        place.set(flow, Literals.POTENTIAL_FLOW__EXTRA_STIFFNESS, stiffness);
        return;
      }
    }
  }

  /** Mass times height of the fills, the floater, and the whole unit. */
  private double[] moments(double fills) {
    PointMass platform = requireNonNull(draft.unit().getFloater()).getMasses().get(0);
    double floater = fills + requireNonNull(platform.getMass()) * requireNonNull(platform.getZ());
    Turbine turbine = requireNonNull(draft.unit().getTurbine());
    Rotor rotor = requireNonNull(turbine.getRotor());
    double above =
        (requireNonNull(requireNonNull(turbine.getNacelle()).getMass())
                + requireNonNull(rotor.getHubMass()))
            * requireNonNull(turbine.getHubHeight());
    List<BladeSection> blade = rotor.getSections();
    for (int i = 1; i < blade.size(); i++) {
      above +=
          requireNonNull(rotor.getBladeCount())
              * requireNonNull(turbine.getHubHeight())
              * requireNonNull(blade.get(i).getMassPerLength())
              * (requireNonNull(blade.get(i).getSpan())
                  - requireNonNull(blade.get(i - 1).getSpan()));
    }
    List<TowerStation> tower = requireNonNull(turbine.getTower()).getStations();
    for (int i = 1; i < tower.size(); i++) {
      TowerStation low = tower.get(i - 1);
      TowerStation high = tower.get(i);
      above +=
          (requireNonNull(low.getMassPerLength()) * requireNonNull(low.getHeight())
                  + requireNonNull(high.getMassPerLength()) * requireNonNull(high.getHeight()))
              / 2
              * (requireNonNull(high.getHeight()) - requireNonNull(low.getHeight()));
    }
    return new double[] {fills, floater, floater + above};
  }

  /** The .hst matrix of a submerged volume (WAMIT manual, without the terms of the mass). */
  private static double[] matrix(Immersion wet) {
    Waterplane plane = wet.waterplane();
    double area = plane.area();
    double x = plane.centroid().x();
    double y = plane.centroid().y();
    Vec3 first = wet.centre().times(wet.volume());
    double xy = -plane.xy() - area * x * y;
    double[] matrix = new double[SIZE * SIZE];
    double[] rows = {
      0,
      0,
      area,
      area * y,
      -area * x,
      0,
      0,
      0,
      area * y,
      plane.yy() + area * y * y + first.z(),
      xy,
      -first.x(),
      0,
      0,
      -area * x,
      xy,
      plane.xx() + area * x * x + first.z(),
      -first.y()
    };
    System.arraycopy(rows, 0, matrix, 2 * SIZE, rows.length);
    return matrix;
  }

  private static Solid solid(List<Member> members) {
    return Solid.of(members.stream().map(Members::shape).toList());
  }

  private static boolean isNear(double value, double wanted, double share) {
    return Math.abs(value - wanted) <= share * Math.abs(wanted);
  }
}
