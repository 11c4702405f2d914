package org.keelwind.physics.lumped;

import java.util.Arrays;
import java.util.List;
import org.keelwind.physics.rigid.NoSolutionException;

/**
 * Brings a mesh to rest in the current. Its elements start soft, each about the tension that it is
 * thought to have, and stiffen by stages, since stiff ones would let Newton's method only creep.
 */
final class Rest {
  /** An element's EA in the first stage, over its tension. */
  private static final double FIRST_STIFFNESS = 10;

  private static final double STIFFENING = 8;
  private static final int MOST_STEPS = 500;

  /** Of the imbalance, as shares of the load: for a stage, at the end, and if that is not met. */
  private static final double ROUGH = 1e-5;

  private static final double FINE = 1e-12;
  private static final double ACCEPTED = 1e-7;

  /** A share of the stiffest element's spring that keeps slack nodes' equations regular. */
  private static final double LEAST_SPRING = 1e-13;

  private final Mesh mesh;
  private final State state;
  private final Balance balance;
  private final Morison morison;
  private final double length;
  private final double stiffest;
  private final double weight;

  Rest(Mesh mesh, State state, Balance balance, Morison morison) {
    this.mesh = mesh;
    this.state = state;
    this.balance = balance;
    this.morison = morison;
    length = Arrays.stream(mesh.length).sum();
    stiffest = Arrays.stream(mesh.staticSpring).max().orElse(0);
    weight = 1 + Arrays.stream(mesh.deadLoad).map(Math::abs).sum();
  }

  /** From the state's positions and tensions, with the held nodes in their places. */
  void find() {
    List.of(
            morison.velocity,
            morison.acceleration,
            morison.velocityGains,
            morison.accelerationGains)
        .forEach(values -> Arrays.fill(values, 0));
    balance.boundaries.prepareRest();
    System.arraycopy(state.position, 0, balance.position, 0, state.position.length);
    System.arraycopy(state.tension, 0, balance.tension, 0, state.tension.length);
    for (double ratio = FIRST_STIFFNESS; soften(ratio); ratio *= STIFFENING) {
      relax(ROUGH);
    }
    if (!relax(FINE) && !(balance.imbalance() <= ACCEPTED * scale() + balance.noise())) {
      throw new NoSolutionException("No rest was found for " + mesh.name());
    }
    System.arraycopy(balance.position, 0, state.position, 0, state.position.length);
    System.arraycopy(balance.load, 0, state.load, 0, state.load.length);
    balance.boundaries.commit(state.position);
    for (int e = 0; e < mesh.length.length; e++) {
      double tension = balance.tension[e];
      state.tension[e] = tension;
      state.tautLength[e] = mesh.length[e] + tension / mesh.staticSpring[e];
      state.slackLength[e] = state.tautLength[e] - tension / mesh.dynamicSpring[e];
    }
    state.halt();
  }

  private double scale() {
    return weight + Arrays.stream(balance.tension).max().orElse(0);
  }

  /** Whether any element is still softer than it should be. */
  private boolean soften(double ratio) {
    boolean soft = false;
    double least = scale() / mesh.length.length;
    for (int e = 0; e < mesh.length.length; e++) {
      double tension = balance.tension[e];
      double full = mesh.staticSpring[e];
      double spring = Math.min(full, ratio * Math.max(least, tension) / mesh.length[e]);
      balance.spring[e] = spring;
      balance.threshold[e] = mesh.length[e] + (tension / full - tension / spring);
      soft |= spring < full;
    }
    return soft;
  }

  private boolean relax(double tolerance) {
    double noise = balance.noise();
    for (int i = 0; i < MOST_STEPS + mesh.length.length; i++) {
      System.arraycopy(balance.position, 0, balance.origin, 0, balance.origin.length);
      morison.sampleCurrent(balance.origin);
      morison.linearise();
      balance.begin();
      double imbalance = balance.imbalance();
      double spring = imbalance / length + LEAST_SPRING * stiffest + dragSpring();
      for (int node = 0; node < mesh.graph.free; node++) {
        Blocks.addUniform(balance.resistance, node, spring);
      }
      if (!(imbalance > tolerance * scale() + noise)) {
        return !Double.isNaN(imbalance);
      }
      balance.improve();
    }
    return false;
  }

  /**
   * Drag turns with the line, which the tangent leaves out; this spring keeps that from ringing.
   */
  private double dragSpring() {
    double largest = 0;
    for (int i = 0; i < 3 * mesh.graph.free; i++) {
      largest = Math.max(largest, Math.abs(balance.load[i] - mesh.deadLoad[i]));
    }
    return 2 * largest / length;
  }
}
