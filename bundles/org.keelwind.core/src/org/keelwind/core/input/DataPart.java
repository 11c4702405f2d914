package org.keelwind.core.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.keelwind.model.file.InputException;

/**
 * One stream of text in a data source: a file, an entry of a zip file or a sheet of a workbook.
 *
 * @param entry the name within the file; empty for a file of its own
 * @param size about how many bytes it has, for progress only
 * @param dayZero the day that a spreadsheet counts as 0, in days from 1970
 */
public record DataPart(Path file, String entry, long size, Content content, int dayZero) {
  /** 30 December 1899. */
  public static final int USUAL_DAY_ZERO = -25_569;

  /** Opens the unpacked bytes anew each time. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }

  /** Its name for people. */
  public String name() {
    return file.getFileName() + (entry.isEmpty() ? "" : ", " + entry);
  }

  /** Its first bytes, or all if there are fewer. */
  public byte[] bytes(int limit) throws InputException {
    try (InputStream input = content.open()) {
      return input.readNBytes(limit);
    } catch (IOException e) {
      throw fault(e);
    }
  }

  /** A fault at a line, counted from 1; 0 for the whole part. */
  public InputException fault(long line, String reason) {
    return new InputException(
        file,
        (int) Math.min(line, Integer.MAX_VALUE),
        entry.isEmpty() ? reason : "in '" + entry + "', " + reason);
  }

  /** A fault in reading or unpacking. */
  public InputException fault(IOException cause) {
    return cause instanceof EOFException || cause instanceof ZipException
        ? fault(0, "the packed data is damaged or cut short (" + cause.getMessage() + ")")
        : fault(0, new InputException(file, cause).reason());
  }
}
