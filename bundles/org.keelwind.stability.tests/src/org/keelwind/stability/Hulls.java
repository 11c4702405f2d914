package org.keelwind.stability;

import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.model.Closure;
import org.keelwind.model.Compartment;
import org.keelwind.model.FloaterType;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.LoadingCondition;
import org.keelwind.model.Opening;
import org.keelwind.model.Phase;
import org.keelwind.model.TurbineAboard;
import org.keelwind.testing.designs.Design;

/** Synthetic units without a turbine, whose stability follows from closed forms. */
final class Hulls {
  static final KeelwindFactory MAKE = KeelwindFactory.eINSTANCE;

  private Hulls() {}

  /** 100 m by 20 m, 5 m deep in the water and 5 m out of it, under tow. */
  static Design box(FloaterType type, double centreZ, double wind) {
    Design design = Design.bare();
    design.box("hull", 100, 20, -5, 5);
    design.mass("all", 1e7, centreZ);
    design.floater().setType(type);
    design.site().setWindHeight(10.0);
    design.site().setShearExponent(0.0);
    design.basis().setMaxParkedTilt(Math.toRadians(10));
    LoadingCondition tow = Design.named(MAKE.createLoadingCondition(), "tow");
    tow.setPhase(Phase.TOW_OUT);
    tow.setTurbine(TurbineAboard.ABSENT);
    tow.setWindSpeed(wind);
    design.floater().getConditions().add(tow);
    return design;
  }

  static Opening opening(Design design, Closure closure, double y, double z) {
    Opening opening =
        Design.named(MAKE.createOpening(), "opening-" + design.floater().getOpenings().size());
    opening.setClosure(closure);
    opening.setX(0.0);
    opening.setY(y);
    opening.setZ(z);
    design.floater().getOpenings().add(opening);
    return opening;
  }

  /** In the first member. */
  static Compartment compartment(Design design, double from, double to, double permeability) {
    Compartment room =
        Design.named(MAKE.createCompartment(), "room-" + design.floater().getCompartments().size());
    room.setMember(design.floater().getMembers().get(0));
    room.setFrom(from);
    room.setTo(to);
    room.setPermeability(permeability);
    design.floater().getCompartments().add(room);
    return room;
  }

  /** The check of a rule in the condition 'tow'. */
  static Check tow(Design design, String rule) {
    return design.checks(rule).stream()
        .filter(check -> check.rule().id().equals(rule) && check.message().startsWith("In 'tow'"))
        .findFirst()
        .orElseThrow();
  }

  static double value(Result result, String key) {
    return result.value(key).orElseThrow().number();
  }
}
