package org.keelwind.api;

import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;

/** Reads a foreign format. Register it at {@code org.keelwind.api.importers}. */
public interface Importer {
  /** Whether the file is in this format, judged by its content and not by its name. */
  boolean accepts(SourceFile file);

  /**
   * Makes a project of the file. Give it a layout with a site, and a unit if the file describes any
   * part of one, so that analyses can run on it at once. Keelwind makes the ids valid and unique.
   * Give paths of bulk data absolute.
   *
   * @throws InputException for a fault in the file, or with the name of an unsupported feature
   */
  Project read(SourceFile file, ExchangeLog log) throws InputException;
}
