package org.keelwind.campaign.deck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.model.Anchor;
import org.keelwind.model.Fairlead;
import org.keelwind.model.Line;
import org.keelwind.model.MooringPoint;

/**
 * How a run's mooring is numbered in MoorDyn. Each segment is a line there, from its outer end to
 * its inner. A line that was lost before the run is left out.
 */
final class LineNumbers {
  /** A segment, of a line and at a place in it that count from 1, between two of the nodes. */
  record Part(int number, int line, int place, String name, String outer, String inner) {}

  final MooringModel model;
  final List<Part> parts = new ArrayList<>();

  /** By the names of the network's nodes. */
  final Map<String, Integer> points = new LinkedHashMap<>();

  LineNumbers(UnitModel unit, Scenario scenario) {
    model = unit.mooring(scenario.sea().level(), scenario.fouling());
    List<Line> lines = model.mooring().getLines();
    for (int i = 1; i <= lines.size(); i++) {
      int number = i;
      if (scenario.events().stream()
          .noneMatch(
              event ->
                  event instanceof Event.LineBreak loss
                      && loss.line() == number
                      && loss.time() <= 0)) {
        add(lines.get(i - 1), i);
      }
    }
  }

  private void add(Line line, int number) {
    boolean outwards = rank(Leg.from(line)) > rank(Leg.to(line));
    int count = line.getSegments().size();
    for (int i = 0; i < count; i++) {
      int place = outwards ? count - i : i + 1;
      String name = model.nameOf(line.getSegments().get(place - 1));
      var segment = segment(name);
      String outer = outwards ? segment.nodeB() : segment.nodeA();
      String inner = outwards ? segment.nodeA() : segment.nodeB();
      points.putIfAbsent(outer, points.size() + 1);
      points.putIfAbsent(inner, points.size() + 1);
      parts.add(new Part(parts.size() + 1, number, place, name, outer, inner));
    }
  }

  private static int rank(MooringPoint point) {
    return point instanceof Anchor ? 0 : point instanceof Fairlead ? 2 : 1;
  }

  org.keelwind.physics.mooring.Segment segment(String name) {
    return model.network().segments().stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** From the outer end to the inner; none of a lost line. */
  List<Part> of(int line) {
    return parts.stream().filter(part -> part.line() == line).toList();
  }

  /** 0 for a node that no line ends at. */
  int point(String node) {
    return points.getOrDefault(node, 0);
  }

  List<String> channels() {
    List<String> names = new ArrayList<>();
    parts.forEach(
        part -> names.addAll(List.of("FairTen" + part.number(), "AnchTen" + part.number())));
    model.anchors().stream()
        .mapToInt(anchor -> point(model.nameOf(anchor)))
        .filter(point -> point > 0)
        .forEach(
            point ->
                Stream.of("X", "Y", "Z").forEach(axis -> names.add("Point" + point + "F" + axis)));
    return names;
  }
}
