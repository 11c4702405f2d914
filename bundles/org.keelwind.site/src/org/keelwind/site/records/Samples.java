package org.keelwind.site.records;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.keelwind.api.Figures;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.statistics.TimeSeries;

/** The values of one variable as they are read, without missing-value codes. */
final class Samples {
  /** With a larger share of values above the range, the unit is likely wrong. */
  private static final double MOST_TOO_HIGH = 0.05;

  /**
   * In a unit smaller than this share of the SI one, such as cm or km/h, 99 is an ordinary value.
   */
  private static final double SMALL_UNIT = 0.3;

  private final Variable variable;
  private final LongStream.Builder times = LongStream.builder();
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final DoubleSummaryStatistics valid = new DoubleSummaryStatistics();
  private String column = "";
  private long tooLow;
  private long tooHigh;

  Samples(Variable variable) {
    this.variable = variable;
  }

  void from(String name) {
    column = name;
  }

  /** Takes a value in SI units or degrees, and the number that the file has for it. */
  void add(long time, double value, double written) {
    if (Double.isNaN(value) || isCode(value, written)) {
      return;
    }
    if (value < variable.lowest()) {
      tooLow++;
    } else if (value > variable.highest()) {
      tooHigh++;
    } else {
      valid.accept(value);
      boolean noPeriod = value == 0 && (variable == Variable.TP || variable == Variable.TZ);
      if (!noPeriod) {
        times.add(time);
        values.add(value);
      }
    }
  }

  private boolean isCode(double value, double written) {
    double size = Math.abs(written);
    if (size >= 99 && size < 100) {
      return variable.isDirection()
          ? written < 0 && (size == 99 || size >= 99.9)
          : value / written > SMALL_UNIT;
    }
    return size == 999 || size >= 999.9 && size < 1000 || size >= 9999;
  }

  /** Empty without values. The function takes them to the units of a series. */
  Optional<Channel> channel(Path file, DoubleUnaryOperator convert, List<String> notes)
      throws InputException {
    String range =
        "%s to %s"
            .formatted(
                Figures.show(variable.lowest()), Figures.show(variable.highest(), variable.unit()));
    if (tooHigh > MOST_TOO_HIGH * (tooHigh + valid.getCount())) {
      throw new InputException(
          file,
          0,
          "%d values of '%s' are above the range of %s; if its unit is another, give it as in --column \"%s=%s [UNIT]\""
              .formatted(tooHigh, column, range, variable.key(), column));
    }
    if (tooLow + tooHigh > 0) {
      notes.add(
          "Warning: %d values of '%s' lie outside %s and are left out."
              .formatted(tooLow + tooHigh, column, range));
    }
    TimeSeries series =
        TimeSeries.of(times.build().toArray(), values.build().map(convert).toArray());
    return series.size() == 0 ? Optional.empty() : Optional.of(new Channel(column, series, valid));
  }
}
