package org.keelwind.exchange.moordyn;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.MooringDraft;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Spelling;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Connector;
import org.keelwind.model.Fairlead;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineType;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/** The mooring of a MAP++ file, where '#' marks a value that the solver is to find. */
record MapFile(MooringDraft mooring, ExchangeLog log) {
  private static final List<Column> TYPES =
      List.of(Column.ID, Column.DIAMETER, Column.MASS_PER_LENGTH, Column.EA, Column.FRICTION);
  private static final List<Column> LINES =
      List.of(Column.ID, Column.TYPE, Column.LENGTH, Column.FROM, Column.TO);
  private static final int MAX_COPIES = 100;

  void read(Sections sections, Listing types) throws InputException {
    sections.require(Part.POINTS, Part.OPTIONS);
    types.arrange(TYPES, log);
    for (Row row : types.rows()) {
      LineType type = mooring.addType(types.get(row, Column.ID));
      types.get(row, Column.DIAMETER).into(type, Literals.LINE_TYPE__VOLUME_DIAMETER);
      types.get(row, Column.MASS_PER_LENGTH).into(type, Literals.LINE_TYPE__MASS_PER_LENGTH);
      types.get(row, Column.EA).into(type, Literals.LINE_TYPE__AXIAL_STIFFNESS);
      types.get(row, Column.FRICTION).into(type, Literals.LINE_TYPE__SEABED_FRICTION);
    }
    log.dropped(
        "MAP++'s solver options, and the damping, drag and added mass that it does not use");
    Listing nodes =
        new Listing(sections, Part.POINTS, "!")
            .arrange(Points.V1.subList(0, Points.V1.indexOf(Column.DRAG_AREA)), log);
    Listing lines = new Listing(sections, Part.LINES, "!").arrange(LINES, log);
    List<Double> turns = turns(sections.rows(Part.OPTIONS));
    for (int copy = 0; copy < turns.size(); copy++) {
      String suffix = copy == 0 ? "" : "." + (copy + 1);
      for (Row row : nodes.rows()) {
        mooring.addPoint(
            named(nodes.get(row, Column.ID), suffix), node(nodes, row, turns.get(copy)));
      }
      for (Row row : lines.rows()) {
        refuseFlags(row);
        mooring.addLine(
            named(lines.get(row, Column.ID), suffix),
            lines.get(row, Column.TYPE),
            named(lines.get(row, Column.FROM), suffix),
            named(lines.get(row, Column.TO), suffix),
            lines.get(row, Column.LENGTH));
      }
    }
  }

  /** The option 'repeat' copies all nodes and lines, turned clockwise as seen from above. */
  private static List<Double> turns(List<Row> options) throws InputException {
    List<Double> turns = new ArrayList<>(List.of(0.0));
    for (Row whole : options) {
      Row row = whole.before("!#");
      Word key = whole.get(0, "the option");
      if (key.is("repeat")) {
        for (int i = 1; i < row.size(); i++) {
          turns.add(-row.get(i, "the angle of a repeat").number() * Word.DEGREE);
        }
      } else if (Spelling.isNear(key.text(), "repeat")) {
        throw key.expected("a known option; is it 'repeat', mistyped?");
      }
      if (turns.size() > MAX_COPIES) {
        throw row.place().fault("there are more repeats than the limit of " + MAX_COPIES);
      }
    }
    return turns;
  }

  private static MooringPoint node(Listing nodes, Row row, double turn) throws InputException {
    Word kind = nodes.get(row, Column.ATTACHMENT);
    MooringPoint point =
        switch (kind.lower()) {
          case "fix", "fixed" -> Draft.MAKE.createAnchor();
          case "vessel" -> Draft.MAKE.createFairlead();
          case "connect" -> Draft.MAKE.createConnector();
          default -> throw kind.expected("fix, vessel or connect");
        };
    Word z = nodes.get(row, Column.Z);
    boolean onSeabed = z.is("depth", "#depth");
    Vec3 at =
        new Vec3(
            coordinate(point, nodes.get(row, Column.X)),
            coordinate(point, nodes.get(row, Column.Y)),
            onSeabed && !(point instanceof Fairlead) ? 0 : coordinate(point, z));
    Draft.locate(point, Rotation.of(0, 0, turn).apply(at), row.place());
    if (onSeabed) {
      point.setZ(null);
    }
    if (point instanceof Connector) {
      nodes.copy(row, Column.MASS, point, Literals.CONNECTOR__MASS);
      nodes.copy(row, Column.VOLUME, point, Literals.CONNECTOR__VOLUME);
      if (nodes.vector(row, Column.FX, Column.FY, Column.FZ).length() > 0) {
        throw row.place().unsupported("an external force on a free point");
      }
    }
    return point;
  }

  private static double coordinate(MooringPoint point, Word word) throws InputException {
    if (word.text().startsWith("#") && !(point instanceof Connector)) {
      throw word.place().unsupported("an anchor or fairlead whose position is to be solved for");
    }
    return word.with(word.text().replaceFirst("^#", "")).number();
  }

  private void refuseFlags(Row row) throws InputException {
    for (String word : row.words()) {
      if (word.equalsIgnoreCase("linear_spring")) {
        throw row.place().unsupported("lines that are weightless springs");
      } else if (word.equalsIgnoreCase("omit_contact")) {
        log.dropped("omit_contact: lines rest on the seabed where they reach it");
      }
    }
  }

  private static Word named(Word id, String suffix) {
    return id.with(id.text() + suffix);
  }
}
