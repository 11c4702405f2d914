package org.keelwind.core.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Splits text into rows and cells in one buffer, and makes no string until one is asked for. */
final class Cells {
  /** As a separator it stands for any run of blanks and tabs. */
  static final char BLANKS = ' ';

  /** As a separator it leaves each line whole. */
  static final char NO_SEPARATOR = '\n';

  private static final int MAX_ROW = 64 << 10;
  private static final int MAX_QUOTED_LINES = 8;

  private final Reader reader;
  private final char separator;
  private final char[] buffer;
  private int[] starts = new int[32];
  private int[] ends = new int[32];
  private int count;
  private int position;
  private int limit;
  private boolean drained;
  private long line;
  private long nextLine = 1;
  private long consumed;

  Cells(Reader reader, char separator) {
    this(reader, separator, 4 * MAX_ROW);
  }

  private Cells(Reader reader, char separator, int capacity) {
    this.reader = reader;
    this.separator = separator;
    buffer = new char[capacity + 2];
  }

  static Cells of(String text, char separator) {
    return new Cells(new StringReader(text), separator, text.length() + 1);
  }

  /** Moves to the next row; false at the end. */
  boolean next() throws IOException {
    if (!drained && limit - position <= MAX_ROW) {
      refill();
    }
    if (position >= limit) {
      return false;
    }
    line = nextLine++;
    count = 0;
    int start = buffer[position] == '\uFEFF' ? position + 1 : position;
    int end = separator == BLANKS ? splitAtBlanks(start) : split(start);
    if (end - position >= MAX_ROW) {
      throw new IOException(
          "line " + line + " is longer than the limit of " + MAX_ROW + " characters");
    }
    position = end + (buffer[end] == '\r' && buffer[end + 1] == '\n' ? 2 : 1);
    return true;
  }

  private void refill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    consumed += position;
    limit -= position;
    position = 0;
    while (!drained && limit < buffer.length - 2) {
      int read = reader.read(buffer, limit, buffer.length - 2 - limit);
      drained = read < 0;
      limit += Math.max(read, 0);
    }
    buffer[limit] = '\n'; // ends every scan, so that none needs to test the limit
  }

  private int split(int from) {
    char[] text = buffer;
    char between = separator;
    for (int at = from; ; at++) {
      while (text[at] == ' ') {
        at++;
      }
      int start = at;
      at = text[at] == '"' && between != NO_SEPARATOR ? quoted(at) : at;
      boolean plain = at == start;
      char c = text[at];
      while (c != between && (c > '\r' || c != '\n' && c != '\r')) {
        c = text[++at];
      }
      if (plain) {
        add(start, at);
      }
      if (c == '\n' || c == '\r') {
        return at;
      }
    }
  }

  private int splitAtBlanks(int from) {
    int at = from;
    while (!isLineEnd(buffer[at])) {
      int start = at;
      if (isBlank(buffer[at])) {
        at++;
      } else if (buffer[at] != '"' || (at = quoted(at)) == start) {
        while (!isBlank(buffer[at])) {
          at++;
        }
        add(start, at);
      }
    }
    return at;
  }

  /** Adds the cell and gives the place after it; a quote that never closes is an ordinary sign. */
  private int quoted(int open) {
    int lines = 0;
    for (int at = open + 1; at < limit && lines <= MAX_QUOTED_LINES; at++) {
      if (buffer[at] == '\n' || buffer[at] == '\r' && buffer[at + 1] != '\n') {
        lines++;
      } else if (buffer[at] == '"' && buffer[++at] != '"') {
        if (!endsCell(at)) {
          return open;
        }
        add(open + 1, at - 1);
        nextLine += lines;
        return at;
      }
    }
    return open;
  }

  private boolean endsCell(int from) {
    int at = from;
    while (separator != BLANKS && buffer[at] == ' ') {
      at++;
    }
    return buffer[at] == separator || isLineEnd(buffer[at]);
  }

  private void add(int start, int end) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  /** Makes one cell of this and the next, as for a date and a time with a blank between. */
  void join(int index) {
    System.arraycopy(starts, index + 2, starts, index + 1, count - index - 2);
    System.arraycopy(ends, index + 1, ends, index, count - index - 1);
    count--;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\u3000';
  }

  /** The number of cells, without the empty ones at the end. */
  int width() {
    int width = count;
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  int count() {
    return count;
  }

  boolean isEmpty(int index) {
    return index >= count || start(index) >= ends[index];
  }

  char[] buffer() {
    return buffer;
  }

  /** Where a cell's content begins in the buffer. */
  int start(int index) {
    int at = starts[index];
    while (at < ends[index] && isBlank(buffer[at])) {
      at++;
    }
    return at;
  }

  /** Where the content of a cell that is not empty ends. */
  int end(int index) {
    int at = ends[index];
    while (isBlank(buffer[at - 1])) {
      at--;
    }
    return at;
  }

  String text(int index) {
    return isEmpty(index)
        ? ""
        : new String(buffer, start(index), end(index) - start(index)).replace("\"\"", "\"");
  }

  List<String> texts() {
    return IntStream.range(0, width()).mapToObj(this::text).toList();
  }

  /** The line on which the row begins, from 1. */
  long line() {
    return line;
  }

  long charactersRead() {
    return consumed + position;
  }
}
