package org.keelwind.ui.layout.floater;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.keelwind.api.Figures;
import org.keelwind.core.design.Members;
import org.keelwind.model.Floater;
import org.keelwind.model.Member;
import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Mark.Pen;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Background;
import org.keelwind.ui.layout.sheet.Host;
import org.keelwind.ui.layout.sheet.Study;
import org.keelwind.ui.layout.sheet.Words;

/** The waterline, and the centres of gravity and buoyancy, as drawn. */
final class Flotation {
  private static final double FAR = 1e4;
  private final Host host;
  private final Background<Immersion> buoyancy;
  private final Study<MassProperties> weight;

  Flotation(Host host) {
    this.host = host;
    buoyancy = new Background<>(host);
    weight = new Study<>(host);
  }

  void draw(Floater floater, Map<Member, MemberShape> shapes, Side side, Scene scene) {
    List<MemberShape> hull =
        Members.ofHull(floater).stream()
            .flatMap(member -> Stream.ofNullable(shapes.get(member)))
            .toList();
    drawDatum(side, scene);
    if (!hull.isEmpty() && hull.size() == Members.ofHull(floater).size()) {
      buoyancy
          .ask(hull, () -> wanted -> Solid.of(hull).immersion(Pose.REST), scene)
          .filter(wet -> wet.volume() > 0)
          .ifPresent(
              wet ->
                  centre(
                      side.seen(wet.centre()),
                      Mark.Sign.BUOYANCY,
                      buoyancy.isCurrent() ? Ink.WATER : Ink.FAINT,
                      Words.get(
                          "label.buoyancy",
                          Figures.show(wet.volume(), "m³"),
                          Words.metres(wet.centre().z())),
                      scene));
    }
    host.users(floater).stream()
        .findFirst()
        .ifPresentOrElse(
            unit ->
                weight
                    .ask(unit, "", design -> design.loading().total(), scene)
                    .ifPresent(
                        mass ->
                            centre(
                                side.seen(mass.centre()),
                                Mark.Sign.GRAVITY,
                                weight.isCurrent() ? Ink.TEXT : Ink.FAINT,
                                Words.get(
                                    "label.gravity",
                                    Figures.show(mass.mass(), "kg"),
                                    Words.metres(mass.centre().z())),
                                scene)),
            () -> scene.notes().add(Words.get("note.noWeight")));
  }

  /** The axes in plan, and the water in elevation. */
  private static void drawDatum(Side side, Scene scene) {
    if (side.equals(Side.PLAN)) {
      scene
          .backdrop()
          .add(
              new Mark.Trace(
                  List.of(new Spot(-FAR, 0), new Spot(FAR, 0)),
                  Ink.FAINT.mixed(Ink.PAPER, 0.5),
                  Pen.THIN));
      scene
          .backdrop()
          .add(
              new Mark.Trace(
                  List.of(new Spot(0, -FAR), new Spot(0, FAR)),
                  Ink.FAINT.mixed(Ink.PAPER, 0.5),
                  Pen.THIN));
    } else {
      scene.overlay().add(new Mark.Patch(new Box(-FAR, -FAR, FAR, 0).corners(), Ink.WATER, 0.12));
      scene
          .overlay()
          .add(new Mark.Trace(List.of(new Spot(-FAR, 0), new Spot(FAR, 0)), Ink.WATER, Pen.THIN));
      scene
          .extent()
          .ifPresent(
              box ->
                  scene
                      .overlay()
                      .add(
                          new Mark.Caption(
                              new Spot(box.right(), 0), Words.get("label.waterline"), Ink.WATER)));
    }
  }

  private static void centre(Spot at, Mark.Sign sign, Ink ink, String text, Scene scene) {
    scene.overlay().add(new Mark.Symbol(at, sign, ink));
    scene.overlay().add(new Mark.Caption(at, text, ink));
  }
}
