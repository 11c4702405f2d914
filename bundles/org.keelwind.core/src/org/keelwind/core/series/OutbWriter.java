package org.keelwind.core.series;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

/**
 * OpenFAST's usual binary format: each channel in 16 bits over its own range. The ranges are known
 * only at the end, so the rows wait in a second file.
 */
final class OutbWriter implements SeriesWriter {
  /** A little less than 16 bits hold, since slope and offset are rounded to single precision. */
  private static final double LEVELS = 65_000;

  private static final double LEAST_RELATIVE_RANGE = 1e-4;
  private static final double LEAST_RANGE = 1e-30;
  private static final double STEP_TOLERANCE = 1e-3;
  private static final int USUAL_NAME_LENGTH = 10;
  private static final int ROWS_AT_ONCE = 128;

  private final Path file;
  private final List<Channel> channels;
  private final String description;
  private final Draft spool;
  private final double[] least;
  private final double[] most;
  private int rows;
  private double start;
  private double last;

  OutbWriter(Path file, List<Channel> channels, String description) throws InputException {
    this.file = file;
    this.channels = List.copyOf(channels);
    this.description = description;
    least = new double[channels.size()];
    most = new double[channels.size()];
    Arrays.fill(least, Double.MAX_VALUE);
    Arrays.fill(most, -Double.MAX_VALUE);
    spool = new Draft(file);
  }

  @Override
  public void row(double time, double[] values) throws InputException {
    if (rows > 1 && !(Math.abs(time - last - step()) <= STEP_TOLERANCE * step())) {
      throw new InputException(file, 0, "this format needs even steps, but one ends at " + time);
    }
    ByteBuffer buffer = spool.room(Double.BYTES * least.length);
    for (int i = 0; i < least.length; i++) {
      double value = values[i];
      if (!(Math.abs(value) <= Float.MAX_VALUE)) {
        throw new InputException(
            file, 0, "%s is %s at %s s".formatted(channels.get(i).name(), value, time));
      }
      least[i] = value < least[i] ? value : least[i];
      most[i] = value > most[i] ? value : most[i];
      buffer.putDouble(value);
    }
    start = rows++ == 0 ? time : start;
    last = time;
  }

  private double step() {
    return rows < 2 ? 0 : (last - start) / (rows - 1);
  }

  @Override
  public void commit() throws InputException {
    int width = least.length;
    float[] slopes = new float[width];
    float[] offsets = new float[width];
    for (int i = 0; i < width; i++) {
      double middle = (least[i] + most[i]) / 2;
      double range = Math.max(most[i] - least[i], LEAST_RELATIVE_RANGE * Math.abs(middle));
      slopes[i] = range < LEAST_RANGE ? 1 : (float) (LEVELS / range);
      offsets[i] = (float) (-slopes[i] * middle);
    }
    try (Draft draft = new Draft(file)) {
      header(draft, slopes, offsets);
      var chunk =
          ByteBuffer.allocate(ROWS_AT_ONCE * width * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
      for (long done = 0; done < rows; done += ROWS_AT_ONCE) {
        spool.readBack(done * width * Double.BYTES, chunk.clear());
        for (chunk.flip(); chunk.hasRemaining(); ) {
          ByteBuffer out = draft.room(Short.BYTES * width);
          for (int i = 0; i < width; i++) {
            out.putShort((short) Math.rint(slopes[i] * chunk.getDouble() + offsets[i]));
          }
        }
      }
      draft.commit();
    }
  }

  private void header(Draft draft, float[] slopes, float[] offsets) throws InputException {
    List<String> labels = new ArrayList<>(List.of("Time"));
    channels.forEach(channel -> labels.add(channel.name()));
    labels.add("(s)");
    channels.forEach(one -> labels.add("(" + (one.unit().isEmpty() ? "-" : one.unit()) + ")"));
    int length = labels.stream().mapToInt(String::length).reduce(USUAL_NAME_LENGTH, Math::max);
    byte[] about = description.getBytes(StandardCharsets.US_ASCII);
    ByteBuffer out = draft.room(32 + 8 * slopes.length + about.length + labels.size() * length);
    out.putShort(OutbReader.WITH_NAME_LENGTH).putShort((short) length);
    out.putInt(slopes.length).putInt(rows).putDouble(start).putDouble(step());
    for (float[] terms : List.of(slopes, offsets)) {
      for (float term : terms) {
        out.putFloat(term);
      }
    }
    out.putInt(about.length).put(about);
    for (String label : labels) {
      byte[] bytes = label.replace('·', '-').getBytes(StandardCharsets.US_ASCII);
      out.put(bytes).put(" ".repeat(length - bytes.length).getBytes(StandardCharsets.US_ASCII));
    }
  }

  @Override
  public void close() throws InputException {
    spool.close();
  }
}
