package org.keelwind.core.response;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.simulation.water.Hydrodynamics;
import org.keelwind.core.steady.CurrentProfile;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.frequency.Impedance;
import org.keelwind.physics.frequency.Motions;
import org.keelwind.physics.frequency.SeaResponse;
import org.keelwind.physics.frequency.Spread;
import org.keelwind.physics.frequency.WaveLoading;
import org.keelwind.physics.hydro.Qtf;
import org.keelwind.physics.lumped.LinearLines;
import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.sea.Water;
import org.keelwind.physics.waves.Current;
import org.keelwind.physics.waves.Flow;
import org.keelwind.physics.waves.Jonswap;

/** A unit in one long-crested sea, about a mean position. For one thread. */
public final class Response {
  private final UnitModel unit;
  private final Stance stance;
  private final Hydrodynamics water;
  private final SeaResponse solver;
  private final int bands;
  private Impedance outside;
  private Motions waves;

  /**
   * Where the mean loads hold a unit.
   *
   * @param lines what is left of its mooring, at its pose; empty if it floats free
   * @param heading of wind, waves and current, in radians
   */
  public record Stance(Pose pose, Optional<MooringSolution> lines, double heading, Flow current) {
    /** In the current of a return period. */
    public static Stance of(UnitModel unit, MeanPosition at, ReturnPeriod period) {
      CurrentProfile current = CurrentProfile.extreme(unit, period);
      return new Stance(
          at.pose(),
          Optional.of(at.lines()),
          at.heading(),
          new Current(current.subSurface(), at.heading(), 0, 0, current.depth()));
    }
  }

  /** Solves it in a number of frequency bands, with quasi-static lines and a rotor's thrust. */
  public Response(
      AnalysisContext context,
      UnitModel unit,
      Stance stance,
      Jonswap sea,
      Impedance rotor,
      int bands) {
    this.unit = unit;
    this.stance = stance;
    this.bands = bands;
    water = Hydrodynamics.of(context, unit, true, Fouling.CLEAN);
    if (!water.excitation().covers(sea.heading() - stance.pose().rotation().yaw())) {
      throw new NotAssessedException(
          unit.hull().floater(),
          "has no wave excitation at a heading of "
              + Figures.show(Math.toDegrees(sea.heading()), "deg"));
    }
    Matrix6 lines = stance.lines().map(MooringSolution::stiffness).orElse(Matrix6.ZERO);
    solver =
        new SeaResponse(
            Modes.body(unit, water, stance.pose(), lines, stance.heading()),
            new WaveLoading(
                new Water(unit.seabed().depth(), unit.site().gravity()),
                water.excitation(),
                water.drag(),
                stance.current()),
            sea,
            bands);
    outside = rotor;
    waves = solver.solve(rotor);
  }

  /** Solves it again with the mass and drag of the lines acting back on the floater. */
  public void couple(LinearLines lines) {
    lines.fitDrag(waves.bands().frequencies(), waves.components(1));
    outside = outside.plus(Impedance.ofLines(lines, stance.lines().orElseThrow().stiffness()));
    waves = solver.solve(outside);
  }

  /** At wave frequencies, for each metre of wave amplitude. */
  public Motions waves() {
    return waves;
  }

  /** The slow drift; none where the model turns it off, or where nothing holds the unit. */
  public Motions slow() {
    return water
        .drift()
        .filter(drift -> drift.kind() != Qtf.Kind.MEAN && stance.lines().isPresent())
        .map(drift -> solver.slowDrift(drift, outside, 3 * bands / 2))
        .orElse(Motions.NONE);
  }

  /** The rise of the surface against a point of the unit, with a factor on the waves' crests. */
  public Spread upwell(Vec3 point, double asymmetry) {
    return solver.upwell(waves, point, asymmetry);
  }

  /** For each band, the tensions at the segments' ends for each metre of wave amplitude. */
  public List<Phasors> tensions(LinearLines lines) {
    return IntStream.range(0, bands)
        .mapToObj(f -> lines.tensions(waves.bands().frequencies()[f], waves.transfers()[f]))
        .toList();
  }

  /** The hub from the origin, in global axes. */
  public Vec3 hub() {
    return hub(unit, stance);
  }

  /** The same at any stance. */
  public static Vec3 hub(UnitModel unit, Stance stance) {
    return Loading.turnedArm(
        stance.pose(), unit.loading().towerBase(), unit.turbine().hub(), stance.heading());
  }
}
