package org.keelwind.site;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.keelwind.api.Result;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.designs.Design;

/** Projects that link one data file. */
public final class Records {
  private Records() {}

  /** The project that the importers make of a file or folder. */
  public static Design of(Path path) {
    try {
      return new Design(new ProjectSources(PlugIns.installed()).openOne(path, new ExchangeNotes()));
    } catch (InputException e) {
      throw new AssertionError(e);
    }
  }

  public static Design written(Path folder, String text) throws IOException {
    return of(Files.writeString(folder.resolve("record.csv"), text));
  }

  public static double number(Result result, String key) {
    return result
        .value(key)
        .orElseThrow(() -> new AssertionError("no " + key + " in spite of " + result.notes()))
        .number();
  }

  public static void assertWarns(Result result, String words) {
    assertTrue(
        result.notes().stream()
            .anyMatch(note -> note.startsWith("Warning") && note.contains(words)),
        result.notes().toString());
  }
}
