package org.keelwind.api;

import java.nio.file.Path;
import java.util.List;
import org.keelwind.model.file.InputException;

/** A file for an importer or an analysis, decoded whatever its encoding. Keelwind implements it. */
public interface SourceFile {
  /** The absolute path. It may be a folder, whose head is empty. */
  Path path();

  /** The first 64 KiB as text, unpacked if it is gzip: enough to tell the format. */
  String head();

  /**
   * All lines, without byte-order mark or line ends.
   *
   * @throws InputException if it cannot be read, or is larger than 64 MiB
   */
  List<String> lines() throws InputException;

  /**
   * A file that this one names, by a path relative to it, with either kind of slash and, if that
   * finds nothing, in any case.
   *
   * @param line where it is named, for the message if it is not there
   */
  SourceFile linked(String path, int line) throws InputException;

  /** A fault at a line of this file, counted from 1. */
  default InputException fault(int line, String reason) {
    return new InputException(path(), line, reason);
  }
}
