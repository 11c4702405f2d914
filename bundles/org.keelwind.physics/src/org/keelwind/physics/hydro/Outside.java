package org.keelwind.physics.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Abscissa;

/** A member's outside, to cut into pieces and to test points against. */
final class Outside {
  /** A piece at the surface spans this height in m, and the next share of its depth more. */
  private static final double FINEST = 2.5;

  private static final double COARSENING = 0.2;
  private static final double LONGEST = 10;

  /** A member is cut across its axis by the surface if the z of that axis is above this. */
  private static final double STEEP = 0.3;

  private final MemberShape shape;
  private final Rotation axes;
  private final double length;
  private final double[] fractions;

  Outside(MemberShape shape) {
    this.shape = shape;
    axes = shape.axes();
    length = shape.length();
    fractions = shape.stations().stream().mapToDouble(Station::fraction).toArray();
  }

  boolean isSteep() {
    return Math.abs(axes.zAxis().z()) > STEEP;
  }

  double largestArea() {
    return shape.stations().stream().mapToDouble(s -> s.width() * s.height()).max().orElse(0);
  }

  /** The piece about a fraction, with the section there. */
  Prism piece(double fraction, double pieceLength) {
    double place = Abscissa.place(fractions, fraction);
    Station from = shape.stations().get((int) place);
    Station to = shape.stations().get(Math.min((int) place + 1, fractions.length - 1));
    return new Prism(
        shape.pointAt(fraction),
        axes,
        shape.section() == Section.CIRCULAR,
        from.width() + place % 1 * (to.width() - from.width()),
        from.height() + place % 1 * (to.height() - from.height()),
        pieceLength);
  }

  boolean contains(Vec3 point) {
    Vec3 local = axes.applyInverse(point.minus(shape.a()));
    double fraction = local.z() / length;
    if (fraction < fractions[0] || fraction > fractions[fractions.length - 1]) {
      return false;
    }
    Prism section = piece(fraction, 0);
    double x = 2 * local.x() / section.width();
    double y = 2 * local.y() / section.height();
    return section.round() ? x * x + y * y < 1 : Math.abs(x) < 1 && Math.abs(y) < 1;
  }

  /** The fraction at which a steep member rises out of the water; NaN if it does not. */
  double waterline() {
    double a = shape.a().z();
    double b = shape.b().z();
    double crossing = a / (a - b);
    double wetSide = crossing + (a < b ? -1e-9 : 1e-9);
    return isSteep() && wetSide > fractions[0] && wetSide < fractions[fractions.length - 1]
        ? wetSide
        : Double.NaN;
  }

  /** From end A to end B, with none across a station or, on a steep member, the waterline. */
  List<Prism> pieces() {
    double[] cuts =
        DoubleStream.concat(Arrays.stream(fractions), DoubleStream.of(waterline()))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    List<Prism> pieces = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      if ((cuts[i] - cuts[i - 1]) * length > 1e-5) {
        divide(cuts[i - 1], cuts[i], pieces);
      }
    }
    return pieces;
  }

  private void divide(double from, double to, List<Prism> pieces) {
    double middle = (from + to) / 2;
    Prism piece = piece(middle, (to - from) * length);
    double tallest = FINEST + COARSENING * Math.abs(piece.centre().z());
    double rise = piece.length() * Math.abs(axes.zAxis().z());
    if (rise > 1.4 * tallest || piece.length() > Math.max(LONGEST, tallest)) {
      divide(from, middle, pieces);
      divide(middle, to, pieces);
    } else if (piece.area() > 0) {
      pieces.add(piece);
    }
  }
}
