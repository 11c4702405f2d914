package org.keelwind.core.design;

import java.util.List;
import java.util.Optional;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.engine.Lazy;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.Series;
import org.keelwind.physics.hull.Buoyancy;
import org.keelwind.physics.hull.LinearBuoyancy;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** A floater's buoyancy: from its hull members, or without any from its .hst coefficients. */
public final class HullModel implements Lasting {
  private static final int ENTRIES = Matrix6.SIZE * Matrix6.SIZE;

  /** 7.5.3: growth reaches this far above the mean water level, in m. */
  private static final double GROWTH_TOP = 2;

  /** A keel within this of the depth of growth, in m, is overgrown. */
  private static final double ON_LIMIT = 1e-6;

  private final Floater floater;
  private final SiteModel site;
  private final Lazy<Solid> solid;

  HullModel(Floater floater, SiteModel site) {
    this.floater = floater;
    this.site = site;
    this.solid = new Lazy<>(this::buildSolid);
  }

  private Solid buildSolid() {
    if (!hasGeometry()) {
      throw new NotAssessedException(
          floater, "has no hull geometry: add members with the role 'hull'");
    }
    return Models.usable(
        floater, () -> Solid.of(Members.ofHull(floater).stream().map(Members::shape).toList()));
  }

  public Floater floater() {
    return floater;
  }

  public boolean hasGeometry() {
    return !Members.ofHull(floater).isEmpty();
  }

  public Solid solid() {
    return solid.get();
  }

  /** From the still water level as drawn down to the keel, in m. */
  public double drawnDraught() {
    return -solid().extent(Pose.REST).lowest().z();
  }

  /**
   * The site's marine growth on the hull as drawn. Under water only its excess over the water that
   * it displaces counts, as the hull's shape leaves it out. Empty without growth or geometry.
   */
  Optional<MassProperties> marineGrowth() {
    double thickness = Inputs.number(site.site(), Literals.SITE__MARINE_GROWTH_THICKNESS, 0);
    if (thickness == 0 || !hasGeometry()) {
      return Optional.empty();
    }
    double density = Inputs.number(site.site(), Literals.SITE__MARINE_GROWTH_DENSITY);
    double depth = Inputs.number(site.site(), Literals.SITE__MARINE_GROWTH_DEPTH, solid().radius());
    double excess = Math.max(0, density - site.waterDensity());
    return Optional.of(
        MassProperties.of(solid().skin(-depth - ON_LIMIT, 0), thickness * excess)
            .plus(MassProperties.of(solid().skin(0, GROWTH_TOP), thickness * density)));
  }

  /** The coefficients of a floater that has no geometry. */
  public PotentialFlow coefficients() {
    PotentialFlow flow = floater.getCoefficients();
    if (flow == null) {
      throw new NotAssessedException(floater, "has neither hull members nor coefficients");
    }
    return flow;
  }

  /** The water's pressure alone, without weight. */
  public BodyLoad buoyancy() {
    if (hasGeometry()) {
      return new Buoyancy(solid(), site.specificWeight());
    }
    PotentialFlow flow = coefficients();
    Inputs.required(flow, Literals.POTENTIAL_FLOW__HYDROSTATICS, Series.class);
    return Models.usable(
        flow,
        () ->
            new LinearBuoyancy(
                Inputs.number(flow, Literals.POTENTIAL_FLOW__DISPLACED_VOLUME),
                Inputs.number(flow, Literals.POTENTIAL_FLOW__BUOYANCY_X, 0),
                Inputs.number(flow, Literals.POTENTIAL_FLOW__BUOYANCY_Y, 0),
                Matrix6.ofRows(Models.series(flow, Literals.POTENTIAL_FLOW__HYDROSTATICS, ENTRIES)),
                site.specificWeight()));
  }

  /** The constant load and the spring that the coefficients add, if any. */
  public List<BodyLoad> extraLoads() {
    PotentialFlow flow = floater.getCoefficients();
    if (flow == null) {
      return List.of();
    }
    double[] constant = Models.series(flow, Literals.POTENTIAL_FLOW__EXTRA_LOAD, Matrix6.SIZE);
    Matrix6 spring =
        Matrix6.ofRows(Models.series(flow, Literals.POTENTIAL_FLOW__EXTRA_STIFFNESS, ENTRIES));
    return List.of(pose -> new LoadState(springLoad(constant, spring, pose), spring));
  }

  private static Wrench springLoad(double[] constant, Matrix6 spring, Pose pose) {
    double[] motion = Poses.toArray(pose);
    double[] load = constant.clone();
    for (int row = 0; row < Matrix6.SIZE; row++) {
      for (int column = 0; column < Matrix6.SIZE; column++) {
        load[row] -= spring.get(row, column) * motion[column];
      }
    }
    return new Wrench(new Vec3(load[0], load[1], load[2]), new Vec3(load[3], load[4], load[5]));
  }
}
