package org.keelwind.ui.layout.floater;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.core.design.Members;
import org.keelwind.model.Ballast;
import org.keelwind.model.Element;
import org.keelwind.model.Fairlead;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Member;
import org.keelwind.model.MemberShape;
import org.keelwind.model.MemberStation;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Space;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Creation.Click;
import org.keelwind.ui.layout.sheet.Creation.Gesture;
import org.keelwind.ui.layout.sheet.Creation.Refusal;
import org.keelwind.ui.layout.sheet.Host;
import org.keelwind.ui.layout.sheet.Place;

/** The palette of the floater's drawings. Sizes are first guesses, in m, for the form to refine. */
record FloaterTools(
    Host host, Supplier<Floater> floater, Supplier<Side> side, Supplier<Symmetry> symmetry) {
  private static final KeelwindFactory MAKE = KeelwindFactory.eINSTANCE;
  private static final double KEEL = -20;
  private static final double DECK = 12;
  private static final double COLUMN_DIAMETER = 10;
  private static final double BRACE_DIAMETER = 1.5;
  private static final double PONTOON_WIDTH = 8;
  private static final double PONTOON_HEIGHT = 5;
  private static final double WALL = 0.04;
  private static final double STEEL_DENSITY = 7850;
  private static final double SEA_WATER_DENSITY = 1025;

  static List<Mooring> moorings(Host host, Floater floater) {
    return host.users(floater).stream()
        .flatMap(unit -> Stream.ofNullable(unit.getMooring()))
        .distinct()
        .toList();
  }

  List<Creation> all() {
    return List.of(
        new Creation("column", Gesture.POINT, this::column),
        new Creation("pontoon", Gesture.SPAN, this::pontoon),
        new Creation(
            "brace",
            Gesture.SPAN,
            clicks ->
                add(
                    "brace",
                    tube(
                        point(clicks.get(0), deck() - BRACE_DIAMETER),
                        point(clicks.get(1), deck() - BRACE_DIAMETER),
                        BRACE_DIAMETER))),
        new Creation(
            "compartment",
            Gesture.POINT,
            clicks ->
                spaces(
                    clicks.get(0),
                    "compartment",
                    MAKE::createCompartment,
                    floater.get().getCompartments())),
        new Creation(
            "ballast",
            Gesture.POINT,
            clicks ->
                spaces(
                    clicks.get(0),
                    "ballast",
                    FloaterTools::emptyTank,
                    floater.get().getBallasts())),
        new Creation(
            "opening",
            Gesture.POINT,
            clicks ->
                placed(
                    MAKE.createOpening(),
                    point(clicks.get(0), deck()),
                    "opening",
                    floater.get(),
                    floater.get().getOpenings())),
        new Creation("fairlead", Gesture.POINT, this::fairlead),
        new Creation(
            "mass",
            Gesture.POINT,
            clicks ->
                placed(
                    MAKE.createPointMass(),
                    point(clicks.get(0), deck()),
                    "mass",
                    floater.get(),
                    floater.get().getMasses())));
  }

  private DoubleStream heights() {
    return Members.ofHull(floater.get()).stream()
        .flatMap(member -> Place.all(member).stream())
        .filter(Place::isSet)
        .mapToDouble(end -> end.at().z());
  }

  private double keel() {
    return heights().filter(z -> z < 0).min().orElse(KEEL);
  }

  private double deck() {
    return heights().filter(z -> z > 0).max().orElse(DECK);
  }

  /** A click in plan takes a height; one in elevation lies in the plane through the axis. */
  private Vec3 point(Click click, double height) {
    return side.get().equals(Side.PLAN)
        ? click.at().atHeight(height)
        : side.get().inSpace(click.at());
  }

  private List<Member> column(List<Click> clicks) {
    Spot at = Spot.inPlan(point(clicks.get(0), 0));
    return add("column", tube(at.atHeight(keel()), at.atHeight(deck()), COLUMN_DIAMETER));
  }

  private List<Member> pontoon(List<Click> clicks) {
    double z = keel() + PONTOON_HEIGHT / 2;
    Member member = member(point(clicks.get(0), z), point(clicks.get(1), z));
    member.setShape(MemberShape.RECTANGULAR);
    member.getStations().get(0).setWidth(PONTOON_WIDTH);
    member.getStations().get(0).setHeight(PONTOON_HEIGHT);
    return add("pontoon", member);
  }

  private static Member tube(Vec3 start, Vec3 end, double diameter) {
    Member member = member(start, end);
    member.getStations().get(0).setDiameter(diameter);
    return member;
  }

  private static Member member(Vec3 start, Vec3 end) {
    Member member = MAKE.createMember();
    Place.all(member).get(0).set(start);
    Place.all(member).get(1).set(end);
    member.setDensity(STEEL_DENSITY);
    MemberStation station = MAKE.createMemberStation();
    station.setPosition(0.0);
    station.setThickness(WALL);
    member.getStations().add(station);
    return member;
  }

  /** Its drag and added mass are those of a member of its shape, where there is one. */
  private List<Member> add(String stem, Member member) {
    floater.get().getMembers().stream()
        .filter(other -> other.getShape() == member.getShape())
        .findFirst()
        .ifPresent(
            other -> {
              member.setDragCoefficient(other.getDragCoefficient());
              member.setAddedMassCoefficient(other.getAddedMassCoefficient());
            });
    return symmetry.get().add(member, stem, floater.get(), floater.get().getMembers());
  }

  private static Ballast emptyTank() {
    Ballast tank = MAKE.createBallast();
    tank.setDensity(SEA_WATER_DENSITY);
    tank.setFill(0.0);
    return tank;
  }

  private <T extends Space> List<T> spaces(
      Click click, String stem, Supplier<T> make, List<T> list) {
    Member clicked = click.on(Member.class).orElseThrow(() -> new Refusal("noMember"));
    return symmetry.get().family(clicked).stream()
        .map(
            member -> {
              T space = make.get();
              space.setMember((Member) member);
              space.setFrom(0.0);
              space.setTo(1.0);
              return Creation.add(space, stem, floater.get(), list);
            })
        .toList();
  }

  private List<Fairlead> fairlead(List<Click> clicks) {
    Mooring mooring =
        moorings(host, floater.get()).stream()
            .findFirst()
            .orElseThrow(() -> new Refusal("noMooring"));
    double z =
        mooring.getPoints().stream()
            .filter(point -> point instanceof Fairlead && point.getZ() != null)
            .mapToDouble(MooringPoint::getZ)
            .findFirst()
            .orElse(keel() / 2);
    return placed(
        MAKE.createFairlead(), point(clicks.get(0), z), "fairlead", mooring, mooring.getPoints());
  }

  private <T extends Element> List<T> placed(
      T element, Vec3 at, String stem, EObject owner, List<? super T> list) {
    Place.of(element).set(at);
    return symmetry.get().add(element, stem, owner, list);
  }
}
