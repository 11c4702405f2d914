package org.keelwind.model.internal;

/** Stops reading at the first fault in a file. Unchecked, to pass through the XML parser. */
public final class FormatError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final String reason;

  FormatError(int line, String reason) {
    super("line " + line + ": " + reason);
    this.line = line;
    this.reason = reason;
  }

  public int line() {
    return line;
  }

  public String reason() {
    return reason;
  }
}
