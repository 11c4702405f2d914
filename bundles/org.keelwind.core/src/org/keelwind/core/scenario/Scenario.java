package org.keelwind.core.scenario;

import java.util.List;
import org.keelwind.core.design.Fouling;

/**
 * One run. Equal scenarios on equal models give equal numbers.
 *
 * @param duration in s, from time 0
 * @param seed of wind and waves, which draw from streams of their own
 */
public record Scenario(
    double duration,
    long seed,
    WindCase wind,
    SeaCase sea,
    Operation operation,
    List<Event> events,
    Fouling fouling,
    Start start,
    Fidelity fidelity) {
  /** Copies the list. */
  public Scenario {
    events = List.copyOf(events);
  }

  /** Still water, no air and a locked rotor. */
  public static Scenario calm(double duration) {
    return new Scenario(
        duration,
        1,
        new WindCase.Vacuum(),
        SeaCase.STILL,
        new Operation(Operation.State.LOCKED, 0, 0),
        List.of(),
        Fouling.CLEAN,
        Start.EQUILIBRIUM,
        Fidelity.FULL);
  }

  public Scenario with(WindCase other) {
    return new Scenario(duration, seed, other, sea, operation, events, fouling, start, fidelity);
  }

  public Scenario with(SeaCase other) {
    return new Scenario(duration, seed, wind, other, operation, events, fouling, start, fidelity);
  }

  public Scenario with(Operation other) {
    return new Scenario(duration, seed, wind, sea, other, events, fouling, start, fidelity);
  }

  public Scenario with(Start other) {
    return new Scenario(duration, seed, wind, sea, operation, events, fouling, other, fidelity);
  }

  public Scenario with(Fidelity other) {
    return new Scenario(duration, seed, wind, sea, operation, events, fouling, start, other);
  }

  public Scenario withEvents(List<Event> others) {
    return new Scenario(duration, seed, wind, sea, operation, others, fouling, start, fidelity);
  }

  public Scenario withSeed(long other) {
    return new Scenario(duration, other, wind, sea, operation, events, fouling, start, fidelity);
  }
}
