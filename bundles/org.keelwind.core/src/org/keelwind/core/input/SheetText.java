package org.keelwind.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams a worksheet as UTF-8 with tabs, a line for each row, so that line numbers agree. */
final class SheetText extends InputStream {
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_COLUMNS = 1 << 14;
  private static final int MAX_ROW_CHARACTERS = 1 << 20;
  private static final Pattern LOOKS_GROUPED = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private final InputStream source;
  private final XMLStreamReader xml;
  private final List<String> strings;
  private ByteBuffer pending = ByteBuffer.allocate(0);
  private int rowsDone;

  SheetText(InputStream source, List<String> strings) throws IOException {
    this.source = source;
    this.strings = strings;
    try {
      xml = Workbook.parser(source);
    } catch (XMLStreamException e) {
      source.close();
      throw Workbook.unreadable(e);
    }
  }

  @Override
  public int read() throws IOException {
    return fill() ? pending.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(bytes, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private boolean fill() throws IOException {
    try {
      while (!pending.hasRemaining() && xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("row")) {
          pending = ByteBuffer.wrap(row().getBytes(StandardCharsets.UTF_8));
        }
      }
      return pending.hasRemaining();
    } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
      throw Workbook.unreadable(e);
    }
  }

  private String row() throws XMLStreamException {
    String stated = Workbook.attribute(xml, "r");
    int number = Math.max(rowsDone + 1, stated.isEmpty() ? 0 : Integer.parseInt(stated));
    if (number > MAX_ROWS) {
      throw new XMLStreamException("a sheet has more than " + MAX_ROWS + " rows");
    }
    StringBuilder line = new StringBuilder("\n".repeat(number - rowsDone - 1));
    rowsDone = number;
    for (int column = 0; xml.nextTag() == XMLStreamConstants.START_ELEMENT; column++) {
      for (int wanted = column(Workbook.attribute(xml, "r")); column < wanted; column++) {
        line.append('\t');
      }
      line.append(cell()).append('\t');
      if (line.length() > MAX_ROWS + MAX_ROW_CHARACTERS) {
        throw new XMLStreamException("row " + number + " is too long");
      }
    }
    return line.append('\n').toString();
  }

  private String cell() throws XMLStreamException {
    String type = Workbook.attribute(xml, "t");
    String value = Workbook.text(xml);
    if (type.isEmpty() || type.equals("n")) {
      // A stored number is never grouped; a fourth decimal tells the table reader so.
      return LOOKS_GROUPED.matcher(value).matches() ? value + "0" : value;
    }
    String text =
        type.equals("s") && !value.isBlank() ? strings.get(Integer.parseInt(value.strip())) : value;
    return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ').replace('"', '\'');
  }

  /** From 0, for a reference such as "AB12"; -1 if there is none. */
  private static int column(String reference) {
    int column = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      column = Math.min(MAX_COLUMNS, column * 26 + reference.charAt(i) - 'A' + 1);
    }
    return column - 1;
  }
}
