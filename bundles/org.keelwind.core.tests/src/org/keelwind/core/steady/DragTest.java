package org.keelwind.core.steady;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Farm;
import org.keelwind.model.Member;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.testing.designs.Design;

class DragTest {
  private final Design design = Design.bare();

  private Wrench wind(WindProfile wind, Pose pose, double heading) {
    return design.inRun(
        context -> Windage.ofHull(Farm.chosen(context).hull(), context).at(pose, wind, heading));
  }

  @Test
  void uniformWindOnAColumnActsHalfWayUpItsDryPart() {
    design.cylinder("column", 10, -21, 13);
    Wrench load = wind(new WindProfile(40, 10, 0, 1.25), Pose.REST, 0);
    double force = 0.5 * 1.25 * 40 * 40 * 0.5 * 10 * 13;
    assertArrayEquals(new double[] {force, 0, 0, 0, force * 6.5, 0}, load.toArray(), 1e-6);
  }

  @Test
  void shearedWindMatchesItsIntegral() {
    design.cylinder("tower", 8, 15, 150);
    double power = 2 * 0.11 + 1;
    double integral =
        (Math.pow(150, power) - Math.pow(15, power)) / power / Math.pow(100, 2 * 0.11);
    double force = 0.5 * 1.225 * 50 * 50 * 0.5 * 8 * integral;
    assertEquals(
        force,
        wind(new WindProfile(50, 100, 0.11, 1.225), Pose.REST, 1).force().length(),
        1e-3 * force);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 30, 90, 200})
  void aBoxShowsItsOutlineHoweverItIsDrawn(double degrees) {
    double heading = Math.toRadians(degrees);
    double outline = 6 * (20 * Math.abs(Math.cos(heading)) + 60 * Math.abs(Math.sin(heading)));
    var wind = new WindProfile(10, 10, 0, 2);
    Member box = design.box("barge", 60, 20, -4, 6);
    assertEquals(100 * outline, wind(wind, Pose.REST, heading).force().length(), 1e-6);
    box.setStartX(-30.0);
    box.setEndX(30.0);
    box.setStartZ(1.0);
    box.setEndZ(1.0);
    box.getStations().get(0).setWidth(20.0);
    box.getStations().get(0).setHeight(10.0);
    assertEquals(100 * outline, wind(wind, Pose.REST, heading).force().length(), 1e-6);
  }

  @Test
  void currentOnASparMatchesTheIntegralOfEquation3() {
    design.cylinder("spar", 9, -120, 10).setDragCoefficient(0.6);
    double power = 2.0 / 7 + 1;
    double integral = 200 / power * (1 - Math.pow(80.0 / 200, power));
    double force = 0.5 * 1000 * 1.5 * 1.5 * 0.6 * 9 * integral;
    Wrench load =
        new CurrentDrag(design.floater())
            .at(Pose.REST, new CurrentProfile(1.5, 0, 200, 1000), Math.PI / 2);
    assertArrayEquals(new double[] {0, force, 0}, load.force().toArray(), 1e-3 * force);
  }

  @Test
  void aWetMemberNeedsItsDragCoefficient() {
    design.cylinder("spar", 9, -120, 10);
    assertThrows(NotAssessedException.class, () -> new CurrentDrag(design.floater()));
  }

  @Test
  void theWindDrivenCurrentEndsAt20Metres() {
    var current = new CurrentProfile(0, 0.4, 200, 1000);
    assertEquals(0.1, current.speedAt(-15), 1e-12);
    assertEquals(0, current.speedAt(-25));
  }
}
