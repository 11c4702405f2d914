package org.keelwind.core.design;

import java.util.List;
import org.keelwind.model.Elements;
import org.keelwind.model.Line;
import org.keelwind.model.MooringPoint;

/** A leg that parts at one of its ends, and stays on the other. */
public record LineLoss(Leg leg, End end) {
  /** Where a leg parts. */
  public enum End {
    INNER,
    OUTER
  }

  /** First near the floater; then at the far end, which leaves the leg's weight on the floater. */
  public static List<LineLoss> of(Leg leg) {
    return List.of(new LineLoss(leg, End.INNER), new LineLoss(leg, End.OUTER));
  }

  public MooringPoint point() {
    return end == End.INNER ? leg.inner() : leg.outer();
  }

  /** The end by which the leg still hangs. */
  public MooringPoint otherPoint() {
    return end == End.INNER ? leg.outer() : leg.inner();
  }

  /** The line that parts. */
  public Line line() {
    return leg.lines().get(end == End.INNER ? leg.lines().size() - 1 : 0);
  }

  /** For a message, such as "'line1' parted at 'anchor1'". */
  public String describe() {
    return "'" + Elements.label(line()) + "' parted at '" + Elements.label(point()) + "'";
  }
}
