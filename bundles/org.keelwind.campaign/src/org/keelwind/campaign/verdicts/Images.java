package org.keelwind.campaign.verdicts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.Inputs;
import org.keelwind.campaign.plan.DesignPlan;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.Places;
import org.keelwind.model.Anchor;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.MooringPoint;
import org.keelwind.physics.rigid.Vec3;

/**
 * The parts that a turn of the design puts in a part's place, itself among them. The runs cover one
 * sector of headings, so what an image bears there, the part bears in another.
 */
record Images(DesignPlan plan) {
  /** Places nearer than this, in m, are one. */
  private static final double SAME = 1e-3;

  List<Line> of(Line line, List<Line> all) {
    return of(line, all, one -> List.of(Leg.from(one), Leg.to(one)));
  }

  List<Anchor> of(Anchor anchor, List<Anchor> all) {
    return of(anchor, all, List::<MooringPoint>of);
  }

  private <T> List<T> of(T part, List<T> all, Function<T, List<MooringPoint>> ends) {
    Set<T> images = new LinkedHashSet<>(List.of(part));
    for (int turn = 1; turn < plan.turns(); turn++) {
      double angle = 2 * Math.PI * turn / plan.turns();
      ToDoubleFunction<T> miss = other -> miss(ends.apply(part), ends.apply(other), angle);
      double least = all.stream().mapToDouble(miss).min().orElseThrow();
      all.stream().filter(other -> miss.applyAsDouble(other) <= least + SAME).forEach(images::add);
    }
    return List.copyOf(images);
  }

  private double miss(List<MooringPoint> turned, List<MooringPoint> other, double angle) {
    double sum = 0;
    for (int i = 0; i < turned.size(); i++) {
      Vec3 p = fromTower(turned.get(i));
      double x = p.x() * Math.cos(angle) - p.y() * Math.sin(angle);
      double y = p.x() * Math.sin(angle) + p.y() * Math.cos(angle);
      sum += new Vec3(x, y, p.z()).minus(fromTower(other.get(i))).length();
    }
    return sum;
  }

  private Vec3 fromTower(MooringPoint point) {
    Vec3 place = Places.inPlan(point).minus(Loading.towerBase(plan.design().hull().floater()));
    return new Vec3(place.x(), place.y(), Inputs.number(point, Literals.MOORING_POINT__Z, 0));
  }
}
