package org.keelwind.physics.hull;

import java.util.ArrayList;
import java.util.List;

/** A region with its outward boundary, which set operations keep free of inner and double faces. */
record Shape(Region region, List<Face> faces) {
  static Shape ofPieces(List<Convex> pieces) {
    List<Shape> shapes = new ArrayList<>();
    for (Convex piece : pieces) {
      shapes.add(new Shape(piece, piece.faces()));
    }
    return union(shapes);
  }

  /** A face stays where no other part is in front of it; of two that coincide, the first stays. */
  static Shape union(List<Shape> shapes) {
    List<Region> parts = new ArrayList<>();
    List<Face> boundary = new ArrayList<>();
    Bounds bounds = Bounds.EMPTY;
    for (int i = 0; i < shapes.size(); i++) {
      Region own = shapes.get(i).region;
      List<Face> faces = shapes.get(i).faces;
      for (int j = 0; j < shapes.size(); j++) {
        Region other = shapes.get(j).region;
        if (j != i && other.bounds().meets(own.bounds())) {
          faces = other.outside(faces, Region.Side.FRONT);
          faces = j < i ? other.outside(faces, Region.Side.BACK) : faces;
        }
      }
      boundary.addAll(faces);
      parts.add(own);
      bounds = bounds.with(own.bounds());
    }
    return new Shape(new Region.Union(parts, bounds), boundary);
  }

  /** The removed shape's faces become the hollow's walls where this one is on both their sides. */
  Shape less(Shape removed) {
    List<Face> boundary = removed.region.outside(faces, Region.Side.BACK);
    List<Face> reached = region.inside(removed.faces, Region.Side.FRONT);
    for (Face wall : region.inside(reached, Region.Side.BACK)) {
      boundary.add(wall.flipped());
    }
    return new Shape(new Region.Difference(region, removed.region), boundary);
  }
}
