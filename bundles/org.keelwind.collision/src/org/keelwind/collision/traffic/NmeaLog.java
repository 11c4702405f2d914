package org.keelwind.collision.traffic;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keelwind.core.input.DataPart;
import org.keelwind.core.table.Tally;
import org.keelwind.model.file.InputException;

/** One log of AIS sentences, timed by tag blocks, $PGHP lines, or a stamp before or after. */
final class NmeaLog {
  /** Sentence; count and number of its parts; sequence and channel; payload; checksum. */
  static final Pattern SENTENCE =
      Pattern.compile(
          "!(\\w\\wVD[MO],(\\d),(\\d),(\\w?,\\w?),([0-W`-w]*),\\d?)\\*(\\p{XDigit}{2})");

  private static final Pattern UNIX_TIME =
      Pattern.compile("(?:c:|^|[,;\\s])(\\d{10})(\\d{3})?(?!\\d)");
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(?<!\\d)(\\d{4})[-/,](\\d\\d?)[-/,](\\d\\d?)[T ,](\\d\\d?)[:,](\\d\\d?)[:,](\\d\\d?)");

  private final DataPart part;
  private final Fleet fleet;
  private final Tally tally;
  private final Map<String, Begun> begun = new HashMap<>();
  private double time = Double.NaN;

  private record Begun(String payload, int parts, double time, long line) {}

  NmeaLog(DataPart part, Fleet fleet, Tally tally) {
    this.part = part;
    this.fleet = fleet;
    this.tally = tally;
  }

  void read(String text, long line) throws InputException {
    Matcher sentence = SENTENCE.matcher(text);
    if (!sentence.find()) {
      if (text.contains("$PGHP,1,")) {
        time = Double.NaN;
        noteTime(text);
      } else if (text.contains("VDM") || text.contains("VDO")) {
        drop("the sentence is malformed", line);
      }
      return;
    }
    noteTime(text.substring(0, sentence.start()) + " " + text.substring(sentence.end()));
    int checksum = 0;
    for (int i = sentence.start(1); i < sentence.end(1); i++) {
      checksum ^= text.charAt(i);
    }
    if (checksum == Integer.parseInt(sentence.group(6), 16)) {
      assemble(sentence, line);
    } else {
      drop("the checksum is wrong", line);
    }
  }

  private void assemble(Matcher sentence, long line) throws InputException {
    int count = Integer.parseInt(sentence.group(2));
    int number = Integer.parseInt(sentence.group(3));
    if (count == 1) {
      take(new Begun(sentence.group(5), 1, time, line));
      return;
    }
    String key = count + sentence.group(4);
    Begun before = begun.remove(key);
    boolean follows = before != null && before.parts() == number - 1;
    if (!follows && (before != null || number > 1)) {
      drop("a part of the message is missing", before == null ? line : before.line());
    }
    if (number == 1) {
      begun.put(key, new Begun(sentence.group(5), 1, time, line));
    } else if (before != null && follows) {
      var longer =
          new Begun(before.payload() + sentence.group(5), number, before.time(), before.line());
      if (number == count) {
        take(longer);
      } else {
        begun.put(key, longer);
      }
    }
  }

  /** Counts the messages that the log ends in the middle of. */
  void finish() {
    begun.values().forEach(rest -> drop("a part of the message is missing", rest.line()));
  }

  private void take(Begun whole) throws InputException {
    var message = new AisMessage(whole.payload());
    if (!message.isWhole()) {
      drop("the message is cut short", whole.line());
      return;
    }
    tally.countRow();
    if (!message.isFromShip()) {
      return;
    }
    Ship ship = fleet.ship(message.mmsi());
    message.describe(ship);
    Optional<AisMessage.Position> position = message.position();
    if (position.isPresent()) {
      AisMessage.Position at = position.get();
      fleet
          .report(ship, whole.time(), at.latitude(), at.longitude(), at.speed())
          .ifPresent(reason -> tally.drop(reason, part, whole.line()));
    }
  }

  private void drop(String reason, long line) {
    tally.countRow();
    tally.drop(reason, part, line);
  }

  /** A sentence with no time of its own keeps that of the one before. */
  private void noteTime(String text) {
    Matcher date = DATE_TIME.matcher(text);
    Matcher unix = UNIX_TIME.matcher(text);
    if (date.find()) {
      int[] n = IntStream.rangeClosed(1, 6).map(i -> Integer.parseInt(date.group(i))).toArray();
      try {
        time = LocalDateTime.of(n[0], n[1], n[2], n[3], n[4], n[5]).toEpochSecond(ZoneOffset.UTC);
      } catch (DateTimeException e) {
        time = Double.NaN;
      }
    } else if (unix.find()) {
      time = Long.parseLong(unix.group(1));
    }
  }
}
