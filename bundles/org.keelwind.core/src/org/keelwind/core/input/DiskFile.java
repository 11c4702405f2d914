package org.keelwind.core.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.keelwind.api.SourceFile;
import org.keelwind.core.engine.Options;
import org.keelwind.model.file.InputException;

/**
 * A file on disk: plain, gzip, or a zip file or workbook, whose head is that of its first part.
 *
 * @param options of the run that it is opened for, since they may name the columns of a table
 */
public record DiskFile(Path path, String head, Options options) implements SourceFile {
  private static final int HEAD_BYTES = 64 << 10;
  private static final int MAX_BYTES = 64 << 20;

  public DiskFile(Path path, String head) {
    this(path, head, Options.NONE);
  }

  /** Reads the head of a file; a folder has none. */
  public static DiskFile open(Path file) throws InputException {
    Path path = file.toAbsolutePath().normalize();
    List<DataPart> parts = Files.isDirectory(path) ? List.of() : DataParts.of(path);
    String head = parts.isEmpty() ? "" : TextDecoding.decode(parts.get(0).bytes(HEAD_BYTES));
    return new DiskFile(path, head, Options.NONE);
  }

  /** The same file, opened for a run with these options. */
  public DiskFile with(Options given) {
    return new DiskFile(path, head, given);
  }

  @Override
  public List<String> lines() throws InputException {
    List<DataPart> parts = DataParts.of(path);
    if (parts.size() != 1) {
      throw fault(0, "it holds " + parts.size() + " files or sheets; expected one");
    }
    byte[] bytes = parts.get(0).bytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw fault(0, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    return TextDecoding.decode(bytes).lines().toList();
  }

  @Override
  public SourceFile linked(String name, int line) throws InputException {
    try {
      Path found = inAnyCase(path.resolveSibling(name.replace('\\', '/')).normalize());
      if (Files.isRegularFile(found)) {
        return open(found);
      }
    } catch (IOException | InvalidPathException e) {
      throw fault(line, "the file '" + name + "' cannot be opened: " + e.getMessage());
    }
    throw fault(line, "the file '" + name + "' that is named here does not exist");
  }

  /** Decks made on Windows often name files in another case than they have. */
  static Path inAnyCase(Path wanted) throws IOException {
    Path parent = wanted.getParent();
    if (parent == null || Files.exists(wanted)) {
      return wanted;
    }
    Path folder = inAnyCase(parent);
    if (!Files.isDirectory(folder)) {
      return wanted;
    }
    String name = String.valueOf(wanted.getFileName());
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> alike =
          entries.filter(entry -> name.equalsIgnoreCase("" + entry.getFileName())).toList();
      return alike.size() == 1 ? alike.get(0) : folder.resolve(name);
    }
  }
}
