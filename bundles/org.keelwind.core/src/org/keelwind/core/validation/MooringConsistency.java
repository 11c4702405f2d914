package org.keelwind.core.validation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.model.Anchor;
import org.keelwind.model.AnchorType;
import org.keelwind.model.Cable;
import org.keelwind.model.Connector;
import org.keelwind.model.DesignBasis;
import org.keelwind.model.Fairlead;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineType;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.MooringRules;
import org.keelwind.model.Segment;

/** Lines, their ends and their types. */
record MooringConsistency(Objections objections) implements Consistency {
  @Override
  public void check(EObject object) {
    if (object instanceof Mooring mooring) {
      checkEnds(mooring);
    } else if (object instanceof Line line) {
      checkSegments(line, line.getSegments());
    } else if (object instanceof Cable cable) {
      checkSegments(cable, cable.getSegments());
    } else if (object instanceof Fairlead fairlead && fairlead.getZ() == null) {
      objections.add(fairlead, "a fairlead needs a z");
    } else if (object instanceof Anchor anchor
        && anchor.getMaxPullAngle() != null
        && anchor.getType() != AnchorType.DRAG) {
      objections.add(anchor, "only a drag anchor has a max pull angle");
    } else if (object instanceof DesignBasis basis
        && basis.getDynamicTensionShare() != null
        && basis.getMooringRules() != MooringRules.DNV_ST0119) {
      objections.add(
          basis,
          "the dynamic tension share is set, but only the mooring rules 'dnvSt0119' read it");
    } else if (object instanceof LineType) {
      objections.requireOrder(
          object, Literals.LINE_TYPE__ALLOWABLE_TENSION, Literals.LINE_TYPE__BREAKING_STRENGTH);
      objections.requireOrder(
          object, Literals.LINE_TYPE__CORROSION_ALLOWANCE, Literals.LINE_TYPE__DIAMETER);
    }
  }

  private void checkEnds(Mooring mooring) {
    Set<MooringPoint> used = new HashSet<>();
    for (Line line : mooring.getLines()) {
      MooringPoint[] ends = {line.getFrom(), line.getTo()};
      Collections.addAll(used, ends);
      if (ends[0] != null && ends[0] == ends[1]) {
        objections.add(line, "the line begins and ends at the same point");
      }
      for (MooringPoint end : ends) {
        if (end != null && end.eContainer() != mooring) {
          objections.add(line, "the point '%s' belongs to another mooring".formatted(end.getId()));
        }
      }
    }
    for (MooringPoint point : mooring.getPoints()) {
      if (point instanceof Connector && !used.contains(point)) {
        objections.add(point, "no line holds this connector");
      }
    }
  }

  private void checkSegments(EObject owner, List<Segment> segments) {
    if (segments.isEmpty()) {
      objections.add(owner, "there is no segment");
      return;
    }
    Segment last = segments.get(segments.size() - 1);
    if (last.getJointMass() != null || last.getJointVolume() != null) {
      objections.add(
          last, "the last segment has no joint to carry a clump or buoy; use a connector");
    }
  }
}
