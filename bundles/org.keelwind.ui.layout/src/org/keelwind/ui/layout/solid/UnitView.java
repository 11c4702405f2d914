package org.keelwind.ui.layout.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Unit;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.floater.Skin;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Mark.Pen;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Shapes;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Drawing;
import org.keelwind.ui.layout.sheet.Host;
import org.keelwind.ui.layout.sheet.Setting;
import org.keelwind.ui.layout.sheet.Study;
import org.keelwind.ui.layout.sheet.Toggle;
import org.keelwind.ui.layout.sheet.Words;

/** A unit and its lines in parallel projection, which keeps the scale. Dragging turns it. */
public final class UnitView implements Drawing {
  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final Ink SHADOW = new Ink(0x1c2630, 0x0c1116);
  private static final Vec3 LIGHT = new Vec3(-0.4, 0.5, 0.75).unit();
  private static final double SEA_RADIUS = 90;
  private static final List<Integer> HEELS = List.of(0, 2, 5, 10, 15, 20, 30, 45, -5, -10, -20);

  private record Layer(double nearness, Mark mark) {}

  private final Host host;
  private final Setting<Unit> unit;
  private final Setting<Integer> heel =
      new Setting<>(
          "heel",
          () -> HEELS,
          angle -> angle == 0 ? Words.get("heel.none") : Words.get("heel.by", angle));
  private final Toggle spread;
  private final Study<UnitBody> bodies;
  private double azimuth = Math.toRadians(-140);
  private double elevation = Math.toRadians(18);

  public UnitView(Host host) {
    this.host = host;
    unit = Setting.ofElements("unit", host::units);
    spread = new Toggle("spread", host::refit);
    bodies = new Study<>(host);
  }

  @Override
  public String id() {
    return "solid";
  }

  @Override
  public Setting<Unit> subject() {
    return unit;
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(heel);
  }

  @Override
  public List<Toggle> toggles() {
    return List.of(spread);
  }

  @Override
  public Optional<Consumer<Spot>> orbit() {
    return Optional.of(
        drag -> {
          azimuth -= drag.x() * RADIANS_PER_PIXEL;
          elevation =
              Math.max(
                  -Math.PI / 2, Math.min(Math.PI / 2, elevation + drag.y() * RADIANS_PER_PIXEL));
          host.redraw();
        });
  }

  @Override
  public void draw(Scene scene) {
    Unit shown = unit.value().orElseThrow(() -> new NotAssessedException(Words.get("note.noUnit")));
    Rotation view = looking(azimuth, elevation);
    Function<Vec3, Spot> seen = point -> Spot.inPlan(view.applyInverse(point));
    scene
        .arrows()
        .putAll(Map.of("x", seen.apply(Vec3.X), "y", seen.apply(Vec3.Y), "z", seen.apply(Vec3.Z)));
    double angle = Math.toRadians(heel.value().orElseThrow());
    bodies
        .ask(shown, angle, design -> UnitBody.of(design, angle), scene)
        .ifPresent(
            body -> {
              scene.notes().addAll(body.notes());
              scene
                  .notes()
                  .add(
                      Words.get(
                          "note.pose",
                          Math.toDegrees(body.pose().rotation().tilt()),
                          Words.metres(body.pose().position().z())));
              paint(body, view, scene);
              frame(body, seen, scene);
              if (bodies.isCurrent()) {
                addItems(shown, body, seen, scene);
              }
            });
  }

  /** The axes of the picture, with z towards an eye at these angles in radians. */
  static Rotation looking(double azimuth, double elevation) {
    Vec3 right = Vec3.heading(azimuth + Math.PI / 2);
    Vec3 eye =
        Vec3.heading(azimuth).times(Math.cos(elevation)).plus(Vec3.Z.times(Math.sin(elevation)));
    return new Rotation(right, eye.cross(right), eye);
  }

  static void paint(UnitBody body, Rotation view, Scene scene) {
    Function<Vec3, Spot> seen = point -> Spot.inPlan(view.applyInverse(point));
    paintSeabed(body, seen, scene);
    List<Layer> wet = new ArrayList<>();
    List<Layer> dry = new ArrayList<>();
    for (Face face : body.faces()) {
      Vec3 normal = view.applyInverse(face.normal());
      if (normal.z() > 0) {
        Vec3 centre = face.centre();
        (centre.z() < 0 ? wet : dry)
            .add(
                new Layer(
                    centre.dot(view.zAxis()),
                    new Mark.Facet(
                        face.corners().stream().map(seen).toList(),
                        face.ink().mixed(SHADOW, 0.6 * (1 - Math.max(0, normal.dot(LIGHT)))))));
      }
    }
    for (UnitBody.Strand strand : body.strands()) {
      List<Vec3> shape = strand.shape();
      for (int i = 1; i < shape.size(); i++) {
        (shape.get(i).z() < 0 ? wet : dry)
            .add(
                new Layer(
                    shape.get(i - 1).plus(shape.get(i)).dot(view.zAxis()) / 2,
                    new Mark.Trace(
                        shape.subList(i - 1, i + 1).stream().map(seen).toList(),
                        strand.line() < 0 ? Ink.CABLE : Ink.LINE,
                        Pen.THIN)));
      }
    }
    boolean fromAbove = view.zAxis().z() >= 0;
    backToFront(fromAbove ? wet : dry, scene);
    scene
        .backdrop()
        .addAll(
            Mark.plate(
                Shapes.circle(Spot.ZERO, SEA_RADIUS).stream()
                    .map(at -> seen.apply(at.atHeight(0)))
                    .toList(),
                Ink.WATER,
                0.16,
                Ink.WATER));
    backToFront(fromAbove ? dry : wet, scene);
  }

  private static void paintSeabed(UnitBody body, Function<Vec3, Spot> seen, Scene scene) {
    double reach =
        body.strands().stream()
            .flatMap(strand -> strand.shape().stream())
            .mapToDouble(Vec3::horizontalLength)
            .max()
            .orElse(0);
    body.seabed()
        .ifPresent(
            seabed ->
                scene
                    .backdrop()
                    .addAll(
                        Mark.plate(
                            Shapes.circle(Spot.ZERO, Math.max(SEA_RADIUS, 1.1 * reach)).stream()
                                .map(at -> seen.apply(seabed.pointAbove(at.x(), at.y(), 0)))
                                .toList(),
                            Ink.SEABED,
                            0.15,
                            Ink.SEABED)));
  }

  private static void backToFront(List<Layer> layers, Scene scene) {
    layers.sort(Comparator.comparingDouble(Layer::nearness));
    layers.forEach(layer -> scene.backdrop().add(layer.mark));
  }

  /** A frame that does not change size as the unit is turned. */
  private void frame(UnitBody body, Function<Vec3, Spot> seen, Scene scene) {
    Stream<Vec3> lines =
        spread.isChecked()
            ? body.strands().stream().flatMap(strand -> strand.shape().stream())
            : Stream.empty();
    Box side =
        Box.around(
            Stream.concat(
                    Stream.concat(Stream.of(Vec3.ZERO), lines),
                    body.faces().stream().map(face -> face.corners().get(0)))
                .map(point -> new Spot(point.horizontalLength(), point.z()))
                .toList());
    Spot middle = seen.apply(Vec3.Z.times(side.centre().y()));
    var half = new Spot(side.right(), Math.max(side.height(), side.right()) / 2);
    scene.frame().addAll(List.of(middle.minus(half), middle.plus(half)));
  }

  /** Unseen shapes that take clicks, and glow when they are selected. */
  private static void addItems(Unit shown, UnitBody body, Function<Vec3, Spot> seen, Scene scene) {
    for (UnitBody.Strand strand : body.strands()) {
      List<Spot> shape = strand.shape().stream().map(seen).toList();
      EObject element =
          strand.line() < 0
              ? Objects.requireNonNull(shown.getCable())
              : Objects.requireNonNull(shown.getMooring()).getLines().get(strand.line());
      scene.add(
          Item.of(
              Key.of(element),
              shape.get(shape.size() / 2),
              List.of(new Mark.Trace(shape, Ink.LINE, Pen.UNSEEN))));
    }
    Function<Vec3, Spot> onBody = point -> seen.apply(body.pose().toGlobal(point));
    Vec3 eye =
        new Vec3(seen.apply(Vec3.X).x(), seen.apply(Vec3.Y).x(), seen.apply(Vec3.Z).x())
            .cross(
                new Vec3(seen.apply(Vec3.X).y(), seen.apply(Vec3.Y).y(), seen.apply(Vec3.Z).y()));
    body.members().entrySet().stream()
        .sorted(Comparator.comparingDouble(member -> member.getValue().pointAt(0.5).dot(eye)))
        .forEach(
            member ->
                scene.add(
                    Item.of(
                        Key.of(
                            Objects.requireNonNull(shown.getFloater())
                                .getMembers()
                                .get(member.getKey())),
                        onBody.apply(member.getValue().pointAt(0.5)),
                        Skin.outlines(member.getValue(), onBody).stream()
                            .<Mark>map(outline -> new Mark.Patch(outline, Ink.HULL, 0))
                            .toList())));
  }
}
