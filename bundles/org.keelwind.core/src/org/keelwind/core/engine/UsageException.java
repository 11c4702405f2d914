package org.keelwind.core.engine;

/** The user asked for something that does not exist or cannot be. The command line exits with 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
