package org.keelwind.model.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that cannot be used, with the line and the reason. The command line exits with 2. */
public class InputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final String reason;

  /**
   * A fault at one line.
   *
   * @param line from 1, or 0 where the fault is the whole file's
   * @param reason what was found and what was expected
   */
  public InputException(Path file, int line, String reason) {
    super(shown(file) + (line > 0 ? ":" + line : "") + ": " + reason);
    this.file = file.toString();
    this.line = line;
    this.reason = reason;
  }

  /** A file that could not be read or written. */
  public InputException(Path file, IOException cause) {
    this(file, 0, reason(cause));
    initCause(cause);
  }

  private static Path shown(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return file.startsWith(here) && !file.equals(here) ? here.relativize(file) : file;
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        cause instanceof FileSystemException failure && failure.getReason() != null
            ? failure.getReason()
            : cause.getMessage());
  }

  public Path file() {
    return Path.of(file);
  }

  public int line() {
    return line;
  }

  public String reason() {
    return reason;
  }
}
