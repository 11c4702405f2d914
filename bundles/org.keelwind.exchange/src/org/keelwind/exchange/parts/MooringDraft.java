package org.keelwind.exchange.parts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Figures;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Anchor;
import org.keelwind.model.Connector;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Line;
import org.keelwind.model.LineType;
import org.keelwind.model.Mooring;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.Segment;
import org.keelwind.model.file.InputException;

/** A mooring in the making, whose lines name their types and ends. */
public final class MooringDraft {
  private final Draft draft;
  private final ExchangeLog log;
  private final Mooring mooring = Draft.MAKE.createMooring();
  private final Map<String, LineType> types = new HashMap<>();
  private final Map<String, MooringPoint> points = new HashMap<>();

  /** Gives the draft's unit an empty mooring. */
  public MooringDraft(Draft draft, ExchangeLog log) {
    this.draft = draft;
    this.log = log;
    draft.project().getMoorings().add(mooring);
    draft.unit().setMooring(mooring);
  }

  public LineType addType(Word name) throws InputException {
    LineType type = Draft.MAKE.createLineType();
    if (types.putIfAbsent(name.text(), type) != null) {
      throw name.expected("a name that no other line type has");
    }
    type.setId(id("type-", name));
    draft.project().getLineTypes().add(type);
    return type;
  }

  public void addPoint(Word name, MooringPoint point) throws InputException {
    if (points.putIfAbsent(name.text(), point) != null) {
      throw name.expected("a name that no other point has");
    }
    point.setId(id(Elements.words(point.eClass()) + "-", name));
    mooring.getPoints().add(point);
  }

  public LineType type(Word name) throws InputException {
    return find(types, name, "a line type");
  }

  /** Adds a line of one segment, and returns that segment. */
  public Segment addLine(Word name, Word type, Word from, Word to, Word length)
      throws InputException {
    Line line = Draft.MAKE.createLine();
    line.setId(id("line-", name));
    line.setFrom(find(points, from, "a point"));
    line.setTo(find(points, to, "a point"));
    if (line.getFrom() == line.getTo()) {
      throw to.expected("another point than the line's other end");
    }
    Segment segment = Draft.MAKE.createSegment();
    segment.setType(type(type));
    length.into(segment, Literals.SEGMENT__LENGTH);
    line.getSegments().add(segment);
    mooring.getLines().add(line);
    return segment;
  }

  /** Drops loose connectors, finds the tendons and, if the site has none, the water depth. */
  public void finish(Place place) throws InputException {
    if (mooring.getLines().isEmpty()) {
      throw place.fault("there is no mooring line");
    }
    Map<MooringPoint, List<Line>> meeting = new HashMap<>();
    for (Line line : mooring.getLines()) {
      meeting.computeIfAbsent(requireNonNull(line.getFrom()), point -> new ArrayList<>()).add(line);
      meeting.computeIfAbsent(requireNonNull(line.getTo()), point -> new ArrayList<>()).add(line);
    }
    if (mooring
        .getPoints()
        .removeIf(point -> point instanceof Connector && !meeting.containsKey(point))) {
      log.dropped("free points that no line holds");
    }
    if (draft.site().getWaterDepth() == null) {
      findDepth(place);
    }
    Double depth = draft.site().getWaterDepth();
    if (depth != null && new Tendons(meeting, depth).mark(mooring.getPoints()) > 0) {
      log.assumed("near-vertical lines that are taut as drawn are tendons");
    }
    if (types.values().stream().anyMatch(type -> type.getBreakingStrength() == null)) {
      log.assumed(
          "no breaking strength where the file states none: set it, or material, grade and diameter, to check line tension");
    }
  }

  private void findDepth(Place place) throws InputException {
    double lowest =
        mooring.getPoints().stream()
            .filter(point -> point instanceof Anchor && point.getZ() != null)
            .mapToDouble(MooringPoint::getZ)
            .min()
            .orElse(0);
    if (lowest < 0) {
      place.set(draft.site(), Literals.SITE__WATER_DEPTH, -lowest);
      log.assumed(
          "a water depth of "
              + Figures.show(-lowest, "m")
              + ", that of the deepest fixed point: the file states none");
    } else {
      log.assumed("no water depth: the file states none, so set the site's or give --depth");
    }
  }

  private static String id(String prefix, Word name) {
    return name.text().isEmpty() || Character.isDigit(name.text().charAt(0))
        ? prefix + name.text()
        : name.text();
  }

  private static <T> T find(Map<String, T> known, Word name, String kind) throws InputException {
    T found = known.get(name.text());
    if (found == null) {
      throw name.expected(kind + " that the file defines");
    }
    return found;
  }
}
