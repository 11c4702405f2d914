package org.keelwind.ui.layout.floater;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Members;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.Space;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Box;
import org.keelwind.ui.layout.scene.Shapes;
import org.keelwind.ui.layout.scene.Spot;
import org.keelwind.ui.layout.sheet.Words;

/** The surface of members and of the spaces in them, as rings of points in the unit's axes. */
public final class Skin {
  private static final int SIDES = 32;

  private Skin() {}

  /** The section at a station, anticlockwise about the axis; a round one has this many sides. */
  public static List<Vec3> ring(MemberShape shape, Station station, int sides) {
    Stream<Spot> outline =
        shape.section() == Section.CIRCULAR
            ? IntStream.range(0, sides)
                .mapToObj(i -> Spot.inPlan(Vec3.heading(2 * Math.PI * i / sides)))
            : new Box(-1, -1, 1, 1).corners().stream();
    Rotation axes = shape.axes();
    Vec3 centre = shape.pointAt(station.fraction());
    return outline
        .map(
            spot ->
                centre.plus(
                    axes.apply(
                        new Vec3(
                            spot.x() * station.width() / 2, spot.y() * station.height() / 2, 0))))
        .toList();
  }

  /** What a member covers as seen: one convex outline for each stretch between stations. */
  public static List<List<Spot>> outlines(MemberShape shape, Function<Vec3, Spot> seen) {
    List<List<Spot>> outlines = new ArrayList<>();
    List<Station> stations = shape.stations();
    for (int i = 1; i < stations.size(); i++) {
      if (stations.get(i).fraction() > stations.get(i - 1).fraction()) {
        outlines.add(
            Shapes.hull(
                stations.subList(i - 1, i + 1).stream()
                    .flatMap(station -> ring(shape, station, SIDES).stream())
                    .map(seen)
                    .toList()));
      }
    }
    return outlines;
  }

  /** The same for a space, whose sector is drawn as slices of at most a half turn. */
  public static List<List<Spot>> outlines(Space space, Function<Vec3, Spot> seen) {
    MemberShape whole = Members.shape(Inputs.required(space, Literals.SPACE__MEMBER, Member.class));
    double from = Inputs.number(space, Literals.SPACE__FROM);
    double to = Inputs.number(space, Literals.SPACE__TO);
    MemberShape slice;
    try {
      slice = whole.slice(from, to);
    } catch (IllegalArgumentException e) {
      throw new NotAssessedException(Words.get("note.noSpace", Elements.label(space)));
    }
    if (space.getSectorStart() == null && space.getSectorEnd() == null) {
      return outlines(slice, seen);
    }
    double start = Inputs.number(space, Literals.SPACE__SECTOR_START);
    double span = Math.min(2 * Math.PI, Inputs.number(space, Literals.SPACE__SECTOR_END) - start);
    int wedges = (int) Math.ceil(span / Math.PI);
    return IntStream.range(0, wedges)
        .mapToObj(
            i ->
                Shapes.hull(
                    slice.stations().stream()
                        .flatMap(
                            station ->
                                wedge(slice, station, start + span * i / wedges, span / wedges))
                        .map(seen)
                        .toList()))
        .toList();
  }

  private static Stream<Vec3> wedge(MemberShape shape, Station station, double start, double span) {
    Vec3 centre = shape.pointAt(station.fraction());
    return Stream.concat(
        Stream.of(centre),
        IntStream.rangeClosed(0, SIDES)
            .mapToObj(
                i -> {
                  Vec3 way = Vec3.heading(start + span * i / SIDES);
                  double reach =
                      shape.section() == Section.CIRCULAR
                          ? station.width() / 2
                          : Math.min(
                              station.width() / 2 / Math.abs(way.x()),
                              station.height() / 2 / Math.abs(way.y()));
                  return centre.plus(shape.axes().apply(way.times(reach)));
                }));
  }
}
