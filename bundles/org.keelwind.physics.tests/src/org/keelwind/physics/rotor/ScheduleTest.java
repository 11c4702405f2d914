package org.keelwind.physics.rotor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final Rotor ROTOR = SyntheticRotor.threeBlades(0.08, 0.04);
  private static final SpeedLaw RATIO = new SpeedLaw.TipSpeedRatio(8);
  private static final double POWER = 2.5e6;

  @Test
  void tracksThenHoldsRatedPower() {
    Schedule schedule = schedule(POWER, 1.6, RATIO, null);
    double rated = schedule.ratedWindSpeed().orElseThrow();
    assertEquals(0.7, schedule.at(3).rotorSpeed());
    assertEquals(8 * 7 / 50.0, schedule.at(7).rotorSpeed(), 1e-12);
    assertEquals(
        Math.pow(9 / 6.0, 3),
        schedule.at(9).electricalPower() / schedule.at(6).electricalPower(),
        1e-6);
    assertTrue(schedule.at(rated - 0.01).electricalPower() < POWER);
    double pitch = -1;
    for (double wind = rated; wind <= 25; wind += 0.7) {
      OperatingPoint point = schedule.at(wind);
      assertEquals(POWER / 0.95, point.loads().power(), 1e-5 * POWER);
      assertTrue(point.pitch() > pitch);
      pitch = point.pitch();
    }
    assertEquals(rated, schedule.peakThrust().windSpeed());
  }

  @Test
  void torqueConstantBalancesTheAirAtAnyLeastPitch() {
    Curve table = new Curve(new double[] {7, 10}, new double[] {0, 0.05});
    Schedule schedule = schedule(POWER, 1.6, new SpeedLaw.TorqueConstant(6e5), table);
    for (double wind = 6; wind < 9.5; wind++) {
      OperatingPoint point = schedule.at(wind);
      assertEquals(table.at(wind), point.pitch());
      assertEquals(6e5, point.loads().torque() / Math.pow(point.rotorSpeed(), 2), 10);
    }
  }

  @Test
  void noRatioBeatsBestPower() {
    double best = schedule(POWER, 1.6, new SpeedLaw.BestPower(), null).at(7).loads().power();
    for (double speed = 0.7; speed < 1.6; speed += 0.02) {
      assertTrue(ROTOR.loads(new Wind(7, 1.225, 0.14), speed, 0, 0).power() <= best * (1 + 1e-5));
    }
  }

  @Test
  void peakBetweenSamplesIsFound() {
    Curve shaving = new Curve(new double[] {8, 14}, new double[] {0, 0.2});
    assertPeak(schedule(POWER, 1.6, RATIO, shaving));
    assertPeak(schedule(POWER, 1.6, new SpeedLaw.TorqueConstant(6e5), shaving));
  }

  @Test
  void rotorThatReachesRatedPowerEarlySpeedsUpBeforeItPitches() {
    Schedule schedule = schedule(1e6, 1.8, RATIO, null);
    double rated = schedule.ratedWindSpeed().orElseThrow();
    OperatingPoint point = schedule.at(rated + 0.1);
    assertEquals(1e6, point.electricalPower(), 10);
    assertEquals(0, point.pitch());
    assertTrue(point.rotorSpeed() < 1.8 && schedule.peakThrust().windSpeed() > rated + 0.1);
    assertPeak(schedule);
  }

  @Test
  void ratedPowerOutOfReachHasNoRatedWindSpeed() {
    Schedule schedule = schedule(1e9, 1.6, RATIO, null);
    assertTrue(schedule.ratedWindSpeed().isEmpty());
    assertPeak(schedule);
  }

  @Test
  void badSettingsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> schedule(Double.NaN, 1.6, RATIO, null));
    assertThrows(IllegalArgumentException.class, () -> schedule(POWER, 0.5, RATIO, null));
    assertThrows(IllegalArgumentException.class, () -> schedule(POWER, 1.6, RATIO, null).at(26));
  }

  private static void assertPeak(Schedule schedule) {
    double peak = schedule.peakThrust().loads().thrust();
    for (double wind = 3; wind <= 25; wind += wind > 7 && wind < 12 ? 0.05 : 1) {
      assertTrue(schedule.at(wind).loads().thrust() <= peak * (1 + 1e-4), "at " + wind);
    }
  }

  private static Schedule schedule(
      double power, double ratedSpeed, SpeedLaw law, @Nullable Curve leastPitch) {
    Controller controller = new Controller(3, 25, power, 0.95, 0.7, ratedSpeed, law, 0, leastPitch);
    return new Schedule(ROTOR, controller, 1.225, 0.14);
  }
}
