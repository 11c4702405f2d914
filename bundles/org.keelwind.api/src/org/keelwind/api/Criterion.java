package org.keelwind.api;

/**
 * A factor or limit, with where it comes from. Read it through {@link AnalysisContext#criterion}.
 *
 * @param id stable for ever, since projects override it by this name
 * @param value in {@code unit}; angles are in degrees, as the rules state them
 * @param source the document, or for an overridden value the project's reason or the criteria set
 */
public record Criterion(
    String id, String title, double value, String unit, String source, Standing standing) {
  /** How far a value can be trusted. */
  public enum Standing {
    /** Read in the rule's own wording. */
    TEXT,
    /** Read in a source that repeats the rule. */
    SECONDARY,
    /** No source was opened. Everything that shows the value says so. */
    UNVERIFIED,
    /**
     * Set by the design basis, or by the criteria set that it names. Everything that shows the
     * value says so.
     */
    OVERRIDDEN
  }

  /** Title, value and unit, such as "intact safety factor 2". */
  public String describe() {
    return title + " " + Figures.show(value, unit);
  }
}
