package org.keelwind.physics.righting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.physics.rigid.Vec3;

/** The turns about a vertical axis and the mirrors through it that leave a design as it is. */
public final class Symmetry {
  /** Points nearer than this, in m, are one: drawings are rounded to the centimetre. */
  private static final double NEAR = 5e-3;

  /** Sizes that differ by less than this share are equal. */
  private static final double ALIKE = 1e-4;

  /** Angles nearer than this, in radians, are one. */
  private static final double SAME_ANGLE = 1e-2;

  /** Takes a bearing b to turn + sense · b. */
  private record Move(double turn, int sense) {}

  private final Vec3 centre;
  private final List<Feature> features;
  private final List<Move> moves = new ArrayList<>();
  private double reference;

  /** Tries every move that takes the mark furthest from the axis to another like it. */
  public Symmetry(Vec3 onAxis, List<Feature> features) {
    this.centre = new Vec3(onAxis.x(), onAxis.y(), 0);
    this.features = List.copyOf(features);
    List<Vec3> arms = new ArrayList<>();
    Vec3 furthest = Vec3.ZERO;
    for (Feature feature : features) {
      for (Feature.Mark mark : feature.marks()) {
        Vec3 arm = mark.at().minus(centre);
        arms.add(arm);
        furthest = arm.horizontalLength() > furthest.horizontalLength() + NEAR ? arm : furthest;
      }
    }
    reference = Math.atan2(furthest.y(), furthest.x());
    for (Vec3 arm : furthest.horizontalLength() > 0 ? arms : List.<Vec3>of()) {
      if (Math.abs(arm.horizontalLength() - furthest.horizontalLength()) < NEAR
          && Math.abs(arm.z() - furthest.z()) < NEAR) {
        double bearing = Math.atan2(arm.y(), arm.x());
        tryMove(new Move(bearing - reference, 1));
        tryMove(new Move(bearing + reference, -1));
      }
    }
  }

  private void tryMove(Move move) {
    for (Move known : moves) {
      if (known.sense == move.sense
          && Math.abs(Math.IEEEremainder(known.turn - move.turn, 2 * Math.PI)) < SAME_ANGLE) {
        return;
      }
    }
    if (takes(move, features, features)) {
      moves.add(move);
    }
  }

  /** What is left once these features are added, such as a flooded space. */
  public Symmetry with(List<Feature> more) {
    if (moves.isEmpty()) {
      return new Symmetry(centre, Stream.concat(features.stream(), more.stream()).toList());
    }
    return new Symmetry(this, more);
  }

  private Symmetry(Symmetry whole, List<Feature> more) {
    centre = whole.centre;
    reference = whole.reference;
    features = whole.features;
    for (Move move : whole.moves) {
      if (takes(move, more, more)) {
        moves.add(move);
      }
    }
  }

  /** Whether some move takes one set of features to the other. */
  public boolean relates(List<Feature> one, List<Feature> other) {
    if (one.size() == other.size()) {
      for (Move move : moves) {
        if (takes(move, one, other)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The headings that stand for all. */
  public Headings headings() {
    int turns = 0;
    Move mirror = null;
    for (Move move : moves) {
      turns += move.sense > 0 ? 1 : 0;
      mirror = mirror == null && move.sense < 0 ? move : mirror;
    }
    if (turns == 0) {
      return Headings.ANY;
    }
    return mirror == null
        ? new Headings(reference, 2 * Math.PI / turns, Headings.Ends.JOINED)
        : new Headings(mirror.turn / 2, Math.PI / turns, Headings.Ends.MIRRORED);
  }

  /** Each feature must have a partner of its own, so that two in one place do not pass for one. */
  private boolean takes(Move move, List<Feature> from, List<Feature> to) {
    double cos = Math.cos(move.turn);
    double sin = Math.sin(move.turn);
    List<Feature> free = new ArrayList<>(to);
    for (Feature feature : from) {
      List<Feature.Mark> moved = new ArrayList<>();
      for (Feature.Mark mark : feature.marks()) {
        Vec3 arm = mark.at().minus(centre);
        double y = move.sense * arm.y();
        var turned = new Vec3(cos * arm.x() - sin * y, sin * arm.x() + cos * y, arm.z());
        moved.add(new Feature.Mark(centre.plus(turned), mark.size()));
      }
      int partner = 0;
      while (partner < free.size() && !matches(feature.kind(), moved, free.get(partner))) {
        partner++;
      }
      if (partner == free.size()) {
        return false;
      }
      free.remove(partner);
    }
    return true;
  }

  private static boolean matches(Object kind, List<Feature.Mark> marks, Feature other) {
    return marks.size() == other.marks().size()
        && covers(marks, other.marks())
        && covers(other.marks(), marks)
        && kind.equals(other.kind());
  }

  private static boolean covers(List<Feature.Mark> marks, List<Feature.Mark> others) {
    for (Feature.Mark mark : marks) {
      boolean found = false;
      for (Feature.Mark other : others) {
        found |=
            Math.abs(mark.size() - other.size()) <= ALIKE * Math.abs(mark.size())
                && mark.at().minus(other.at()).length() < NEAR;
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }
}
