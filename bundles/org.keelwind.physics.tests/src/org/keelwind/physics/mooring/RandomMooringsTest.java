package org.keelwind.physics.mooring;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

class RandomMooringsTest {
  /** Sums the forces on each free node; the seabed may only push, and the surface only unload. */
  private static void checkBalance(Mooring mooring, MooringSolution solution) {
    // Next to a laid piece held by friction, a rounding of 1e-10 m is worth some newtons.
    double weight =
        mooring.segments().stream()
            .mapToDouble(s -> Math.abs(s.line().wetWeight()) * s.line().length())
            .sum();
    double allowed = 1 + 1e-5 * weight;
    for (Node node : mooring.nodes()) {
      boolean joined =
          mooring.segments().stream()
              .anyMatch(s -> s.nodeA().equals(node.name()) || s.nodeB().equals(node.name()));
      if (node instanceof Node.Free free && joined) {
        Vec3 at = solution.position(node.name());
        Vec3 net = solution.forceOn(node.name()).minus(Vec3.Z.times(free.netWeight()));
        if (mooring.seabed().clearance(at) < 1e-9) {
          net = net.minus(Vec3.Z.times(Math.min(0, net.z())));
        } else if (at.z() > -0.01 && free.netWeight() < 0) {
          net = net.minus(Vec3.Z.times(Math.max(0, Math.min(net.z(), -free.netWeight()))));
        }
        assertEquals(0, net.length(), allowed, node.name());
      }
    }
  }

  @Test
  void settleFromRoughGuessesIntactMovedAndBroken() {
    for (int seed = 0; seed < 1000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Mooring mooring = Moorings.random(random, 1);
      String lost = mooring.segments().get(random.nextInt(mooring.segments().size())).name();
      Mooring broken = mooring.without(List.of(lost));
      Pose moved = Pose.of(random.nextDouble(-30, 30), random.nextDouble(-30, 30), 1, 0, 0.1, 0.3);
      assertDoesNotThrow(
          () -> {
            MooringSolution atRest = mooring.solve(Pose.REST);
            checkBalance(mooring, atRest);
            MooringSolution warm = mooring.solve(moved, atRest);
            checkBalance(mooring, warm);
            checkBalance(broken, broken.solve(moved));
            checkBalance(broken, broken.solve(moved, atRest));
          },
          "seed " + seed);
    }
  }

  @Test
  void stiffnessMatchesDifferences() {
    int taut = 0;
    int slack = 0;
    int slackAndClose = 0;
    for (int seed = 0; seed < 150; seed++) {
      Mooring mooring = Moorings.random(new SplittableRandom(seed), 3);
      MooringSolution here = mooring.solve(Pose.of(3, -2, 1, 0.05, -0.08, 0.2));
      double error = stiffnessError(mooring, here);
      if (here.segments().stream().anyMatch(s -> s.lowerEnd().force().horizontalLength() == 0)) {
        // Slack on the seabed is pulled out but not pushed back, so there may be no derivative.
        slack++;
        slackAndClose += error < 0.01 ? 1 : 0;
      } else {
        taut++;
        assertEquals(0, error, 1e-3, "seed " + seed);
      }
    }
    assertTrue(taut > 50, taut + " taut systems");
    assertTrue(slackAndClose > 0.8 * slack, slackAndClose + " of " + slack + " slack systems");
  }

  /** The largest error of a term, over the geometric mean of its row's and column's diagonals. */
  private static double stiffnessError(Mooring mooring, MooringSolution here) {
    Matrix6 k = here.stiffness();
    double error = 0;
    for (int j = 0; j < 6; j++) {
      double size = j < 3 ? 1e-3 : 2e-5;
      double[] ahead = mooring.solve(moved(here.pose(), j, size), here).wrench().toArray();
      double[] behind = mooring.solve(moved(here.pose(), j, -size), here).wrench().toArray();
      for (int i = 0; i < 6; i++) {
        double miss = (behind[i] - ahead[i]) / (2 * size) - k.get(i, j);
        error = Math.max(error, Math.abs(miss) / Math.sqrt(Math.abs(k.get(i, i) * k.get(j, j))));
      }
    }
    return error;
  }

  private static Pose moved(Pose pose, int freedom, double size) {
    Vec3 move = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(freedom % 3).times(size);
    return freedom < 3 ? pose.moved(move, Vec3.ZERO) : pose.moved(Vec3.ZERO, move);
  }

  @Test
  void turningTheSystemTurnsItsLoad() {
    Rotation turn = Rotation.of(0, 0, 1.1);
    for (int seed = 0; seed < 50; seed++) {
      Mooring mooring = Moorings.random(new SplittableRandom(seed), 3);
      Seabed bed = mooring.seabed();
      Vec3 slope = turn.apply(new Vec3(bed.slopeX(), bed.slopeY(), 0));
      List<Node> nodes =
          mooring.nodes().stream()
              .map(
                  n ->
                      n instanceof Node.Fixed
                          ? new Node.Fixed(n.name(), turn.apply(n.position()))
                          : n)
              .toList();
      Mooring turned =
          new Mooring(new Seabed(bed.depth(), slope.x(), slope.y()), nodes, mooring.segments());
      Wrench expected = mooring.solve(Pose.REST).wrench();
      Wrench actual = turned.solve(new Pose(Vec3.ZERO, turn)).wrench();
      double allowed = 1e-5 * expected.force().length() + 1;
      assertEquals(
          0, turn.apply(expected.force()).minus(actual.force()).length(), allowed, "seed " + seed);
      assertEquals(0, turn.apply(expected.moment()).minus(actual.moment()).length(), 50 * allowed);
    }
  }

  @Test
  void threadsGetTheAnswersOfOneThread() {
    Mooring mooring = Moorings.random(new SplittableRandom(7), 3);
    List<Pose> poses = IntStream.range(0, 40).mapToObj(i -> Pose.of(i, 0, 0, 0, 0, 0)).toList();
    assertEquals(
        poses.stream().map(pose -> mooring.at(pose).wrench()).toList(),
        poses.parallelStream().map(pose -> mooring.at(pose).wrench()).toList());
  }
}
