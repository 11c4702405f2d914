package org.keelwind.core.design;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Anchor;
import org.keelwind.model.Cable;
import org.keelwind.model.Elements;
import org.keelwind.model.Fairlead;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.Mooring;

/** Draws a cable as a mooring of one line, so that the same solver finds its lazy wave. */
public final class CableLine {
  private CableLine() {}

  /** A new mooring outside the project, with copies of the cable's segments in their order. */
  public static Mooring of(Cable cable) {
    if (cable.getSegments().isEmpty()) {
      throw new NotAssessedException(cable, "has no segment");
    }
    KeelwindFactory make = KeelwindFactory.eINSTANCE;
    String id = Elements.label(cable);
    Anchor foot = make.createAnchor();
    foot.setId(id + "-seabed");
    foot.setX(Inputs.number(cable, Literals.CABLE__SEABED_X));
    foot.setY(Inputs.number(cable, Literals.CABLE__SEABED_Y));
    Fairlead hangOff = make.createFairlead();
    hangOff.setId(id + "-hang-off");
    hangOff.setX(Inputs.number(cable, Literals.CABLE__HANG_OFF_X));
    hangOff.setY(Inputs.number(cable, Literals.CABLE__HANG_OFF_Y));
    hangOff.setZ(Inputs.number(cable, Literals.CABLE__HANG_OFF_Z));
    Line line = make.createLine();
    line.setId(id);
    line.setFrom(foot);
    line.setTo(hangOff);
    line.getSegments().addAll(EcoreUtil.copyAll(cable.getSegments()));
    Mooring mooring = make.createMooring();
    mooring.setId(id);
    mooring.getPoints().addAll(List.of(foot, hangOff));
    mooring.getLines().add(line);
    return mooring;
  }
}
