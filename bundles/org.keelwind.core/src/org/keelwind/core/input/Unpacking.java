package org.keelwind.core.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Unpacks gzip and zip entries as streams, and stops data that swells beyond reason. */
final class Unpacking {
  private static final int MAX_RATIO = 500;
  private static final long FREE_BYTES = 64 << 20;
  private static final int BUFFER_BYTES = 64 << 10;

  private Unpacking() {}

  /** Names that are not marked as UTF-8 may be in any code page; Latin-1 refuses none. */
  static ZipFile zip(Path file) throws IOException {
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  /** An entry's content. Closing it closes the zip file. */
  static InputStream entry(Path file, String name) throws IOException {
    ZipFile zip = zip(file);
    try {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) {
        throw new ZipException("it has no entry " + name);
      }
      InputStream closing =
          new FilterInputStream(zip.getInputStream(entry)) {
            @Override
            public void close() throws IOException {
              zip.close();
            }
          };
      return unpacked(closing, entry.getCompressedSize());
    } catch (IOException e) {
      zip.close();
      throw e;
    }
  }

  /** The stream, unpacked if it is gzip. */
  static InputStream unpacked(InputStream raw, long packedSize) throws IOException {
    var input = new PushbackInputStream(raw, 2);
    try {
      byte[] start = input.readNBytes(2);
      input.unread(start);
      boolean gzip = start.length == 2 && start[0] == 0x1F && start[1] == (byte) 0x8B;
      return new Limited(
          gzip ? new GZIPInputStream(input, BUFFER_BYTES) : input,
          Math.max(FREE_BYTES + 1, packedSize * MAX_RATIO));
    } catch (IOException e) {
      input.close();
      throw e;
    }
  }

  private static final class Limited extends FilterInputStream {
    private long left;

    Limited(InputStream input, long limit) {
      super(input);
      left = limit;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      left -= Math.max(count, 0);
      if (left < 0) {
        throw new IOException(
            "it unpacks to more than the limit of " + MAX_RATIO + " times its size");
      }
      return count;
    }
  }
}
