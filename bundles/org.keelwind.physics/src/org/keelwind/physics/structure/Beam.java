package org.keelwind.physics.structure;

import java.util.Arrays;
import java.util.Locale;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.mass.MassProperties;

/** A tower or a blade in the time loop. Its vectors are in the axes of its root. */
final class Beam {
  final Frame frame;
  final int first;
  final int modes;

  /** Where the air acts. */
  final BeamPoints nodes;

  /** The outer end of each stretch of {@link MassPoints}; the last is the tip. */
  final BeamPoints cuts;

  /** At the root, after {@link #react}. */
  final SectionLoad root;

  /** The force, and the moment about the root, at the inner end of each stretch. */
  final Triple[] cutForces = Triple.several(MassPoints.STRETCHES);

  final Triple[] cutMoments = Triple.several(MassPoints.STRETCHES);

  private final Body body;
  private final BeamPoints points;
  private final double[] masses;
  private final Triple[] nodeForces;
  private final Triple[] steadyAccelerations;
  private final Triple[] modalMomenta;
  private final Triple[] modalAngularMomenta;
  private final Triple spin = new Triple();
  private final Triple linear = new Triple();
  private final Triple angular = new Triple();
  private final Triple work = new Triple();
  private double nodeTorque;

  /** Its modes are the freedoms from {@code first} on. */
  Beam(BeamModes basis, int freedoms, int first, double[] nodePlaces, double[] nodeOffsets) {
    this.first = first;
    modes = basis.count();
    body = new Body(freedoms, MassProperties.ZERO);
    frame = body.frame;
    root = new SectionLoad(frame);
    MassPoints lumps = MassPoints.of(basis.table());
    masses = lumps.masses();
    body.mass = Arrays.stream(masses).sum();
    points = new BeamPoints(basis, lumps.places(), new double[masses.length]);
    nodes = new BeamPoints(basis, nodePlaces, nodeOffsets);
    double[] ends = new double[MassPoints.STRETCHES];
    Arrays.setAll(ends, i -> basis.table().length() * (i + 1) / ends.length);
    cuts = new BeamPoints(basis, ends, new double[ends.length]);
    nodeForces = Triple.several(nodes.count);
    steadyAccelerations = Triple.several(masses.length);
    modalMomenta = Triple.several(modes);
    modalAngularMomenta = Triple.several(modes);
  }

  /** Call it once the frame is in place. */
  void bend(double[] amplitudes, double[] speeds) {
    points.bend(amplitudes, speeds, first);
    nodes.bend(amplitudes, speeds, first);
    frame.toLocal(frame.spin, spin);
  }

  /** Writes the nodes' global positions and velocities, from a node's index on. */
  void locateNodes(double[] positions, double[] velocities, int from) {
    for (int i = 0; i < nodes.count; i++) {
      Triple at = nodes.positions[i];
      frame.toGlobal(at.x, at.y, at.z, work).add(frame.origin).store(positions, 3 * (from + i));
      work.set(nodes.velocities[i]).addCross(1, spin, at);
      frame
          .toGlobal(work.x, work.y, work.z, work)
          .add(frame.velocity)
          .store(velocities, 3 * (from + i));
    }
  }

  /** Takes the nodes' global forces from a node's index on, and a torque about z in N·m. */
  void load(double[] forces, int from, double torque) {
    for (int i = 0; i < nodes.count; i++) {
      frame.toLocal(work.set(forces, 3 * (from + i)), nodeForces[i]);
    }
    nodeTorque = torque;
  }

  /** Adds all but its stiffness and damping. */
  void addTo(Equations equations) {
    sumMasses();
    body.torque.z += nodeTorque;
    for (int i = 0; i < nodes.count; i++) {
      body.force.add(nodeForces[i]);
      body.torque.addCross(1, nodes.positions[i], nodeForces[i]);
    }
    body.addTo(equations);
    frame.toLocal(frame.acceleration, linear);
    frame.toLocal(frame.spinUp, angular);
    for (int k = 0; k < modes; k++) {
      addMode(k, equations);
    }
  }

  private void sumMasses() {
    body.moment.clear();
    body.force.clear();
    body.torque.clear();
    for (Triple row : body.inertia) {
      row.clear();
    }
    double polar = 0;
    for (int i = 0; i < masses.length; i++) {
      Triple at = points.positions[i];
      double mass = masses[i];
      body.moment.add(mass, at);
      body.inertia[0].add(-mass * at.x, at);
      body.inertia[1].add(-mass * at.y, at);
      body.inertia[2].add(-mass * at.z, at);
      polar += mass * at.dot(at);
      Triple relative =
          steadyAccelerations[i]
              .set(0, 0, points.rising[i])
              .addCross(2, spin, points.velocities[i]);
      body.force.add(-mass, relative);
      body.torque.addCross(-mass, at, relative);
      relative.addCentripetal(1, spin, at);
    }
    body.inertia[0].x += polar;
    body.inertia[1].y += polar;
    body.inertia[2].z += polar;
  }

  private void addMode(int mode, Equations equations) {
    Triple momentum = modalMomenta[mode].clear();
    Triple angularMomentum = modalAngularMomenta[mode].clear();
    int row = (first + mode) * equations.size;
    double force = 0;
    for (int i = 0; i < masses.length; i++) {
      work.set(points.partials[i][mode]).times(masses[i]);
      momentum.add(work);
      angularMomentum.addCross(1, points.positions[i], work);
      force -= work.dot(steadyAccelerations[i]);
      for (int k = 0; k <= mode; k++) {
        equations.mass[row + first + k] += work.dot(points.partials[i][k]);
      }
    }
    for (int i = 0; i < nodes.count; i++) {
      force += nodeForces[i].dot(nodes.partials[i][mode]);
    }
    equations.force[first + mode] += force - momentum.dot(linear) - angularMomentum.dot(angular);
    for (int j = 0; j < frame.reach; j++) {
      equations.mass[row + j] +=
          momentum.dot(body.partialVelocities[j]) + angularMomentum.dot(body.partialSpins[j]);
    }
  }

  /** Adds its own loads to those in {@link #root}, from the tip inwards, for the speeds' rates. */
  void react(double[] rates) {
    frame.accelerations(rates, linear, angular);
    root.moment.z += nodeTorque;
    int node = nodes.count - 1;
    for (int stretch = MassPoints.STRETCHES - 1; stretch >= 0; stretch--) {
      for (int i = 2 * stretch; i < 2 * stretch + 2; i++) {
        work.set(linear).add(steadyAccelerations[i]).addCross(1, angular, points.positions[i]);
        for (int k = 0; k < modes; k++) {
          work.add(rates[first + k], points.partials[i][k]);
        }
        root.addAt(points.positions[i], work.times(-masses[i]));
      }
      for (;
          node >= 0 && (stretch == 0 || nodes.places[node] >= cuts.places[stretch - 1]);
          node--) {
        root.addAt(nodes.positions[node], nodeForces[node]);
      }
      cutForces[stretch].set(root.force);
      cutMoments[stretch].set(root.moment);
    }
  }

  /**
   * Stops a run that has bent it too far for the model.
   *
   * @param mostX the tip's deflection along x, as a share of the length
   */
  void requireWithin(double mostX, double mostY, State state, Freedoms freedoms) {
    int tip = cuts.count - 1;
    work.clear();
    for (int k = 0; k < modes; k++) {
      work.add(state.amplitudes[first + k], cuts.partials[tip][k]);
    }
    boolean alongX = Math.abs(work.x) > mostX * cuts.places[tip];
    if (alongX || Math.abs(work.y) > mostY * cuts.places[tip]) {
      throw new DivergedException(
          state.motion.time,
          freedoms.part(first),
          String.format(
              Locale.ROOT,
              "is bent %s by over %.0f %% of its length, which is beyond the model's range",
              direction(alongX, freedoms),
              100 * (alongX ? mostX : mostY)));
    }
  }

  private String direction(boolean alongX, Freedoms freedoms) {
    if (first < freedoms.generator()) {
      return alongX ? "fore and aft" : "sideways";
    }
    return alongX ? "flapwise" : "edgewise";
  }

  /** As of the last {@link #addTo}, in kg·m. */
  double massHeight() {
    return body.massHeight();
  }
}
