package org.keelwind.campaign.deck;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineRole;
import org.keelwind.model.Mooring;

/** A run's events as ServoDyn's timed overrides. What has no such form is refused by name. */
final class Manoeuvres {
  final double[] starts = {Text.NEVER, Text.NEVER, Text.NEVER};
  final double[] rates = {1, 1, 1};
  final double[] ends = new double[3];
  double generatorOff = Text.NEVER;
  double brakeOn = Text.NEVER;

  /** Of blade 1 from its command, in radians. */
  double pitchError;

  private final UnitModel unit;
  private final boolean produces;

  Manoeuvres(UnitModel unit, Scenario scenario) {
    this.unit = unit;
    produces = scenario.operation().state() == Operation.State.PRODUCING;
    for (Event event : scenario.events()) {
      if (event instanceof Event.OfTurbine order) {
        add(order);
      } else if (event instanceof Event.LineBreak loss) {
        add(loss);
      } else {
        throw refusal("flooding");
      }
    }
  }

  private void add(Event.LineBreak loss) {
    Mooring mooring = unit.unit().getMooring();
    boolean tendon =
        mooring != null
            && loss.line() >= 1
            && loss.line() <= mooring.getLines().size()
            && mooring.getLines().get(loss.line() - 1).getRole() == LineRole.TENDON;
    if (tendon && produces && loss.time() > 0) {
      feather(
          loss.time() + setting(Literals.CONTROLLER__TENDON_LOSS_DETECTION_TIME, Text.NEVER),
          stopRate());
    }
  }

  private void add(Event.OfTurbine order) {
    String name = order.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    if (order.kind() == Event.Kind.PROTECTION_OFF) {
      return;
    }
    if (!produces) {
      if (!leavesStandstill(order)) {
        throw refusal(name);
      }
      return;
    }
    double time = order.time();
    switch (order.kind()) {
      case STOP -> feather(time, stopRate());
      case EMERGENCY_STOP -> {
        generatorOff = Math.min(generatorOff, time);
        brakeOn = Math.min(brakeOn, time);
        feather(time, emergencyRate());
      }
      case GRID_LOSS -> {
        generatorOff = Math.min(generatorOff, time);
        feather(time + setting(Literals.CONTROLLER__TRIP_DELAY, 0), emergencyRate());
      }
      case PITCH_ERROR -> {
        if (time > 0) {
          throw refusal(name);
        }
        pitchError = order.value();
      }
      default -> throw refusal(name);
    }
  }

  /** Whether the state at the start holds all that the event does to a rotor out of production. */
  private static boolean leavesStandstill(Event.OfTurbine order) {
    return switch (order.kind()) {
      case STOP, GRID_LOSS, VOLTAGE_DIP, PITCH_STUCK -> true;
      case PITCH_RUNAWAY, PITCH_ERROR -> order.time() <= 0;
      default -> false;
    };
  }

  private void feather(double time, double rate) {
    if (time < starts[0]) {
      Arrays.fill(starts, time);
      Arrays.fill(rates, Math.toDegrees(rate));
      Arrays.fill(ends, Math.toDegrees(unit.turbine().featherPitch()));
    }
  }

  private double stopRate() {
    return setting(Literals.CONTROLLER__STOP_PITCH_RATE, mostRate() / 2);
  }

  private double emergencyRate() {
    return setting(Literals.CONTROLLER__EMERGENCY_PITCH_RATE, mostRate());
  }

  private double mostRate() {
    return Inputs.number(settings(), Literals.CONTROLLER__MAX_PITCH_RATE);
  }

  double setting(EAttribute attribute, double ifUnset) {
    return Inputs.number(settings(), attribute, ifUnset);
  }

  private EObject settings() {
    return Inputs.required(unit.turbine().turbine(), Literals.TURBINE__CONTROLLER, EObject.class);
  }

  private static NotAssessedException refusal(String event) {
    return new NotAssessedException(
        "An OpenFAST deck cannot hold the event '"
            + event
            + "' and what the turbine does about it.");
  }
}
