package org.keelwind.physics.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.physics.structure.Freedoms;
import org.keelwind.physics.structure.Structure;

/**
 * An undamped mode of the floating system with its flexible turbine (7.5.6.3). The rotor is frozen
 * at one azimuth and stiffened by its spin, so a blade's frequency is as seen on the rotor.
 *
 * @param name of what holds most of its strain energy
 * @param frequency in rad/s; NaN if it buckles
 */
public record ElasticMode(Part part, String name, double frequency) {
  /** In m, or radians for the shaft. */
  private static final double NUDGE = 1e-3;

  /** A mode with this share of its strain energy in the shaft is the drivetrain's. */
  private static final double OF_SHAFT = 0.25;

  private static final List<String> BLADE = List.of("flap 1", "edge 1", "flap 2");
  private static final List<String> TOWER =
      List.of("fore-aft 1", "fore-aft 2", "side-side 1", "side-side 2");

  /** Where a mode bends. */
  public enum Part {
    FLOATER,
    TOWER,
    DRIVETRAIN,
    BLADE
  }

  /** All modes at a rotor speed in rad/s, from the slowest. The generator turns freely. */
  public static List<ElasticMode> of(Structure structure, LinearBody body, double rotorSpeed) {
    Freedoms freedoms = structure.freedoms;
    int size = freedoms.count();
    if (freedoms.hasRotor()) {
      structure.state.speeds[freedoms.generator()] = rotorSpeed;
    }
    double[] stiffness = elasticity(structure);
    structure.move();
    structure.assemble();
    double[] mass = new double[size * size];
    Arrays.setAll(mass, k -> structure.equations.mass(k / size, k % size));
    double[] rigid = Sixes.yawedMatrix(body.stiffness().toArray(), -body.yaw());
    for (int k = 0; k < rigid.length; k++) {
      int at = k / Sixes.SIZE * size + k % Sixes.SIZE;
      mass[at] += body.radiation().limit()[k];
      stiffness[at] = rigid[k];
    }
    Eigenmodes modes = Eigenmodes.of(mass, stiffness);
    return IntStream.range(0, size)
        .mapToObj(k -> named(freedoms, stiffness, modes.shapes()[k], modes.squares()[k]))
        .toList();
  }

  /** By differences, so that it holds the effects of weight and spin. */
  private static double[] elasticity(Structure structure) {
    int size = structure.freedoms.count();
    int generator = structure.freedoms.generator();
    double[] stiffness = new double[size * size];
    double[] rest = force(structure);
    for (int j = Freedoms.RIGID; j < size; j++) {
      if (j != generator) {
        structure.state.amplitudes[j] = NUDGE;
        double[] moved = force(structure);
        structure.state.amplitudes[j] = 0;
        for (int i = 0; i < size; i++) {
          stiffness[i * size + j] = i == generator ? 0 : (rest[i] - moved[i]) / NUDGE;
        }
        for (int i = 0; i < Freedoms.RIGID; i++) {
          stiffness[j * size + i] = stiffness[i * size + j];
        }
      }
    }
    return stiffness;
  }

  private static double[] force(Structure structure) {
    structure.move();
    structure.assemble();
    return structure.equations.force.clone();
  }

  private static ElasticMode named(
      Freedoms freedoms, double[] stiffness, double[] shape, double square) {
    int size = shape.length;
    double[] energy = new double[size];
    for (int i = 0; i < size; i++) {
      energy[group(freedoms, i)] += Math.abs(stiffness[i * size + i]) * shape[i] * shape[i];
    }
    double frequency = Math.sqrt(square);
    int most = 0;
    for (int i = 1; i < size; i++) {
      most = energy[i] > energy[most] ? i : most;
    }
    if (most == 0 || Math.abs(square) < NUDGE) {
      return new ElasticMode(Part.FLOATER, "floater", frequency);
    }
    if (most < freedoms.generator()) {
      return new ElasticMode(Part.TOWER, "tower " + TOWER.get(most - Freedoms.RIGID), frequency);
    }
    if (freedoms.hasTwist() && energy[freedoms.twist()] > OF_SHAFT * Arrays.stream(energy).sum()) {
      return new ElasticMode(Part.DRIVETRAIN, "drivetrain", frequency);
    }
    return most < freedoms.firstOfBlade(0)
        ? new ElasticMode(Part.DRIVETRAIN, "drivetrain", frequency)
        : new ElasticMode(
            Part.BLADE, "blade " + BLADE.get(most - freedoms.firstOfBlade(0)), frequency);
  }

  /** The floater's freedoms count as one, and so do like modes of the blades. */
  private static int group(Freedoms freedoms, int freedom) {
    int first = freedoms.firstOfBlade(0);
    if (freedom < first) {
      return freedom < Freedoms.RIGID ? 0 : freedom;
    }
    return first + (freedom - first) % freedoms.bladeModes();
  }
}
