package org.keelwind.physics.lumped;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;

/**
 * Dynamic lines in the frequency domain: their small vibrations about rest at a pose, without
 * seabed friction. Frequencies are in rad/s. The body's motion is six amplitudes: the shift of its
 * origin, and its turn about the global axes. For one thread at a time.
 */
public final class LinearLines {
  private static final int MOST_ROUNDS = 12;

  /** Of the nodes' speeds. */
  private static final double TOLERANCE = 0.05;

  private final List<LinearStrand> strands = new ArrayList<>();
  private final Pulls steady;

  /** The pulls must be new; they receive the forces at rest. */
  LinearLines(Mooring mooring, Rig rig, Pulls steady, Pose pose) {
    this.steady = steady;
    var lines = new LumpedLines(mooring, rig, steady);
    var still = new Motion();
    still.place(pose);
    lines.settle(still, new double[Matrix6.SIZE]);
    lines.strands.forEach(strand -> strands.add(new LinearStrand(strand, pose.position())));
  }

  /** The forces at rest. */
  public Pulls steady() {
    return steady;
  }

  /** K + iωC − ω²M of the lines as the body meets them, 6 × 6, row by row. */
  public Phasors stiffness(double frequency) {
    Phasors entries = Phasors.zeros(Matrix6.SIZE * Matrix6.SIZE);
    for (LinearStrand strand : strands) {
      strand.tune(frequency);
      for (int column = 0; column < Matrix6.SIZE; column++) {
        Phasors unit = Phasors.zeros(Matrix6.SIZE);
        unit.real()[column] = 1;
        strand.addResistance(strand.follow(unit), entries, column);
      }
    }
    return entries;
  }

  /** At the segments' ends, in N, numbered as in {@link Pulls}. */
  public Phasors tensions(double frequency, Phasors motion) {
    Phasors tensions = Phasors.zeros(steady.ends());
    for (LinearStrand strand : strands) {
      strand.tune(frequency);
      strand.writeTensions(strand.follow(motion), tensions);
    }
    return tensions;
  }

  /**
   * Fits the drag to a random motion of the body; until then there is only that of the current.
   *
   * @param motions for each frequency the amplitudes of that component, whose variance is half
   *     their square
   * @return whether the fit has closed
   */
  public boolean fitDrag(double[] frequencies, List<Phasors> motions) {
    boolean closed = true;
    for (LinearStrand strand : strands) {
      double change = Double.POSITIVE_INFINITY;
      for (int round = 0; round < MOST_ROUNDS && change > TOLERANCE; round++) {
        for (int i = 0; i < frequencies.length; i++) {
          strand.tune(frequencies[i]);
          strand.gather(frequencies[i], strand.follow(motions.get(i)));
        }
        change = strand.redamp();
      }
      closed &= change <= TOLERANCE;
    }
    return closed;
  }
}
