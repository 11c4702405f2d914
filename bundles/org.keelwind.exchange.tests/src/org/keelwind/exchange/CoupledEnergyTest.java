package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.keelwind.core.design.Farm;
import org.keelwind.core.scenario.Fidelity;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.simulation.Simulation;
import org.keelwind.model.Member;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.dynamics.Parts;
import org.keelwind.physics.dynamics.Release;
import org.keelwind.physics.dynamics.TimeLoop;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.structure.Structure;
import org.keelwind.testing.designs.Design;

/** The moored OC4 deck, by strip theory without drag and on quasi-static lines. */
class CoupledEnergyTest {
  private static final int PIECES = 100;

  private static Parts withoutDamping() throws InputException {
    var design = new Design(Imported.named("oc4").project());
    for (Member member : design.floater().getMembers()) {
      member.setDragCoefficient(0.0);
      member.setEndDragCoefficient(0.0);
    }
    Scenario calm = Scenario.calm(600).with(new Fidelity(0.05, false, false, false, false));
    return design.inRun(
        context -> {
          try {
            return Simulation.parts(context, Farm.chosen(context), calm, new ArrayList<>());
          } catch (InputException e) {
            throw new AssertionError(e);
          }
        });
  }

  @Test
  void mooredUnitKeepsItsEnergy() throws InputException {
    Parts parts = withoutDamping();
    Pose start = Pose.of(8, 3, 1.5, 0.03, 0.07, 0.08);
    var loop = new TimeLoop(parts, new Release(start, null, null, 0), 0.05);
    double before = ofStructure(parts.structure()) + stored(parts);
    double mostKinetic = 0;
    double worst = 0;
    for (int step = 1; step <= 12_000; step++) {
      loop.advance();
      if (step % 300 == 0) {
        double added = inWater(parts);
        mostKinetic = Math.max(mostKinetic, added);
        worst =
            Math.max(
                worst, Math.abs(ofStructure(parts.structure()) + added + stored(parts) - before));
      }
    }
    System.out.println("energy off by " + worst + " J; the water's alone reaches " + mostKinetic);
    assertTrue(mostKinetic > 1e6, "it swings");
    assertEquals(0, worst, 0.01 * mostKinetic);
  }

  /** Of the structure's height and motion, in J. */
  private static double ofStructure(Structure structure) {
    structure.move();
    structure.assemble();
    return structure.energy();
  }

  /** The kinetic energy of the added mass. */
  private static double inWater(Parts parts) {
    double[] mass = new double[36];
    parts.hullLoads().forEach(part -> part.addMass(mass));
    double[] speeds = parts.structure().state.speeds;
    double sum = 0;
    for (int i = 0; i < mass.length; i++) {
      sum += speeds[i / 6] * mass[i] * speeds[i % 6] / 2;
    }
    return sum;
  }

  /** The work against buoyancy and lines along a straight way to the pose, not the run's own. */
  private static double stored(Parts parts) {
    List<BodyLoad> loads = parts.hullLoads().stream().map(HullLoad::mean).toList();
    double[] at = parts.structure().state.motion.position;
    double[] angles = parts.structure().state.motion.angles;
    double work = 0;
    for (int i = 0; i < PIECES; i++) {
      Pose from = along(at, angles, i);
      Pose to = along(at, angles, i + 1);
      Pose middle = along(at, angles, i + 0.5);
      Wrench load =
          loads.stream().map(one -> one.at(middle).wrench()).reduce(Wrench.ZERO, Wrench::plus);
      work += load.force().dot(to.position().minus(from.position()));
      for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
        Vec3 turned = from.toGlobal(axis).minus(from.position());
        work += load.moment().dot(turned.cross(to.toGlobal(axis).minus(to.position()))) / 2;
      }
    }
    return -work;
  }

  private static Pose along(double[] at, double[] angles, double pieces) {
    double share = pieces / PIECES;
    return Pose.of(
        share * at[0],
        share * at[1],
        share * at[2],
        share * angles[0],
        share * angles[1],
        share * angles[2]);
  }
}
