package org.keelwind.ui.layout.profile;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.Members;
import org.keelwind.model.Anchor;
import org.keelwind.model.Cable;
import org.keelwind.model.Elements;
import org.keelwind.model.Line;
import org.keelwind.model.Unit;
import org.keelwind.physics.mooring.Seabed;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.floater.Skin;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Item;
import org.keelwind.ui.layout.scene.Key;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Mark.Pen;
import org.keelwind.ui.layout.scene.Mark.Sign;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Place;
import org.keelwind.ui.layout.sheet.Words;

/** The upright plane of a profile, in the unit's axes. */
record Cut(Vec3 heading, Seabed seabed) {
  private static final double FAR = 1e5;

  static Cut along(EObject chosen, Seabed seabed) {
    return new Cut(heading(chosen), seabed);
  }

  /** Towards the outer end. A tendon that stands upright is seen from beside the axis. */
  private static Vec3 heading(EObject chosen) {
    List<Place> ends =
        chosen instanceof Line line
            ? List.of(Place.of(Leg.from(line)), Place.of(Leg.to(line)))
            : Place.all(chosen);
    List<Vec3> inOrder =
        ends.stream()
            .map(Place::at)
            .sorted(Comparator.comparingDouble(Vec3::horizontalLength))
            .toList();
    return Stream.of(inOrder.get(1).minus(inOrder.get(0)), inOrder.get(1), Vec3.X)
        .filter(way -> way.horizontalLength() > 0.5)
        .map(way -> Spot.inPlan(way).atHeight(0).unit())
        .findFirst()
        .orElseThrow();
  }

  Spot seen(Vec3 point) {
    return new Spot(point.dot(heading), point.z());
  }

  /** An anchor slides along the seabed; other points move freely in the section. */
  Item point(Key key, Place place, Vec3 at, Sign sign) {
    boolean grounded = place.owner() instanceof Anchor || place.owner() instanceof Cable;
    return Item.symbol(key, seen(at), sign, Ink.TEXT)
        .captioned(
            Words.get(
                "label.radius", Elements.label(place.owner()), Words.metres(at.horizontalLength())))
        .moving(
            (by, changes) -> {
              Vec3 shift = heading.times(by.x());
              place.shift(
                  shift.plus(
                      Vec3.Z.times(
                          grounded
                              ? shift.x() * seabed.slopeX() + shift.y() * seabed.slopeY()
                              : by.y())),
                  changes);
            });
  }

  void drawSurroundings(Unit shown, Scene scene) {
    List<Spot> ground =
        DoubleStream.of(-FAR, FAR)
            .mapToObj(heading::times)
            .map(at -> seen(seabed.pointAbove(at.x(), at.y(), 0)))
            .toList();
    scene.backdrop().add(new Mark.Patch(new Box(-FAR, -FAR, FAR, 0).corners(), Ink.WATER, 0.1));
    scene
        .backdrop()
        .add(
            new Mark.Patch(
                List.of(ground.get(0), ground.get(1), new Spot(FAR, -FAR), new Spot(-FAR, -FAR)),
                Ink.SEABED.mixed(Ink.PAPER, 0.72),
                1));
    scene.backdrop().add(new Mark.Trace(ground, Ink.SEABED, Pen.THIN));
    scene
        .backdrop()
        .add(new Mark.Trace(List.of(new Spot(-FAR, 0), new Spot(FAR, 0)), Ink.WATER, Pen.THIN));
    scene.frame().addAll(List.of(Spot.ZERO, new Spot(0, -seabed.depth())));
    Stream.ofNullable(shown.getFloater())
        .flatMap(floater -> Members.ofHull(floater).stream())
        .forEach(
            member ->
                scene.attempt(
                    () -> {
                      for (List<Spot> outline : Skin.outlines(Members.shape(member), this::seen)) {
                        scene
                            .backdrop()
                            .addAll(
                                Mark.plate(
                                    outline, Ink.HULL, 1, Ink.HULL.mixed(Ink.HULL_EDGE, 0.5)));
                        scene.frame().addAll(outline);
                      }
                    }));
  }
}
