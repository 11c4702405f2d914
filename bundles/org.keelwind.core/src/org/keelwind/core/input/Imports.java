package org.keelwind.core.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.core.engine.Contribution;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugInFault;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.internal.LinkedFiles;

/** Reads foreign files into one project, each by the importer that knows its content. */
public record Imports(PlugIns plugIns, Options options) {
  private static final int MAX_TITLE_LINES = 200;
  private static final int MAX_SHOWN = 300;

  public Imports(PlugIns plugIns) {
    this(plugIns, Options.NONE);
  }

  /** Where two files describe the same part of the unit, the later one is used. */
  public Project read(List<Path> files, ExchangeLog log) throws InputException {
    Project project = read(DiskFile.open(files.get(0)).with(options), log);
    for (Path file : files.subList(1, files.size())) {
      new ProjectMerge(project, String.valueOf(file.getFileName()), log)
          .add(read(DiskFile.open(file).with(options), log));
    }
    giveIds(project);
    LinkedFiles.move(project, files.get(0).toAbsolutePath().normalize());
    return project;
  }

  private Project read(SourceFile file, ExchangeLog log) throws InputException {
    List<PlugInFault> faults = new ArrayList<>();
    for (Contribution<Importer> importer : plugIns.importers()) {
      if (accepts(importer, file, faults)) {
        try {
          return Objects.requireNonNull(importer.get().read(file, log), "it returned no project");
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
          throw new PlugInFault(importer, e);
        }
      }
    }
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
    throw file.fault(
        1,
        (file.head().isBlank() ? "there is nothing to read" : "the format is not known")
            + "; expected one of: "
            + plugIns.importers().stream().map(Contribution::name).collect(Collectors.joining("; "))
            + tableHint(file));
  }

  /** For a file with rows of figures below a line of names, which no importer found its own in. */
  private static String tableHint(SourceFile file) {
    String names = "";
    for (String line : file.head().lines().limit(MAX_TITLE_LINES).toList()) {
      String[] cells = line.strip().split("[,;|\\s]+");
      long figures = Stream.of(cells).filter(cell -> cell.matches("\"?[-+.]?\\d.*")).count();
      if (cells.length > 1 && 2 * figures >= cells.length && !names.isEmpty()) {
        return ". If it is a table of data, a needed column has a name that is not known: give --column FIELD=NAME."
            + " A metocean record needs time, and hs or wind; AIS needs mmsi, time, latitude and longitude;"
            + " a passage list needs distance, breadth, mass and speed. Above the figures it has: "
            + names.substring(0, Math.min(names.length(), MAX_SHOWN));
      }
      names = cells.length > 1 ? line.strip().replace('\t', ' ') : names;
    }
    return "";
  }

  /** A broken importer must not keep the others from their files. */
  private static boolean accepts(
      Contribution<Importer> importer, SourceFile file, List<PlugInFault> faults) {
    try {
      return importer.get().accepts(file);
    } catch (RuntimeException | LinkageError e) {
      faults.add(e instanceof PlugInFault fault ? fault : new PlugInFault(importer, e));
      return false;
    }
  }

  private static void giveIds(Project project) {
    Set<String> taken = new HashSet<>();
    project
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof Element element) {
                giveId(element, taken);
              }
            });
    giveId(project, taken);
  }

  private static void giveId(Element element, Set<String> taken) {
    String wished = Objects.requireNonNullElse(element.getId(), Elements.words(element.eClass()));
    element.setId(Elements.claimId(wished, taken));
  }
}
