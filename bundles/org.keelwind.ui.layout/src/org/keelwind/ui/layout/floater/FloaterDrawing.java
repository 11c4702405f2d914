package org.keelwind.ui.layout.floater;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Members;
import org.keelwind.model.Ballast;
import org.keelwind.model.Fairlead;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.MemberRole;
import org.keelwind.model.Project;
import org.keelwind.model.Space;
import org.keelwind.model.Unit;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Mark;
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

/** A floater as drawn, from above or from the side. */
public final class FloaterDrawing implements Drawing {
  private static final double LEAST_SIZE = 0.05;
  private final Host host;
  private final List<Side> sides;
  private final Setting<Floater> floater;
  private final Setting<Side> side;
  private final Setting<Symmetry> symmetry;
  private final Toggle spaces;
  private final Flotation flotation;
  private List<Object> detectedFor = List.of();
  private Symmetry detected = Symmetry.none();

  private FloaterDrawing(Host host, List<Side> sides) {
    this.host = host;
    this.sides = sides;
    floater = Setting.ofElements("floater", () -> host.all(Project::getFloaters));
    side = new Setting<>("side", () -> sides, one -> Words.get("side." + one.key()));
    symmetry =
        new Setting<>(
            "symmetry",
            () -> Stream.concat(Stream.of(detected), Symmetry.all().stream()).toList(),
            Symmetry::label);
    spaces = new Toggle("spaces", host::redraw);
    flotation = new Flotation(host);
  }

  public static Drawing plan(Host host) {
    return new FloaterDrawing(host, List.of(Side.PLAN));
  }

  public static Drawing elevation(Host host) {
    return new FloaterDrawing(host, Side.ELEVATIONS);
  }

  private Side side() {
    return side.value().orElseThrow();
  }

  private Symmetry symmetry() {
    return symmetry.value().orElseThrow();
  }

  @Override
  public String id() {
    return sides.contains(Side.PLAN) ? "plan" : "elevation";
  }

  @Override
  public Setting<Floater> subject() {
    return floater;
  }

  @Override
  public List<Setting<?>> settings() {
    return sides.size() > 1 ? List.of(side, symmetry) : List.of(symmetry);
  }

  @Override
  public List<Toggle> toggles() {
    return List.of(spaces);
  }

  @Override
  public List<String> viewpoint() {
    return List.of(floater.label(), side.label());
  }

  @Override
  public List<Creation> creations() {
    return new FloaterTools(host, () -> floater.value().orElseThrow(), this::side, this::symmetry)
        .all();
  }

  @Override
  public void turnTo(EObject element) {
    floater.chooseIf(
        one ->
            EcoreUtil.isAncestor(one, element)
                || element instanceof Unit unit && unit.getFloater() == one);
  }

  @Override
  public List<EObject> family(EObject element) {
    List<Place> places = Place.all(element);
    return places.isEmpty() || !places.stream().allMatch(Place::isSet)
        ? List.of(element)
        : symmetry().family(element);
  }

  @Override
  public void draw(Scene scene) {
    Floater shown =
        floater.value().orElseThrow(() -> new NotAssessedException(Words.get("note.noFloater")));
    if (!detectedFor.equals(List.of(shown, host.revision()))) {
      detectedFor = List.of(shown, host.revision());
      Symmetry found = Symmetry.of(shown);
      detected = new Symmetry(Words.get("symmetry.found", found.label()), found.images());
    }
    Side from = side();
    scene.arrows().put(from.right().equals(Vec3.X) ? "x" : "y", new Spot(1, 0));
    scene.arrows().put(from.equals(Side.PLAN) ? "y" : "z", new Spot(0, 1));
    Sharing.note(host, scene);
    if (shown.getMembers().isEmpty()) {
      scene.notes().add(Words.get("note.noMembers"));
      scene.frame().addAll(Shapes.circle(Spot.ZERO, 50));
    }
    Map<Member, MemberShape> shapes = new LinkedHashMap<>();
    shown
        .getMembers()
        .forEach(member -> scene.attempt(() -> shapes.put(member, Members.shape(member))));
    shapes.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                entry ->
                    Math.max(
                            from.nearness(entry.getValue().a()),
                            from.nearness(entry.getValue().b()))
                        + entry.getValue().stations().get(0).width() / 2))
        .forEach(entry -> drawMember(entry.getKey(), entry.getValue(), scene));
    Stream.<Space>concat(shown.getCompartments().stream(), shown.getBallasts().stream())
        .forEach(space -> scene.attempt(() -> drawSpace(space, scene)));
    drawPoints(shown.getMasses(), Sign.SQUARE, Ink.FAINT, "mass", scene);
    drawPoints(shown.getOpenings(), Sign.DIAMOND, Ink.CABLE, "opening", scene);
    drawPoints(
        FloaterTools.moorings(host, shown).stream()
            .flatMap(mooring -> mooring.getPoints().stream())
            .filter(Fairlead.class::isInstance)
            .toList(),
        Sign.RING,
        Ink.LINE,
        "fairlead",
        scene);
    shapes.forEach((member, shape) -> drawHandles(member, shape, scene));
    flotation.draw(shown, shapes, from, scene);
  }

  private void drawMember(Member member, MemberShape shape, Scene scene) {
    Side from = side();
    List<Mark> marks =
        Skin.outlines(shape, from::seen).stream()
            .flatMap(
                outline ->
                    member.getRole() == MemberRole.HULL
                        ? Mark.plate(outline, Ink.HULL.mixed(Ink.PAPER, 0.45), 0.9, Ink.HULL_EDGE)
                            .stream()
                        : Stream.<Mark>of(
                            new Mark.Trace(Shapes.closed(outline), Ink.FAINT, Mark.Pen.DASHED)))
            .toList();
    scene.add(
        Item.of(Key.of(member), from.seen(shape.pointAt(0.5)), marks)
            .telling(
                () ->
                    Words.get(
                        "tip.member",
                        Words.metres(shape.length()),
                        Words.metres(shape.stations().get(0).width())))
            .moving(
                (by, changes) ->
                    Place.all(member)
                        .forEach(end -> symmetry().shift(end, from.inSpace(by), changes))));
  }

  /** Its ends, or where they are seen as one, its size. */
  private void drawHandles(Member member, MemberShape shape, Scene scene) {
    if (!host.selected().equals(Set.of(member))) {
      return;
    }
    Side from = side();
    Spot start = from.seen(shape.a());
    if (start.distance(from.seen(shape.b())) > LEAST_SIZE) {
      for (Place end : Place.all(member)) {
        scene.add(
            Item.handle(member, end.axes().get(0).getName(), from.seen(end.at()))
                .moving((by, changes) -> symmetry().shift(end, from.inSpace(by), changes)));
      }
    } else if (shape.section() == Section.CIRCULAR) {
      double radius = shape.stations().stream().mapToDouble(Station::width).max().orElseThrow() / 2;
      scene.add(
          Item.handle(member, "diameter", start.plus(new Spot(radius, 0)))
              .captioned("⌀ " + Words.metres(2 * radius))
              .moving(
                  (by, changes) -> {
                    double growth = Math.max(LEAST_SIZE, radius + by.x()) / radius - 1;
                    symmetry()
                        .family(member)
                        .forEach(
                            one ->
                                ((Member) one)
                                    .getStations().stream()
                                        .filter(row -> row.getDiameter() != null)
                                        .forEach(
                                            row ->
                                                changes.add(
                                                    row,
                                                    Literals.MEMBER_STATION__DIAMETER,
                                                    row.getDiameter() * growth)));
                  }));
    }
  }

  /** Spaces lie inside members, so they can be clicked only while they are asked for. */
  private void drawSpace(Space space, Scene scene) {
    Ink ink = space instanceof Ballast ? Ink.WATER : Ink.BOUNDARY;
    List<List<Spot>> outlines = Skin.outlines(space, side()::seen);
    List<Spot> spots = outlines.stream().flatMap(List::stream).toList();
    if (spots.isEmpty()) {
      return;
    }
    scene
        .legend()
        .put(Words.get(space instanceof Ballast ? "legend.ballast" : "legend.compartment"), ink);
    List<Mark> marks =
        outlines.stream()
            .flatMap(
                outline ->
                    spaces.isChecked()
                        ? Mark.plate(outline, ink, 0.2, ink).stream()
                        : Stream.<Mark>of(
                            new Mark.Trace(Shapes.closed(outline), ink, Mark.Pen.GHOST)))
            .toList();
    scene.add(
        Item.of(
            Key.on(Objects.requireNonNull(space.getMember()), space),
            Box.around(spots).centre(),
            marks));
  }

  private void drawPoints(
      List<? extends EObject> points, Sign sign, Ink ink, String kind, Scene scene) {
    Side from = side();
    for (EObject point : points) {
      scene.attempt(
          () -> {
            Place place = Place.of(point);
            if (!from.equals(Side.PLAN)) {
              Inputs.number(point, place.axes().get(2));
            }
            Vec3 at = place.at();
            scene.add(
                Item.symbol(Key.of(point), from.seen(at), sign, ink)
                    .telling(
                        () ->
                            Words.get(
                                "tip.point",
                                Words.metres(at.x()),
                                Words.metres(at.y()),
                                Words.metres(at.z())))
                    .moving((by, changes) -> symmetry().shift(place, from.inSpace(by), changes)));
            scene.legend().put(Words.get("tool." + kind), ink);
            scene.legendSigns().put(Words.get("tool." + kind), sign);
          });
    }
  }
}
