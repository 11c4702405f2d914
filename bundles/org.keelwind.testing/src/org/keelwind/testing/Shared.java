package org.keelwind.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The reference material in {@code ../shared}, which is not part of the project. */
public final class Shared {
  private Shared() {}

  /** A file there. Without the folder the test is skipped, or fails if {@code CI=true}. */
  public static Path path(String relative) {
    Path shared = Checkout.path("../shared");
    String absent = "../shared is absent, so " + relative + " cannot be read";
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(Files.isDirectory(shared), absent);
    }
    assumeTrue(Files.isDirectory(shared), absent);
    return shared.resolve(relative);
  }

  /** The rows of a plain CSV file there, by column name. */
  public static List<Map<String, String>> rows(String relative) {
    List<String> lines;
    try {
      lines = Files.readAllLines(path(relative));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String[] names = lines.get(0).split(",");
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", names.length);
      Map<String, String> row = new LinkedHashMap<>();
      for (int i = 0; i < cells.length; i++) {
        row.put(names[i], cells[i]);
      }
      rows.add(row);
    }
    assertTrue(!rows.isEmpty(), relative + " has no rows");
    return rows;
  }
}
