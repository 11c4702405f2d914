package org.keelwind.core.design;

import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Ballast;
import org.keelwind.model.BallastState;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Rotation;

/**
 * Ballast in its space.
 *
 * @param density in kg/m³
 * @param volume of the ballast, in m³
 */
public record Tank(Ballast ballast, Solid space, double density, double volume) {
  /** A stated mass may pass the space's capacity by this share, as rounded figures do. */
  private static final double OVERFILL = 1e-3;

  /** Fuller than this share, a tank has no free surface to speak of. */
  private static final double FULL = 1 - 1e-6;

  /** Empty if the ballast leaves its amount to the draught. */
  static Tank of(Ballast ballast) {
    Solid space = Members.inside(ballast);
    double density = Inputs.number(ballast, Literals.BALLAST__DENSITY);
    if (ballast.getFill() != null && ballast.getMass() != null) {
      throw new NotAssessedException(ballast, "has both a mass and a fill");
    }
    if (ballast.getFill() != null || isAutomatic(ballast)) {
      return new Tank(
          ballast,
          space,
          density,
          space.volume() * Inputs.number(ballast, Literals.BALLAST__FILL, 0));
    }
    return new Tank(ballast, space, density, 0)
        .withMass(Inputs.number(ballast, Literals.BALLAST__MASS));
  }

  /** Whether it takes whatever floats the unit as drawn. */
  static boolean isAutomatic(Ballast ballast) {
    return Boolean.TRUE.equals(ballast.getAdjustable())
        && ballast.getMass() == null
        && ballast.getFill() == null;
  }

  /** The same tank with another amount, in kg. */
  public Tank withMass(double mass) {
    if (mass > capacity() * (1 + OVERFILL)) {
      throw new NotAssessedException(
          ballast,
          "has %s, but its space holds %s"
              .formatted(Figures.show(mass, "kg"), Figures.show(capacity(), "kg")));
    }
    return mass > capacity()
        ? new Tank(ballast, space, mass / space.volume(), space.volume())
        : new Tank(ballast, space, density, Math.min(mass / density, space.volume()));
  }

  public double mass() {
    return density * volume;
  }

  /** The most that it holds, in kg. */
  public double capacity() {
    return density * space.volume();
  }

  public boolean hasFreeSurface() {
    return ballast.getState() == BallastState.LIQUID
        && volume > 0
        && volume < FULL * space.volume();
  }

  /** With the floater upright. A part-filled space has the inertia of the whole, scaled to it. */
  public MassProperties upright() {
    if (volume == 0) {
      return MassProperties.ZERO;
    }
    MassProperties full = MassProperties.of(space, density);
    double share = volume / space.volume();
    Tensor3 spread = full.inertia().times(share);
    // The fill is lower than the space by that share: take the height's part out of roll and pitch.
    double height = (spread.xx() + spread.yy() - spread.zz()) / 2 * (1 - share * share);
    return new MassProperties(
        mass(),
        space.holding(Rotation.NONE, volume).centre(),
        spread.plus(Tensor3.diagonal(-height, -height, 0)));
  }
}
