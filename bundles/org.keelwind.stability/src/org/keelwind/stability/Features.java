package org.keelwind.stability;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.Members;
import org.keelwind.core.design.Places;
import org.keelwind.core.design.Tank;
import org.keelwind.model.BallastState;
import org.keelwind.model.Closure;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.Opening;
import org.keelwind.model.Space;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.righting.Feature;
import org.keelwind.physics.righting.FloatingBody;
import org.keelwind.physics.righting.Symmetry;
import org.keelwind.physics.rigid.Vec3;

/**
 * A design as marks in which to look for symmetry. Whatever bears on a curve must be among them.
 */
final class Features {
  /** A weight off the centre makes a list, so its offset is magnified before it is compared. */
  private static final double WEIGHT_GAIN = 5;

  private Features() {}

  /** Of the hull, the tower, the weight, the free surfaces and the openings. */
  static Symmetry intact(Variant variant, FloatingBody body) {
    Floater floater = variant.unit().hull().floater();
    List<Feature> features = new ArrayList<>();
    for (Member member : Members.ofHull(floater)) {
      features.add(Feature.of("member", Members.shape(member)));
    }
    features.add(Feature.point("tower", variant.loading().towerBase(), 0));
    Vec3 middle = body.hull().centroid();
    Vec3 weight = middle.plus(body.centre().minus(middle).times(WEIGHT_GAIN));
    features.add(Feature.point("weight", weight, 0));
    for (Tank tank : variant.loading().tanks()) {
      if (tank.hasFreeSurface()) {
        features.add(of(tank));
      }
    }
    for (Opening opening : floater.getOpenings()) {
      if (opening.getClosure() != Closure.WATERTIGHT) {
        features.add(Feature.point(opening.getClosure(), Places.edge(opening), 0));
      }
    }
    return new Symmetry(middle, features);
  }

  /** What damage adds: the spaces, the liquids that can run out, and where the openings lead. */
  static List<Feature> subdivision(Variant variant, Subdivision subdivision) {
    List<Feature> features = new ArrayList<>();
    for (Room room : subdivision.rooms()) {
      features.add(room.feature());
    }
    for (Tank tank : variant.loading().tanks()) {
      if (tank.ballast().getState() == BallastState.LIQUID && tank.volume() > 0) {
        features.add(of(tank));
      }
    }
    for (Opening opening : variant.unit().hull().floater().getOpenings()) {
      for (Room room : subdivision.rooms()) {
        if (room.holds(opening)) {
          features.add(
              Feature.point(opening.getClosure(), Places.edge(opening), 0)
                  .with(room.solid().centroid(), room.solid().volume()));
        }
      }
    }
    return features;
  }

  private static Feature of(Tank tank) {
    return of(List.of("tank", tank.density()), tank.ballast(), tank.space())
        .with(tank.space().centroid(), tank.mass());
  }

  /** Within its member, a sector is told by its centroid and volume. */
  static Feature of(Object kind, Space space, Solid solid) {
    var part =
        Members.shape(Inputs.required(space, Literals.SPACE__MEMBER, Member.class))
            .slice(
                Inputs.number(space, Literals.SPACE__FROM),
                Inputs.number(space, Literals.SPACE__TO));
    return Feature.of(kind, part).with(solid.centroid(), solid.volume());
  }
}
