package org.keelwind.core.simulation.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Fidelity;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.physics.control.Mode;
import org.keelwind.physics.control.Trip;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.Regulator;
import org.keelwind.physics.coupling.Sensors;
import org.keelwind.physics.rotor.Wind;
import org.keelwind.testing.designs.Design;

/**
 * A rigid rotor on steady blade-element loads, on a fixed base. It records the control's channels.
 */
final class TestRig {
  static final double STEP = 0.1;

  final Design design;
  final List<double[]> rows = new ArrayList<>();
  final List<Double> speeds = new ArrayList<>();
  Operation operation = new Operation(Operation.State.PRODUCING, 0, 0);
  Consumer<Sensors> disturbance = sensors -> {};
  private List<String> names = List.of();

  TestRig(String example) {
    design = Design.example(example);
  }

  org.keelwind.model.Controller settings() {
    return design.turbine().getController();
  }

  TestRig run(double wind, double duration, Event... events) {
    return design.inRun(context -> run(context, wind, duration, events));
  }

  TestRig run(AnalysisContext context, double wind, double duration, Event... events) {
    Scenario scenario =
        Scenario.calm(duration)
            .with(new WindCase.Modelled(wind, 0, 0, 0, 0))
            .with(operation)
            .with(new Fidelity(STEP, false, false, false, false))
            .withEvents(List.of(events));
    UnitModel unit = Farm.chosen(context);
    turn(ControlModels.of(context, unit, scenario), unit, wind, duration);
    return this;
  }

  private void turn(Regulator regulator, UnitModel unit, double wind, double duration) {
    double inertia = unit.turbine().headMass().inertia().xx();
    var actuation = new Actuation(3);
    var sensors = new Sensors(3);
    double speed = regulator.settle(wind, 0, actuation);
    names = regulator.channels().stream().map(Channel::name).toList();
    double air = 0;
    for (int i = 0; i * STEP <= duration; i++) {
      sensors.time = i * STEP;
      sensors.rotorSpeed = speed;
      sensors.generatorSpeed = speed;
      sensors.windSpeed = wind;
      sensors.yawError = -actuation.yaw;
      disturbance.accept(sensors);
      if (i == 0) {
        regulator.start(sensors, actuation);
      }
      if (i % 3 == 0) {
        var now = new Wind(sensors.windSpeed, unit.site().airDensity(), 0);
        air = unit.turbine().rotor().loads(now, speed, actuation.pitch[2], 0).torque();
      }
      speeds.add(speed * 30 / Math.PI);
      speed =
          Math.max(
              0,
              speed + STEP * (air - actuation.generatorTorque - actuation.brakeTorque) / inertia);
      regulator.advance(sensors, actuation);
      rows.add(new double[names.size()]);
      regulator.read(rows.get(i), 0);
    }
  }

  double at(double time, String channel) {
    return rows.get((int) Math.round(time / STEP))[names.indexOf(channel)];
  }

  double rpm(double time) {
    return speeds.get((int) Math.round(time / STEP));
  }

  double mostRpm() {
    return speeds.stream().max(Double::compare).orElseThrow();
  }

  Mode mode(double time) {
    return Mode.values()[(int) at(time, "CtrlState")];
  }

  Trip trip(double time) {
    return Trip.values()[(int) at(time, "CtrlTrip")];
  }

  static Event event(double time, Event.Kind kind, double value) {
    return new Event.OfTurbine(time, kind, value);
  }
}
