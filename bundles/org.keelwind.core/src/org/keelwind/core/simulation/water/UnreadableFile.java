package org.keelwind.core.simulation.water;

import java.util.function.Supplier;
import org.keelwind.api.NotAssessedException;
import org.keelwind.model.file.InputException;

/** Carries a faulty file through a cache, to be thrown as bad input beyond it. */
final class UnreadableFile extends NotAssessedException {
  private static final long serialVersionUID = 1L;

  private final InputException fault;

  /** Reads from files. */
  @FunctionalInterface
  interface Reader<T> {
    T read() throws InputException;
  }

  private UnreadableFile(InputException fault) {
    super("The water cannot be read: " + fault.getMessage());
    this.fault = fault;
  }

  static <T> T wrapping(Reader<T> reader) {
    try {
      return reader.read();
    } catch (InputException e) {
      throw new UnreadableFile(e);
    }
  }

  static <T> T unwrapping(Supplier<T> work) throws InputException {
    try {
      return work.get();
    } catch (UnreadableFile e) {
      throw e.fault;
    }
  }
}
