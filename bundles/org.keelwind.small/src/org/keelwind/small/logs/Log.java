package org.keelwind.small.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.DataColumns;
import org.keelwind.api.DataField;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.Elements;
import org.keelwind.model.file.InputException;
import org.keelwind.small.Parts;
import org.keelwind.small.Sheet;
import org.keelwind.small.model.SmallTurbine;
import org.keelwind.small.model.TurbineLog;

/**
 * The rows of a log in order of time, each time once.
 *
 * @param interval the usual seconds from row to row
 */
record Log(List<Sample> samples, double interval, boolean hasStatus) {
  static final double HOUR = 3600;

  private static final double LONGEST_INTERVAL = 600;
  private static final double MAX_WIND = 90;

  /** A mean above this in W/m² is no small turbine's: most likely a wrong unit. */
  private static final double MAX_POWER_DENSITY = 10_000;

  private static final double[] NOT_MEASURED = {-999, -9999, -99_999};
  private static final DataField WIND =
      field(
          "wind",
          "m/s",
          "(mean|avg|hub)?wind(speed)?(mean|avg|ave)?",
          "(ws|v)(mean|avg|hub)?",
          "(平均)?風速");
  private static final DataField POWER =
      field(
          "power",
          "W",
          "(mean|avg|active|electrical|output)?power(mean|avg|ave)?",
          "p(mean|avg)?",
          "(平均|輸出)?功率");
  private static final DataField STATUS =
      field("status", "", "(turbine)?(status|state)(code)?", "狀態").optional();
  private static final DataField SPEED =
      field("rpm", "", "rotorspeed(rpm)?", "(rotor)?rpm", "轉速").optional();
  private static final DataField DENSITY =
      field("density", "", "(air)?density(kgm3|kgm³)?", "rho", "空氣密度").optional();
  private static final DataField DEVIATION =
      field("deviation", "m/s", "(wind(speed)?|ws)(std|sd|stdev|stddev|deviation)").optional();
  private static final DataField GUST =
      field("gust", "m/s", "(wind)?gust", "(wind(speed)?|ws)max", "maxwind(speed)?").optional();

  private static DataField field(String id, String unit, String... names) {
    return DataField.of(id, unit, names).missing(NOT_MEASURED);
  }

  static Log read(AnalysisContext context, SmallTurbine turbine, TurbineLog link, Sheet sheet)
      throws InputException {
    DataColumns data =
        context.read(
            link, List.of(DataField.TIME, WIND, POWER, STATUS, SPEED, DENSITY, DEVIATION, GUST));
    data.notes().forEach(sheet::note);
    if (Boolean.TRUE.equals(link.getSynthetic())) {
      sheet.note("The log '" + Elements.label(link) + "' is synthetic.");
    }
    double[] time = data.get(DataField.TIME);
    var states = new States(link, data.has(STATUS));
    double[] status = data.get(STATUS);
    int[] rows = inOrder(time, row -> states.of(status[row]));
    double interval = interval(link, time, rows);
    double[] wind = within(data.get(WIND), 0, MAX_WIND, "wind speed", sheet);
    double limit = MAX_POWER_DENSITY * Parts.sweptArea(turbine);
    double[] power = within(data.get(POWER), -limit, limit, "power", sheet);
    double[] density = within(data.get(DENSITY), 0.7, 1.7, "air density", sheet);
    double[] rpm = data.get(SPEED);
    double[] deviation = data.get(DEVIATION);
    double[] gust = within(data.get(GUST), 0, 2 * MAX_WIND, "gust", sheet);
    List<Sample> samples = new ArrayList<>(rows.length);
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      double seconds =
          i + 1 < rows.length ? Math.min(interval, time[rows[i + 1]] - time[row]) : interval;
      samples.add(
          new Sample(
              time[row],
              seconds,
              states.of(status[row]),
              wind[row],
              power[row],
              rpm[row] * Math.PI / 30,
              density[row],
              deviation[row],
              gust[row]));
    }
    if (rows.length < time.length) {
      sheet.note(
          time.length
              - rows.length
              + " rows have no time, or one that another has, and were left out.");
    }
    return new Log(samples, interval, data.has(STATUS));
  }

  /** Of rows with the same time, one with a fault is kept. */
  private static int[] inOrder(double[] time, IntFunction<Sample.State> state) {
    int[] sorted =
        IntStream.range(0, time.length)
            .filter(row -> Double.isFinite(time[row]))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(row -> time[row])
                    .thenComparing(row -> state.apply(row) != Sample.State.FAULT))
            .mapToInt(Integer::intValue)
            .toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || time[sorted[i]] > time[sorted[i - 1]])
        .map(i -> sorted[i])
        .toArray();
  }

  private static double interval(TurbineLog link, double[] time, int[] rows) {
    if (rows.length < 2) {
      throw new NotAssessedException(link, "has fewer than two times");
    }
    double[] steps =
        IntStream.range(1, rows.length)
            .mapToDouble(i -> time[rows[i]] - time[rows[i - 1]])
            .sorted()
            .toArray();
    double median = Math.rint(steps[(steps.length - 1) / 2]);
    if (median < 60 || median > LONGEST_INTERVAL) {
      throw new NotAssessedException(
          link,
          "has rows "
              + Figures.show(median, "s")
              + " apart, where means of 1 to 10 minutes are needed");
    }
    return median;
  }

  private static double[] within(
      double[] values, double min, double max, String name, Sheet sheet) {
    long outside = Arrays.stream(values).filter(one -> one < min || one > max).count();
    if (outside > 0) {
      sheet.note(
          "%d values of %s lie outside %s to %s and count as missing."
              .formatted(outside, name, Figures.show(min), Figures.show(max)));
    }
    return Arrays.stream(values).map(one -> one < min || one > max ? Double.NaN : one).toArray();
  }

  double start() {
    return samples.get(0).time();
  }

  double end() {
    return samples.get(samples.size() - 1).time() + interval;
  }

  double hours(Predicate<Sample> counted) {
    return samples.stream().filter(counted).mapToDouble(Sample::seconds).sum() / HOUR;
  }

  List<Sample> usable() {
    return samples.stream().filter(Sample::isUsable).toList();
  }
}
