package org.keelwind.exchange.moordyn;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.MooringDraft;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Anchor;
import org.keelwind.model.Connector;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;

/** The points of a MoorDyn file, and the ends of its rods. */
record Points(MooringDraft mooring, Bodies bodies, ExchangeLog log) {
  static final List<Column> V1 =
      List.of(
          Column.ID,
          Column.ATTACHMENT,
          Column.X,
          Column.Y,
          Column.Z,
          Column.MASS,
          Column.VOLUME,
          Column.FX,
          Column.FY,
          Column.FZ,
          Column.DRAG_AREA,
          Column.CA);
  private static final List<Column> V2 =
      List.of(
          Column.ID,
          Column.ATTACHMENT,
          Column.X,
          Column.Y,
          Column.Z,
          Column.MASS,
          Column.VOLUME,
          Column.DRAG_AREA,
          Column.CA);
  private static final List<Column> ROD =
      List.of(
          Column.ID,
          Column.TYPE,
          Column.ATTACHMENT,
          Column.X,
          Column.Y,
          Column.Z,
          Column.XB,
          Column.YB,
          Column.ZB,
          Column.ELEMENTS);
  private static final Pattern ROD_END = Pattern.compile("r(?:od)?(\\d+)([ab])");

  void read(Listing table) throws InputException {
    table.arrange(table.isHeaded(Column.FX) || table.width() >= V1.size() ? V1 : V2, log);
    for (Row row : table.rows()) {
      Bodies.Carrier carrier = bodies.carrier(table.get(row, Column.ATTACHMENT));
      MooringPoint point = carrier.newPoint();
      if (point instanceof Anchor && table.get(row, Column.Z).is("depth", "seabed", "ground")) {
        table.get(row, Column.X).into(point, Literals.MOORING_POINT__X);
        table.get(row, Column.Y).into(point, Literals.MOORING_POINT__Y);
      } else {
        Draft.locate(
            point,
            carrier.pose().toGlobal(table.vector(row, Column.X, Column.Y, Column.Z)),
            row.place());
      }
      if (point instanceof Connector) {
        table.copy(row, Column.MASS, point, Literals.CONNECTOR__MASS);
        table.copy(row, Column.VOLUME, point, Literals.CONNECTOR__VOLUME);
        table.copy(row, Column.DRAG_AREA, point, Literals.CONNECTOR__DRAG_AREA);
        table.copy(row, Column.CA, point, Literals.CONNECTOR__ADDED_MASS_COEFFICIENT);
        if (hasAny(table, row, Column.FX, Column.FY, Column.FZ)) {
          throw row.place().unsupported("an external force on a free point");
        }
      } else if (hasAny(table, row, Column.MASS, Column.VOLUME)) {
        log.dropped("the mass and volume of anchors and fairleads");
      }
      mooring.addPoint(table.get(row, Column.ID), point);
    }
  }

  /** A rod that is fixed gives two points, and a free one without length a joint. */
  void readRods(Listing table, Set<String> ends) throws InputException {
    table.arrange(ROD, log);
    for (Row row : table.rows()) {
      Word id = table.get(row, Column.ID);
      Word attachment = table.get(row, Column.ATTACHMENT);
      String name = "R" + id.text();
      boolean used = ends.contains(name + "A") || ends.contains(name + "B");
      if (attachment.lower().contains("pin")) {
        if (used) {
          throw row.place().unsupported("lines on pinned rods");
        }
        log.dropped("pinned rods that no line holds");
        continue;
      }
      Bodies.Carrier carrier = bodies.carrier(attachment);
      boolean joint = table.get(row, Column.ELEMENTS).integer() == 0;
      if (carrier.hold() == Bodies.Hold.FREE
          && (!joint || (ends.contains(name + "A") && ends.contains(name + "B")))) {
        throw row.place().unsupported("free rods");
      }
      log.dropped("the mass, buoyancy, drag and bending restraint of rods");
      Vec3 a = table.vector(row, Column.X, Column.Y, Column.Z);
      Vec3 b = joint ? a : table.vector(row, Column.XB, Column.YB, Column.ZB);
      for (String end : List.of("A", "B")) {
        if (ends.contains(name + end)) {
          MooringPoint point = carrier.newPoint();
          Draft.locate(point, carrier.pose().toGlobal(end.equals("A") ? a : b), row.place());
          mooring.addPoint(id.with(name + end), point);
        }
      }
    }
  }

  /** The name under which a line's end is known, whichever way it is written. */
  static Word end(Word written) {
    Matcher rod = ROD_END.matcher(written.lower());
    return written.with(
        rod.matches()
            ? "R" + rod.group(1) + rod.group(2).toUpperCase(Locale.ROOT)
            : written.text().replaceFirst("(?i)^(point|con|p|c)(?=\\d+$)", ""));
  }

  private static boolean hasAny(Listing table, Row row, Column... columns) throws InputException {
    for (Column column : columns) {
      Optional<Word> word = table.optional(row, column);
      if (word.isPresent() && word.get().number() != 0) {
        return true;
      }
    }
    return false;
  }
}
