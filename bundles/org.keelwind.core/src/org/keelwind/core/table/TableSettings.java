package org.keelwind.core.table;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.api.SourceFile;
import org.keelwind.core.engine.Options;
import org.keelwind.core.input.DiskFile;
import org.keelwind.model.ColumnChoice;
import org.keelwind.model.DataFile;
import org.keelwind.model.DateOrder;
import org.keelwind.model.DecimalMark;
import org.keelwind.model.KeelwindPackage.Literals;

/**
 * What a file leaves open and the user has said: by an option, or else with the link in the model.
 *
 * @param columns column names by field id in lower case
 */
public record TableSettings(
    Map<String, String> columns,
    Optional<Charset> encoding,
    DateOrder dateOrder,
    DecimalMark decimalMark) {
  public static final TableSettings NONE =
      new TableSettings(Map.of(), Optional.empty(), DateOrder.UNSPECIFIED, DecimalMark.UNSPECIFIED);

  public static final Option<Map.Entry<String, String>> COLUMN =
      Option.of(
              "column",
              "FIELD=NAME",
              "The column that holds a field. A unit may follow, as in speed=V[m/s].",
              TableSettings::choice)
          .repeatable();
  public static final Option<Charset> ENCODING =
      Option.of("encoding", "NAME", "The text encoding, such as Big5.", TableSettings::charset);
  public static final Option<String> DATE_ORDER =
      Option.choice(
          "date-order", List.of("day-first", "month-first"), "How to read a date like 01/02/2024.");
  public static final Option<String> DECIMAL_MARK =
      Option.choice("decimal-mark", List.of("point", "comma"), "How to read a number like 1,234.");

  /** The options of every analysis that reads tables. */
  public static final List<Option<?>> OPTIONS = List.of(COLUMN, ENCODING, DATE_ORDER, DECIMAL_MARK);

  private interface Given {
    <T> List<T> values(Option<T> option);
  }

  /** Those of the link, with the run's options in their place where given. */
  public static TableSettings of(DataFile link, AnalysisContext context) {
    return of(link).with(context::values);
  }

  /** Those of the link alone. */
  public static TableSettings of(DataFile link) {
    Map<String, String> columns = new HashMap<>();
    for (ColumnChoice choice : link.getColumns()) {
      columns.put(
          Heading.key(Inputs.required(choice, Literals.COLUMN_CHOICE__FIELD, String.class)),
          Inputs.required(choice, Literals.COLUMN_CHOICE__COLUMN, String.class));
    }
    Optional<Charset> encoding;
    try {
      encoding = Optional.ofNullable(link.getEncoding()).map(TableSettings::charset);
    } catch (IllegalArgumentException e) {
      throw new NotAssessedException(link, "has an unknown encoding; " + e.getMessage());
    }
    return new TableSettings(columns, encoding, link.getDateOrder(), link.getDecimalMark());
  }

  /** Those of the run that a file is being imported for. */
  public static TableSettings of(SourceFile file) {
    Options options = file instanceof DiskFile disk ? disk.options() : Options.NONE;
    return NONE.with(options::values);
  }

  private TableSettings with(Given given) {
    Map<String, String> merged = new HashMap<>(columns);
    given.values(COLUMN).forEach(choice -> merged.put(choice.getKey(), choice.getValue()));
    return new TableSettings(
        Map.copyOf(merged),
        given.values(ENCODING).stream().findFirst().or(() -> encoding),
        given.values(DATE_ORDER).stream()
            .map(word -> word.equals("day-first") ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST)
            .findFirst()
            .orElse(dateOrder),
        given.values(DECIMAL_MARK).stream().map(DecimalMark::get).findFirst().orElse(decimalMark));
  }

  /** The name of the column that the user chose for a field. */
  public Optional<String> column(Field field) {
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(columns.get(Heading.key(field.id())));
  }

  private static Map.Entry<String, String> choice(String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw new IllegalArgumentException("expected FIELD=NAME");
    }
    return Map.entry(Heading.key(sides[0]), sides[1].strip());
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("expected a name such as UTF-8, Big5 or windows-1252", e);
    }
  }
}
