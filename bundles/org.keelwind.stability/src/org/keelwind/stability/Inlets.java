package org.keelwind.stability;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.core.design.Places;
import org.keelwind.model.Closure;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.Opening;
import org.keelwind.physics.righting.Inlet;
import org.keelwind.physics.righting.Openings;
import org.keelwind.physics.rigid.Pose;

/** A floater's openings as points that must stay dry. */
final class Inlets {
  private Inlets() {}

  /**
   * Without those that lead into flooded rooms. An opening whose closure is unset is unprotected.
   */
  static Openings of(Floater floater, List<Room> flooded) {
    List<Inlet> unprotected = new ArrayList<>();
    List<Inlet> notWatertight = new ArrayList<>();
    for (Opening opening : floater.getOpenings()) {
      if (opening.getClosure() != Closure.WATERTIGHT
          && flooded.stream().noneMatch(room -> room.holds(opening))) {
        var inlet = new Inlet(Elements.label(opening), Places.edge(opening));
        notWatertight.add(inlet);
        if (opening.getClosure() != Closure.WEATHERTIGHT) {
          unprotected.add(inlet);
        }
      }
    }
    return new Openings(unprotected, notWatertight);
  }

  /** Such as "'hatch'". */
  static String lowest(List<Inlet> inlets, Pose pose) {
    return Inlet.lowest(inlets, pose).map(inlet -> "'" + inlet.name() + "'").orElse("none");
  }
}
