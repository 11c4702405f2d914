package org.keelwind.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.keelwind.cli.format.PlainText;
import org.keelwind.core.engine.Outcome;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

/** Where results and messages go. */
public record Terminal(PrintWriter out, PrintWriter err) {
  /** Writes results to a file, or without one to standard output. */
  void deliver(String results, @Nullable Path file) throws InputException {
    if (file == null) {
      out.print(results);
      if (out.checkError()) {
        throw new InputException(Path.of("standard output"), 0, "the results could not be written");
      }
    } else {
      refuseProjectFile(file);
      AtomicFiles.write(file, results.getBytes(StandardCharsets.UTF_8));
    }
  }

  static void refuseProjectFile(Path file) throws InputException {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + ProjectFiles.EXTENSION)) {
      throw new InputException(
          file, 0, "results are not written over a project; name another file");
    }
  }

  void tell(String message) {
    err.println(PlainText.printable(message));
  }

  /** The traces of analyses that broke, and the data files that could not be used. */
  void tellObstacles(List<Outcome> outcomes) {
    outcomes.stream()
        .filter(Outcome::broke)
        .forEach(outcome -> outcome.obstacle().orElseThrow().printStackTrace(err));
    outcomes.stream()
        .filter(Outcome::hadBadInput)
        .map(outcome -> "keelwind: " + outcome.obstacle().orElseThrow().getMessage())
        .distinct()
        .forEach(this::tell);
  }

  void tell(List<String> messages) {
    messages.forEach(this::tell);
  }
}
