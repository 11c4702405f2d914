package org.keelwind.ui.layout.farm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.keelwind.core.design.Members;
import org.keelwind.model.Floater;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.ui.layout.floater.Skin;
import org.keelwind.ui.layout.scene.Ink;
import org.keelwind.ui.layout.scene.Mark;
import org.keelwind.ui.layout.scene.Scene;
import org.keelwind.ui.layout.scene.Shapes;
import org.keelwind.ui.layout.scene.Spot;

/** A floater from above, in its own axes, with notes on the members that cannot be drawn. */
record Footprint(List<List<Spot>> plates, List<Spot> envelope, Set<String> notes) {
  static final Footprint NONE = new Footprint(List.of(), List.of(), Set.of());

  static Footprint of(Floater floater) {
    var scene = new Scene();
    List<List<Spot>> plates = new ArrayList<>();
    Members.ofHull(floater)
        .forEach(
            member ->
                scene.attempt(
                    () -> plates.addAll(Skin.outlines(Members.shape(member), Spot::inPlan))));
    return new Footprint(
        plates, Shapes.hull(plates.stream().flatMap(List::stream).toList()), scene.notes());
  }

  static List<Spot> placed(List<Spot> spots, Pose place) {
    return spots.stream().map(spot -> Spot.inPlan(place.toGlobal(spot.atHeight(0)))).toList();
  }

  /** The true shape, which gives way to a symbol where it would be smaller than that. */
  List<Mark> marks(Pose place) {
    Spot at = Spot.inPlan(place.position());
    return List.of(
        new Mark.Detail(
            placed(envelope, place),
            () ->
                plates.stream()
                    .flatMap(
                        plate ->
                            Mark.plate(placed(plate, place), Ink.HULL, 1, Ink.HULL_EDGE).stream())
                    .toList()),
        new Mark.Symbol(at, Mark.Sign.UNIT, Ink.HULL_EDGE));
  }
}
