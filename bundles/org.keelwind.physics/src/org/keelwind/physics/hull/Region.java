package org.keelwind.physics.hull;

import java.util.ArrayList;
import java.util.List;

/** A part of space that can tell which parts of a face lie in it. */
interface Region {
  /** The side from which a face is judged; it decides only where the face lies on the boundary. */
  enum Side {
    FRONT,
    BACK
  }

  Bounds bounds();

  /** Splits a face, and adds each part to one of two lists. */
  void sort(Face face, Side side, List<Face> inside, List<Face> outside);

  default List<Face> inside(List<Face> faces, Side side) {
    List<Face> inside = new ArrayList<>();
    List<Face> outside = new ArrayList<>();
    for (Face face : faces) {
      sort(face, side, inside, outside);
    }
    return inside;
  }

  default List<Face> outside(List<Face> faces, Side side) {
    List<Face> inside = new ArrayList<>();
    List<Face> outside = new ArrayList<>();
    for (Face face : faces) {
      sort(face, side, inside, outside);
    }
    return outside;
  }

  /** What lies in any of the parts. */
  record Union(List<Region> parts, Bounds bounds) implements Region {
    @Override
    public void sort(Face face, Side side, List<Face> inside, List<Face> outside) {
      List<Face> left = List.of(face);
      for (Region part : parts) {
        if (part.bounds().meets(face.bounds())) {
          List<Face> still = new ArrayList<>();
          for (Face piece : left) {
            part.sort(piece, side, inside, still);
          }
          left = still;
        }
      }
      outside.addAll(left);
    }
  }

  /** What lies in one region and not in another. */
  record Difference(Region kept, Region removed) implements Region {
    @Override
    public Bounds bounds() {
      return kept.bounds();
    }

    @Override
    public void sort(Face face, Side side, List<Face> inside, List<Face> outside) {
      List<Face> candidates = new ArrayList<>();
      kept.sort(face, side, candidates, outside);
      for (Face piece : candidates) {
        removed.sort(piece, side, outside, inside);
      }
    }
  }
}
