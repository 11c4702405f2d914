package org.keelwind.physics.righting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.physics.hull.Buoyancy;
import org.keelwind.physics.hull.LiquidWeight;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.statics.Equilibrium;
import org.keelwind.physics.statics.Freedom;
import org.keelwind.physics.statics.NoEquilibriumException;

/**
 * A hull with what it carries, in body axes. Flooding is lost buoyancy: the weight stays.
 *
 * @param specificWeight of the water, in N/m³
 * @param weight of all that cannot move, in N
 * @param centre of that weight
 * @param flooded spaces within the hull that do not overlap each other
 */
public record FloatingBody(
    Solid hull,
    double specificWeight,
    double weight,
    Vec3 centre,
    List<LiquidWeight> liquids,
    List<Flooded> flooded) {
  private static final int FALL_HEADINGS = 12;

  /** Refuses a weight that is not above 0. */
  public FloatingBody {
    if (!(weight > 0 && Double.isFinite(weight) && centre.isFinite())) {
      throw new IllegalArgumentException(
          "Expected a weight above 0 at a finite point, found " + weight + " N at " + centre);
    }
    liquids = List.copyOf(liquids);
    flooded = List.copyOf(flooded);
  }

  /** With the liquids, in N. */
  public double totalWeight() {
    double total = weight;
    for (LiquidWeight liquid : liquids) {
      total += liquid.volume() * liquid.specificWeight();
    }
    return total;
  }

  /** Whether it is heavier than all the water that it can displace. */
  public boolean sinks() {
    double volume = hull.volume();
    for (Flooded lost : flooded) {
      volume -= lost.permeability() * lost.space().volume();
    }
    return totalWeight() >= volume * specificWeight;
  }

  /** With weight moved so that its first moment changes by this much, in N·m. */
  public FloatingBody shifted(Vec3 moment) {
    Vec3 moved = centre.plus(moment.times(1 / weight));
    return new FloatingBody(hull, specificWeight, weight, moved, liquids, flooded);
  }

  /** Buoyancy and weight, for an equilibrium with other loads. */
  public List<BodyLoad> loads() {
    List<BodyLoad> loads = new ArrayList<>(liquids);
    loads.add(new Buoyancy(hull, specificWeight));
    loads.add(BodyLoad.pointForce(centre, Vec3.Z.times(-weight)));
    for (Flooded lost : flooded) {
      loads.add(new Buoyancy(lost.space(), -lost.permeability() * specificWeight));
    }
    return loads;
  }

  /** The height of the water in body axes with the body held upright, in m; it must not sink. */
  public double uprightLevel() {
    return new Afloat(this).at(Rotation.NONE).level();
  }

  /** The tilt, with no twist, that it comes to from upright; empty if it sinks or capsizes. */
  public Optional<Rotation> rest() {
    if (sinks()) {
      return Optional.empty();
    }
    var start = new Pose(Vec3.Z.times(-uprightLevel()), Rotation.NONE);
    try {
      Pose pose = Equilibrium.find(loads(), Freedom.FLOATING, start).pose();
      Vec3 axis = pose.rotation().applyInverse(Vec3.Z).cross(Vec3.Z);
      return Optional.of(
          axis.length() == 0
              ? Rotation.NONE
              : Rotation.about(axis.unit().times(pose.rotation().tilt())));
    } catch (NoEquilibriumException e) {
      if (e.reason() == NoEquilibriumException.Reason.NOT_FOUND && !fallsOver()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** The search for a rest can stall with the body on its side: a curve that never rights tells. */
  private boolean fallsOver() {
    for (int i = 0; i < FALL_HEADINGS; i++) {
      double heading = 2 * Math.PI * i / FALL_HEADINGS;
      if (new HeelAxis(this, Rotation.NONE, Heeling.NONE, Openings.NONE, heading).capsizes()) {
        return true;
      }
    }
    return false;
  }
}
