package org.keelwind.physics.frequency;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.hydro.DragElement;
import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Flow;
import org.keelwind.physics.waves.Sea;
import org.keelwind.physics.waves.Transfer;

/** A hull's drag as the linear drag that takes the same power from a Gaussian sea. */
final class LinearDrag {
  /** The square of the linear coefficient over the velocity's variance. */
  private static final double GAUSSIAN = 8 / Math.PI;

  private final Bands bands;
  private final List<Axis> axes = new ArrayList<>();
  private final double[] quadratic;
  private final double[] speeds = new double[Sixes.SIZE];
  private double[] damping = new double[Sixes.SIZE * Sixes.SIZE];

  /** One direction of an element, with the water's velocity along it for each metre of wave. */
  private static final class Axis {
    private final double[] shift;
    private final double factor;
    private final Phasors water;
    private final double current;

    /** With which it shares the speed across a round strip, or else -1. */
    private int partner = -1;

    private double square;
    private double coefficient;

    Axis(double[] shift, double factor, Phasors water, double current) {
      this.shift = shift;
      this.factor = factor;
      this.water = water;
      this.current = current;
    }
  }

  LinearDrag(LinearBody body, WaveLoading loading, Bands bands, Sea waves) {
    this.bands = bands;
    quadratic = Sixes.yawedMatrix(body.additions().quadraticDamping(), body.yaw());
    Rotation yaw = Rotation.of(0, 0, body.yaw());
    for (DragElement element : loading.drag()) {
      double wet = element.wetShare(-element.centre().z());
      if (wet > 0 && element.factors().length() > 0) {
        add(element, wet, yaw, waves, loading.current());
      }
    }
  }

  private void add(DragElement element, double wet, Rotation yaw, Sea waves, Flow flow) {
    Vec3 centre = yaw.apply(element.centre());
    Rotation turned = yaw.after(element.axes());
    Vec3[] directions = {turned.xAxis(), turned.yAxis(), turned.zAxis()};
    double[] factors = element.factors().toArray();
    double[] current = new double[3];
    flow.velocityAt(Math.min(0, centre.z()), current);
    List<Transfer> velocity = waves.velocity(centre);
    for (int k = 0; k < directions.length; k++) {
      if (factors[k] > 0) {
        Vec3 d = directions[k];
        var axis =
            new Axis(
                Sixes.along(centre, d),
                wet * factors[k],
                along(velocity, d),
                d.dot(new Vec3(current[0], current[1], current[2])));
        if (k == 1 && element.round() && factors[0] > 0) {
          axis.partner = axes.size() - 1;
          axes.get(axis.partner).partner = axes.size();
        }
        axes.add(axis);
      }
    }
  }

  private Phasors along(List<Transfer> velocity, Vec3 direction) {
    Phasors sum = Phasors.zeros(bands.count());
    double[] parts = direction.toArray();
    for (int k = 0; k < parts.length; k++) {
      Transfer part = velocity.get(k);
      for (int f = 0; f < bands.count(); f++) {
        sum.real()[f] += parts[k] * part.real()[f];
        sum.imaginary()[f] += parts[k] * part.imaginary()[f];
      }
    }
    return sum;
  }

  /** Moves the drag towards that of a motion, and returns the share by which it differed. */
  double fit(Phasors[] motions) {
    for (Axis axis : axes) {
      axis.square = GAUSSIAN * variance(axis, motions) + 4 * axis.current * axis.current;
    }
    damping = new double[damping.length];
    double change = 0;
    double size = Double.MIN_NORMAL;
    for (Axis axis : axes) {
      double square = axis.square + (axis.partner < 0 ? 0 : axes.get(axis.partner).square);
      double wanted = axis.factor * Math.sqrt(square);
      change += Math.abs(wanted - axis.coefficient);
      size += wanted;
      axis.coefficient = towards(axis.coefficient, wanted);
      Sixes.addOuter(damping, axis.coefficient, axis.shift, axis.shift);
    }
    return Math.max(change / size, fitAdded(motions));
  }

  /** Where drag rules, more of it means less speed; the geometric mean lands between the two. */
  private static double towards(double old, double wanted) {
    return old > 0 ? Math.sqrt(old * wanted) : wanted;
  }

  private double fitAdded(Phasors[] motions) {
    double change = 0;
    for (int j = 0; j < Sixes.SIZE; j++) {
      int freedom = j;
      if (quadratic[Sixes.SIZE * j + j] != 0) {
        double speed =
            bands.spread(f -> bands.frequencies()[f] * motions[f].size(freedom)).deviation();
        change = Math.max(change, Math.abs(speed - speeds[j]) / (speed + 1e-6));
        speeds[j] = towards(speeds[j], speed);
        for (int i = 0; i < Sixes.SIZE; i++) {
          damping[Sixes.SIZE * i + j] +=
              quadratic[Sixes.SIZE * i + j] * Math.sqrt(GAUSSIAN) * speeds[j];
        }
      }
    }
    return change;
  }

  private double variance(Axis axis, Phasors[] motions) {
    double sum = 0;
    for (int f = 0; f < motions.length; f++) {
      double frequency = bands.frequencies()[f];
      double re = axis.water.real()[f] + frequency * Sixes.dot(axis.shift, motions[f].imaginary());
      double im = axis.water.imaginary()[f] - frequency * Sixes.dot(axis.shift, motions[f].real());
      sum += (re * re + im * im) * bands.amplitudes()[f] * bands.amplitudes()[f];
    }
    return sum / 2;
  }

  /** A new matrix: another with this damping. */
  Phasors damped(Phasors impedance, double frequency) {
    var sum = new Phasors(impedance.real().clone(), impedance.imaginary().clone());
    for (int k = 0; k < damping.length; k++) {
      sum.imaginary()[k] += frequency * damping[k];
    }
    return sum;
  }

  /** A new load: another with the push of a band's wave on the body held still. */
  Phasors pushed(Phasors load, int band) {
    double[] real = load.real().clone();
    double[] imaginary = load.imaginary().clone();
    for (Axis axis : axes) {
      double re = axis.coefficient * axis.water.real()[band];
      double im = axis.coefficient * axis.water.imaginary()[band];
      for (int i = 0; i < Sixes.SIZE; i++) {
        real[i] += re * axis.shift[i];
        imaginary[i] += im * axis.shift[i];
      }
    }
    return new Phasors(real, imaginary);
  }
}
