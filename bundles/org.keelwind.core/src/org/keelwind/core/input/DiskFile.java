package org.keelwind.core.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;

/** A text file on disk, plain or gzip. */
public record DiskFile(Path path, String head) implements SourceFile {
  private static final int HEAD_BYTES = 64 << 10;
  private static final int MAX_BYTES = 64 << 20;

  /** Reads the head of a file; a folder has none. */
  public static DiskFile open(Path file) throws InputException {
    Path path = file.toAbsolutePath().normalize();
    if (Files.isDirectory(path)) {
      return new DiskFile(path, "");
    }
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(path, 0, "expected a file, not a pipe or device");
    }
    return new DiskFile(path, TextDecoding.decode(read(path, HEAD_BYTES)));
  }

  private static byte[] read(Path path, int limit) throws InputException {
    try (InputStream input = new BufferedInputStream(Files.newInputStream(path))) {
      input.mark(2);
      boolean gzip = (input.read() | input.read() << 8) == GZIPInputStream.GZIP_MAGIC;
      input.reset();
      try (InputStream content = gzip ? new GZIPInputStream(input) : input) {
        return content.readNBytes(limit);
      }
    } catch (IOException e) {
      throw new InputException(path, e);
    }
  }

  @Override
  public List<String> lines() throws InputException {
    byte[] bytes = read(path, MAX_BYTES + 1);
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
  private static Path inAnyCase(Path wanted) throws IOException {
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
