package org.keelwind.campaign.plan;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Event.Kind;
import org.keelwind.core.scenario.Fidelity;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Operation.State;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.core.scenario.Start;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.core.scenario.WindCase.Gust;

/** A condition while it is being narrowed down, step by step, to one run. SI and radians. */
final class Sketch {
  String name = "";
  double speed;
  double deviation;
  double shear;
  @Nullable Squall gust;
  double heading;
  double misalignment;
  double waveHeight;
  double peakPeriod;
  double deepCurrent;
  double windCurrent;
  double level;
  Fouling fouling = Fouling.CLEAN;
  State state = State.PRODUCING;
  double yawError;
  double azimuth;
  List<Event> events = List.of();

  /** The time to evaluate. */
  double length;

  /** The part of {@link #times} that falls to it. */
  double share = 1;

  Times times = Times.NEVER;

  /** A gust, with the σ1 and Ve1 that size it. */
  record Squall(Gust kind, double start, int sign, double deviation, double oneYearGust) {}

  /**
   * How much of the design life something takes.
   *
   * @param full the time at full availability
   * @param low the time at low availability
   * @param events a number of events instead
   */
  record Times(double full, double low, double events) {
    static final Times NEVER = new Times(0, 0, 0);

    static Times lasting(double time) {
      return new Times(time, time, 0);
    }

    static Times counted(double events) {
      return new Times(0, 0, events);
    }
  }

  Sketch copy() {
    var copy = new Sketch();
    copy.name = name;
    copy.speed = speed;
    copy.deviation = deviation;
    copy.shear = shear;
    copy.gust = gust;
    copy.heading = heading;
    copy.misalignment = misalignment;
    copy.waveHeight = waveHeight;
    copy.peakPeriod = peakPeriod;
    copy.deepCurrent = deepCurrent;
    copy.windCurrent = windCurrent;
    copy.level = level;
    copy.fouling = fouling;
    copy.state = state;
    copy.yawError = yawError;
    copy.azimuth = azimuth;
    copy.events = events;
    copy.length = length;
    copy.share = share;
    copy.times = times;
    return copy;
  }

  /** Adds a part to the name. */
  void tag(String word) {
    name += "_" + word;
  }

  /** Adds a word and a figure to one decimal, such as v10.6. */
  void tag(String word, double figure) {
    tag(word + BigDecimal.valueOf(Math.round(10 * figure), 1).stripTrailingZeros().toPlainString());
  }

  void add(Event event) {
    events = Stream.concat(events.stream(), Stream.of(event)).toList();
  }

  void add(double time, Kind kind, double value) {
    add(new Event.OfTurbine(time, kind, value));
  }

  /** The seed follows from the name, so no two conditions share their wind or waves. */
  Scenario scenario(double duration, double inclination) {
    var mean = new WindCase.Modelled(speed, heading, shear, inclination, deviation);
    WindCase wind =
        gust == null
            ? mean
            : new WindCase.Gusting(
                mean, gust.kind(), gust.start(), gust.sign(), gust.deviation(), gust.oneYearGust());
    double waves = heading + misalignment;
    var sea =
        new SeaCase(
            waveHeight > 0
                ? List.of(new SeaCase.Waves(waveHeight, peakPeriod, 0, waves, 0))
                : List.of(),
            "",
            new SeaCase.Current(deepCurrent, waves, windCurrent, heading),
            level);
    // 31 bits, which other solvers take too.
    long seed =
        UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits()
            & Integer.MAX_VALUE;
    return new Scenario(
        duration,
        seed,
        wind,
        sea,
        new Operation(state, yawError, azimuth),
        events,
        fouling,
        Start.EQUILIBRIUM,
        Fidelity.FULL);
  }
}
