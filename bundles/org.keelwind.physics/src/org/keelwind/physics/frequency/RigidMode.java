package org.keelwind.physics.frequency;

import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Vec3;

/**
 * An undamped mode of a rigid floating body, with the added mass of its own frequency.
 *
 * @param frequency in rad/s; 0 where nothing restores it, and NaN where it is unstable
 * @param shape of unit modal mass
 */
public record RigidMode(double frequency, double[] shape) {
  /** In 1/s²: a period of over five hours is rounding. */
  private static final double FREE = 1e-7;

  private static final int MOST_ROUNDS = 40;
  private static final double TOLERANCE = 1e-4;

  /** Surge to yaw: each freedom gets the mode in which it has the most kinetic energy. */
  public static List<RigidMode> of(LinearBody body) {
    List<RigidMode> slow = at(body, 0);
    if (body.radiation().frequencies().length == 0) {
      return slow;
    }
    return IntStream.range(0, Sixes.SIZE).mapToObj(i -> settled(body, i, slow.get(i))).toList();
  }

  private static RigidMode settled(LinearBody body, int freedom, RigidMode first) {
    if (!(first.frequency > 0)) {
      return first;
    }
    double guess = first.frequency;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      RigidMode mode = at(body, guess).get(freedom);
      if (Math.abs(mode.frequency - guess) <= TOLERANCE * guess) {
        return mode;
      }
      // Ever shorter steps close in on a steep added mass too.
      guess += (mode.frequency - guess) / (1 + round / 3.0);
    }
    throw new NoSolutionException("a natural period and its added mass do not settle");
  }

  private static List<RigidMode> at(LinearBody body, double frequency) {
    double[] mass = Sixes.plus(body.inertia(), body.addedMass(frequency));
    Eigenmodes modes = Eigenmodes.of(mass, body.stiffness().toArray());
    int size = Sixes.SIZE;
    double[] shares = new double[size * size];
    for (int k = 0; k < size; k++) {
      double[] momentum = Sixes.times(mass, modes.shapes()[k]);
      for (int i = 0; i < size; i++) {
        shares[size * k + i] = modes.shapes()[k][i] * momentum[i];
      }
    }
    RigidMode[] found = new RigidMode[size];
    for (int round = 0; round < size; round++) {
      int best = 0;
      for (int k = 1; k < shares.length; k++) {
        best = shares[k] > shares[best] ? k : best;
      }
      double square = modes.squares()[best / size];
      found[best % size] =
          new RigidMode(
              Math.abs(square) < FREE ? 0 : Math.sqrt(square), modes.shapes()[best / size]);
      for (int i = 0; i < size; i++) {
        shares[best / size * size + i] = Double.NEGATIVE_INFINITY;
        shares[size * i + best % size] = Double.NEGATIVE_INFINITY;
      }
    }
    return List.of(found);
  }

  /** In s; infinite where nothing restores it. */
  public double period() {
    return 2 * Math.PI / frequency;
  }

  /** The heading along which it moves a point, in radians. */
  public double headingOf(Vec3 point) {
    return Math.atan2(
        Sixes.dot(Sixes.along(point, Vec3.Y), shape), Sixes.dot(Sixes.along(point, Vec3.X), shape));
  }

  /** The share of critical damping that it gets from the water without drag, and from a part. */
  public double dampingRatio(LinearBody body, Impedance part) {
    double[] loss = body.impedances(new double[] {frequency}, part)[0].imaginary();
    return Sixes.dot(shape, Sixes.times(loss, shape)) / (2 * frequency * frequency);
  }
}
