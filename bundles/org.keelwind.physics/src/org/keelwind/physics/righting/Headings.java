package org.keelwind.physics.righting;

/** A range of headings that stands for the whole circle, in radians from x. */
public record Headings(double from, double span, Ends ends) {
  public static final Headings ALL = new Headings(0, 2 * Math.PI, Ends.JOINED);

  /** For a body of revolution. */
  public static final Headings ANY = new Headings(0, 0, Ends.MIRRORED);

  /** What lies beyond the range. */
  public enum Ends {
    /** The range again. */
    JOINED,
    /** Its mirror image. */
    MIRRORED
  }
}
