package org.keelwind.physics.hydro;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.sea.Water;

/** A hull cut into strips. What lies inside a wider member counts for nothing. */
public final class StripHull {
  /** A face is wetted if there is water this far off it, in m. */
  private static final double CLEARANCE = 0.02;

  private final double density;
  private final List<Outside> outsides;
  private final List<DragElement> drag = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private final List<Lid> lids = new ArrayList<>();

  /**
   * Water that a wave accelerates.
   *
   * @param displaced in kg
   * @param added along the prism's axes, in kg
   */
  record Body(Prism prism, double displaced, Vec3 added) {}

  /** A part of the waterplane, with its area in m². */
  record Lid(Prism prism, double area) {}

  /** Marine growth, of a thickness in m from the surface down to a depth. */
  public record Growth(double thickness, double depth) {
    public static final Growth NONE = new Growth(0, 0);
  }

  /** In water of a density in kg/m³. */
  public StripHull(List<Slender> members, double density, Growth growth) {
    this.density = density;
    List<Slender> widestFirst = new ArrayList<>(members);
    widestFirst.sort(Comparator.comparingDouble(m -> -new Outside(m.shape()).largestArea()));
    outsides = widestFirst.stream().map(member -> new Outside(member.shape())).toList();
    for (int i = 0; i < outsides.size(); i++) {
      Slender member = widestFirst.get(i);
      Outside outside = outsides.get(i);
      Predicate<Vec3> free = clearOf(outsides.subList(0, i));
      List<Prism> pieces = outside.pieces();
      for (Prism piece : pieces) {
        double share = piece.share(free);
        addSideDrag(member, piece, share, growth);
        if (member.inertial() && share > 0) {
          addBody(member, piece, share, outside.isSteep());
        }
      }
      addFaces(member, pieces, free, clearOf(outsides.stream().filter(o -> o != outside).toList()));
      if (member.inertial() && !Double.isNaN(outside.waterline())) {
        Prism cut = outside.piece(outside.waterline(), 0);
        lids.add(new Lid(cut, cut.share(free) * cut.area() / Math.abs(cut.axes().zAxis().z())));
      }
    }
  }

  private static Predicate<Vec3> clearOf(List<Outside> others) {
    return point -> {
      for (Outside other : others) {
        if (other.contains(point)) {
          return false;
        }
      }
      return true;
    };
  }

  private void addSideDrag(Slender member, Prism piece, double share, Growth growth) {
    double z = piece.centre().z();
    double wider = z < 0 && z > -growth.depth() ? 2 * growth.thickness() : 0;
    var areas =
        new Vec3(
            member.alongWidth().drag() * (piece.height() + wider),
            member.alongHeight().drag() * (piece.width() + wider),
            0);
    addDrag(piece, areas.times(density / 2 * piece.length() * share), 0);
  }

  private void addDrag(Prism piece, Vec3 factors, double leastExtent) {
    if (factors.length() > 0) {
      double rise = Math.abs(piece.axes().zAxis().z());
      double extent = Math.max(leastExtent, rise > 0.5 ? rise * piece.length() : piece.extent());
      drag.add(new DragElement(piece.centre(), piece.axes(), piece.round(), factors, extent));
    }
  }

  private void addBody(Slender member, Prism piece, double share, boolean steep) {
    Prism wet = piece;
    if (!steep && Math.abs(piece.centre().z() + 1e-9) < uprightSide(piece) / 2) {
      wet = awash(piece, share);
    } else if (piece.centre().z() >= 0) {
      return;
    }
    double displaced = density * share * wet.volume();
    bodies.add(new Body(wet, displaced, member.addedMass(wet).times(displaced)));
  }

  private static boolean standsOnWidth(Prism piece) {
    return Math.abs(piece.axes().xAxis().z()) > Math.abs(piece.axes().yAxis().z());
  }

  private static double uprightSide(Prism piece) {
    return standsOnWidth(piece) ? piece.width() : piece.height();
  }

  /** The wet part of a level piece in the surface, as a box of its volume and waterplane. */
  private Prism awash(Prism piece, double share) {
    double tall = uprightSide(piece);
    double breadth = standsOnWidth(piece) ? piece.height() : piece.width();
    double draught = tall / 2 - piece.centre().z();
    if (piece.round()) {
      double half = Math.acos(Math.max(-1, 2 * piece.centre().z() / tall));
      breadth = Math.max(1e-3, tall * Math.sin(half));
      draught = tall * tall / 4 * (half - Math.sin(half) * Math.cos(half)) / breadth;
    }
    Vec3 along = Vec3.Z.cross(piece.axes().zAxis()).cross(Vec3.Z).unit();
    var axes = new Rotation(Vec3.Z.cross(along), Vec3.Z, along);
    var top = new Vec3(piece.centre().x(), piece.centre().y(), 0);
    lids.add(
        new Lid(
            new Prism(top, axes, false, breadth, 0, piece.length()),
            share * breadth * piece.length()));
    Vec3 centre = top.minus(Vec3.Z.times(draught / 2));
    return standsOnWidth(piece)
        ? new Prism(
            centre,
            new Rotation(Vec3.Z, along.cross(Vec3.Z), along),
            false,
            draught,
            breadth,
            piece.length())
        : new Prism(centre, axes, false, breadth, draught, piece.length());
  }

  /** Ends, steps, and the small steps that stand for a taper. Flush faces count once. */
  private void addFaces(
      Slender member, List<Prism> pieces, Predicate<Vec3> own, Predicate<Vec3> free) {
    for (int i = 0; i <= pieces.size() && !pieces.isEmpty(); i++) {
      double before = i == 0 ? 0 : pieces.get(i - 1).area();
      double after = i == pieces.size() ? 0 : pieces.get(i).area();
      Prism wider = pieces.get(before > after ? i - 1 : Math.min(i, pieces.size() - 1));
      double off = (before > after ? 1 : -1) * (wider.length() / 2 + CLEARANCE);
      Vec3 centre = wider.centre().plus(wider.axes().zAxis().times(off));
      var face = new Prism(centre, wider.axes(), wider.round(), wider.width(), wider.height(), 0);
      double step = Math.abs(before - after);
      if (step > 1e-6 * face.area()) {
        Vec3 back = wider.axes().zAxis().times(-Math.signum(off) * 2 * CLEARANCE);
        double bare = face.share(point -> free.test(point) && own.test(point.plus(back)));
        addFace(member, face, Math.min(step, face.area() * bare));
      }
    }
  }

  private void addFace(Slender member, Prism face, double area) {
    addDrag(face, Vec3.Z.times(density / 4 * member.ends().drag() * area), CLEARANCE);
    double wet = face.share(point -> point.z() < 0);
    if (member.inertial() && wet > 0 && area > 0) {
      double outer = Math.pow(face.area() / Math.PI, 1.5);
      double inner = Math.pow(Math.max(0, face.area() - area) / Math.PI, 1.5);
      double mass = wet * density * member.ends().addedMass() * 2 * Math.PI / 3 * (outer - inner);
      bodies.add(new Body(face, 0, Vec3.Z.times(mass)));
    }
  }

  /** Wet and dry. */
  public List<DragElement> drag() {
    return List.copyOf(drag);
  }

  /** Whether a point lies outside every member. */
  public boolean isOutside(Vec3 point) {
    return clearOf(outsides).test(point);
  }

  /** The waterplane of the widest piece that strip theory loads, as a circle's diameter in m. */
  public double widestWaterline() {
    return Math.sqrt(4 / Math.PI * lids.stream().mapToDouble(Lid::area).max().orElse(0));
  }

  /** Whether strip theory gives any wave load and added mass. */
  public boolean isInertial() {
    return !bodies.isEmpty();
  }

  /** As drawn, about the origin, 6 × 6. */
  public double[] addedMass() {
    double[] matrix = new double[36];
    for (Body body : bodies) {
      Rotation axes = body.prism.axes();
      Axes.addMass(matrix, body.added.x(), body.prism.centre(), axes.xAxis());
      Axes.addMass(matrix, body.added.y(), body.prism.centre(), axes.yAxis());
      Axes.addMass(matrix, body.added.z(), body.prism.centre(), axes.zAxis());
    }
    return matrix;
  }

  /** The pressure of the undisturbed wave, and the push that the added mass takes from it. */
  public Excitation excitation(Water water) {
    return new StripExcitation(bodies, lids, water, density).table();
  }
}
