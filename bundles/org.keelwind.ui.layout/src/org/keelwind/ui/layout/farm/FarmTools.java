package org.keelwind.ui.layout.farm;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.Anchor;
import org.keelwind.model.Cable;
import org.keelwind.model.Corner;
import org.keelwind.model.Element;
import org.keelwind.model.Fairlead;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Line;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Project;
import org.keelwind.model.Segment;
import org.keelwind.model.Site;
import org.keelwind.model.Unit;
import org.keelwind.model.Zone;
import org.keelwind.model.ZoneKind;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Changes;
import org.keelwind.ui.layout.scene.Shapes;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Creation.Click;
import org.keelwind.ui.layout.sheet.Creation.Gesture;
import org.keelwind.ui.layout.sheet.Creation.Refusal;
import org.keelwind.ui.layout.sheet.Host;
import org.keelwind.ui.layout.sheet.Place;

/** The palette of the farm plan. What it adds is modelled on what is nearest. */
record FarmTools(Host host, Supplier<Layout> layout) {
  private static final KeelwindFactory MAKE = KeelwindFactory.eINSTANCE;

  /** A first line's length over the straight way between its ends. */
  private static final double SLACK = 1.05;

  List<Creation> all() {
    return List.of(
        new Creation("unit", Gesture.POINT, clicks -> List.of(unit(clicks.get(0).at()))),
        new Creation("anchor", Gesture.POINT, clicks -> anchor(clicks.get(0).at())),
        new Creation(
            "line", Gesture.SPAN, clicks -> List.of(line(end(clicks.get(0)), end(clicks.get(1))))),
        new Creation("cable", Gesture.POINT, clicks -> List.of(cable(clicks.get(0).at()))),
        new Creation(
            "boundary", Gesture.POLYGON, clicks -> List.of(zone(ZoneKind.BOUNDARY, clicks))),
        new Creation(
            "exclusion", Gesture.POLYGON, clicks -> List.of(zone(ZoneKind.EXCLUSION, clicks))),
        new Creation("corner", Gesture.POINT, clicks -> List.of(corner(clicks.get(0)))));
  }

  private Optional<Unit> nearest(Spot at) {
    return layout.get().getUnits().stream()
        .filter(unit -> Place.of(unit).isSet())
        .min(Comparator.comparingDouble(unit -> Spot.inPlan(Place.of(unit).at()).distance(at)));
  }

  private Unit unit(Spot at) {
    Unit unit =
        nearest(at)
            .map(EcoreUtil::copy)
            .orElseGet(
                () -> {
                  Unit first = MAKE.createUnit();
                  host.all(Project::getTurbines).stream().findFirst().ifPresent(first::setTurbine);
                  host.all(Project::getFloaters).stream().findFirst().ifPresent(first::setFloater);
                  host.all(Project::getMoorings).stream().findFirst().ifPresent(first::setMooring);
                  return first;
                });
    unit.eUnset(Literals.ELEMENT__NAME);
    Place.of(unit).set(at.atHeight(0));
    return Creation.add(unit, "unit", layout.get(), layout.get().getUnits());
  }

  /** With a line from the nearest fairlead. */
  private List<Element> anchor(Spot at) {
    Unit unit = nearest(at).orElseThrow(() -> new Refusal("noUnit"));
    Mooring mooring =
        Optional.ofNullable(unit.getMooring()).orElseThrow(() -> new Refusal("noFairlead"));
    Vec3 local = SiteModel.placeOf(unit).toBody(at.atHeight(0));
    Fairlead fairlead =
        nearest(mooring, Fairlead.class, local).orElseThrow(() -> new Refusal("noFairlead"));
    Anchor anchor =
        nearest(mooring, Anchor.class, local).map(EcoreUtil::copy).orElseGet(MAKE::createAnchor);
    anchor.eUnset(Literals.ELEMENT__NAME);
    Place.of(anchor).set(local);
    anchor.eUnset(Literals.MOORING_POINT__Z);
    return List.of(
        Creation.add(anchor, "anchor", mooring, mooring.getPoints()), line(anchor, fairlead));
  }

  private static <T extends MooringPoint> Optional<T> nearest(
      Mooring mooring, Class<T> type, Vec3 to) {
    return mooring.getPoints().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .filter(point -> Place.of(point).isSet())
        .min(
            Comparator.comparingDouble(point -> Place.of(point).at().minus(to).horizontalLength()));
  }

  private static MooringPoint end(Click click) {
    return click.on(MooringPoint.class).orElseThrow(() -> new Refusal("twoPoints"));
  }

  /** Of the make-up of the mooring's first line, and as slack. */
  private Line line(MooringPoint from, MooringPoint to) {
    if (from == to || from.eContainer() != to.eContainer()) {
      throw new Refusal("twoPoints");
    }
    if (from instanceof Anchor && to instanceof Anchor) {
      throw new Refusal("twoAnchors");
    }
    if (to instanceof Anchor) {
      return line(to, from);
    }
    var mooring = (Mooring) from.eContainer();
    Optional<Line> model =
        mooring.getLines().stream()
            .filter(
                line ->
                    line.getFrom() != null && line.getTo() != null && !line.getSegments().isEmpty())
            .findFirst();
    Line line = MAKE.createLine();
    line.setFrom(from);
    line.setTo(to);
    if (model.isPresent()) {
      double factor = chord(line) / chord(model.get());
      line.setRole(model.get().getRole());
      line.getSegments().addAll(EcoreUtil.copyAll(model.get().getSegments()));
      line.getSegments()
          .forEach(
              segment ->
                  segment.setLength(
                      Changes.tidy(
                          Inputs.number(segment, Literals.SEGMENT__LENGTH)
                              * (Double.isFinite(factor) ? factor : 1))));
    } else {
      Segment segment = MAKE.createSegment();
      host.all(Project::getLineTypes).stream().findFirst().ifPresent(segment::setType);
      segment.setLength(Math.ceil(SLACK * chord(line)));
      line.getSegments().add(segment);
    }
    return Creation.add(line, "line", mooring, mooring.getLines());
  }

  private double chord(Line line) {
    return position(Leg.from(line)).minus(position(Leg.to(line))).length();
  }

  private Vec3 position(MooringPoint point) {
    double depth = Optional.ofNullable(layout.get().getSite()).map(Site::getWaterDepth).orElse(0.0);
    return Place.of(point).at().minus(Vec3.Z.times(point.getZ() == null ? depth : 0));
  }

  /** Gives the nearest unit a cable of its own, which is a copy of the one that it had, if any. */
  private Cable cable(Spot at) {
    Unit unit = nearest(at).orElseThrow(() -> new Refusal("noUnit"));
    Cable cable =
        Stream.concat(Stream.ofNullable(unit.getCable()), host.all(Project::getCables).stream())
            .findFirst()
            .map(EcoreUtil::copy)
            .orElseGet(MAKE::createCable);
    Place.of(cable).set(SiteModel.placeOf(unit).toBody(at.atHeight(0)));
    if (!Place.all(cable).get(1).isSet()) {
      Place.all(cable).get(1).set(Vec3.ZERO);
    }
    var project = (Project) layout.get().eContainer();
    unit.setCable(Creation.add(cable, "cable", project, project.getCables()));
    return cable;
  }

  private Zone zone(ZoneKind kind, List<Click> clicks) {
    Zone zone = MAKE.createZone();
    zone.setKind(kind);
    clicks.forEach(click -> zone.getCorners().add(cornerAt(click.at())));
    return Creation.add(zone, kind.getLiteral(), layout.get(), layout.get().getZones());
  }

  private static Corner cornerAt(Spot at) {
    Corner corner = MAKE.createCorner();
    Place.of(corner).set(at.atHeight(0));
    return corner;
  }

  private static Corner corner(Click click) {
    Zone zone = click.on(Zone.class).orElseThrow(() -> new Refusal("noZone"));
    List<Spot> ring =
        Shapes.closed(Place.all(zone).stream().map(place -> Spot.inPlan(place.at())).toList());
    int edge =
        IntStream.range(1, ring.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> click.at().distance(ring.get(i - 1), ring.get(i))))
            .orElseThrow();
    Corner corner = cornerAt(click.at());
    zone.getCorners().add(edge, corner);
    return corner;
  }
}
