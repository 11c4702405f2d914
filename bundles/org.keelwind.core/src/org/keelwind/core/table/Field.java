package org.keelwind.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Something that a reader looks for in a table.
 *
 * @param id its name in {@code --column FIELD=NAME}
 * @param usualUnit applies where the file states none
 * @param names patterns for a column's name, best first. They see it in lower case, without its
 *     unit, and with only letters, digits and decimal points left: "Wind speed_10m (m/s)" is {@code
 *     windspeed10m}.
 * @param missingCodes numbers that mean "not measured" in this column, as they stand in the file
 * @param mayStandAlone whether a table may have this column only
 */
public record Field(
    String id,
    Dimension dimension,
    String usualUnit,
    List<Pattern> names,
    List<Double> missingCodes,
    boolean mayStandAlone) {

  /** Text, or a number without a unit. */
  public static Field plain(String id, String... names) {
    return of(id, Dimension.NONE, "", names);
  }

  public static Field of(String id, Dimension dimension, String usualUnit, String... names) {
    return new Field(
        id,
        dimension,
        usualUnit,
        Stream.of(names).map(Pattern::compile).toList(),
        List.of(),
        false);
  }

  /** The same field with these codes for a missing value. */
  public Field missing(double... codes) {
    return new Field(
        id, dimension, usualUnit, names, Arrays.stream(codes).boxed().toList(), mayStandAlone);
  }

  /** The same field, which may also be a table's only column. */
  public Field alone() {
    return new Field(id, dimension, usualUnit, names, missingCodes, true);
  }
}
