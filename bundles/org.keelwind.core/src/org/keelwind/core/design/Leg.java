package org.keelwind.core.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.keelwind.api.Inputs;
import org.keelwind.model.Anchor;
import org.keelwind.model.Connector;
import org.keelwind.model.Elements;
import org.keelwind.model.Fairlead;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;

/**
 * Lines in a row that fail as one: from an anchor, fairlead or fork to the next.
 *
 * @param lines in order from the outer end to the inner
 * @param outer the end towards the anchor
 * @param inner the end towards the floater
 */
public record Leg(List<Line> lines, MooringPoint outer, MooringPoint inner) {
  /** Every line is in exactly one leg. They come in the order of their first lines in the file. */
  public static List<Leg> of(Mooring mooring) {
    Map<MooringPoint, List<Line>> meeting = new HashMap<>();
    for (Line line : mooring.getLines()) {
      for (MooringPoint end : List.of(from(line), to(line))) {
        meeting.computeIfAbsent(end, point -> new ArrayList<>()).add(line);
      }
    }
    List<Leg> legs = new ArrayList<>();
    Set<Line> taken = new HashSet<>();
    for (Line line : mooring.getLines()) {
      if (taken.add(line)) {
        List<Line> row = new ArrayList<>(List.of(line));
        MooringPoint first = follow(from(line), row, meeting, taken);
        Collections.reverse(row);
        MooringPoint last = follow(to(line), row, meeting, taken);
        boolean backwards = first instanceof Fairlead || last instanceof Anchor;
        if (backwards) {
          Collections.reverse(row);
        }
        legs.add(new Leg(List.copyOf(row), backwards ? last : first, backwards ? first : last));
      }
    }
    return legs;
  }

  /** Adds the lines beyond a point, as far as plain joints go, and returns where they end. */
  private static MooringPoint follow(
      MooringPoint start, List<Line> row, Map<MooringPoint, List<Line>> meeting, Set<Line> taken) {
    MooringPoint at = start;
    while (at instanceof Connector && meeting.getOrDefault(at, List.of()).size() == 2) {
      Optional<Line> next =
          meeting.getOrDefault(at, List.of()).stream()
              .filter(line -> !taken.contains(line))
              .findFirst();
      if (next.isEmpty()) {
        break;
      }
      taken.add(next.get());
      row.add(next.get());
      at = from(next.get()) == at ? to(next.get()) : from(next.get());
    }
    return at;
  }

  public static MooringPoint from(Line line) {
    return Inputs.required(line, Literals.LINE__FROM, MooringPoint.class);
  }

  public static MooringPoint to(Line line) {
    return Inputs.required(line, Literals.LINE__TO, MooringPoint.class);
  }

  /** The ids of its lines, such as "line1" or "chain1+rope1". */
  public String label() {
    return lines.stream().map(Elements::label).collect(Collectors.joining("+"));
  }
}
