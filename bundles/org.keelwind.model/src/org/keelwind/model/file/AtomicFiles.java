package org.keelwind.model.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Makes missing folders, follows a symbolic link, and keeps an existing file's permissions. */
  public static void write(Path file, byte[] content) throws InputException {
    try {
      if (!Files.exists(file)) {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        replace(file.toAbsolutePath(), content);
      } else if (!Files.isRegularFile(file)) {
        Files.write(file, content); // a pipe or device cannot be replaced
      } else if (Files.isWritable(file)) {
        replace(file.toRealPath(), content);
      } else {
        throw new AccessDeniedException(file.toString());
      }
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Path draft =
        file.resolveSibling(
            ".keelwind-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        channel.force(true);
      }
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
