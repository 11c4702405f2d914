package org.keelwind.collision.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.core.table.Column;
import org.keelwind.core.table.Dimension;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.Header;
import org.keelwind.core.table.TableRows;
import org.keelwind.core.table.TimeColumn;
import org.keelwind.model.DateOrder;
import org.keelwind.model.file.InputException;

/** One table of AIS reports, under the column names of any usual provider. */
final class AisTable {
  private static final Field ID =
      Field.plain(
          "mmsi", "mmsi(number|nr|no)?|userid|ssvid", "(ship|vessel|track|target)id", ".*mmsi.*");
  private static final Field LATITUDE =
      Field.of(
          "latitude", Dimension.ANGLE, "deg", "(ship|vessel|position|pos)?lat(itude)?(dd)?|緯度|纬度");
  private static final Field LONGITUDE =
      Field.of(
          "longitude",
          Dimension.ANGLE,
          "deg",
          "(ship|vessel|position|pos)?(lon|long|lng|longitude)(dd)?|經度|经度|経度");
  private static final Field SPEED =
      Field.of(
          "speed", Dimension.SPEED, "kn", "sog|speedoverground|對地航速", "(ship|vessel)?speed|航速|船速");
  private static final Field LENGTH =
      Field.of("length", Dimension.LENGTH, "m", "(ship|vessel)?length(overall)?|loa|船長");
  private static final Field BREADTH =
      Field.of("breadth", Dimension.LENGTH, "m", "(ship|vessel)?(width|breadth|beam)|船寬");
  private static final Field DRAUGHT =
      Field.of("draught", Dimension.LENGTH, "m", "(ship|vessel|max|maximum)?(draft|draught)|吃水");
  private static final Field TYPE =
      Field.plain("type", "(ship|vessel)type|shipandcargotype|船舶種類", "type");
  private static final Field NAME = Field.plain("name", "(ship|vessel)name|船名", "name");
  private static final Field STATION = Field.plain("station", "typeofmobile");
  private static final List<Field> ANTENNA =
      List.of(side("bow", "a"), side("stern", "b"), side("port", "c"), side("starboard", "d"));
  static final List<Field> FIELDS =
      Stream.concat(
              Stream.of(
                  ID, LATITUDE, LONGITUDE, SPEED, LENGTH, BREADTH, DRAUGHT, TYPE, NAME, STATION),
              ANTENNA.stream())
          .toList();

  private final TableRows rows;
  private final Column id;
  private final Column length;
  private final Column breadth;
  private final Column draught;
  private final Column type;
  private final Column name;
  private final List<Column> antenna = new ArrayList<>();

  AisTable(TableRows rows) throws InputException {
    this.rows = rows;
    id = rows.required(ID);
    length = rows.column(LENGTH);
    breadth = rows.column(BREADTH);
    draught = rows.column(DRAUGHT);
    type = rows.column(TYPE);
    name = rows.column(NAME);
    for (Field field : ANTENNA) {
      antenna.add(rows.column(field));
    }
  }

  private static Field side(String side, String letter) {
    return Field.of(
        side, Dimension.LENGTH, "m", "(dim|dimension|size)?(to)?(" + side + "|" + letter + ")");
  }

  static boolean fits(Header header) {
    return header.has(ID)
        || header.has(LATITUDE)
            && header.has(LONGITUDE)
            && header.headings().stream()
                .anyMatch(one -> one.key().matches("sog|cog|.*(ship|vessel).*"));
  }

  void readInto(Fleet fleet) throws InputException {
    Column station = rows.column(STATION);
    // Only the Danish Maritime Authority has that column, and it writes the day first.
    TimeColumn time = rows.time(station.isPresent() ? DateOrder.DAY_FIRST : DateOrder.UNSPECIFIED);
    Column latitude = rows.required(LATITUDE);
    Column longitude = rows.required(LONGITUDE);
    Column speed = rows.column(SPEED);
    while (rows.next()) {
      if (id.isEmpty()) {
        rows.drop("the ship has no id");
      } else if (!station.isEmpty() && !isShip(station.text())) {
        rows.drop("the sender is no ship");
      } else {
        Ship ship = fleet.ship(id());
        describe(ship);
        fleet
            .report(ship, time.seconds(), latitude.number(), longitude.number(), speed.number())
            .ifPresent(rows::drop);
      }
    }
  }

  private static boolean isShip(String station) {
    return station.regionMatches(true, 0, "class", 0, "class".length())
        || !station.matches("(?i)base.*|aton|sar.*|search.*|man over.*|emergency.*");
  }

  private Object id() {
    double number = id.plainNumber();
    return Double.isNaN(number) ? id.text() : (Object) (long) number;
  }

  private void describe(Ship ship) throws InputException {
    ship.measure(size(length, 0), size(breadth, 2), draught.number());
    if (ship.name.isEmpty()) {
      ship.name = name.text();
    }
    if (ship.kind == ShipKind.UNKNOWN && !type.isEmpty()) {
      double code = type.plainNumber();
      if (!Double.isNaN(code)) {
        ship.kind = ShipKind.of((int) code);
      } else if (!type.text().equals(ship.lastTypeText)) {
        ship.lastTypeText = type.text();
        ship.kind = ShipKind.of(ship.lastTypeText);
      }
    }
  }

  /** As stated, or else the two distances from the antenna. */
  private double size(Column stated, int side) throws InputException {
    return stated.isEmpty()
        ? antenna.get(side).number() + antenna.get(side + 1).number()
        : stated.number();
  }
}
