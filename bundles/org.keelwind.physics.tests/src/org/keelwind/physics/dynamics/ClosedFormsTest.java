package org.keelwind.physics.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.structure.AirNodes;
import org.keelwind.physics.structure.Freedoms;
import org.keelwind.physics.structure.Structure;
import org.keelwind.physics.structure.TurbineBuild;

class ClosedFormsTest {
  private static final double G = 9.81;

  /** A uniform cantilever's unit of frequency, √(EI/(m L⁴)), for the rig's flapping. */
  private static final double FLAP_UNIT = Math.sqrt(4e9 / 200) / Math.pow(Rig.BLADE_LENGTH, 2);

  /** The exact series solution for a uniform cantilever that spins about its root. */
  @ParameterizedTest
  @CsvSource({"0, 3.5160", "2, 4.1373", "3, 4.7973"})
  void spinningStiffensABlade(double speed, double frequency) {
    Rig rig = Rig.plain();
    rig.tower = rig.tower.rigid();
    Structure structure = rig.on(Rig.GROUND, 0);
    TimeLoop loop = Rig.start(structure, speed * FLAP_UNIT, 0.005);
    int flap = structure.freedoms.firstOfBlade(0);
    structure.state.speeds[flap] = 0.1;
    assertEquals(
        frequency,
        Rig.frequency(loop, () -> structure.state.amplitudes[flap]) / FLAP_UNIT,
        0.002 * frequency);
  }

  private static Rig massOnLightTower() {
    Rig rig = Rig.plain();
    rig.tower = Rig.beam(Rig.TOWER_LENGTH, 1, 3e11, 4e11, 0);
    rig.blade = Rig.beam(Rig.BLADE_LENGTH, 0, 1, 1, 0).rigid();
    rig.shaft = new TurbineBuild.Shaft(Vec3.ZERO, 0, MassProperties.ZERO, 1, 1, 0, 0);
    return rig;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 100})
  void weightSoftensATower(double gravity) {
    Structure structure = massOnLightTower().on(Rig.GROUND, gravity);
    structure.move();
    structure.assemble();
    BodyLoad ground =
        BodyLoad.pointForce(Vec3.ZERO, Vec3.Z.times(gravity * structure.equations.mass(0, 0)));
    TimeLoop loop = Rig.start(structure, 0, 0.01, Rig.load("the ground", ground, 1e9));
    structure.state.speeds[Freedoms.RIGID] = 0.01;
    double length = Rig.TOWER_LENGTH;
    double k = Math.sqrt(2e5 * gravity / 3e11);
    double stiffness =
        gravity == 0
            ? 3 * 3e11 / Math.pow(length, 3)
            : 3e11 * Math.pow(k, 3) / (Math.tan(k * length) - k * length);
    double expected = Math.sqrt(stiffness / 2e5);
    assertEquals(
        expected,
        Rig.frequency(loop, () -> structure.state.amplitudes[Freedoms.RIGID]),
        0.002 * expected);
  }

  @Test
  void towerCarriesAnOverhungWeightAndStartsAtRest() {
    Rig rig = massOnLightTower();
    rig.nacelle = MassProperties.point(2e5, new Vec3(5, 0, 0));
    Structure structure = rig.on(Rig.GROUND, G);
    BodyLoad ground = BodyLoad.pointForce(Vec3.ZERO, Vec3.Z.times(G * (1e16 + 2e5)));
    TimeLoop loop = Rig.start(structure, 0, 0.05, Rig.load("the ground", ground, 1e9));
    double secant = 1 / Math.cos(Rig.TOWER_LENGTH * Math.sqrt(2e5 * G / 3e11));
    for (int i = 0; i < 30; i++) {
      assertEquals(5 * (secant - 1), Rig.channel(loop, "TTDspFA"), 0.01 * 5 * (secant - 1));
      assertEquals(200 * G * 5 * secant, Rig.channel(loop, "TwrBsMyt"), 5);
      assertEquals(
          200 * G * 5 * secant * Math.cos(Math.acos(1 / secant) / 2),
          Rig.channel(loop, "TwHt4MLyt"),
          5);
      assertEquals(-200 * G, Rig.channel(loop, "TwrBsFzt"), 1);
      loop.advance();
    }
  }

  @Test
  void yawingARotorTakesTheGyroscopicMoment() {
    Rig rig = Rig.plain();
    Structure structure = new Structure(Rig.GROUND, rig.build().rigid(), AirNodes.NONE, 0);
    TimeLoop loop = Rig.start(structure, 1.2, 0.01);
    structure.state.speeds[5] = 0.05;
    IntStream.range(0, 50).forEach(i -> loop.advance());
    double inertia = 1e6 + 3 * 200 * Math.pow(Rig.BLADE_LENGTH, 3) / 3;
    assertEquals(-inertia * 1.2 * 0.05 / 1000, Rig.channel(loop, "YawBrMyp"), 1);
  }

  @Test
  void brakeStopsTheRotorAndHoldsIt() {
    Structure structure = new Structure(Rig.GROUND, Rig.plain().build().rigid(), AirNodes.NONE, 0);
    structure.actuation.brakeTorque = 4e6;
    TimeLoop loop = Rig.start(structure, 1.2, 0.05);
    double inertia = 1e6 + 3 * 200 * Math.pow(Rig.BLADE_LENGTH, 3) / 3;
    while (Rig.channel(loop, "RotSpeed") > 0 && loop.time() < 100) {
      assertEquals(4000, Rig.channel(loop, "YawBrMxp"), 1);
      loop.advance();
    }
    assertEquals(inertia * 1.2 / 4e6, loop.time(), 0.06);
    double azimuth = Rig.channel(loop, "Azimuth");
    structure.actuation.generatorTorque = 3e6;
    IntStream.range(0, 200).forEach(i -> loop.advance());
    assertEquals(azimuth, Rig.channel(loop, "Azimuth"), 1e-3);
  }

  @Test
  void shaftTwistsBetweenItsTwoInertias() {
    Rig rig = Rig.plain();
    rig.tower = rig.tower.rigid();
    rig.blade = rig.blade.rigid();
    rig.shaft = new TurbineBuild.Shaft(Vec3.ZERO, 0, MassProperties.ZERO, 100, 500, 9e8, 0);
    Structure structure = rig.on(Rig.GROUND, 0);
    TimeLoop loop = Rig.start(structure, 0, 0.002);
    int twist = structure.freedoms.twist();
    structure.state.speeds[twist] = 0.01;
    double expected = Math.sqrt(9e8 * (1 / 5e6 + 1 / (200 * Math.pow(Rig.BLADE_LENGTH, 3))));
    assertEquals(
        expected, Rig.frequency(loop, () -> structure.state.amplitudes[twist]), 1e-3 * expected);
  }
}
