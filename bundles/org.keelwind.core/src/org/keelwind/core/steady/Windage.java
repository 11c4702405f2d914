package org.keelwind.core.steady;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.HullModel;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** Wind on what stands in air, as the MODU Code has it: on projected areas, with no shielding. */
public final class Windage {
  public static final Criterion CYLINDER =
      new Criterion(
          "wind.shape.cylinder",
          "shape coefficient of a cylinder",
          0.5,
          "",
          "2009 MODU Code, 3.2, as repeated by others",
          Standing.SECONDARY);
  public static final Criterion FLAT =
      new Criterion(
          "wind.shape.flat",
          "shape coefficient of a flat surface",
          1.0,
          "",
          "2009 MODU Code, 3.2, as repeated by others",
          Standing.SECONDARY);

  private record Exposed(Strip strip, double side, double end) {}

  private final List<Exposed> parts;

  private Windage(List<Exposed> parts) {
    this.parts = parts;
  }

  /** Every hull member: which of them are in air depends on the pose. */
  public static Windage ofHull(HullModel hull, AnalysisContext context) {
    hull.solid();
    double flat = context.criterion(FLAT).value();
    double round = context.criterion(CYLINDER).value();
    return new Windage(
        Members.ofHull(hull.floater()).stream()
            .flatMap(member -> Strip.along(Members.shape(member)).stream())
            .map(
                strip ->
                    new Exposed(strip, strip.section() == Section.CIRCULAR ? round : flat, flat))
            .toList());
  }

  /** A tower whose axis meets z = 0 at the base. */
  public static Windage ofTower(Tower tower, Vec3 base, AnalysisContext context) {
    List<TowerStation> rows = TurbineModel.stations(tower);
    double bottom = Inputs.number(rows.get(0), Literals.TOWER_STATION__HEIGHT);
    double top = Inputs.number(rows.get(rows.size() - 1), Literals.TOWER_STATION__HEIGHT);
    if (top == bottom) {
      throw new NotAssessedException(tower, "has no height");
    }
    List<Station> stations = new ArrayList<>();
    for (TowerStation row : rows) {
      double place = (Inputs.number(row, Literals.TOWER_STATION__HEIGHT) - bottom) / (top - bottom);
      stations.add(
          Station.circular(place, Inputs.number(row, Literals.TOWER_STATION__DIAMETER), 0));
    }
    var shape =
        new MemberShape(
            base.plus(Vec3.Z.times(bottom)),
            base.plus(Vec3.Z.times(top)),
            Section.CIRCULAR,
            stations,
            0);
    double drag =
        Inputs.number(tower, Literals.TOWER__DRAG_COEFFICIENT, context.criterion(CYLINDER).value());
    return new Windage(
        Strip.along(shape).stream().map(strip -> new Exposed(strip, drag, 0)).toList());
  }

  public Wrench at(Pose pose, WindProfile wind, double heading) {
    Vec3 downwind = Vec3.heading(heading);
    Vec3 inBody = pose.rotation().applyInverse(downwind);
    Wrench sum = Wrench.ZERO;
    for (Exposed exposed : parts) {
      Strip strip = exposed.strip();
      Strip.Part dry = strip.part(pose, 1);
      if (dry.share() > 0) {
        Vec3 direction = strip.axes().applyInverse(inBody);
        double area =
            exposed.side() * strip.sideArea(direction)
                + exposed.end() * strip.endArea() * Math.abs(direction.z());
        double force = dry.share() * area * wind.pressureAt(pose.position().z() + dry.arm().z());
        sum = sum.plus(Wrench.at(dry.arm(), downwind.times(force)));
      }
    }
    return sum;
  }
}
