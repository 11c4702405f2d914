package org.keelwind.ui.layout.farm;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.SiteModel;
import org.keelwind.model.Cable;
import org.keelwind.model.Corner;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Layout;
import org.keelwind.model.Line;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Unit;
import org.keelwind.model.Zone;
import org.keelwind.model.ZoneKind;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Mark.Pen;
import org.keelwind.ui.layout.scene.Mark.Sign;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Shapes;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Drawing;
import org.keelwind.ui.layout.sheet.Host;
import org.keelwind.ui.layout.sheet.Place;
import org.keelwind.ui.layout.sheet.Setting;
import org.keelwind.ui.layout.sheet.Sharing;
import org.keelwind.ui.layout.sheet.Toggle;
import org.keelwind.ui.layout.sheet.Words;

/** Units, anchors, lines, cables and zones from above, with north up. */
public final class FarmPlan implements Drawing {
  /** From a unit to the handle that turns it, in m, where it has no anchors to go by. */
  private static final double LEAST_TURN_ARM = 100;

  private final Host host;
  private final Setting<Layout> layout;
  private final Overlays overlays;
  private final Map<Floater, Footprint> footprints = new HashMap<>();
  private int footprintsRevision;

  public FarmPlan(Host host) {
    this.host = host;
    layout = Setting.ofElements("layout", host::layouts);
    overlays = new Overlays(host);
  }

  @Override
  public String id() {
    return "farm";
  }

  @Override
  public Setting<Layout> subject() {
    return layout;
  }

  @Override
  public List<Toggle> toggles() {
    return overlays.toggles();
  }

  @Override
  public List<Creation> creations() {
    return new FarmTools(host, () -> layout.value().orElseThrow()).all();
  }

  @Override
  public void draw(Scene scene) {
    scene.arrows().put(Words.get("arrow.north"), new Spot(0, 1));
    Layout shown =
        layout.value().orElseThrow(() -> new NotAssessedException(Words.get("note.noLayout")));
    Sharing.note(host, scene);
    shown.getZones().forEach(zone -> scene.attempt(() -> drawZone(zone, scene)));
    Map<Unit, Pose> places = new LinkedHashMap<>();
    shown
        .getUnits()
        .forEach(unit -> scene.attempt(() -> places.put(unit, SiteModel.placeOf(unit))));
    if (shown.getUnits().isEmpty()) {
      scene.notes().add(Words.get("note.noUnits"));
      if (shown.getZones().isEmpty()) {
        scene.frame().addAll(Shapes.circle(Spot.ZERO, 20 * LEAST_TURN_ARM));
      }
    }
    places.forEach((unit, place) -> drawLines(unit, place, scene));
    places.forEach((unit, place) -> drawUnit(unit, place, footprint(unit), scene));
    overlays.draw(shown, places, this::footprint, scene);
  }

  /** Kept from frame to frame, since no drag on this plan changes a floater. */
  private Footprint footprint(Unit unit) {
    if (footprintsRevision != host.revision()) {
      footprintsRevision = host.revision();
      footprints.clear();
    }
    return unit.getFloater() == null
        ? Footprint.NONE
        : footprints.computeIfAbsent(unit.getFloater(), Footprint::of);
  }

  private static void drawZone(Zone zone, Scene scene) {
    List<Spot> ring =
        zone.getCorners().stream().map(corner -> Spot.inPlan(Place.of(corner).at())).toList();
    if (ring.size() < 3) {
      scene.notes().add(Words.get("note.fewCorners", Elements.label(zone)));
    }
    if (ring.isEmpty()) {
      return;
    }
    boolean excluded = zone.getKind() == ZoneKind.EXCLUSION;
    Ink ink = excluded ? Ink.WARNING : Ink.BOUNDARY;
    List<Mark> marks =
        excluded
            ? Mark.plate(ring, ink, 0.25, ink)
            : List.of(new Mark.Trace(Shapes.closed(ring), ink, Pen.DASHED));
    scene.add(
        Item.of(Key.of(zone), ring.get(0), marks)
            .captioned(Objects.requireNonNullElse(zone.getName(), Elements.label(zone)))
            .moving(
                (by, changes) ->
                    Place.all(zone).forEach(corner -> corner.shift(by.atHeight(0), changes))));
    for (int i = 0; i < ring.size(); i++) {
      Corner corner = zone.getCorners().get(i);
      Spot at = ring.get(i);
      scene.add(
          Item.symbol(Key.on(zone, corner), at, Sign.DOT, ink)
              .telling(() -> position(at))
              .moving((by, changes) -> Place.of(corner).shift(by.atHeight(0), changes)));
    }
  }

  private static void drawLines(Unit unit, Pose place, Scene scene) {
    Mooring mooring = unit.getMooring();
    if (mooring != null) {
      for (Line line : mooring.getLines()) {
        scene.attempt(
            () ->
                scene.add(
                    span(
                        Key.on(unit, line),
                        seen(Place.of(Leg.from(line)), place),
                        seen(Place.of(Leg.to(line)), place),
                        Ink.LINE)));
      }
      for (MooringPoint point : mooring.getPoints()) {
        scene.attempt(
            () ->
                scene.add(
                    point(
                        Key.on(unit, point),
                        Place.of(point),
                        place,
                        Sharing.signOf(point),
                        Ink.LINE)));
      }
    }
    Cable cable = unit.getCable();
    if (cable != null) {
      scene.attempt(
          () -> {
            List<Place> ends = Place.all(cable);
            Item foot = point(Key.on(unit, cable), ends.get(0), place, Sign.SQUARE, Ink.CABLE);
            List<Mark> marks =
                List.of(
                    new Mark.Trace(
                        List.of(foot.at(), seen(ends.get(1), place)), Ink.CABLE, Pen.THIN),
                    foot.marks().get(0));
            scene.add(new Item(foot.key(), foot.at(), marks, foot.grip(), foot.tip()));
            scene.legend().put(Words.get("legend.line"), Ink.LINE);
            scene.legend().put(Words.get("legend.cable"), Ink.CABLE);
          });
    }
  }

  private static Item span(Key key, Spot from, Spot to, Ink ink) {
    return Item.of(
            key,
            from.plus(to).times(0.5),
            List.of(new Mark.Trace(List.of(from, to), ink, Pen.THIN)))
        .telling(() -> Words.get("tip.span", Words.metres(from.distance(to))));
  }

  private static Item point(Key key, Place point, Pose place, Sign sign, Ink ink) {
    Spot at = seen(point, place);
    return Item.symbol(key, at, sign, ink)
        .telling(() -> Words.get("tip.radius", Words.metres(point.at().horizontalLength())))
        .moving(
            (by, changes) -> point.shift(place.rotation().applyInverse(by.atHeight(0)), changes));
  }

  private void drawUnit(Unit unit, Pose place, Footprint footprint, Scene scene) {
    Spot at = Spot.inPlan(place.position());
    scene.notes().addAll(footprint.notes());
    if (unit.getFloater() == null) {
      scene.notes().add(Words.get("note.noFloaterOn", Elements.label(unit)));
    }
    scene.add(
        Item.of(Key.of(unit), at, footprint.marks(place))
            .captioned(Elements.label(unit))
            .telling(() -> position(at))
            .moving((by, changes) -> Place.of(unit).shift(by.atHeight(0), changes)));
    if (host.selected().equals(Set.of(unit))) {
      double reach =
          Stream.ofNullable(unit.getMooring())
              .flatMap(mooring -> mooring.getPoints().stream())
              .map(Place::of)
              .filter(Place::isSet)
              .mapToDouble(point -> point.at().horizontalLength())
              .max()
              .orElse(0);
      Spot arm =
          Spot.inPlan(place.rotation().xAxis()).times(Math.max(LEAST_TURN_ARM, 2 * reach / 3));
      scene.overlay().add(new Mark.Trace(List.of(at, at.plus(arm)), Ink.SELECTION, Pen.DASHED));
      scene.add(
          Item.handle(unit, "turn", at.plus(arm))
              .telling(() -> Words.get("tip.turn"))
              .moving(
                  (by, changes) ->
                      changes.set(
                          unit,
                          Literals.UNIT__ORIENTATION,
                          Math.toRadians(
                              Math.round(
                                  Math.toDegrees(
                                      Math.atan2(arm.y() + by.y(), arm.x() + by.x())))))));
    }
  }

  private static String position(Spot at) {
    return Words.get("tip.position", Words.metres(at.x()), Words.metres(at.y()));
  }

  private static Spot seen(Place point, Pose place) {
    return Spot.inPlan(place.toGlobal(point.at()));
  }
}
