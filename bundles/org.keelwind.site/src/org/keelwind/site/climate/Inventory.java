package org.keelwind.site.climate;

import java.time.Instant;
import org.keelwind.api.Result;
import org.keelwind.api.Table;
import org.keelwind.physics.statistics.Coverage;
import org.keelwind.physics.statistics.TimeSeries;
import org.keelwind.site.records.Channel;
import org.keelwind.site.records.Observations;
import org.keelwind.site.records.Variable;

/** What the records hold: counts, coverage and gaps. */
final class Inventory {
  private static final int GAPS_LISTED = 10;

  private Inventory() {}

  static void add(Result.Builder result, Observations data) {
    result.value("records", data.rows(), "");
    Table.Builder table =
        Table.builder("coverage", "Coverage")
            .column("field", "")
            .column("column", "")
            .column("valid samples", "")
            .column("repeats and zero periods", "")
            .column("first", "")
            .column("last", "")
            .column("covered", "year")
            .column("share of the span", "");
    data.channels().forEach((field, channel) -> add(result, table, field, channel));
    if (!data.channels().containsKey(Variable.HS)) {
      result.value("hsCount", 0, "");
    }
    result.table(table.build());
    data.series(Variable.HS)
        .or(() -> data.series(Variable.WIND))
        .map(Coverage::of)
        .ifPresent(coverage -> addGaps(result, coverage));
    data.notes().forEach(result::note);
  }

  private static void add(
      Result.Builder result, Table.Builder table, Variable field, Channel channel) {
    TimeSeries series = channel.series();
    int last = series.size() - 1;
    double span = (series.time(last) + series.duration(last) - series.time(0)) / TimeSeries.YEAR;
    long count = channel.samples().getCount();
    table.row(
        field.key(),
        channel.column(),
        count,
        count - series.size(),
        time(series.time(0)),
        time(series.time(last)),
        series.years(),
        series.years() / span);
    if (!field.isDirection()) {
      result
          .value(field.key() + "Count", count, "")
          .value(field.key() + "Mean", channel.samples().getAverage(), field.unit())
          .value(field.key() + "Max", channel.samples().getMax(), field.unit())
          .value(field.key() + "Years", series.years(), "year");
    }
  }

  private static void addGaps(Result.Builder result, Coverage coverage) {
    Table.Builder years =
        Table.builder("years", "Years of Hs, or without waves of wind")
            .column("year", "")
            .column("covered", "")
            .column("largest", "");
    coverage.years().forEach(year -> years.row(year.year(), year.share(), year.max()));
    result.table(years.build()).value("gaps", coverage.gaps().size(), "");
    if (!coverage.gaps().isEmpty()) {
      Table.Builder gaps =
          Table.builder("gaps", "Longest gaps").column("from", "").column("length", "day");
      coverage.gaps().stream()
          .limit(GAPS_LISTED)
          .forEach(gap -> gaps.row(time(gap.start()), gap.length() / (double) TimeSeries.DAY));
      result.table(gaps.build());
    }
  }

  private static String time(long seconds) {
    return Instant.ofEpochSecond(seconds).toString();
  }
}
