package org.keelwind.core.simulation.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.MooringModel;
import org.keelwind.model.Anchor;
import org.keelwind.model.Fairlead;
import org.keelwind.model.Line;
import org.keelwind.model.MooringPoint;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.Instrumented;
import org.keelwind.physics.lumped.Pulls;

/** The channels of a mooring, all in N. */
final class Gauges implements Instrumented {
  private final Pulls pulls;
  private final List<Channel> channels = new ArrayList<>();
  private final List<DoubleSupplier> readings = new ArrayList<>();

  private final Map<String, Integer> lineEnds = new LinkedHashMap<>();

  Gauges(Pulls pulls) {
    this.pulls = pulls;
  }

  /** Whether a line is drawn from the floater's side towards the anchor's. */
  static boolean runsOutwards(Line line) {
    return rank(Leg.from(line)) > rank(Leg.to(line));
  }

  private static int rank(MooringPoint point) {
    if (point instanceof Anchor) {
      return 0;
    }
    return point instanceof Fairlead ? 2 : 1;
  }

  /** Adds those of every line, segment and anchor. */
  Gauges on(MooringModel model) {
    List<Line> lines = model.mooring().getLines();
    for (int i = 0; i < lines.size(); i++) {
      addEnd("FairTen" + (i + 1), end(model, lines.get(i), runsOutwards(lines.get(i))));
    }
    for (int i = 0; i < lines.size(); i++) {
      addEnd("AnchTen" + (i + 1), end(model, lines.get(i), !runsOutwards(lines.get(i))));
    }
    for (int i = 0; i < lines.size(); i++) {
      var parts = lines.get(i).getSegments();
      for (int k = 0; k < parts.size(); k++) {
        int number = pulls.numberOf(model.nameOf(parts.get(k)));
        add(MooringLoad.segmentTension(i + 1, k + 1), () -> pulls.largest(number));
      }
    }
    List<Anchor> anchors = model.anchors();
    for (int i = 0; i < anchors.size(); i++) {
      int[] ends = endsAt(model, anchors.get(i));
      add(MooringLoad.anchorPull(i + 1), () -> levelPull(ends));
      add(MooringLoad.anchorUplift(i + 1), () -> sum(ends, 2));
    }
    return this;
  }

  private void addEnd(String name, int end) {
    lineEnds.put(name, end);
    add(name, () -> pulls.tension(end));
  }

  Map<String, Integer> lineEnds() {
    return Collections.unmodifiableMap(lineEnds);
  }

  private int end(MooringModel model, Line line, boolean start) {
    var parts = line.getSegments();
    return 2 * pulls.numberOf(model.nameOf(parts.get(start ? 0 : parts.size() - 1)))
        + (start ? 0 : 1);
  }

  private int[] endsAt(MooringModel model, Anchor anchor) {
    return model.mooring().getLines().stream()
        .filter(line -> anchor.equals(line.getFrom()) || anchor.equals(line.getTo()))
        .mapToInt(line -> end(model, line, anchor.equals(line.getFrom())))
        .toArray();
  }

  private double levelPull(int[] ends) {
    double x = sum(ends, 0);
    double y = sum(ends, 1);
    return Math.sqrt(x * x + y * y);
  }

  private double sum(int[] ends, int axis) {
    double sum = 0;
    for (int end : ends) {
      sum += pulls.force(end, axis);
    }
    return sum;
  }

  private void add(String name, DoubleSupplier reading) {
    channels.add(new Channel(name, "N"));
    readings.add(reading);
  }

  @Override
  public List<Channel> channels() {
    return List.copyOf(channels);
  }

  @Override
  public void read(double[] row, int from) {
    for (int i = 0; i < readings.size(); i++) {
      row[from + i] = readings.get(i).getAsDouble();
    }
  }
}
