package org.keelwind.blades.aerodyn;

import java.util.List;
import java.util.Optional;
import org.keelwind.api.SourceFile;
import org.keelwind.blades.airfoil.Words;
import org.keelwind.model.file.InputException;

/** A FAST input file, whose lines have the form "value key". */
record Keys(SourceFile file, List<Words> lines) {
  static Keys of(SourceFile file) throws InputException {
    return new Keys(file, Words.of(file));
  }

  Optional<Words> find(String key) {
    return lines.stream().filter(line -> line.hasKey(key)).findFirst();
  }

  Words line(String key) throws InputException {
    return find(key).orElseThrow(() -> file.fault(0, "there is no " + key));
  }

  double number(String key, double min, double max) throws InputException {
    return line(key).number(0, key, min, max);
  }

  double angle(String key, double limit) throws InputException {
    return Math.toRadians(number(key, -limit, limit));
  }

  int count(String key, int min, int max) throws InputException {
    return line(key).count(0, key, min, max);
  }

  /** Some lines, from the one so many after that of a key. */
  List<Words> rows(String key, int after, int count) throws InputException {
    int start = lines.indexOf(line(key)) + after;
    if (start + count > lines.size()) {
      throw file.fault(line(key).line(), "the file ends within the lines of " + key);
    }
    return lines.subList(start, start + count);
  }

  /** The file that a line names. */
  SourceFile linked(Words line) throws InputException {
    return file.linked(line.cells().get(0), line.line());
  }
}
