package org.keelwind.collision.traffic;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.keelwind.core.table.Column;
import org.keelwind.core.table.Dimension;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.Header;
import org.keelwind.core.table.TableReader;
import org.keelwind.core.table.TableReport;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.collision.Passages;
import org.keelwind.physics.collision.Vessel;

/** A ready list of passages. Each row may decide the result, so none is left out. */
final class PassageList {
  private static final Field DISTANCE =
      Field.of("distance", Dimension.LENGTH, "m", "(closest|passing)?distance|cpa|距離");
  private static final Field BREADTH =
      Field.of("breadth", Dimension.LENGTH, "m", "(ship)?(breadth|beam|width)|船寬");
  private static final Field MASS = Field.of("mass", Dimension.MASS, "kg", "(ship)?mass|質量");
  private static final Field SPEED =
      Field.of("speed", Dimension.SPEED, "m/s", "(ship)?speed|航速|船速");
  static final List<Field> FIELDS = List.of(DISTANCE, BREADTH, MASS, SPEED);

  /** Mass over breadth cubed, in kg/m³. Ships have 200 to 3000, so in tonnes they fall below. */
  private static final double LIGHTEST = 10;

  private PassageList() {}

  static boolean fits(Header header) {
    return FIELDS.stream().filter(header::has).count() >= FIELDS.size() - 1 && !header.hasTime()
        || FIELDS.stream().allMatch(header::has);
  }

  /** The same passages stand for every unit. */
  static Survey read(TrafficSource source, DoubleConsumer progress) throws InputException {
    var passages = new Passages();
    double radius = source.radius().orElse(Double.POSITIVE_INFINITY);
    int[] count = {0};
    TableReport report =
        new TableReader(FIELDS, source.settings())
            .read(
                source.path(),
                progress,
                rows -> {
                  Column distance = rows.required(DISTANCE);
                  Column breadth = rows.required(BREADTH);
                  Column mass = rows.required(MASS);
                  Column speed = rows.required(SPEED);
                  while (rows.next()) {
                    var vessel =
                        new Vessel(
                            "row " + ++count[0], breadth.requiredNumber(), mass.requiredNumber());
                    if (vessel.breadth() <= 0
                        || vessel.mass() <= 0
                        || speed.requiredNumber() < 0
                        || distance.requiredNumber() < 0) {
                      throw rows.fault(
                          "expected a breadth and mass above 0, and a distance and speed of at least 0");
                    }
                    if (distance.number() <= radius) {
                      passages.add(vessel, distance.number(), speed.number());
                    }
                  }
                });
    if (!report.drops().isEmpty()) {
      TableReport.Drop drop = report.drops().get(0);
      throw new InputException(source.path(), 0, drop.reason() + " at " + drop.first());
    }
    return new Survey(
        count[0],
        count[0],
        0,
        Collections.nCopies(source.units().size(), passages),
        doubts(passages),
        report.notes(),
        List.of());
  }

  private static List<String> doubts(Passages passages) {
    long light =
        IntStream.range(0, passages.size())
            .mapToObj(passages::vessel)
            .filter(ship -> ship.mass() < LIGHTEST * Math.pow(ship.breadth(), 3))
            .count();
    return 2 * light > passages.size()
        ? List.of(
            "Most masses are too small for their breadths; if they are in tonnes, give --column \"mass=NAME [t]\".")
        : List.of();
  }
}
