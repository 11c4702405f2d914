package org.keelwind.core.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Finds the encoding of a text file from its first bytes. */
public final class TextDecoding {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 256;

  private TextDecoding() {}

  /**
   * By the byte-order mark, else UTF-16 by its zero bytes, else UTF-8 if it is valid. Anything else
   * is read as Windows-1252, which keeps every keyword and number of any usual code page.
   */
  public static Charset detect(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return startsWith(bytes, 0xFF, 0xFE, 0, 0)
          ? Charset.forName("UTF-32LE")
          : StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return startsWith(bytes, 0, 0) ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
    }
    if (mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    boolean broken =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
            .isError();
    return broken ? WINDOWS : StandardCharsets.UTF_8;
  }

  /** The encodings that the text may have, likeliest first; just one if it is Unicode. */
  public static List<Charset> candidates(byte[] bytes) {
    Charset found = detect(bytes);
    return found.equals(WINDOWS) ? CodePages.ranked(bytes) : List.of(found);
  }

  /** The text, without a byte-order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, detect(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }

  /** Whether most of every second byte, from the given one, is zero. */
  private static boolean mostlyZero(byte[] bytes, int first) {
    int end = Math.min(bytes.length, SNIFFED_BYTES);
    int zeros = 0;
    for (int i = first; i < end; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros * 4 > end;
  }
}
