package org.keelwind.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.UsageException;

/** The words after {@code run}. An analysis's options all take a value, which may be negative. */
record RunArguments(String analysis, Path input, Options options) {
  static RunArguments parse(List<String> words, String usage) {
    List<String> positional = new ArrayList<>();
    Map<String, List<String>> options = new LinkedHashMap<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!word.startsWith("--")) {
        positional.add(word);
        continue;
      }
      String[] parts = word.substring(2).split("=", 2);
      if (parts.length == 1 && !rest.hasNext()) {
        throw new UsageException(word + " needs a value");
      }
      options
          .computeIfAbsent(parts[0], name -> new ArrayList<>())
          .add(parts.length == 2 ? parts[1] : rest.next());
    }
    if (positional.size() != 2) {
      throw new UsageException(usage + "; found " + positional);
    }
    return new RunArguments(positional.get(0), Path.of(positional.get(1)), new Options(options));
  }
}
