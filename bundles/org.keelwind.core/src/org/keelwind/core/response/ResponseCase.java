package org.keelwind.core.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.simulation.lines.LineModels;
import org.keelwind.core.simulation.lines.MooringLoad;
import org.keelwind.physics.frequency.Bands;
import org.keelwind.physics.frequency.Impedance;
import org.keelwind.physics.frequency.Motions;
import org.keelwind.physics.frequency.Spread;
import org.keelwind.physics.lumped.LinearLines;
import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Jonswap;

/** The motions, nacelle acceleration and line tensions of a unit in one sea. */
public record ResponseCase(
    Jonswap sea, Bands bands, List<Signal> signals, boolean hasDynamicLines) {
  /** For a tension's slope, in m; a turn is as large at 50 m. */
  private static final double NUDGE = 1e-3;

  private static final double ARM = 50;

  /**
   * One quantity.
   *
   * @param rao its amplitude in each band, for each metre of wave amplitude
   */
  public record Signal(
      String name, String unit, double mean, double[] rao, Spread waves, Spread slow) {}

  /** Solves it, with the lines' mass and drag where the model has them. */
  public static ResponseCase of(
      AnalysisContext context,
      UnitModel unit,
      Response.Stance stance,
      Jonswap sea,
      Impedance rotor,
      int count) {
    var response = new Response(context, unit, stance, sea, rotor, count);
    MooringLoad mooring = LineModels.of(unit, Scenario.calm(0), stance.current());
    Optional<LinearLines> lines = mooring.linearisedAt(stance.pose());
    lines.ifPresent(response::couple);
    Motions waves = response.waves();
    Motions slow = response.slow();
    List<Signal> signals = motions(stance.pose(), waves, slow);
    if (unit.turbineIfAny().isPresent()) {
      double[] weights = Motions.along(response.hub(), Vec3.heading(stance.heading()));
      double[] rao = rao(waves, weights);
      Arrays.setAll(rao, f -> rao[f] * Math.pow(waves.bands().frequencies()[f], 2));
      Spread drift =
          slow.bands()
              .spread(f -> slow.size(f, weights) * Math.pow(slow.bands().frequencies()[f], 2));
      signals.add(signal("nacelle acceleration", "m/s2", 0, waves, rao, drift));
    }
    if (stance.lines().isPresent()) {
      Optional<List<Phasors>> dynamic = lines.map(response::tensions);
      List<MooringSolution> nudged = nudged(unit.mooring(0).network(), stance.lines().get());
      for (int n = 1; n <= unit.mooring(0).mooring().getLines().size(); n++) {
        int end = Objects.requireNonNull(mooring.lineEnds().get("FairTen" + n));
        double mean = tension(stance.lines().get(), end);
        double[] slope = new double[Matrix6.SIZE];
        Arrays.setAll(slope, i -> (tension(nudged.get(i), end) - mean) / step(i));
        double[] rao =
            dynamic
                .map(all -> all.stream().mapToDouble(band -> band.size(end)).toArray())
                .orElseGet(() -> rao(waves, slope));
        signals.add(signal("tension " + n, "N", mean, waves, rao, slow.spread(slope)));
      }
    }
    return new ResponseCase(sea, waves.bands(), List.copyOf(signals), lines.isPresent());
  }

  private static List<Signal> motions(Pose pose, Motions waves, Motions slow) {
    Vec3 at = pose.position();
    Rotation turn = pose.rotation();
    double[] means = {at.x(), at.y(), at.z(), turn.roll(), turn.pitch(), turn.yaw()};
    List<Signal> signals = new ArrayList<>();
    for (int i = 0; i < means.length; i++) {
      double[] weights = Motions.freedom(i);
      weights[i] = i < 3 ? 1 : Math.toDegrees(1);
      signals.add(
          signal(
              Modes.FREEDOMS.get(i),
              i < 3 ? "m" : "deg",
              means[i] * weights[i],
              waves,
              rao(waves, weights),
              slow.spread(weights)));
    }
    return signals;
  }

  private static Signal signal(
      String name, String unit, double mean, Motions waves, double[] rao, Spread slow) {
    return new Signal(name, unit, mean, rao, waves.bands().spread(f -> rao[f]), slow);
  }

  private static double[] rao(Motions waves, double[] weights) {
    return IntStream.range(0, waves.bands().count())
        .mapToDouble(f -> waves.size(f, weights))
        .toArray();
  }

  private static double step(int freedom) {
    return freedom < 3 ? NUDGE : NUDGE / ARM;
  }

  private static List<MooringSolution> nudged(Mooring network, MooringSolution rest) {
    List<Vec3> axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
    List<MooringSolution> all = new ArrayList<>();
    for (int i = 0; i < Matrix6.SIZE; i++) {
      Vec3 move = axes.get(i % 3).times(step(i));
      Pose pose = i < 3 ? rest.pose().moved(move, Vec3.ZERO) : rest.pose().moved(Vec3.ZERO, move);
      all.add(network.solve(pose, rest));
    }
    return all;
  }

  private static double tension(MooringSolution lines, int end) {
    SegmentState segment = lines.segments().get(end / 2);
    return (end % 2 == 0 ? segment.endA() : segment.endB()).force().length();
  }
}
