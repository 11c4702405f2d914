package org.keelwind.core.simulation;

import java.util.List;
import org.keelwind.api.Table;
import org.keelwind.physics.coupling.Channel;

/** Mean, deviation and extremes of every channel from a time on. */
public final class RunStatistics implements Recorder {
  private final List<Channel> channels;
  private final double from;
  private final double[] first;
  private final double[] sums;
  private final double[] squares;
  private final double[] least;
  private final double[] most;
  private long count;

  /** From a time in s. */
  public RunStatistics(List<Channel> channels, double from) {
    this.channels = List.copyOf(channels);
    this.from = from;
    first = new double[channels.size()];
    sums = new double[first.length];
    squares = new double[first.length];
    least = new double[first.length];
    most = new double[first.length];
  }

  @Override
  public void row(double time, double[] values) {
    if (time < from) {
      return;
    }
    if (count++ == 0) {
      List.of(first, least, most)
          .forEach(copy -> System.arraycopy(values, 0, copy, 0, copy.length));
    }
    for (int i = 0; i < first.length; i++) {
      double change = values[i] - first[i]; // so that a large mean does not swamp the deviation
      sums[i] += change;
      squares[i] += change * change;
      least[i] = Math.min(least[i], values[i]);
      most[i] = Math.max(most[i], values[i]);
    }
  }

  /** Of a channel; NaN without any rows. */
  public double mean(int channel) {
    return first[channel] + sums[channel] / count;
  }

  public double deviation(int channel) {
    return Math.sqrt(Math.max(0, squares[channel] / count - Math.pow(sums[channel] / count, 2)));
  }

  public double least(int channel) {
    return count == 0 ? Double.NaN : least[channel];
  }

  public double most(int channel) {
    return count == 0 ? Double.NaN : most[channel];
  }

  /** A row a channel. */
  public Table table() {
    Table.Builder table = Table.builder("statistics", "Statistics");
    List.of("channel", "unit", "mean", "deviation", "minimum", "maximum")
        .forEach(name -> table.column(name, ""));
    for (int i = 0; i < first.length; i++) {
      table.row(
          channels.get(i).name(), channels.get(i).unit(), mean(i), deviation(i), least(i), most(i));
    }
    return table.build();
  }
}
