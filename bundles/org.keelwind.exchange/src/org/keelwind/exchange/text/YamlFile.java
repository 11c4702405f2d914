package org.keelwind.exchange.text;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keelwind.api.SourceFile;
import org.keelwind.model.file.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML into nodes, within limits of size, nesting and aliases. No objects are made. */
public final class YamlFile {
  private static final int MAX_CHARACTERS = 8 << 20;
  private static final int MAX_NESTING = 40;
  private static final int MAX_ALIASES = 2000;

  private YamlFile() {}

  /** Whether the head of a file has one of these keys, given as a|b, at its left margin. */
  public static boolean hasTopKey(SourceFile file, String keys) {
    return Pattern.compile("(?m)^[\"']?(" + keys + ")[\"']?\\h*:").matcher(file.head()).find();
  }

  public static Yaml read(SourceFile file) throws InputException {
    String text =
        file.lines().stream()
            .map(
                line ->
                    line.isBlank()
                        ? ""
                        : line.replace('\u00a0', ' ').replace("\u001a", "").stripTrailing())
            .collect(Collectors.joining("\n"));
    if (text.length() > MAX_CHARACTERS) {
      throw file.fault(
          0, "the file is larger than the limit of " + (MAX_CHARACTERS >> 20) + " MiB for YAML");
    }
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(MAX_CHARACTERS)
            .setMaxAliasesForCollections(MAX_ALIASES)
            .build();
    Shallow parser = new Shallow(new ParserImpl(settings, new StreamReader(settings, text)));
    try {
      Node root =
          new Composer(settings, parser)
              .getSingleNode()
              .orElseThrow(() -> file.fault(1, "there is nothing to read"));
      return new Yaml(root, new Place(file, 1), "the file");
    } catch (MarkedYamlEngineException e) {
      throw file.fault(lineOf(e.getProblemMark()), "this is not valid YAML: " + e.getProblem());
    } catch (YamlEngineException e) {
      throw file.fault(parser.line, "the YAML cannot be read: " + e.getMessage());
    }
  }

  static int lineOf(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(1);
  }

  /** Stops before deep nesting overflows the composer's stack. */
  private static final class Shallow implements Parser {
    private final Parser parser;
    private int depth;
    private int line = 1;

    Shallow(Parser parser) {
      this.parser = parser;
    }

    @Override
    public Event next() {
      Event event = parser.next();
      line = lineOf(event.getStartMark());
      if (event instanceof CollectionEndEvent) {
        depth--;
      } else if (event instanceof CollectionStartEvent && ++depth > MAX_NESTING) {
        throw new YamlEngineException("it is nested deeper than the limit of " + MAX_NESTING);
      }
      return event;
    }

    @Override
    public boolean hasNext() {
      return parser.hasNext();
    }

    @Override
    public boolean checkEvent(Event.ID choice) {
      return parser.checkEvent(choice);
    }

    @Override
    public Event peekEvent() {
      return parser.peekEvent();
    }
  }
}
