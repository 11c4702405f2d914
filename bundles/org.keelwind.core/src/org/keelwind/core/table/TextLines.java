package org.keelwind.core.table;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.DoubleConsumer;
import org.keelwind.core.input.DataPart;
import org.keelwind.core.input.TextDecoding;
import org.keelwind.model.file.InputException;

/** Streams the lines of data that is no table, within the limits of the table reader. */
public final class TextLines {
  private static final int SNIFFED_BYTES = 4096;
  private static final int PROGRESS_LINES = 1 << 14;

  private TextLines() {}

  /** Takes a line that is not blank, without outer blanks, and its number from 1. */
  @FunctionalInterface
  public interface Handler {
    void read(String text, long line) throws InputException;
  }

  public static void read(DataPart part, DoubleConsumer progress, Handler handler)
      throws InputException {
    Charset charset = TextDecoding.detect(part.bytes(SNIFFED_BYTES));
    try (Reader text = new InputStreamReader(part.content().open(), charset)) {
      for (var cells = new Cells(text, Cells.NO_SEPARATOR); cells.next(); ) {
        if (cells.line() % PROGRESS_LINES == 0) {
          progress.accept(Math.min(1, cells.charactersRead() / (double) part.size()));
        }
        if (!cells.isEmpty(0)) {
          handler.read(cells.text(0), cells.line());
        }
      }
    } catch (IOException e) {
      throw part.fault(e);
    }
  }
}
