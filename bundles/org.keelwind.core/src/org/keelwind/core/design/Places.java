package org.keelwind.core.design;

import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Opening;
import org.keelwind.physics.rigid.Vec3;

/** Where a unit's points are drawn, in its own axes. */
public final class Places {
  private Places() {}

  /** At z = 0. */
  public static Vec3 inPlan(MooringPoint point) {
    return new Vec3(
        Inputs.number(point, Literals.MOORING_POINT__X),
        Inputs.number(point, Literals.MOORING_POINT__Y),
        0);
  }

  /** The lowest edge. */
  public static Vec3 edge(Opening opening) {
    return Models.point(opening, Literals.OPENING__X, Literals.OPENING__Y, Literals.OPENING__Z);
  }

  /** Every hull has a way in: a floater that lists none has not said where. */
  public static void requireOpenings(Floater floater) {
    if (floater.getOpenings().isEmpty()) {
      throw new NotAssessedException(
          floater,
          "has no openings: add its vents, doors and hatches with their closure, for a sealed hull the watertight ones");
    }
  }
}
