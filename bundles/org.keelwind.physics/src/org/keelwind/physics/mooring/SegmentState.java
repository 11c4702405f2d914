package org.keelwind.physics.mooring;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.line.Catenary;
import org.keelwind.physics.line.EndForces;
import org.keelwind.physics.line.EndShift;
import org.keelwind.physics.line.Holding;
import org.keelwind.physics.line.LineEnds;
import org.keelwind.physics.line.LinePoint;
import org.keelwind.physics.line.LineSolution;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Vec3;

/** A segment at rest in the vertical plane through its ends. Immutable. */
public final class SegmentState {
  /** A span under this share of the length has no plane of its own. */
  private static final double PLUMB = 1e-12;

  private final Segment segment;
  private final Seabed seabed;
  private final double span;
  private final Vec3 along;
  private final LineSolution line;
  private final SegmentEnd endA;
  private final SegmentEnd endB;

  SegmentState(Segment segment, Holding holding, Seabed seabed, Place a, Place b) {
    this.segment = segment;
    this.seabed = seabed;
    Vec3 chord = b.position().minus(a.position());
    span = chord.horizontalLength();
    along = span == 0 ? Vec3.X : new Vec3(chord.x() / span, chord.y() / span, 0);
    try {
      LineEnds ends =
          LineEnds.overSeabed(span, a.clearance(), b.clearance(), seabed.slopeAlong(along));
      line = Catenary.solve(segment.line(), ends, holding);
    } catch (NoSolutionException e) {
      throw new NoSolutionException("Segment '" + segment.name() + "': " + e.getMessage());
    }
    EndForces forces = line.forces();
    Vec3 forceA = inPlane(forces.horizontalA(), forces.verticalA());
    Vec3 forceB = inPlane(-forces.horizontalB(), -forces.verticalB());
    endA = new SegmentEnd(segment.nodeA(), a.position(), forceA);
    endB = new SegmentEnd(segment.nodeB(), b.position(), forceB);
  }

  private Vec3 inPlane(double horizontal, double vertical) {
    return new Vec3(along.x() * horizontal, along.y() * horizontal, vertical);
  }

  public Segment segment() {
    return segment;
  }

  public SegmentEnd endA() {
    return endA;
  }

  public SegmentEnd endB() {
    return endB;
  }

  /** The higher end; B if they are level. */
  public SegmentEnd upperEnd() {
    return endA.position().z() > endB.position().z() ? endA : endB;
  }

  public SegmentEnd lowerEnd() {
    return endA.position().z() > endB.position().z() ? endB : endA;
  }

  /** The largest tension anywhere along the segment, in N. */
  public double largestTension() {
    return line.largestTension();
  }

  /** The unstretched length on the seabed, in m. */
  public double laidLength() {
    return line.laidLength();
  }

  boolean isAllLaid() {
    return line.laidLength() == segment.line().length();
  }

  /** The horizontal unit vector from A towards B. */
  Vec3 along() {
    return along;
  }

  double spareSpan() {
    return line.spareSpan();
  }

  /** About how much of the spare span a small move of the ends takes up. */
  double slackTaken(Vec3 moveA, Vec3 moveB) {
    Vec3 both = moveA.plus(moveB);
    return along.dot(moveB.minus(moveA)) + both.z() - seabed.slopeAlong(both);
  }

  /** The least height over the seabed, ends included, in m. */
  public double lowestClearance() {
    return line.lowestClearance();
  }

  /** In 1/m, without bending stiffness; infinite where a slack segment folds. */
  public double largestCurvature() {
    return line.largestCurvature();
  }

  /** The z of the highest point. Above zero the segment is in air, yet keeps its wet weight. */
  public double highestPoint() {
    double weight = segment.line().wetWeight();
    double crest = weight < 0 ? -line.forces().verticalA() / weight : 0;
    return crest > 0 && crest < segment.line().length()
        ? pointAt(crest).z()
        : upperEnd().position().z();
  }

  /** The global position at an unstretched length from end A. */
  public Vec3 pointAt(double arcLength) {
    LinePoint point = line.pointAt(arcLength);
    return endA.position().plus(inPlane(point.x(), point.z()));
  }

  /** The tension at an unstretched length from end A, in N. */
  public double tensionAt(double arcLength) {
    return line.pointAt(arcLength).tension();
  }

  /** The points that cut the segment into pieces of equal unstretched length, from A to B. */
  public List<Vec3> shape(int pieces) {
    if (pieces < 1) {
      throw new IllegalArgumentException("A shape needs at least one piece, found " + pieces);
    }
    List<Vec3> points = new ArrayList<>(pieces + 1);
    for (int i = 0; i <= pieces; i++) {
      points.add(pointAt(segment.line().length() * i / pieces));
    }
    return List.copyOf(points);
  }

  /** The changes, to first order, of the forces on nodes A and B when they move. */
  Vec3[] forceChanges(Vec3 moveA, Vec3 moveB) {
    Vec3 across = new Vec3(-along.y(), along.x(), 0);
    Vec3 relative = moveB.minus(moveA);
    double sideways = relative.dot(across);
    boolean plumb = span <= PLUMB * segment.line().length();
    double swing = plumb ? 0 : sideways / span;
    EndForces change =
        line.change(
            new EndShift(
                relative.dot(along),
                moveA.z() - seabed.slopeAlong(moveA),
                moveB.z() - seabed.slopeAlong(moveB),
                seabed.slopeAlong(across) * swing));
    EndForces forces = line.forces();
    double sideA = forces.horizontalA() * swing;
    double sideB = forces.horizontalB() * swing;
    double upA = change.verticalA();
    double upB = change.verticalB();
    if (plumb) {
      // A vertical line answers a sideways move as it answers one in its plane. Its rise does not
      // change with the seabed under B, so that part of the shift is taken back.
      EndForces side = line.change(new EndShift(sideways, 0, 0, 0));
      EndForces turn = line.change(new EndShift(0, 0, seabed.slopeAlong(across) * sideways, 0));
      sideA = side.horizontalA();
      sideB = side.horizontalB();
      upA += line.laidLength() > 0 ? 0 : turn.verticalA();
      upB += line.laidLength() > 0 ? 0 : turn.verticalB();
    }
    return new Vec3[] {
      inPlane(change.horizontalA(), upA).plus(across.times(sideA)),
      inPlane(-change.horizontalB(), -upB).minus(across.times(sideB))
    };
  }
}
