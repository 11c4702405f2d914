package org.keelwind.core.series;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.keelwind.core.input.DataPart;
import org.keelwind.core.input.DataParts;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

/**
 * Streams a time series in constant memory, from a table or from OpenFAST's text or binary output,
 * told apart by content. A value that is missing or not finite, a broken row and a time that goes
 * back are faults: nothing is passed over.
 */
public interface SeriesReader {
  /** Takes the rows in turn. */
  @FunctionalInterface
  interface Rows {
    /**
     * One row.
     *
     * @param time in s; NaN if the file has none
     * @param values in the order asked for and the file's units; the array is used again
     */
    void row(double time, double[] values) throws InputException;
  }

  /**
   * What was read.
   *
   * @param channels those asked for, as the file names them; a unit is empty if none is stated
   * @param duration from the first row to the last, in s; NaN if the file has no time
   */
  record Summary(List<Channel> channels, long rows, double duration) {}

  static SeriesReader of(Path file, TableSettings settings) throws InputException {
    return isBinary(file)
        ? new OutbReader(DataParts.of(file).get(0))
        : new TextReader(file, settings);
  }

  /** Whether the file begins as OpenFAST's binary output does. */
  static boolean isBinary(Path file) throws InputException {
    List<DataPart> parts = DataParts.of(file);
    return parts.size() == 1 && OutbReader.fits(parts.get(0));
  }

  /** All channels but the time. */
  List<Channel> channels() throws InputException;

  /**
   * Reads the channels with these names, as {@link ChannelNames} finds them.
   *
   * @param progress is told the share done, often enough to cancel by throwing
   */
  Summary read(List<String> names, DoubleConsumer progress, Rows rows) throws InputException;
}
