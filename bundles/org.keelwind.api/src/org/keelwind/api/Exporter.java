package org.keelwind.api;

import java.nio.file.Path;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/** Writes a foreign format. Register it at {@code org.keelwind.api.exporters}. */
public interface Exporter {
  /**
   * Writes a file or folder; see {@link org.keelwind.model.file.AtomicFiles}.
   *
   * @throws NotAssessedException if the project lacks something that the format needs
   */
  void write(Project project, Path out, ExchangeLog log) throws InputException;
}
