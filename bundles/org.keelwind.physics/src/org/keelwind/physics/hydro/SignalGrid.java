package org.keelwind.physics.hydro;

import java.util.HashMap;
import java.util.Map;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Sea;
import org.keelwind.physics.waves.Synthesis;

/** The waves' signals at a floater's place of the moment, between those on a grid in plan. */
final class SignalGrid {
  private static final double NEGLIGIBLE = 1e-4;
  private static final int MOST_NODES = 48;

  private final Seaway.Grid grid;
  private final Synthesis synthesis;
  private final Map<Node, double[][]> nodes = new HashMap<>();
  private double renderedFrom = Double.NaN;

  private record Node(double yaw, int x, int y) {}

  SignalGrid(Sea sea, Seaway.Grid grid) {
    this.grid = grid;
    synthesis = new Synthesis(sea);
  }

  /** Adds a multiple of every signal at the motion's time and place. */
  void add(WaveSignals signals, double blockStart, Motion motion, double weight, double[] values) {
    if (blockStart != renderedFrom || nodes.size() > MOST_NODES) {
      nodes.clear();
      renderedFrom = blockStart;
    }
    double x = inCells(motion.position[0]);
    double y = inCells(motion.position[1]);
    double place = (motion.time - blockStart) / synthesis.interval();
    for (int corner = 0; corner < 4; corner++) {
      var node =
          new Node(
              signals.yaw(), (int) Math.floor(x) + corner % 2, (int) Math.floor(y) + corner / 2);
      double share = (1 - Math.abs(x - node.x)) * (1 - Math.abs(y - node.y));
      if (share > NEGLIGIBLE) {
        WaveSignals.interpolate(rows(signals, node), place, weight * share, values);
      }
    }
  }

  private double inCells(double place) {
    return Math.max(-grid.reach(), Math.min(grid.reach(), place)) / grid.spacing();
  }

  private double[][] rows(WaveSignals signals, Node node) {
    double[][] rows = nodes.get(node);
    if (rows == null) {
      synthesis.begin(renderedFrom, new Vec3(node.x, node.y, 0).times(grid.spacing()), Vec3.ZERO);
      rows = signals.rendered(synthesis);
      nodes.put(node, rows);
    }
    return rows;
  }
}
