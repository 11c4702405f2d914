package org.keelwind.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The visible sheets of an xlsx file (ECMA-376), each as tab-separated text. */
final class Workbook {
  static final String INDEX = "xl/workbook.xml";
  private static final int DAY_ZERO_1904 = -24_107;
  private static final int MAX_SHARED_CHARACTERS = 64 << 20;
  private static final int CHARACTERS_PER_STRING = 24;

  private final Path file;
  private final Map<String, String> targets = new HashMap<>();
  private String stringsEntry = "";
  private @Nullable List<String> strings;

  Workbook(Path file) {
    this.file = file;
  }

  @FunctionalInterface
  private interface Visitor {
    void start(XMLStreamReader element) throws XMLStreamException;
  }

  List<DataPart> sheets() throws IOException {
    visit("xl/_rels/workbook.xml.rels", this::noteTarget);
    Map<String, String> entries = new LinkedHashMap<>();
    int[] dayZero = {DataPart.USUAL_DAY_ZERO};
    visit(
        INDEX,
        xml -> {
          if (attribute(xml, "date1904").matches("1|true")) {
            dayZero[0] = DAY_ZERO_1904;
          } else if (xml.getLocalName().equals("sheet")
              && attribute(xml, "state").matches("|visible")) {
            entries.put(attribute(xml, "name"), targets.getOrDefault(attribute(xml, "id"), ""));
          }
        });
    long size = Files.size(file);
    List<DataPart> parts = new ArrayList<>();
    entries.forEach(
        (name, entry) -> parts.add(new DataPart(file, name, size, () -> open(entry), dayZero[0])));
    return parts;
  }

  private InputStream open(String entry) throws IOException {
    List<String> shared = strings();
    return new SheetText(Unpacking.entry(file, entry), shared);
  }

  private void noteTarget(XMLStreamReader xml) {
    String target = attribute(xml, "Target");
    String entry = target.startsWith("/") ? target.substring(1) : "xl/" + target;
    targets.put(attribute(xml, "Id"), entry);
    if (attribute(xml, "Type").endsWith("/sharedStrings")) {
      stringsEntry = entry;
    }
  }

  private List<String> strings() throws IOException {
    if (strings == null) {
      List<String> found = new ArrayList<>();
      long[] characters = {0};
      Visitor collector =
          xml -> {
            if (xml.getLocalName().equals("si")) {
              found.add(text(xml));
              characters[0] += found.get(found.size() - 1).length() + CHARACTERS_PER_STRING;
            }
            if (characters[0] > MAX_SHARED_CHARACTERS) {
              throw new XMLStreamException("its texts pass the limit of 64 MiB; save it as CSV");
            }
          };
      if (!stringsEntry.isEmpty()) {
        visit(stringsEntry, collector);
      }
      strings = found;
    }
    return strings;
  }

  private void visit(String entry, Visitor visitor) throws IOException {
    try (InputStream input = Unpacking.entry(file, entry)) {
      for (XMLStreamReader xml = parser(input); xml.hasNext(); ) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.start(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw unreadable(e);
    }
  }

  static IOException unreadable(Exception cause) {
    String reason = String.valueOf(cause.getMessage()).replace('\n', ' ');
    return new IOException("the workbook cannot be read: " + reason, cause);
  }

  /** With document types and entities off. */
  static XMLStreamReader parser(InputStream input) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(input);
  }

  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** The value of the cell or string that begins here, without formula and phonetic reading. */
  static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean wanted = false;
    int phoneticDepth = Integer.MAX_VALUE;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String name = xml.getLocalName();
        phoneticDepth = name.equals("rPh") ? depth : phoneticDepth;
        wanted = depth++ < phoneticDepth && (name.equals("v") || name.equals("t"));
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        phoneticDepth = --depth <= phoneticDepth ? Integer.MAX_VALUE : phoneticDepth;
        wanted = false;
      } else if (wanted && xml.hasText() && text.length() <= Short.MAX_VALUE) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }
}
