package org.keelwind.physics.frequency;

import org.hipparchus.complex.Complex;
import org.keelwind.physics.control.LinearControl;
import org.keelwind.physics.lumped.LinearLines;
import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/** A part that resists a body's small motions, as a complex stiffness. */
@FunctionalInterface
public interface Impedance {
  Impedance NONE = (matrix, frequency) -> {};

  /** Adds it at a frequency in rad/s to a 6 × 6 matrix, row by row. */
  void addTo(Phasors matrix, double frequency);

  default Impedance plus(Impedance other) {
    return (matrix, frequency) -> {
      addTo(matrix, frequency);
      other.addTo(matrix, frequency);
    };
  }

  /** The thrust of a controlled rotor, at a hub this far from the origin, in a wind's heading. */
  static Impedance ofRotor(LinearControl control, Vec3 hub, double heading) {
    Vec3 downwind = Vec3.heading(heading);
    double[] push = Sixes.along(hub, downwind);
    double[] nod = new Wrench(Vec3.ZERO, Vec3.Z.cross(downwind)).toArray();
    return (matrix, frequency) -> {
      Complex bySpeed = control.thrustByMotion(frequency, 1, 0);
      Complex byNodding = control.thrustByMotion(frequency, 0, 1);
      Sixes.addOuter(matrix.real(), frequency * bySpeed.getImaginary(), push, push);
      Sixes.addOuter(matrix.imaginary(), -frequency * bySpeed.getReal(), push, push);
      Sixes.addOuter(matrix.real(), frequency * byNodding.getImaginary(), push, nod);
      Sixes.addOuter(matrix.imaginary(), -frequency * byNodding.getReal(), push, nod);
    };
  }

  /** What the mass and drag of lines add to their stiffness at rest. */
  static Impedance ofLines(LinearLines lines, Matrix6 atRest) {
    double[] rest = atRest.toArray();
    return (matrix, frequency) -> {
      Phasors dynamic = lines.stiffness(frequency);
      for (int k = 0; k < rest.length; k++) {
        matrix.real()[k] += dynamic.real()[k] - rest[k];
        matrix.imaginary()[k] += dynamic.imaginary()[k];
      }
    };
  }
}
