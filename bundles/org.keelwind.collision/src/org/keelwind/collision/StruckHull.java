package org.keelwind.collision;

import static org.keelwind.collision.CollisionOptions.given;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.CollisionResistance;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.MemberRole;
import org.keelwind.model.MemberStation;
import org.keelwind.physics.collision.LimitCurve;
import org.keelwind.physics.rigid.Pose;

/** A design as a ship meets it: from the options, else as stated, else from its members. */
record StruckHull(AnalysisContext context, UnitModel design) {
  CollisionResistance stated() {
    return Optional.ofNullable(design.unit().getFloater())
        .map(Floater::getCollision)
        .orElseGet(KeelwindFactory.eINSTANCE::createCollisionResistance);
  }

  private boolean hasGeometry() {
    return design.unit().getFloater() != null && design.hull().hasGeometry();
  }

  /** D of (S.1), in m. */
  double width() {
    return given(context, CollisionOptions.WIDTH, stated(), Literals.COLLISION_RESISTANCE__WIDTH)
        .orElseGet(this::drawnWidth);
  }

  /** The greatest span in plan, with a circle round each end of each member. */
  private double drawnWidth() {
    if (!hasGeometry()) {
      throw new NotAssessedException(
          design.unit(), "has no hull members and no stated width; set one, or give --width");
    }
    List<double[]> ends = new ArrayList<>();
    for (Member member : design.hull().floater().getMembers()) {
      if (member.getRole() == MemberRole.HULL) {
        double radius =
            member.getStations().stream().mapToDouble(StruckHull::size).max().orElse(0) / 2;
        ends.add(
            new double[] {
              Inputs.number(member, Literals.MEMBER__START_X),
              Inputs.number(member, Literals.MEMBER__START_Y),
              radius
            });
        ends.add(
            new double[] {
              Inputs.number(member, Literals.MEMBER__END_X),
              Inputs.number(member, Literals.MEMBER__END_Y),
              radius
            });
      }
    }
    return ends.stream()
        .flatMapToDouble(
            a -> ends.stream().mapToDouble(b -> Math.hypot(a[0] - b[0], a[1] - b[1]) + a[2] + b[2]))
        .max()
        .orElse(Double.NaN);
  }

  private static double size(MemberStation station) {
    return Inputs.number(
        station,
        Literals.MEMBER_STATION__DIAMETER,
        Math.hypot(
            Inputs.number(station, Literals.MEMBER_STATION__WIDTH, 0),
            Inputs.number(station, Literals.MEMBER_STATION__HEIGHT, 0)));
  }

  /** Where a value is missing, the one that is worst for the hull. */
  LimitCurve curve() {
    CollisionResistance stated = stated();
    return new LimitCurve(
        given(context, CollisionOptions.MASS, stated, Literals.COLLISION_RESISTANCE__MASS)
            .orElseGet(this::drawnMass),
        given(
                context,
                CollisionOptions.RUPTURE_ENERGY,
                stated,
                Literals.COLLISION_RESISTANCE__RUPTURE_ENERGY)
            .orElse(0),
        given(
                context,
                CollisionOptions.ALPHA,
                stated,
                Literals.COLLISION_RESISTANCE__ABSORBED_SHARE)
            .orElse(1),
        given(
                context,
                CollisionOptions.FENDER_ENERGY,
                stated,
                Literals.COLLISION_RESISTANCE__FENDER_ENERGY)
            .orElse(0));
  }

  /** Twice the displacement, as for a long cylinder moving across its axis. */
  private double drawnMass() {
    return hasGeometry()
        ? 2 * design.site().waterDensity() * design.hull().solid().immersion(Pose.REST).volume()
        : Double.POSITIVE_INFINITY;
  }
}
