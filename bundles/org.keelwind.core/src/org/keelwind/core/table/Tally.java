package org.keelwind.core.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keelwind.core.input.DataPart;

/** Counts what happens to rows while they are read. */
public final class Tally {
  private static final int MAX_NOTES = 20;
  private static final int MAX_SHOWN = 40;

  private final Map<String, Count> drops = new LinkedHashMap<>();
  private final Map<String, Count> unreadable = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long rows;

  private static final class Count {
    private final String first;
    private long times;

    Count(String first) {
      this.first = first;
    }
  }

  public void countRow() {
    rows++;
  }

  /** Counts a row as left out, and remembers where the reason first arose. */
  public void drop(String reason, DataPart part, long line) {
    drops.computeIfAbsent(reason, key -> new Count(part.name() + ":" + line)).times++;
  }

  void unreadable(String column, String text, DataPart part, long line) {
    String shown = text.substring(0, Math.min(text.length(), MAX_SHOWN));
    unreadable.computeIfAbsent(
            column, key -> new Count("'" + shown + "' at " + part.name() + ":" + line))
        .times++;
  }

  /** Adds a sentence, once. */
  public void note(String note) {
    notes.add(note);
  }

  public TableReport report() {
    List<String> all = new ArrayList<>(notes.stream().limit(MAX_NOTES).toList());
    if (notes.size() > MAX_NOTES) {
      all.add("There are " + (notes.size() - MAX_NOTES) + " more such notes.");
    }
    unreadable.forEach(
        (column, count) ->
            all.add(
                "Cells of '%s' that cannot be read and count as missing: %s, the first being %s."
                    .formatted(column, count.times, count.first)));
    List<TableReport.Drop> reasons = new ArrayList<>();
    drops.forEach(
        (reason, count) -> reasons.add(new TableReport.Drop(reason, count.times, count.first)));
    return new TableReport(rows, List.copyOf(reasons), List.copyOf(all));
  }
}
