package org.keelwind.physics.frequency;

import org.keelwind.physics.hydro.Additions;
import org.keelwind.physics.hydro.Radiation;
import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/**
 * A rigid floating body about its rest. A motion is the shift of its origin and its turn about the
 * global axes. The water meets it as drawn, turned by its yaw.
 *
 * @param mass in body axes
 * @param stiffness of buoyancy, weight and restraints, in global axes
 */
public record LinearBody(
    Pose pose, MassProperties mass, Matrix6 stiffness, Radiation radiation, Additions additions) {

  double yaw() {
    return pose.rotation().yaw();
  }

  /** Its own, without the water's. */
  double[] inertia() {
    MassProperties turned = mass.moved(new Pose(Vec3.ZERO, pose.rotation()));
    double[] matrix = new double[Sixes.SIZE * Sixes.SIZE];
    Vec3[] axes = {Vec3.X, Vec3.Y, Vec3.Z};
    for (int i = 0; i < axes.length; i++) {
      double[] shift = Sixes.along(turned.centre(), axes[i]);
      Sixes.addOuter(matrix, turned.mass(), shift, shift);
      double[] row = turned.inertia().apply(axes[i]).toArray();
      for (int j = 0; j < row.length; j++) {
        matrix[Sixes.SIZE * (3 + i) + 3 + j] += row[j];
      }
    }
    return matrix;
  }

  double[] addedMass(double frequency) {
    return Sixes.yawedMatrix(radiation.addedMass(frequency), yaw());
  }

  /** Of radiated waves and what the model adds, without drag. */
  double[] damping(double frequency) {
    return Sixes.yawedMatrix(
        Sixes.plus(radiation.damping(frequency), additions.linearDamping()), yaw());
  }

  /** K − ω²(M + A) + iωB at each frequency, without drag. */
  Phasors[] impedances(double[] frequencies, Impedance outside) {
    double[] own = inertia();
    Phasors[] all = new Phasors[frequencies.length];
    for (int f = 0; f < all.length; f++) {
      double frequency = frequencies[f];
      all[f] = new Phasors(stiffness.toArray(), damping(frequency));
      double[] added = addedMass(frequency);
      for (int k = 0; k < own.length; k++) {
        all[f].real()[k] -= frequency * frequency * (own[k] + added[k]);
        all[f].imaginary()[k] *= frequency;
      }
      outside.addTo(all[f], frequency);
    }
    return all;
  }
}
