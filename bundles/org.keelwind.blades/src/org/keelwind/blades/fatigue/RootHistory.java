package org.keelwind.blades.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Polyline;
import org.keelwind.blades.power.Coefficients;
import org.keelwind.blades.power.PowerCurve;
import org.keelwind.blades.structure.Beam;
import org.keelwind.blades.structure.Resultant;

/**
 * The loads at a blade's root while the floater sways and the rotor keeps its speed and pitch.
 *
 * @param duration in s; whole numbers of sways and turns, so that the history repeats
 */
record RootHistory(List<Resultant> loads, double pitch, double duration) {
  /** The blade meets the wind of the point at this share of the radius. */
  private static final double EFFECTIVE_RADIUS = 0.7;

  /** The history holds at least so many sways, and at least so many turns. */
  private static final int REPEATS = 20;

  private static final int STEPS_A_CYCLE = 36;
  private static final int MAX_STEPS = 400_000;
  private static final int WIND_INTERVALS = 12;

  /** Of a rotor in one steady state; a parked one has a speed of 0, and its blade points up. */
  static RootHistory of(
      Blade blade, Beam beam, Coefficients rotor, PowerCurve.Point state, Sway sway) {
    double period = 2 * Math.PI / sway.frequency();
    double turn = state.speed() > 0 ? 2 * Math.PI / state.speed() : period;
    double duration = period * Math.ceil(REPEATS * Math.max(period, turn) / period);
    double steps = Math.ceil(STEPS_A_CYCLE * duration / Math.min(period, turn));
    if (steps > MAX_STEPS) {
      throw new NotAssessedException(
          "A motion of %s and a turn of %s are too unlike to be followed together."
              .formatted(Figures.show(period, "s"), Figures.show(turn, "s")));
    }
    double speed =
        state.speed() > 0 ? 2 * Math.PI * Math.ceil(duration / turn - 1e-9) / duration : 0;
    double[] times =
        IntStream.range(0, (int) steps).mapToDouble(i -> i * duration / steps).toArray();
    double reach = EFFECTIVE_RADIUS * rotor.radius();
    double hubHeight = blade.hubHeight();
    double shear = blade.shear();
    double[] winds =
        Arrays.stream(times)
            .map(
                time -> {
                  double above = reach * Math.cos(speed * time);
                  return Math.max(
                      0,
                      state.wind() * Math.pow(1 + above / hubHeight, shear)
                          - sway.speed(time, above));
                })
            .toArray();
    DoubleFunction<Resultant> air =
        byWind(
            winds,
            wind ->
                Resultant.outboard(
                    0,
                    beam.running(
                        rotor.aero().at(wind, state.speed(), state.pitch()), state.speed())));
    double gravity = blade.gravity();
    double tilt = blade.tilt();
    var mass = new UnitLoads(beam);
    List<Resultant> loads = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      double time = times[i];
      double azimuth = speed * time;
      double atShaft = sway.inertia(time, 0, azimuth, speed);
      // With the floater's pitch in the tilt, the weight's part down the shaft is (3-56).
      Beam.Field weight = Beam.weight(gravity, tilt + sway.pitch(time), azimuth);
      loads.add(
          air.apply(winds[i])
              .plus(weight.normal() + atShaft, mass.normal)
              .plus(sway.inertia(time, 1, azimuth, speed) - atShaft, mass.normalByRadius)
              .plus(weight.driving(), mass.driving)
              .plus(weight.pull(), mass.pull));
    }
    return new RootHistory(loads, state.pitch(), duration);
  }

  /** The root's loads from the blade's mass in fields of 1 m/s², and of that for each metre. */
  private record UnitLoads(
      Resultant normal, Resultant normalByRadius, Resultant driving, Resultant pull) {
    UnitLoads(Beam beam) {
      this(
          root(beam, radius -> new Beam.Field(1, 0, 0)),
          root(beam, radius -> new Beam.Field(radius, 0, 0)),
          root(beam, radius -> new Beam.Field(0, 1, 0)),
          root(beam, radius -> new Beam.Field(0, 0, 1)));
    }

    private static Resultant root(Beam beam, DoubleFunction<Beam.Field> field) {
      return Resultant.outboard(0, beam.inertia(field));
    }
  }

  /** Linear between a few solutions over the winds that are met. */
  private static DoubleFunction<Resultant> byWind(
      double[] winds, DoubleFunction<Resultant> solved) {
    double least = Arrays.stream(winds).min().orElseThrow();
    double most = Arrays.stream(winds).max().orElseThrow();
    if (!Double.isFinite(least + most)) {
      throw new NotAssessedException("The blades reach below the still water level.");
    }
    List<Resultant> samples =
        Arrays.stream(Polyline.grid(least, most, WIND_INTERVALS)).mapToObj(solved).toList();
    return wind -> {
      double place = most > least ? WIND_INTERVALS * (wind - least) / (most - least) : 0;
      int below = Math.min(WIND_INTERVALS - 1, (int) place);
      return samples
          .get(below)
          .plus(below - place, samples.get(below))
          .plus(place - below, samples.get(below + 1));
    };
  }

  double[] flapMoments() {
    return loads.stream().mapToDouble(Resultant::normalMoment).toArray();
  }
}
