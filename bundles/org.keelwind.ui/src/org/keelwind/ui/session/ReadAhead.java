package org.keelwind.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.core.input.FileStamp;
import org.keelwind.model.file.InputException;

/** Files read on a background thread, for the session to take over without parsing them. */
public final class ReadAhead {
  private final List<OpenFile> files = new ArrayList<>();

  private ReadAhead() {}

  /** One that cannot be read is left for the session to find and report. */
  public static ReadAhead of(Collection<Path> wanted) {
    var own = new OpenFiles();
    var ahead = new ReadAhead();
    Map<Path, FileStamp> before = new HashMap<>();
    wanted.forEach(file -> before.put(file, FileStamp.of(file)));
    for (Path file : wanted) {
      try {
        own.read(file);
      } catch (InputException e) {
        before.remove(file);
      }
    }
    if (before.entrySet().stream()
        .allMatch(entry -> FileStamp.of(entry.getKey()).equals(entry.getValue()))) {
      ahead.files.addAll(own.all());
    }
    return ahead;
  }

  /** Hands them over, once; none if one has changed since. */
  List<OpenFile> take() {
    List<OpenFile> taken =
        files.stream().anyMatch(OpenFile::changedOnDisk) ? List.of() : List.copyOf(files);
    files.clear();
    return taken;
  }
}
