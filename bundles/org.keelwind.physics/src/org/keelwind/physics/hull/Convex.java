package org.keelwind.physics.hull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.rigid.Vec3;

/** A convex polyhedron: the space behind all its planes, with its outward faces. */
record Convex(List<Plane> planes, List<Face> faces, Bounds bounds) implements Region {
  static Convex of(List<Plane> planes, List<Face> faces) {
    return new Convex(planes, faces, Bounds.of(faces));
  }

  @Override
  public void sort(Face face, Side side, List<Face> inside, List<Face> outside) {
    List<Plane> knives = bounds.meets(face.bounds()) ? knives(face, side) : null;
    Face common = knives == null ? null : behindAll(face, knives);
    if (knives == null || common == null) {
      outside.add(face);
      return;
    }
    inside.add(common);
    Face rest = face;
    for (int i = 0; i < knives.size() && rest != null; i++) {
      Plane knife = knives.get(i);
      Plane opposite = knife.flipped();
      // A plane that does not border the common part would only splinter the rest.
      if (common.reachesBehind(opposite, -Tolerance.THINNEST)) {
        Face beyond = rest.behind(opposite);
        if (beyond != null) {
          outside.add(beyond);
          rest = rest.behind(knife);
        }
      }
    }
  }

  /** The planes that may cut the face; null if one of them has all of it in front. */
  private @Nullable List<Plane> knives(Face face, Side side) {
    List<Plane> knives = new ArrayList<>(planes.size());
    for (Plane plane : planes) {
      int coincidence = plane.coincidence(face.plane());
      if (coincidence == 0) {
        if (!face.reachesBehind(plane, Tolerance.ON_PLANE)) {
          return null;
        }
        knives.add(plane);
      } else if ((coincidence > 0) == (side == Side.FRONT)) {
        return null;
      }
    }
    return knives;
  }

  /** The part behind a plane; null if there is none. */
  @Nullable Convex behind(Plane knife) {
    boolean keeps = false;
    boolean removes = false;
    for (Face face : faces) {
      keeps |= face.reachesBehind(knife, Tolerance.SAME_PLANE);
      removes |= face.reachesBehind(knife.flipped(), Tolerance.SAME_PLANE);
    }
    if (!keeps || !removes) {
      return keeps ? this : null;
    }
    List<Face> kept = new ArrayList<>();
    for (Face face : faces) {
      Face part = face.behind(knife);
      if (part != null) {
        kept.add(part);
      }
    }
    Face lid = behindAll(sheet(knife), planes);
    if (lid != null) {
      kept.add(lid);
    }
    List<Plane> all = new ArrayList<>(planes);
    all.add(knife);
    return of(all, kept);
  }

  /** A square in the plane that covers this polyhedron. */
  private Face sheet(Plane plane) {
    Vec3 normal = plane.normal();
    Vec3 centre = bounds.centre().minus(normal.times(plane.height(bounds.centre())));
    Vec3 any = Math.abs(normal.x()) < 0.5 ? Vec3.X : Vec3.Y;
    Vec3 u = normal.cross(any).unit().times(2 * bounds.halfSize().length());
    Vec3 v = normal.cross(u);
    return new Face(plane, centre.plus(u), centre.plus(v), centre.minus(u), centre.minus(v));
  }

  private static @Nullable Face behindAll(Face face, List<Plane> knives) {
    Face rest = face;
    for (int i = 0; i < knives.size() && rest != null; i++) {
      rest = rest.behind(knives.get(i));
    }
    return rest;
  }
}
