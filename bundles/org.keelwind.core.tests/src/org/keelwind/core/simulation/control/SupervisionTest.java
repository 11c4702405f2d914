package org.keelwind.core.simulation.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.core.simulation.control.TestRig.event;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Farm;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Event.Kind;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.physics.control.Mode;
import org.keelwind.physics.control.Trip;
import org.keelwind.physics.coupling.Actuation;

class SupervisionTest {
  private final TestRig rig = new TestRig("oc4");

  @ParameterizedTest
  @CsvSource({
    "oc4, 2",
    "oc4, 5",
    "oc4, 11",
    "oc4, 18",
    "oc4, 27",
    "volturnus, 3",
    "volturnus, 8",
    "volturnus, 10.5",
    "volturnus, 16"
  })
  void itStartsAtItsSteadyState(String example, double wind) {
    TestRig steady = new TestRig(example).run(wind, 40);
    assertEquals(steady.rpm(0), steady.rpm(40), 0.05);
    assertEquals(steady.at(0, "BldPitch1"), steady.at(40, "BldPitch1"), 0.15);
  }

  @Test
  void channelsAreOpenFasts() {
    rig.run(18, 1);
    assertEquals(5000, rig.at(1, "GenPwr"), 1);
    assertEquals(43.09355, rig.at(1, "GenTq"), 0.01);
  }

  @Test
  void theNacelleFacesTheWindLessTheYawErrorWhateverTheFloaterDoes() {
    Scenario scenario =
        Scenario.calm(1)
            .with(new WindCase.Modelled(10, 0.5, 0, 0, 0))
            .with(new Operation(Operation.State.PARKED, 0.1, 0));
    rig.design.turbine().setController(null);
    var actuation = new Actuation(3);
    rig.design.inRun(
        context ->
            ControlModels.of(context, Farm.chosen(context), scenario).settle(10, 0.03, actuation));
    assertEquals(0.37, actuation.yaw, 1e-12);
    assertEquals(Math.PI / 2, actuation.pitch[1]);
    assertEquals(Double.POSITIVE_INFINITY, actuation.brakeTorque);
  }

  @Test
  void aStopFeathersAtItsRateAndLeavesTheRotorIdling() {
    rig.run(18, 50, event(2, Kind.STOP, 0));
    assertEquals(20, rig.at(12, "BldPitch2") - rig.at(2, "BldPitch2"), 1e-6);
    assertTrue(rig.at(3, "GenPwr") > 4000 && rig.mostRpm() < 12.11);
    assertEquals(Mode.IDLING, rig.mode(50));
    assertEquals(0, rig.at(50, "GenTq"));
  }

  @Test
  void anEmergencyStopBrakesToAStandstill() {
    rig.run(18, 20, event(2, Kind.EMERGENCY_STOP, 0));
    assertEquals(0, rig.at(2.1, "GenTq"));
    assertEquals(16, rig.at(4, "BldPitch1") - rig.at(2, "BldPitch1"), 1e-6);
    assertEquals(Mode.PARKED, rig.mode(20));
    assertEquals(0, rig.rpm(20));
  }

  @Test
  void withoutTheGridTheRotorRacesUntilItIsFeatheredAndCannotStart() {
    rig.run(18, 20, event(2, Kind.GRID_LOSS, 0), event(15, Kind.START, 0));
    assertEquals(rig.at(2, "BldPitch1"), rig.at(2.2, "BldPitch1"), 0.05);
    assertTrue(rig.mostRpm() > 12.5);
    assertEquals(Trip.GRID_LOSS, rig.trip(20));
    assertEquals(Mode.IDLING, rig.mode(20));
  }

  @Test
  void itRidesThroughAVoltageDip() {
    rig.run(18, 10, event(2, Kind.VOLTAGE_DIP, 0.5));
    assertEquals(0, rig.at(2.5, "GenTq"));
    assertEquals(15, rig.at(3.5, "GenTq"), 1e-6);
    assertEquals(43.09, rig.at(10, "GenTq"), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"oc4, 4", "oc4, 11.4", "oc4, 25", "volturnus, 4", "volturnus, 11", "volturnus, 25"})
  void aStartReachesTheSteadyStateWithoutOverspeed(String example, double wind) {
    TestRig steady = new TestRig(example).run(wind, 0);
    TestRig start = new TestRig(example);
    start.operation = new Operation(Operation.State.PARKED, 0, 0);
    double end = wind < 5 ? 600 : 300;
    start.run(wind, end, event(1, Kind.START, 0));
    assertEquals(Mode.PRODUCING, start.mode(end));
    assertEquals(1, start.at(end, "GenPwr") / steady.at(0, "GenPwr"), 0.05);
    assertTrue(start.mostRpm() < 1.15 * start.settings().getRatedRotorSpeed() * 30 / Math.PI);
  }

  @Test
  void aRunawayBladeTripsAndStaysWhileTheOthersFeather() {
    rig.run(18, 15, event(2, Kind.PITCH_RUNAWAY, 0));
    assertEquals(Trip.NONE, rig.trip(2.5));
    assertEquals(Trip.PITCH_DEVIATION, rig.trip(2.8));
    assertEquals(0, rig.at(15, "BldPitch1"));
    assertEquals(90, rig.at(15, "BldPitch3"), 1e-9);
  }

  @Test
  void aStuckBladeAndAnErrorStay() {
    rig.run(
        18,
        6,
        event(0, Kind.PITCH_ERROR, 0.02),
        event(1, Kind.PITCH_STUCK, 0),
        event(2, Kind.STOP, 0));
    assertEquals(Math.toDegrees(0.02), rig.at(0, "BldPitch1") - rig.at(0, "BldPitch2"), 1e-9);
    assertEquals(rig.at(1, "BldPitch1"), rig.at(6, "BldPitch1"));
    assertEquals(Mode.FAST_STOP, rig.mode(6));
  }

  @Test
  void aCollectiveRunawayEndsInAnOverspeedTrip() {
    rig.run(18, 25, event(1, Kind.COLLECTIVE_RUNAWAY, 0));
    assertEquals(Trip.OVERSPEED, rig.trip(25));
    assertEquals(Mode.PARKED, rig.mode(25));
  }

  @Test
  void aYawRunawayEndsAtItsTrip() {
    rig.settings().setYawRate(Math.toRadians(2));
    rig.run(18, 40, event(0.1, Kind.YAW_RUNAWAY, -1));
    assertEquals(Trip.YAW_ERROR, rig.trip(40));
    // The average lags a ramp by nearly its time constant of 10 s.
    assertEquals(-59.4, rig.at(40, "NacYaw"), 0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TILT", "OFFSET", "ACCELERATION"})
  void motionTripsUnlessTheProtectionIsOff(Trip trip) {
    TestRig off = new TestRig("oc4");
    rig.disturbance =
        sensors -> {
          double share = sensors.time / 2.05;
          sensors.tilt = trip == Trip.TILT ? share * Math.toRadians(12) : 0;
          sensors.offset = trip == Trip.OFFSET ? share * 50 : 0;
          sensors.sideAcceleration = trip == Trip.ACCELERATION ? -share * 5 : 0;
        };
    off.disturbance = rig.disturbance;
    assertEquals(Trip.NONE, rig.run(18, 3).trip(2));
    assertEquals(trip, rig.trip(2.1));
    assertEquals(Mode.PRODUCING, off.run(18, 3, event(0, Kind.PROTECTION_OFF, 0)).mode(3));
  }

  @Test
  void floodingAndALostTendonTripButALostChainDoesNot() {
    rig.run(18, 32, new Event.LineBreak(0.5, 1), new Event.Flooding(1, "any"));
    assertEquals(Trip.NONE, rig.trip(30.9));
    assertEquals(Trip.FLOODING, rig.trip(31));
    assertEquals(
        Trip.TENDON_LOSS, new TestRig("tlp").run(18, 3, new Event.LineBreak(1, 1)).trip(2));
  }

  @Test
  void whatHappensAtTimeZeroIsLongPast() {
    rig.run(18, 1, event(0, Kind.PITCH_RUNAWAY, 0), event(0, Kind.GRID_LOSS, 0));
    assertEquals(Mode.IDLING, rig.mode(0));
    assertEquals(0, rig.at(0, "BldPitch1"));
    assertEquals(90, rig.at(1, "BldPitch2"), 1e-9);
  }

  @Test
  void aStopWithoutAPitchRateIsNotAssessed() {
    rig.settings().setMaxPitchRate(null);
    Scenario scenario =
        Scenario.calm(1).with(rig.operation).withEvents(List.of(event(1, Kind.STOP, 0)));
    String message =
        rig.design.inRun(
            context ->
                assertThrows(
                        NotAssessedException.class,
                        () -> ControlModels.of(context, Farm.chosen(context), scenario))
                    .getMessage());
    assertTrue(message.contains("has no max pitch rate"), message);
  }
}
