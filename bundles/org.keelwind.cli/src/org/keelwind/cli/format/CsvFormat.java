package org.keelwind.cli.format;

import java.util.List;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.api.Value;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.output.Csv;

/** One table of a result, or its values as a table. */
public final class CsvFormat {
  private CsvFormat() {}

  /** A row a number; those of an array are named {@code key[0]} and so on, as JSON counts. */
  public static String values(Result result) {
    StringBuilder text = new StringBuilder(Csv.row(List.of("key", "value", "unit")));
    for (Value value : result.values()) {
      double[] numbers = value.numbers();
      for (int i = 0; i < numbers.length; i++) {
        String key = value.isArray() ? value.key() + "[" + i + "]" : value.key();
        text.append(Csv.row(List.of(key, numbers[i], value.unit())));
      }
    }
    return text.toString();
  }

  public static String table(Result result, String key) {
    return result.tables().stream()
        .filter(table -> table.key().equals(key))
        .map(Csv::of)
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "the result has no table '%s'; it has %s"
                        .formatted(key, result.tables().stream().map(Table::key).toList())));
  }
}
