package org.keelwind.api;

import java.util.List;

/** The numbers of a data file, in the order of its rows. Keelwind implements it. */
public interface DataColumns {
  /** The number of rows; at least 1. */
  int size();

  /** Whether the file, or any table of a folder, has a column for the field. */
  boolean has(DataField field);

  /**
   * A copy of a field's numbers: SI, angles in radians, NaN where there is none.
   *
   * @throws IllegalArgumentException for a field that was not asked for
   */
  double[] get(DataField field);

  /** What was assumed or left out in reading, as sentences for a result's notes. */
  List<String> notes();
}
