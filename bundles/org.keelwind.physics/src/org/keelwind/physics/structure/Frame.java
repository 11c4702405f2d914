package org.keelwind.physics.structure;

import org.keelwind.physics.coupling.Motion;

/**
 * Moving axes, reached from the floater's by shifts and turns. Beside its motion a frame carries
 * its partial velocities: what each generalised speed adds to it. All vectors are in global axes.
 */
final class Frame {
  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;

  final Triple[] axes = Triple.several(3);
  final Triple origin = new Triple();
  final Triple velocity = new Triple();
  final Triple spin = new Triple();

  /** With all generalised speeds steady, and less gravity, which so acts on every mass. */
  final Triple acceleration = new Triple();

  final Triple spinUp = new Triple();
  final Triple[] partialVelocities;
  final Triple[] partialSpins;

  /** The speeds before this index move the frame. */
  int reach;

  private final Triple arm = new Triple();
  private final Triple kept = new Triple();

  Frame(int freedoms) {
    partialVelocities = Triple.several(freedoms);
    partialSpins = Triple.several(freedoms);
  }

  void onFloater(Motion motion, double gravity) {
    double[] rows = motion.rotation;
    for (int i = 0; i < 3; i++) {
      axes[i].set(rows[i], rows[3 + i], rows[6 + i]);
      partialVelocities[i].set(i == X ? 1 : 0, i == Y ? 1 : 0, i == Z ? 1 : 0);
      partialSpins[i].clear();
      partialVelocities[3 + i].clear();
      partialSpins[3 + i].set(partialVelocities[i]);
    }
    origin.set(motion.position, 0);
    velocity.set(motion.velocity, 0);
    spin.set(motion.velocity, 3);
    acceleration.set(0, 0, gravity);
    spinUp.clear();
    reach = 6;
  }

  Frame from(Frame other) {
    for (int i = 0; i < 3; i++) {
      axes[i].set(other.axes[i]);
    }
    origin.set(other.origin);
    velocity.set(other.velocity);
    spin.set(other.spin);
    acceleration.set(other.acceleration);
    spinUp.set(other.spinUp);
    reach = other.reach;
    for (int i = 0; i < reach; i++) {
      partialVelocities[i].set(other.partialVelocities[i]);
      partialSpins[i].set(other.partialSpins[i]);
    }
    return this;
  }

  /** Moves the origin to a point given in its own axes. */
  Frame shift(double x, double y, double z) {
    toGlobal(x, y, z, arm);
    origin.add(arm);
    velocity.addCross(1, spin, arm);
    acceleration.addCross(1, spinUp, arm).addCentripetal(1, spin, arm);
    for (int i = 0; i < reach; i++) {
      partialVelocities[i].addCross(1, partialSpins[i], arm);
    }
    return this;
  }

  /** Lets the origin slide at a velocity, and with an acceleration along z, in its own axes. */
  void slide(double x, double y, double z, double rising) {
    toGlobal(x, y, z, arm);
    velocity.add(arm);
    acceleration.addCross(2, spin, arm).add(rising, axes[Z]);
  }

  /** Turns about one of its own axes by an angle that changes at a rate. */
  Frame turn(int axis, double angle, double rate) {
    return turn(axis, Math.cos(angle), Math.sin(angle), rate);
  }

  Frame turn(int axis, double cos, double sin, double rate) {
    Triple first = axes[(axis + 1) % 3];
    Triple second = axes[(axis + 2) % 3];
    kept.set(first);
    first.times(cos).add(sin, second);
    second.times(cos).add(-sin, kept);
    spinUp.addCross(rate, spin, axes[axis]);
    spin.add(rate, axes[axis]);
    return this;
  }

  /** Lets the speeds before an index move it; the new ones add nothing so far. */
  void extendTo(int freedoms) {
    for (; reach < freedoms; reach++) {
      partialVelocities[reach].clear();
      partialSpins[reach].clear();
    }
  }

  Triple toGlobal(double x, double y, double z, Triple into) {
    Triple a = axes[X];
    Triple b = axes[Y];
    Triple c = axes[Z];
    return into.set(
        a.x * x + b.x * y + c.x * z, a.y * x + b.y * y + c.y * z, a.z * x + b.z * y + c.z * z);
  }

  Triple toLocal(Triple global, Triple into) {
    return into.set(global.dot(axes[X]), global.dot(axes[Y]), global.dot(axes[Z]));
  }

  /** The whole accelerations in its own axes, gravity taken off, for the rates of the speeds. */
  void accelerations(double[] rates, Triple linear, Triple angular) {
    linear.set(acceleration);
    angular.set(spinUp);
    for (int i = 0; i < reach; i++) {
      linear.add(rates[i], partialVelocities[i]);
      angular.add(rates[i], partialSpins[i]);
    }
    toLocal(linear, linear);
    toLocal(angular, angular);
  }
}
