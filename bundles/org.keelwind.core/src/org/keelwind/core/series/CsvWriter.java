package org.keelwind.core.series;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.core.output.Csv;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

/** One row of names, then the rows of numbers. */
final class CsvWriter implements SeriesWriter {
  private final Draft draft;
  private final int width;

  CsvWriter(Path file, List<Channel> channels) throws InputException {
    width = channels.size();
    var names = Stream.concat(Stream.of("Time"), channels.stream().map(Channel::name)).toList();
    byte[] header = Csv.row(names).getBytes(StandardCharsets.UTF_8);
    draft = new Draft(file);
    draft.room(header.length).put(header);
  }

  @Override
  public void row(double time, double[] values) throws InputException {
    ByteBuffer buffer = draft.room((width + 1) * (Digits.MAX_LENGTH + 1));
    byte[] text = buffer.array();
    int at = Digits.write(time, text, buffer.position());
    for (int i = 0; i < width; i++) {
      text[at] = ',';
      at = Digits.write(values[i], text, at + 1);
    }
    text[at] = '\n';
    buffer.position(at + 1);
  }

  @Override
  public void commit() throws InputException {
    draft.commit();
  }

  @Override
  public void close() throws InputException {
    draft.close();
  }
}
