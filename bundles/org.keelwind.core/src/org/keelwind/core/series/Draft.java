package org.keelwind.core.series;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.keelwind.model.file.InputException;

/** A buffered hidden file that takes the place of its target once it is whole. */
final class Draft implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path target;
  private final Path path;
  private final FileChannel channel;
  private ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

  Draft(Path target) throws InputException {
    this.target = target;
    try {
      if (Files.isDirectory(target)) {
        throw new InputException(target, 0, "this is a folder; expected the name of a file");
      }
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
      path =
          isDevice()
              ? Files.createTempFile("keelwind-", ".tmp")
              : place().resolveSibling(hiddenName());
      channel =
          FileChannel.open(
              path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new InputException(target, e);
    }
  }

  private static String hiddenName() {
    return ".keelwind-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
  }

  private boolean isDevice() {
    return Files.exists(target) && !Files.isRegularFile(target);
  }

  private Path place() throws IOException {
    return Files.exists(target) ? target.toRealPath() : target;
  }

  /** The little-endian buffer to put into, with at least this many bytes free. */
  ByteBuffer room(int bytes) throws InputException {
    if (buffer.remaining() < bytes) {
      flush();
      if (buffer.capacity() < bytes) {
        buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
      }
    }
    return buffer;
  }

  /** Fills the rest of a buffer with what was written from a position on. */
  void readBack(long position, ByteBuffer into) throws InputException {
    flush();
    try {
      for (int read = 0; read >= 0 && into.hasRemaining(); ) {
        read = channel.read(into, position + into.position());
      }
    } catch (IOException e) {
      throw new InputException(target, e);
    }
  }

  private void flush() throws InputException {
    try {
      for (buffer.flip(); buffer.hasRemaining(); ) {
        channel.write(buffer);
      }
      buffer.clear();
    } catch (IOException e) {
      throw new InputException(target, e);
    }
  }

  void commit() throws InputException {
    flush();
    try {
      channel.force(true);
      channel.close();
      if (isDevice()) {
        try (var out = Files.newOutputStream(target)) {
          Files.copy(path, out); // a pipe cannot be replaced
        }
      } else {
        Files.move(path, place(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new InputException(target, e);
    }
  }

  @Override
  public void close() throws InputException {
    try {
      channel.close();
      Files.deleteIfExists(path);
    } catch (IOException e) {
      throw new InputException(target, e);
    }
  }
}
