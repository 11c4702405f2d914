package org.keelwind.physics.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.structure.Freedoms;
import org.keelwind.physics.structure.Structure;

class ConservationTest {
  private static final double G = 9.81;

  /** Kicks every freedom of a spinning turbine. */
  private static void kick(Structure structure) {
    var random = new Random(7);
    double[] speeds = structure.state.speeds;
    for (int i = Freedoms.RIGID; i < speeds.length; i++) {
      boolean turns = i == structure.freedoms.generator() || i == structure.freedoms.twist();
      speeds[i] += (turns ? 0.02 : 0.5) * random.nextGaussian();
    }
    System.arraycopy(new double[] {0.5, -0.3, 0.2, 0.02, -0.03, 0.15}, 0, speeds, 0, 6);
  }

  private static void refresh(Structure structure) {
    structure.move();
    structure.assemble();
  }

  private static double[] momenta(Structure structure) {
    refresh(structure);
    double[] sums = new double[6];
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < structure.freedoms.count(); j++) {
        sums[i] += structure.equations.mass(i, j) * structure.state.speeds[j];
      }
    }
    Vec3 carried =
        structure.state.motion.pose().position().cross(new Vec3(sums[0], sums[1], sums[2]));
    return new double[] {
      sums[0], sums[1], sums[2], sums[3] + carried.x(), sums[4] + carried.y(), sums[5] + carried.z()
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void freeTurbineKeepsEnergyAndMomentaThroughLargeTurns(int blades) {
    var rig = new Rig();
    rig.blades = blades;
    Structure structure = rig.on(Rig.HULL, 0);
    TimeLoop loop = Rig.start(structure, 1.2, 0.002);
    kick(structure);
    double[] before = momenta(structure);
    double energy = structure.energy();
    while (loop.time() < 25) {
      loop.advance();
    }
    double[] after = momenta(structure);
    assertTrue(
        structure.state.motion.angles[2] > Math.PI, "it turned through more than half a turn");
    assertEquals(energy, structure.energy(), 2e-4 * energy);
    for (int i = 0; i < 6; i++) {
      assertEquals(before[i], after[i], i < 3 ? 2e3 : 2e5, "momentum " + i); // of 2e6 and 8e8
    }
  }

  @Test
  void hangingTurbineKeepsItsEnergyAtTheUsualStep() {
    Structure structure = new Rig().on(Rig.HULL, G);
    refresh(structure);
    var hook = new Vec3(0, 0, 20);
    double lift = G * structure.equations.mass(0, 0);
    TimeLoop loop =
        Rig.start(
            structure,
            0,
            0.05,
            Rig.load("the hook", BodyLoad.pointForce(hook, Vec3.Z.times(lift)), 1e9));
    DoubleSupplier energy =
        () -> {
          refresh(structure);
          return structure.energy() - lift * structure.state.motion.pose().toGlobal(hook).z();
        };
    double rest = energy.getAsDouble();
    structure.state.speeds[4] = 0.002;
    structure.state.motion.place(Pose.of(0, 0, 0, 0.1, 0.05, 0));
    double swing = energy.getAsDouble() - rest;
    for (int i = 0; i < 12_000; i++) {
      loop.advance();
      if (i % 100 == 0) {
        assertEquals(swing, energy.getAsDouble() - rest, 0.01 * swing, "at " + loop.time());
      }
    }
  }

  @Test
  void stopsAtTheFirstLoadThatIsNotFinite() {
    TimeLoop loop =
        Rig.start(
            new Rig().on(Rig.HULL, 0), 0, 0.05, Rig.load("the hook", pose -> LoadState.ZERO, 2.5));
    var stop =
        assertThrows(
            DivergedException.class, () -> IntStream.range(0, 100).forEach(i -> loop.advance()));
    assertEquals("at 2.50 s, the load of the hook is not finite", stop.getMessage());
  }
}
