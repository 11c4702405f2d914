package org.keelwind.core.simulation.lines;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.keelwind.core.design.Farm;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.waves.Flow;
import org.keelwind.testing.designs.Design;

/** A design's lines with the floater's side of the contract. */
final class LineRun {
  final MooringLoad lines;
  final Motion motion = new Motion();
  final double[] load = new double[6];

  LineRun(Design design, Scenario scenario) {
    lines = design.inRun(context -> LineModels.of(Farm.chosen(context), scenario, Flow.STILL));
  }

  LineRun start(Pose pose) {
    motion.time = 0;
    motion.place(pose);
    lines.settle(motion, new double[6]);
    advance(0);
    return this;
  }

  void advance(double time) {
    motion.time = time;
    Arrays.fill(load, 0);
    lines.advance(motion, load);
  }

  double read(String channel) {
    double[] row = new double[lines.channels().size() + 1];
    lines.read(row, 1);
    int index = lines.channels().indexOf(new Channel(channel, "N"));
    assertTrue(index >= 0, channel);
    return row[1 + index];
  }
}
