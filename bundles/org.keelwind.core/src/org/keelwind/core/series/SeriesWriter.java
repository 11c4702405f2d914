package org.keelwind.core.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

/**
 * Streams a time series to a file, which appears whole on {@link #commit} or not at all.
 *
 * <pre>{@code
 * try (SeriesWriter writer = SeriesWriter.open(file, channels, "Keelwind")) {
 *   writer.row(time, values);
 *   writer.commit();
 * }
 * }</pre>
 */
public interface SeriesWriter extends AutoCloseable {
  /**
   * OpenFAST's binary format for a name that ends in {@code .outb}, or else CSV.
   *
   * @param channels without the time
   * @param description one line, which only the binary format keeps
   */
  static SeriesWriter open(Path file, List<Channel> channels, String description)
      throws InputException {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".outb")
        ? new OutbWriter(file, channels, description)
        : new CsvWriter(file, channels);
  }

  /** Adds a value for each channel. The binary format takes even steps and finite values only. */
  void row(double time, double[] values) throws InputException;

  /** Puts the file in its place. */
  void commit() throws InputException;

  /** Drops what was not committed. */
  @Override
  void close() throws InputException;
}
