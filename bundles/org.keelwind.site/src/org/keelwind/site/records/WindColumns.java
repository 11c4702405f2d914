package org.keelwind.site.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.keelwind.core.table.Column;
import org.keelwind.core.table.Dimension;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.Heading;
import org.keelwind.core.table.TableRows;
import org.keelwind.model.file.InputException;

/**
 * The wind of a table at one height.
 *
 * @param first the speed, or with a second column its eastward part
 * @param height in m, where the name gives it
 */
record WindColumns(Column first, Optional<Column> north, OptionalDouble height) {
  static final Field EAST =
      Field.of("windEast", Dimension.SPEED, "m/s", "u\\d{2,3}m?|\\d+mucomponentofwind");
  static final Field NORTH =
      Field.of("windNorth", Dimension.SPEED, "m/s", "v\\d{2,3}m?|\\d+mvcomponentofwind");

  /** One digit without "m" is as likely the number of an instrument. */
  private static final Pattern HEIGHT = Pattern.compile("\\d+(\\.\\d+)?(?=m)|\\d{2,3}");

  static OptionalDouble heightOf(Heading heading) {
    Matcher found = HEIGHT.matcher(heading.key());
    return found.find()
        ? DoubleStream.of(Double.parseDouble(found.group()))
            .filter(height -> height > 0)
            .findFirst()
        : OptionalDouble.empty();
  }

  /** The column of a field; of several with heights in their names, the nearest to a height. */
  static Column nearest(TableRows rows, Field field, double height) throws InputException {
    List<Heading> found = rows.header().matching(field);
    return areAtDifferentHeights(found)
        ? rows.column(
            Collections.min(found, Comparator.comparingDouble(one -> apart(heightOf(one), height))),
            field)
        : rows.column(field);
  }

  private static boolean areAtDifferentHeights(List<Heading> found) {
    return found.size() > 1
        && found.stream()
                .map(WindColumns::heightOf)
                .filter(OptionalDouble::isPresent)
                .distinct()
                .count()
            == found.size();
  }

  private static double apart(OptionalDouble height, double other) {
    return Math.abs(Math.log(height.orElse(other) / other));
  }

  /** The table's winds, the nearest to a height first. U10 without V10 is a speed. */
  static List<WindColumns> of(TableRows rows, double wished) throws InputException {
    Field field =
        rows.header().has(Variable.WIND.field()) || !rows.header().has(EAST)
            ? Variable.WIND.field()
            : EAST;
    List<Heading> found = rows.header().matching(field);
    List<WindColumns> winds = new ArrayList<>();
    if (!areAtDifferentHeights(found)) {
      rows.column(field); // refuses several that cannot be told apart, and a wrong choice
    }
    for (Heading heading : found) {
      OptionalDouble height = heightOf(heading);
      Optional<Column> north = Optional.empty();
      if (field.equals(EAST) && rows.header().has(NORTH)) {
        north = Optional.of(nearest(rows, NORTH, height.orElse(wished)));
        if (!heightOf(north.get().heading()).equals(height)) {
          throw rows.headerFault(
              "the column '" + heading.name() + "' has no northward part at its height");
        }
      }
      winds.add(new WindColumns(rows.column(heading, field), north, height));
    }
    winds.sort(Comparator.comparingDouble(wind -> apart(wind.height, wished)));
    return winds;
  }

  double speed() throws InputException {
    return speed(first.written());
  }

  /** Given the number that the file has in the first column. */
  double speed(double written) throws InputException {
    double value = first.converted(written);
    return north.isPresent() ? Math.hypot(value, north.get().number()) : value;
  }

  /** Where the wind comes from, in degrees, by its two parts. */
  double direction() throws InputException {
    return speed() > Variable.WIND.highest()
        ? Double.NaN
        : 180 + Math.toDegrees(Math.atan2(first.number(), north.orElseThrow().number()));
  }
}
