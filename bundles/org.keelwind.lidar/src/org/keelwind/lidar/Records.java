package org.keelwind.lidar;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.DataColumns;
import org.keelwind.api.DataField;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.DataFile;
import org.keelwind.model.file.InputException;

/** A file of ten-minute means, and the filters that its rows have passed. */
final class Records {
  static final DataField AVAILABILITY =
      field("availability", "", "(los|lidar|data)?avail(ability)?");

  /** No mean wind is faster, in m/s: a larger number is a logger's code. */
  private static final double MAX_SPEED = 90;

  /** Ten minutes, less the 6 s by which clocks may differ (7.5.5). */
  private static final double MIN_STEP = 594;

  private static final DataField VALID = field("valid", "", "valid|ok|use").optional();

  private final DataColumns columns;
  private final Map<DataField, double[]> numbers = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private int[] kept;

  Records(AnalysisContext context, DataFile link, List<DataField> fields) throws InputException {
    List<DataField> all = new ArrayList<>(fields);
    all.addAll(List.of(DataField.TIME, VALID));
    columns = context.read(link, all);
    all.forEach(field -> numbers.put(field, columns.get(field)));
    if (Boolean.TRUE.equals(link.getSynthetic())) {
      notes.add("The data are synthetic.");
    }
    notes.addAll(columns.notes());
    double[] time = columns.get(DataField.TIME);
    kept =
        IntStream.range(0, columns.size())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> time[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    requireTenMinutes(link, time);
    keep("a value is missing or impossible", row -> all.stream().allMatch(f -> sound(f, row)));
    if (has(VALID)) {
      keep("they are not marked as valid", row -> get(VALID, row) == 1);
    }
    double[] last = {Double.NEGATIVE_INFINITY};
    keep(
        "they are less than ten minutes after another",
        row -> {
          boolean apart = time[row] - last[0] >= MIN_STEP;
          last[0] = apart ? time[row] : last[0];
          return apart;
        });
  }

  /** Every tenth row of a faster log would pass for a ten-minute mean. */
  private void requireTenMinutes(DataFile link, double[] time) {
    long close =
        IntStream.range(1, kept.length)
            .mapToDouble(i -> time[kept[i]] - time[kept[i - 1]])
            .filter(step -> step > 0 && step < MIN_STEP)
            .count();
    if (close > kept.length / 10) {
      throw new NotAssessedException(link, "has rows that are less than ten minutes apart");
    }
  }

  static DataField field(String id, String unit, String... names) {
    return DataField.of(id, unit, names).missing(-99, -99.9, -99.99, -999, 999, -9999, 9999);
  }

  /** The fields, with the availability if there is a least one. */
  static List<DataField> withAvailability(double least, DataField... fields) {
    return Stream.concat(Stream.of(fields), Stream.of(AVAILABILITY).filter(one -> least > 0))
        .toList();
  }

  private boolean sound(DataField field, int row) {
    double size = Math.abs(get(field, row));
    return !has(field)
        || switch (field.usualUnit()) {
          case "m/s" -> size <= MAX_SPEED;
          case "deg" -> size <= 4 * Math.PI;
          default -> Double.isFinite(size);
        };
  }

  boolean has(DataField field) {
    return columns.has(field);
  }

  double get(DataField field, int row) {
    return Objects.requireNonNull(numbers.get(field))[row];
  }

  /** Leaves out the other rows, and notes how many they are. */
  void keep(String reason, IntPredicate test) {
    int before = kept.length;
    kept = rows().filter(test).toArray();
    if (kept.length < before) {
      notes.add("Records left out because %s: %s.".formatted(reason, before - kept.length));
    }
  }

  /** The column may hold shares or percentages. */
  void keepAvailable(double least) {
    if (least > 0) {
      double whole = rows().anyMatch(row -> get(AVAILABILITY, row) > 1) ? 100 : 1;
      keep("the availability is too low", row -> get(AVAILABILITY, row) / whole >= least);
    }
  }

  /** In the order of time. */
  IntStream rows() {
    return Arrays.stream(kept);
  }

  List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (kept.length > 0) {
      all.add(
          "Records kept: %s, from %s to %s."
              .formatted(kept.length, time(kept[0]), time(kept[kept.length - 1])));
    }
    return all;
  }

  Instant time(int row) {
    return Instant.ofEpochSecond(Math.round(get(DataField.TIME, row)));
  }
}
