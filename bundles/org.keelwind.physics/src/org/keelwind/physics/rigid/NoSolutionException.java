package org.keelwind.physics.rigid;

/** A solver found no answer. The message says which part and why, in words for the user. */
public class NoSolutionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoSolutionException(String message) {
    super(message);
  }
}
