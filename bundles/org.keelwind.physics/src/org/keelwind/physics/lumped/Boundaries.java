package org.keelwind.physics.lumped;

import java.util.Arrays;
import org.keelwind.physics.rigid.Vec3;

/** The seabed under a mesh, and the surface over its buoys. */
final class Boundaries {
  /** Of a node on the seabed, in rad/s: a chain then sinks in about 5 mm. */
  private static final double FREQUENCY = 40;

  /** The seabed's spring, in N/m for each kg that it carries. */
  private static final double SPRING = FREQUENCY * FREQUENCY;

  /** Twice critical, so that a node lands without a bounce; in N·s/m for each kg. */
  static final double DASHPOT = 4 * FREQUENCY;

  private final Mesh mesh;
  private final State state;

  /** Of each node: the seabed's push, and the gap under which that begins. */
  private final double[] reaction;

  private final double[] touch;

  /** Of each node: the most that friction holds, and its way from where it stuck. */
  private final double[] grip;

  private final double[] slip;
  private double spring = SPRING;

  Boundaries(Mesh mesh, State state) {
    this.mesh = mesh;
    this.state = state;
    reaction = new double[mesh.graph.free];
    touch = reaction.clone();
    grip = reaction.clone();
    slip = new double[3 * reaction.length];
  }

  /** Without damping or friction. */
  void prepareRest() {
    spring = SPRING;
    Arrays.fill(touch, 0);
    Arrays.fill(grip, 0);
  }

  /** Damping acts on the sinking over the step, and friction on the push at its start. */
  void prepareStep(double step) {
    spring = SPRING + DASHPOT / step;
    double share = 1 - SPRING / spring;
    for (int node = 0; node < touch.length; node++) {
      double gap = mesh.gap(state.position, node);
      touch[node] = gap < 0 ? share * gap : 0;
      grip[node] = mesh.friction[node] * state.reaction[node];
    }
  }

  void addForces(double[] position, double[] forces) {
    Vec3 normal = mesh.normal;
    for (int node = 0; node < touch.length; node++) {
      double sunk = touch[node] - mesh.gap(position, node);
      reaction[node] = sunk > 0 ? spring * mesh.massAlong[node] * sunk : 0;
      if (sunk > 0) {
        forces[3 * node] += reaction[node] * normal.x();
        forces[3 * node + 1] += reaction[node] * normal.y();
        forces[3 * node + 2] += reaction[node] * normal.z();
      }
      if (grip[node] > 0) {
        addFriction(node, position, forces);
      }
    }
    for (int i = 0; i < mesh.buoys.size(); i++) {
      Mesh.Buoy buoy = mesh.buoys.get(i);
      double dry = Math.max(0, Math.min(1, dryShare(buoy, position)));
      forces[3 * buoy.node() + 2] -= buoy.lump().buoyancy() * dry;
    }
  }

  private static double dryShare(Mesh.Buoy buoy, double[] position) {
    return 0.5 + position[3 * buoy.node() + 2] / buoy.lump().height();
  }

  private void addFriction(int node, double[] position, double[] forces) {
    int i = 3 * node;
    double rise = mesh.gap(position, node) - mesh.gap(state.stuck, node);
    slip[i] = position[i] - state.stuck[i] - rise * mesh.normal.x();
    slip[i + 1] = position[i + 1] - state.stuck[i + 1] - rise * mesh.normal.y();
    slip[i + 2] = position[i + 2] - state.stuck[i + 2] - rise * mesh.normal.z();
    double secant = secant(node);
    for (int k = i; k < i + 3; k++) {
      forces[k] -= secant * slip[k];
    }
  }

  private double slipSquared(int node) {
    int i = 3 * node;
    return slip[i] * slip[i] + slip[i + 1] * slip[i + 1] + slip[i + 2] * slip[i + 2];
  }

  /** Friction over slip: a spring while the node sticks, and less once it slides. */
  private double secant(int node) {
    return Math.min(SPRING * mesh.massAlong[node], grip[node] / Math.sqrt(slipSquared(node)));
  }

  /** Adds the slope of the last forces. */
  void addStiffness(double[] position, double[] blocks) {
    Vec3 n = mesh.normal;
    for (int node = 0; node < touch.length; node++) {
      if (reaction[node] > 0) {
        Blocks.addAlong(blocks, node, spring * mesh.massAlong[node], n.x(), n.y(), n.z());
      }
      if (grip[node] > 0) {
        double secant = secant(node);
        Blocks.addUniform(blocks, node, secant);
        Blocks.addAlong(blocks, node, -secant, n.x(), n.y(), n.z());
        if (secant < SPRING * mesh.massAlong[node]) {
          int i = 3 * node;
          Blocks.addAlong(
              blocks, node, -secant / slipSquared(node), slip[i], slip[i + 1], slip[i + 2]);
        }
      }
    }
    for (int i = 0; i < mesh.buoys.size(); i++) {
      Mesh.Buoy buoy = mesh.buoys.get(i);
      if (Math.abs(dryShare(buoy, position) - 0.5) < 0.5) {
        double floating = buoy.lump().buoyancy() / buoy.lump().height();
        Blocks.addAlong(blocks, buoy.node(), floating, 0, 0, 1);
      }
    }
  }

  /** Makes the last forces the state's. */
  void commit(double[] position) {
    System.arraycopy(reaction, 0, state.reaction, 0, reaction.length);
    for (int node = 0; node < touch.length; node++) {
      if (mesh.friction[node] > 0) {
        double held = grip[node] > 0 ? secant(node) / (SPRING * mesh.massAlong[node]) : 0;
        for (int k = 3 * node; k < 3 * node + 3; k++) {
          state.stuck[k] = position[k] - held * slip[k];
        }
      }
    }
  }
}
