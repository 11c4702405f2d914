package org.keelwind.report.diff;

import java.util.Optional;
import org.keelwind.report.review.Stated;

/**
 * One difference in the inputs.
 *
 * @param element the id, or the name of a data file
 * @param type the element's class, or {@link #DATA_FILE}
 * @param property its place in the element, such as {@code segments[2].length}; nothing for the
 *     whole element
 * @param before empty if it was added or unset, as {@code after} is if it was removed
 */
public record InputChange(
    String element, String type, String property, Optional<Stated> before, Optional<Stated> after) {
  public static final String DATA_FILE = "data file";

  /** "added", "removed" or "changed". */
  public String kind() {
    return before.isEmpty() ? "added" : after.isEmpty() ? "removed" : "changed";
  }
}
