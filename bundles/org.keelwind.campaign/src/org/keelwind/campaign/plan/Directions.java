package org.keelwind.campaign.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.Places;
import org.keelwind.core.design.Tank;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.Closure;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.Member;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Opening;
import org.keelwind.model.PointMass;
import org.keelwind.model.Segment;
import org.keelwind.model.Series;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.righting.Feature;
import org.keelwind.physics.righting.Headings;
import org.keelwind.physics.righting.Symmetry;
import org.keelwind.physics.rigid.Vec3;

/**
 * The wind headings of a design, in radians. The rotor's sense of turning spoils every mirror, so
 * only turns that leave the design as it is cut them.
 *
 * @param first a heading along an axis of the design
 * @param straight the heading that pulls the first anchor's line straight
 */
record Directions(int turns, double first, double straight, String reason) {
  private static final int ROSE_SECTORS = 12;
  private static final double CIRCLE = 2 * Math.PI;
  private static final double STEP = CIRCLE / ROSE_SECTORS;

  /** A weight off the centre makes a list, so its offset is magnified before it is compared. */
  private static final double WEIGHT_GAIN = 5;

  /** A heading with its share of the time. */
  record Share(double heading, double share) {}

  static Directions of(UnitModel unit) {
    Mooring mooring = Inputs.required(unit.unit(), Literals.UNIT__MOORING, Mooring.class);
    Vec3 anchor = unit.mooring(0).anchors().stream().findFirst().map(Places::inPlan).orElse(Vec3.X);
    double straight = Math.atan2(-anchor.y(), -anchor.x());
    Optional<String> obstacle = obstacle(unit);
    if (obstacle.isPresent()) {
      return new Directions(1, straight, straight, "All headings are run: " + obstacle.get() + ".");
    }
    Vec3 tower = Loading.towerBase(unit.hull().floater());
    Headings range = new Symmetry(tower, features(unit, mooring, tower)).headings();
    boolean mirrored = range.ends() == Headings.Ends.MIRRORED;
    int turns =
        range.span() == 0 ? 1 : (int) Math.round(CIRCLE / range.span() / (mirrored ? 2 : 1));
    if (turns == 1) {
      return new Directions(
          1,
          straight,
          straight,
          "All headings are run: no turn about the tower leaves hull, openings, weight and mooring as they are.");
    }
    String reason =
        "The intact and line-loss ultimate cases cover %s of headings: a turn by that angle leaves hull, openings, weight and mooring as they are, the seabed is level, and the design values hold for every direction.";
    return new Directions(
        turns,
        mirrored ? range.from() : straight,
        straight,
        reason.formatted(Figures.show(360.0 / turns, "deg")));
  }

  private static Optional<String> obstacle(UnitModel unit) {
    if (Inputs.number(unit.site().site(), Literals.SITE__SEABED_SLOPE, 0) != 0) {
      return Optional.of("the seabed slopes");
    }
    if (!unit.hull().hasGeometry()) {
      return Optional.of("the floater has no members to show a symmetry");
    }
    return unit.hull().floater().getCoefficients() == null
        ? Optional.empty()
        : Optional.of("the floater's coefficients are not known to be symmetric");
  }

  private static List<Feature> features(UnitModel unit, Mooring mooring, Vec3 tower) {
    List<Feature> features = new ArrayList<>();
    for (Member member : unit.hull().floater().getMembers()) {
      features.add(
          Feature.of(
              Arrays.asList(
                  member.getRole(),
                  member.getDragCoefficient(),
                  member.getAddedMassCoefficient(),
                  member.getEndDragCoefficient(),
                  member.getEndAddedMassCoefficient()),
              Members.shape(member)));
    }
    MassProperties weight = unit.loading().rigid();
    for (Tank tank : unit.loading().tanks()) {
      weight = weight.plus(tank.upright());
      features.add(Feature.point("tank", tank.space().centroid(), tank.mass()));
    }
    for (PointMass mass : unit.hull().floater().getMasses()) {
      MassProperties point = Loading.pointMass(mass);
      features.add(Feature.point("mass", point.centre(), point.mass()));
    }
    features.add(
        Feature.point("weight", tower.plus(weight.centre().minus(tower).times(WEIGHT_GAIN)), 0));
    mooring.getLines().forEach(line -> features.add(feature(line)));
    for (Opening opening : unit.hull().floater().getOpenings()) {
      if (opening.getClosure() == Closure.UNPROTECTED) { // the air gap is read there
        features.add(Feature.point("opening", Places.edge(opening), 0));
      }
    }
    return features;
  }

  /** Lines are alike if all their figures and those of their ends are, but for names and places. */
  private static Feature feature(Line line) {
    List<Object> kind = new ArrayList<>(List.of(line.getRole()));
    for (Segment segment : line.getSegments()) {
      kind.add(
          Arrays.asList(
              segment.getType(),
              segment.getLength(),
              segment.getJointMass(),
              segment.getJointVolume()));
    }
    List<Feature.Mark> marks = new ArrayList<>();
    for (MooringPoint end : List.of(Leg.from(line), Leg.to(line))) {
      kind.add(end.eClass());
      kind.add(end.eClass().getEAttributes().stream().map(end::eGet).toList());
      Vec3 place = Places.inPlan(end);
      marks.add(
          new Feature.Mark(
              new Vec3(place.x(), place.y(), Inputs.number(end, Literals.MOORING_POINT__Z, 0)),
              marks.size() + 1));
    }
    return new Feature(kind, marks);
  }

  /** One sector in an even number of steps of at most 30°, so that both its axes are among them. */
  List<Double> sector() {
    double span = CIRCLE / turns;
    int steps = 2 * (int) Math.ceil(span / STEP / 2 - 1e-9);
    return IntStream.range(0, steps)
        .mapToObj(i -> reduced(first + span * i / steps, span))
        .sorted()
        .toList();
  }

  /** For a design that damage has robbed of its symmetry. */
  List<Double> circle() {
    return new Directions(1, first, straight, reason).sector();
  }

  /** The one of {@link #sector} that pulls most nearly along the first anchor's line. */
  List<Double> onLine() {
    return List.of(nearest(straight));
  }

  /** That heading, and the one half a sector on, which as a rule gives the largest offset. */
  List<Double> onAndBetweenLines() {
    return List.of(nearest(straight), nearest(straight + Math.PI / turns));
  }

  private double nearest(double heading) {
    return Collections.min(
        sector(),
        Comparator.comparingDouble(
            one -> Math.abs(Math.IEEEremainder(one - heading, CIRCLE / turns))));
  }

  /** To a tenth of a degree, from 0 up to the span. */
  private static double reduced(double heading, double span) {
    long tenths = Math.round(10 * Math.toDegrees(heading));
    return Math.toRadians(Math.floorMod(tenths, Math.round(10 * Math.toDegrees(span))) / 10.0);
  }

  /**
   * The site's rose in the design's axes. Where its units face different ways, each heading takes
   * its largest share among them.
   */
  static List<Share> rose(Setting setting) {
    double[] rose =
        Inputs.required(setting.site(), Literals.SITE__WIND_ROSE, Series.class).toArray();
    double total = Arrays.stream(rose).sum();
    if (rose.length != ROSE_SECTORS || !(total > 0)) {
      throw new NotAssessedException(
          setting.site(), "needs twelve shares in its wind rose, not all 0");
    }
    List<Double> facings =
        setting.unit().units().stream()
            .map(unit -> Inputs.number(unit, Literals.UNIT__ORIENTATION, 0))
            .distinct()
            .toList();
    if (facings.size() > 1) {
      setting.note(
          "The units face different ways, so each heading has its largest share among them, and the shares add up to more than 1.");
    }
    List<Share> shares = new ArrayList<>();
    for (int i = 0; i < ROSE_SECTORS; i++) {
      double heading = -Math.PI / 2 - i * STEP - facings.get(0);
      int sector = i;
      double share =
          facings.stream()
              .mapToDouble(facing -> between(rose, sector - (facing - facings.get(0)) / STEP))
              .max()
              .orElseThrow();
      if (share > 0) {
        shares.add(new Share(reduced(heading, CIRCLE), share / total));
      }
    }
    shares.sort(Comparator.comparingDouble(Share::heading));
    return shares;
  }

  private static double between(double[] rose, double sector) {
    int below = (int) Math.floor(sector);
    double part = sector - below;
    return (1 - part) * rose[Math.floorMod(below, ROSE_SECTORS)]
        + part * rose[Math.floorMod(below + 1, ROSE_SECTORS)];
  }
}
