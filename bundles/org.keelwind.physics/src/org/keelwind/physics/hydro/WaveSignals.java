package org.keelwind.physics.hydro;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Sea;
import org.keelwind.physics.waves.Synthesis;
import org.keelwind.physics.waves.Transfer;
import org.keelwind.physics.waves.Wave;

/** The waves' loads and kinematics on a hull at one yaw, in global axes, over one block of time. */
final class WaveSignals {
  private final double yaw;
  private final Map<Integer, Transfer> transfers = new TreeMap<>();
  private final Map<SecondOrder, List<SecondOrder.Term>> terms = new LinkedHashMap<>();
  private final double[][] block;
  private double renderedFrom = Double.NaN;

  WaveSignals(Seaway seaway, List<SecondOrder> secondOrder, Probes probes, double yaw) {
    this.yaw = yaw;
    Sea sea = seaway.sea();
    Rotation turn = Rotation.of(0, 0, yaw);
    probes
        .elevations()
        .forEach((at, column) -> transfers.put(column, sea.elevation(turn.apply(at))));
    probes.velocities().forEach((at, column) -> put(column, sea.velocity(turn.apply(at))));
    transfers.put(Probes.ORIGIN, sea.elevation(Vec3.ZERO));
    put(Probes.FIRST_ORDER, excitation(seaway));
    secondOrder.forEach(part -> terms.put(part, part.terms(yaw)));
    block = new double[Synthesis.SAMPLES][probes.columns()];
  }

  private void put(int column, List<Transfer> several) {
    for (int i = 0; i < several.size(); i++) {
      transfers.put(column + i, several.get(i));
    }
  }

  private List<Transfer> excitation(Seaway seaway) {
    List<Wave> waves = seaway.sea().waves();
    List<Transfer> six = Stream.generate(() -> Transfer.zero(0, waves.size())).limit(6).toList();
    double cos = Math.cos(yaw);
    double sin = Math.sin(yaw);
    for (int j = 0; j < waves.size(); j++) {
      double[] load =
          seaway.excitation().at(waves.get(j).frequency(), waves.get(j).heading() - yaw);
      Axes.turn(load, 0, 1, cos, sin);
      Axes.turn(load, 6, 1, cos, sin);
      for (int i = 0; i < 6; i++) {
        six.get(i).set(j, load[i], load[6 + i]);
      }
    }
    return six;
  }

  double yaw() {
    return yaw;
  }

  /** New samples of every signal, in the block that the synthesis has begun. */
  double[][] rendered(Synthesis synthesis) {
    double[][] rows = new double[block.length][block[0].length];
    render(synthesis, rows);
    return rows;
  }

  private void render(Synthesis synthesis, double[][] rows) {
    double[] signal = new double[Synthesis.SAMPLES];
    double[] unused = new double[Synthesis.SAMPLES];
    transfers.forEach(
        (column, transfer) -> {
          synthesis.render(transfer, signal, unused);
          scatter(signal, rows, column);
        });
    for (double[] row : rows) {
      Arrays.fill(row, Probes.SECOND_ORDER, Probes.SECOND_ORDER + 6, 0);
    }
    terms.forEach((part, kept) -> part.render(synthesis, kept, yaw, rows, Probes.SECOND_ORDER));
  }

  private static void scatter(double[] signal, double[][] rows, int column) {
    for (int n = 0; n < signal.length; n++) {
      rows[n][column] = signal[n];
    }
  }

  /** Adds a multiple of every signal at a time. */
  void add(Synthesis synthesis, double blockStart, double time, double weight, double[] values) {
    if (blockStart != renderedFrom) {
      render(synthesis, block);
      renderedFrom = blockStart;
    }
    interpolate(block, (time - blockStart) / synthesis.interval(), weight, values);
  }

  /** Adds a multiple of the cubic through four samples, so many intervals into their block. */
  static void interpolate(double[][] rows, double place, double weight, double[] values) {
    int n = (int) place;
    double u = place - n;
    double w0 = -weight * u * (u - 1) * (u - 2) / 6;
    double w1 = weight * (u + 1) * (u - 1) * (u - 2) / 2;
    double w2 = -weight * (u + 1) * u * (u - 2) / 2;
    double w3 = weight * (u + 1) * u * (u - 1) / 6;
    double[] r0 = rows[n];
    double[] r1 = rows[n + 1];
    double[] r2 = rows[n + 2];
    double[] r3 = rows[n + 3];
    for (int i = 0; i < values.length; i++) {
      values[i] += w0 * r0[i] + w1 * r1[i] + w2 * r2[i] + w3 * r3[i];
    }
  }
}
