package org.keelwind.core.simulation.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.physics.control.Mode;
import org.keelwind.physics.control.Trip;

class PlugInControlTest {
  private final TestRig rig = new TestRig("oc4");

  private TestRig with(String id, String whim) {
    rig.settings().setPlugIn(id);
    rig.settings().setDescription(whim);
    return rig;
  }

  @Test
  void itRunsTheTurbine() {
    with("acme.control", "").run(18, 90);
    assertEquals(3000.0 / 97, rig.at(90, "GenTq"), 1e-9);
    assertEquals(12.1, rig.rpm(90), 0.02);
  }

  @Test
  void actuatorsAndProtectionStillHold() {
    with("acme.control", "reckless").run(18, 30);
    assertEquals(-8, rig.at(6.5, "BldPitch1") - rig.at(5.5, "BldPitch1"), 1e-6);
    assertTrue(rig.rows.stream().allMatch(row -> row[0] >= 0));
    assertEquals(Trip.OVERSPEED, rig.trip(30));
  }

  @Test
  void itCanYaw() {
    assertEquals(0.3 * 4.9, with("acme.control", "yaws").run(18, 10).at(10, "NacYaw"), 1e-6);
  }

  @Test
  void itCanStop() {
    assertEquals(Mode.STOPPING, with("acme.control", "stops").run(18, 10).mode(10));
  }

  @ParameterizedTest
  @CsvSource({
    "acme.control, throws, 'of plug-in org.keelwind.core broke: java.lang.IllegalStateException: out of order'",
    "acme.control, NaN, at 5.10 s it asked for a torque of NaN",
    "acme.absent, none, acme.Absent",
    "acme.other, none, 'which is not installed or does not resolve; installed: acme.control'"
  })
  void aFailureNamesItsCause(String id, String whim, String words) {
    with(id, whim);
    String message =
        rig.design.inRun(
            context ->
                assertThrows(RuntimeException.class, () -> rig.run(context, 18, 10)).getMessage());
    assertTrue(message.contains(words) && message.contains(id), message);
  }
}
