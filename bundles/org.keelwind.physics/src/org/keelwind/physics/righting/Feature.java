package org.keelwind.physics.righting;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * A part of a design as far as symmetry goes: a set of marks that belong together.
 *
 * @param kind only features of equal kind can stand for each other
 */
public record Feature(Object kind, List<Mark> marks) {
  /** A point in body axes with a size of any unit, such as the diameter there. */
  public record Mark(Vec3 at, double size) {}

  public static Feature point(Object kind, Vec3 at, double size) {
    return new Feature(kind, List.of(new Mark(at, size)));
  }

  /** A member's outside: the centres of round sections and the corners of rectangular ones. */
  public static Feature of(Object kind, MemberShape member) {
    List<Mark> marks = new ArrayList<>();
    Rotation axes = member.axes();
    for (Station station : member.stations()) {
      Vec3 centre = member.pointAt(station.fraction());
      if (member.section() == Section.CIRCULAR) {
        marks.add(new Mark(centre, station.width()));
      } else {
        for (int corner = 0; corner < 4; corner++) {
          var across =
              new Vec3(
                  station.width() * (corner % 2 - 0.5), station.height() * (corner / 2 - 0.5), 0);
          marks.add(new Mark(centre.plus(axes.apply(across)), 0));
        }
      }
    }
    return new Feature(List.of(kind, member.section()), marks);
  }

  public Feature with(Vec3 at, double size) {
    List<Mark> more = new ArrayList<>(marks);
    more.add(new Mark(at, size));
    return new Feature(kind, more);
  }
}
