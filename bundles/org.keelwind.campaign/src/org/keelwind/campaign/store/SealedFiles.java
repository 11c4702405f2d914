package org.keelwind.campaign.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;

/** Files that appear whole or not at all, and end in a checksum. */
public final class SealedFiles {
  private static final int MAX_BYTES = 256 << 20;

  private SealedFiles() {}

  /** Replaces what is there. */
  public static void write(Path file, byte[] content) throws InputException {
    var sealed = ByteBuffer.allocate(content.length + Integer.BYTES);
    AtomicFiles.write(file, sealed.put(content).putInt(checksum(content, content.length)).array());
  }

  /** Empty if the file is missing, cut short or changed. */
  public static Optional<byte[]> read(Path file) throws IOException {
    byte[] bytes;
    try {
      bytes = Files.size(file) > MAX_BYTES ? new byte[0] : Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
    int length = bytes.length - Integer.BYTES;
    return length > 0 && ByteBuffer.wrap(bytes).getInt(length) == checksum(bytes, length)
        ? Optional.of(Arrays.copyOf(bytes, length))
        : Optional.empty();
  }

  private static int checksum(byte[] bytes, int length) {
    var sum = new CRC32C();
    sum.update(bytes, 0, length);
    return (int) sum.getValue();
  }
}
