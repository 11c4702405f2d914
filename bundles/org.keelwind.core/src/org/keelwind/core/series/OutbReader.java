package org.keelwind.core.series;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.keelwind.core.input.DataPart;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

/** The four variants of OpenFAST's binary output, which its first two bytes tell apart. */
final class OutbReader implements SeriesReader {
  static final short WITH_TIMES = 1;
  static final short UNPACKED = 3;
  static final short WITH_NAME_LENGTH = 4;

  private static final int MAX_CHANNELS = 50_000;
  private static final int MAX_NAME = 200;
  private static final int MAX_DESCRIPTION = 1 << 20;
  private static final int PROGRESS_ROWS = 1 << 12;

  private final DataPart part;

  /** The two terms of the time are slope and offset if times are stored, or else start and step. */
  private record Head(
      short variant, int rows, double[] timeTerms, ByteBuffer scales, List<Channel> channels) {
    double value(ByteBuffer row, int channel) {
      if (variant == UNPACKED) {
        return row.getDouble(Double.BYTES * channel);
      }
      double offset = scales.getFloat(Float.BYTES * (channels.size() + channel));
      return (row.getShort(Short.BYTES * channel) - offset)
          / scales.getFloat(Float.BYTES * channel);
    }
  }

  OutbReader(DataPart part) {
    this.part = part;
  }

  static boolean fits(DataPart part) throws InputException {
    byte[] start = part.bytes(2);
    return start.length == 2 && start[1] == 0 && start[0] > 0 && start[0] <= WITH_NAME_LENGTH;
  }

  @Override
  public List<Channel> channels() throws InputException {
    try (InputStream input = open()) {
      return head(input).channels();
    } catch (IOException e) {
      throw part.fault(e);
    }
  }

  @Override
  public Summary read(List<String> names, DoubleConsumer progress, Rows rows)
      throws InputException {
    // Stored times come before all values, so they have a stream of their own.
    try (InputStream input = open();
        InputStream times = open()) {
      Head head = head(input);
      int[] places = ChannelNames.find(part.file(), head.channels(), names, true);
      var tracker =
          new Tracker(
              Arrays.stream(places).mapToObj(head.channels()::get).toList(),
              reason -> part.fault(0, reason));
      if (head.variant() == WITH_TIMES) {
        head(times);
        for (int i = 0; i < head.rows(); i++) {
          take(input, Integer.BYTES);
        }
      }
      int size = head.channels().size() * (head.variant() == UNPACKED ? Double.BYTES : Short.BYTES);
      ByteBuffer row = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
      double[] values = new double[places.length];
      for (int index = 0; index < head.rows(); index++) {
        if (index % PROGRESS_ROWS == 0) {
          progress.accept(index / (double) head.rows());
        }
        fill(input, row);
        Arrays.setAll(values, i -> head.value(row, places[i]));
        tracker.pass(time(head, times, index), values, rows);
      }
      return tracker.summary();
    } catch (IOException e) {
      throw part.fault(e);
    }
  }

  private double time(Head head, InputStream times, int row) throws IOException, InputException {
    double[] terms = head.timeTerms();
    double time =
        head.variant() == WITH_TIMES
            ? (take(times, Integer.BYTES).getInt() - terms[1]) / terms[0]
            : terms[0] + row * terms[1];
    if (!Double.isFinite(time)) {
      throw part.fault(0, "the file is damaged: its time is " + time);
    }
    return time;
  }

  private InputStream open() throws IOException {
    return new BufferedInputStream(part.content().open(), 1 << 16);
  }

  private Head head(InputStream input) throws IOException, InputException {
    short variant = take(input, 2).getShort();
    int length =
        variant == WITH_NAME_LENGTH ? within(take(input, 2).getShort(), 1, MAX_NAME, "name") : 10;
    ByteBuffer sizes = take(input, 24);
    int width = within(sizes.getInt(), 1, MAX_CHANNELS, "row");
    int rows = within(sizes.getInt(), 1, Integer.MAX_VALUE, "series");
    double[] timeTerms = {sizes.getDouble(), sizes.getDouble()};
    ByteBuffer scales = take(input, variant == UNPACKED ? 0 : 2 * Float.BYTES * width);
    take(input, within(take(input, 4).getInt(), 0, MAX_DESCRIPTION, "description"));
    byte[] labels = take(input, 2 * (width + 1) * length).array();
    List<Channel> channels =
        IntStream.rangeClosed(1, width)
            .mapToObj(
                i ->
                    new Channel(
                        label(labels, i, length),
                        label(labels, width + 1 + i, length).replaceAll("^\\(|\\)$", "")))
            .toList();
    return new Head(variant, rows, timeTerms, scales, channels);
  }

  private static String label(byte[] labels, int index, int length) {
    return new String(labels, index * length, length, StandardCharsets.ISO_8859_1).trim();
  }

  private int within(int length, int least, int most, String what) throws InputException {
    if (length < least || length > most) {
      throw part.fault(
          0,
          "the header gives a %s the length %s; expected %s to %s"
              .formatted(what, length, least, most));
    }
    return length;
  }

  private ByteBuffer take(InputStream input, int bytes) throws IOException, InputException {
    return fill(input, ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN));
  }

  private ByteBuffer fill(InputStream input, ByteBuffer buffer) throws IOException, InputException {
    if (input.readNBytes(buffer.array(), 0, buffer.capacity()) < buffer.capacity()) {
      throw part.fault(0, "the file is cut short: it holds less than its header says");
    }
    return buffer;
  }
}
