package org.keelwind.core.table;

import java.util.ArrayList;
import java.util.List;

/**
 * What became of the rows.
 *
 * @param rows data rows, used or not
 * @param remarks what else was assumed or passed over, as sentences
 */
public record TableReport(long rows, List<Drop> drops, List<String> remarks) {
  /** Rows left out for one reason, with the file and line of the first. */
  public record Drop(String reason, long rows, String first) {}

  public long used() {
    return rows - drops.stream().mapToLong(Drop::rows).sum();
  }

  /** All of it as sentences, for the notes of a result. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of("Rows used: %s of %s.".formatted(used(), rows)));
    for (Drop drop : drops) {
      notes.add(
          "Rows left out because %s: %s, the first at %s."
              .formatted(drop.reason(), drop.rows(), drop.first()));
    }
    notes.addAll(remarks);
    return notes;
  }
}
