package org.keelwind.physics.structure;

import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Vec3;

/**
 * A mass on a frame, with the loads on it. Its vectors are in that frame's axes, about its origin.
 */
final class Body {
  final Frame frame;
  double mass;

  /** Mass times its centre. */
  final Triple moment = new Triple();

  /** The rows of the inertia tensor. */
  final Triple[] inertia = Triple.several(3);

  /** From outside, with the inertia of any motion within the frame. */
  final Triple force = new Triple();

  final Triple torque = new Triple();

  /** The frame's partial velocities in its own axes, as of the last {@link #addTo}. */
  final Triple[] partialVelocities;

  final Triple[] partialSpins;

  private final Triple spin = new Triple();
  private final Triple linear = new Triple();
  private final Triple angular = new Triple();
  private final Triple push = new Triple();
  private final Triple twist = new Triple();

  Body(int freedoms, MassProperties part) {
    frame = new Frame(freedoms);
    partialVelocities = Triple.several(freedoms);
    partialSpins = Triple.several(freedoms);
    mass = part.mass();
    moment.set(part.centre()).times(mass);
    Tensor3 tensor = part.inertiaAbout(Vec3.ZERO);
    inertia[0].set(tensor.xx(), tensor.xy(), tensor.xz());
    inertia[1].set(tensor.xy(), tensor.yy(), tensor.yz());
    inertia[2].set(tensor.xz(), tensor.yz(), tensor.zz());
  }

  void addTo(Equations equations) {
    frame.toLocal(frame.acceleration, linear);
    frame.toLocal(frame.spinUp, angular);
    unbalanced();
    for (int i = 0; i < frame.reach; i++) {
      frame.toLocal(frame.partialVelocities[i], partialVelocities[i]);
      frame.toLocal(frame.partialSpins[i], partialSpins[i]);
      equations.force[i] += partialVelocities[i].dot(push) + partialSpins[i].dot(twist);
    }
    for (int i = 0; i < frame.reach; i++) {
      momenta(partialVelocities[i], partialSpins[i]);
      int row = i * equations.size;
      for (int j = 0; j <= i; j++) {
        equations.mass[row + j] += partialVelocities[j].dot(push) + partialSpins[j].dot(twist);
      }
    }
  }

  /** Adds what a rigid body puts on its support, for the rates of the speeds. */
  void addReaction(double[] rates, SectionLoad support) {
    frame.accelerations(rates, linear, angular);
    unbalanced();
    support.add(frame, push, twist);
  }

  /** Mass times the height of its centre, in kg·m. */
  double massHeight() {
    return mass * frame.origin.z + frame.toGlobal(moment.x, moment.y, moment.z, push).z;
  }

  private void momenta(Triple velocity, Triple turning) {
    push.set(velocity).times(mass).addCross(1, turning, moment);
    twist
        .set(inertia[0].dot(turning), inertia[1].dot(turning), inertia[2].dot(turning))
        .addCross(1, moment, velocity);
  }

  /** The loads less the inertia of the accelerations in linear and angular. */
  private void unbalanced() {
    frame.toLocal(frame.spin, spin);
    momenta(linear, angular);
    angular.set(inertia[0].dot(spin), inertia[1].dot(spin), inertia[2].dot(spin));
    push.addCentripetal(1, spin, moment).times(-1).add(force);
    twist.addCross(1, spin, angular).times(-1).add(torque);
  }
}
