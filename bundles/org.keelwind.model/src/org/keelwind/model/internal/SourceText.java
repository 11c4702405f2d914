package org.keelwind.model.internal;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The decoded text of an XML file, to find the line of a tag or of one of its attributes. */
final class SourceText {
  private static final Pattern DECLARED =
      Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");
  private static final int DECLARATION_BYTES = 200;

  private final String text;
  private final int[] lineStarts;

  private SourceText(String decoded) {
    text = decoded.replace("\r\n", "\n").replace('\r', '\n');
    lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
  }

  /** Decodes by the byte-order mark, else by the declaration, else as UTF-8. */
  static SourceText decode(byte[] bytes) {
    Charset charset = charset(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length + 1);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    SourceText source = new SourceText(text.startsWith("\uFEFF") ? text.substring(1) : text);
    if (broken) {
      throw new FormatError(
          source.lineStarts.length,
          "the text is not valid %s; save the file as UTF-8, or name its encoding on the first line"
              .formatted(charset));
    }
    return source;
  }

  private static Charset charset(byte[] bytes) {
    String head =
        new String(
            bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\u00FF\u00FE") || head.startsWith("<\0")) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.startsWith("\u00FE\u00FF") || head.startsWith("\0<")) {
      return StandardCharsets.UTF_16BE;
    }
    Matcher declared = DECLARED.matcher(head);
    if (!declared.find() || declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw new FormatError(1, "the encoding '" + declared.group(1) + "' is not known");
    }
  }

  String text() {
    return text;
  }

  /** The offset of the '&lt;' that opens the tag which ends at this line and column. */
  int tagStart(int endLine, int endColumn) {
    int line = Math.max(0, Math.min(endLine, lineStarts.length) - 1);
    return Math.max(0, text.lastIndexOf('<', lineStarts[line] + endColumn - 2));
  }

  int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The line of an attribute of the tag that opens at an offset, or else of the tag. */
  int attributeLine(int tagStart, String attribute) {
    int next = text.indexOf('<', tagStart + 1);
    Matcher matcher =
        Pattern.compile("\\s" + Pattern.quote(attribute) + "\\s*=")
            .matcher(text)
            .region(tagStart, next < 0 ? text.length() : next);
    return lineAt(matcher.find() ? matcher.start() + 1 : tagStart);
  }
}
