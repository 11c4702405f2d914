package org.keelwind.core.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.keelwind.api.ExchangeLog;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.model.Project;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.model.internal.Loader;

/**
 * Opens what the user names: a project file, a folder of them, or a file that an importer reads.
 */
public record ProjectSources(PlugIns plugIns, Options options) {
  private static final String ENDING = "." + ProjectFiles.EXTENSION;

  /** For a command whose options say nothing of how to read a table. */
  public ProjectSources(PlugIns plugIns) {
    this(plugIns, Options.NONE);
  }

  /** For a folder, every file in it that has a layout or that no other file there links to. */
  public List<Project> openAll(Path input, ExchangeLog log) throws InputException {
    List<Path> files = Files.isDirectory(input) ? projectFiles(input) : List.of();
    if (!files.isEmpty()) {
      return topmost(files);
    }
    if (hasEnding(input) || DiskFile.open(input).head().contains("\"urn:keelwind:model:")) {
      return List.of(ProjectFiles.load(input));
    }
    if (Files.isDirectory(input) && !isForeignFolder(input)) {
      throw new InputException(input, 0, "the folder holds no " + ENDING + " file");
    }
    return List.of(new Imports(plugIns, options).read(List.of(input), log));
  }

  /** The one project; a folder with several layouts is refused. */
  public Project openOne(Path input, ExchangeLog log) throws InputException {
    List<Project> all = openAll(input, log);
    List<Project> laidOut = all.stream().filter(project -> project.getLayout() != null).toList();
    if (all.size() > 1 && laidOut.size() != 1) {
      throw new InputException(input, 0, "the folder holds several projects; name one file");
    }
    return all.size() == 1 ? all.get(0) : laidOut.get(0);
  }

  private boolean isForeignFolder(Path folder) throws InputException {
    DiskFile source = DiskFile.open(folder).with(options);
    return plugIns.importers().stream().anyMatch(importer -> importer.get().accepts(source));
  }

  private static boolean hasEnding(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING) && !Files.isDirectory(file);
  }

  private static List<Path> projectFiles(Path folder) throws InputException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(ProjectSources::hasEnding).sorted().toList();
    } catch (IOException e) {
      throw new InputException(folder, e);
    }
  }

  private static List<Project> topmost(List<Path> files) throws InputException {
    var loader = new Loader(new ResourceSetImpl());
    List<Project> projects = new ArrayList<>();
    for (Path file : files) {
      projects.add(loader.load(file));
    }
    List<Project> tops = new ArrayList<>();
    Set<Project> covered = new HashSet<>();
    for (Project project : projects) {
      if (project.getLayout() != null) {
        tops.add(project);
        covered.addAll(ProjectFiles.withLinked(project));
      }
    }
    for (Project project : projects) {
      if (!covered.contains(project)) {
        List<Project> linked = ProjectFiles.withLinked(project);
        tops.removeIf(top -> top.getLayout() == null && linked.contains(top));
        tops.add(project);
        covered.addAll(linked);
      }
    }
    return tops;
  }
}
