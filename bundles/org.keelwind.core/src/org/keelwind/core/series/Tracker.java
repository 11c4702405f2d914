package org.keelwind.core.series;

import java.util.List;
import java.util.function.Function;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

/** Holds the rows of any format to what {@link SeriesReader} promises, and counts them. */
final class Tracker {
  private final List<Channel> channels;
  private final Function<String, InputException> fault;
  private long count;
  private double first = Double.NaN;
  private double last = Double.NaN;

  Tracker(List<Channel> channels, Function<String, InputException> fault) {
    this.channels = channels;
    this.fault = fault;
  }

  void pass(double time, double[] values, SeriesReader.Rows rows) throws InputException {
    if (time < last) {
      throw fault.apply(
          "the time goes back from %s to %s s; expected one series, in order"
              .formatted(last, time));
    }
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw fault.apply("%s is %s at %s s".formatted(channels.get(i).name(), values[i], time));
      }
    }
    first = count++ == 0 ? time : first;
    last = time;
    rows.row(time, values);
  }

  SeriesReader.Summary summary() {
    return new SeriesReader.Summary(channels, count, last - first);
  }
}
