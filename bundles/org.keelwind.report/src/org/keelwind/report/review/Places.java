package org.keelwind.report.review;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keelwind.api.Location;
import org.keelwind.core.input.DataStamps;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;

/** Names files from the project's folder, so that nothing depends on where a command was run. */
public final class Places {
  private final Path top;
  private final Path folder;
  private final Map<String, String> names = new HashMap<>();
  private final Pattern spellings;

  public Places(Project project) {
    top = ProjectFiles.fileOf(project).orElse(Path.of("project")).toAbsolutePath().normalize();
    folder = top.resolveSibling("");
    Path here = Path.of("").toAbsolutePath();
    DataStamps data = DataStamps.of(List.of(project));
    Set<Path> known = new HashSet<>(data.named());
    known.addAll(data.stamps().keySet());
    ProjectFiles.withLinked(project).forEach(one -> ProjectFiles.fileOf(one).ifPresent(known::add));
    for (Path file : known) {
      names.put(file.toString(), name(file));
      if (file.startsWith(here) && !file.equals(here)) {
        names.put(here.relativize(file).toString(), name(file));
      }
    }
    String separator = folder.getFileSystem().getSeparator();
    names.put(folder + separator, "");
    if (folder.startsWith(here) && !folder.equals(here)) {
      names.put(here.relativize(folder) + separator, "");
    }
    spellings =
        Pattern.compile(
            names.keySet().stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(path -> Pattern.quote(path) + (path.endsWith(separator) ? "" : "(?![\\w-])"))
                .collect(Collectors.joining("|", "(?<![\\w./\\\\-])(?:", ")")));
  }

  /** The name of the project's own file. */
  public String project() {
    return name(top);
  }

  public Path folder() {
    return folder;
  }

  /** With forward slashes. */
  public String name(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    boolean reachable = Objects.equals(whole.getRoot(), folder.getRoot());
    return (reachable ? folder.relativize(whole) : whole).toString().replace('\\', '/');
  }

  /** The file of a finding, or nothing. */
  public String file(Location location) {
    return location.file().map(this::name).orElse("");
  }

  /** A message with its paths as {@link #name} gives them. */
  public String portable(String message) {
    return spellings
        .matcher(message)
        .replaceAll(found -> Matcher.quoteReplacement(names.getOrDefault(found.group(), "")));
  }
}
