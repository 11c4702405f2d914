package org.keelwind.ui.workspace;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.keelwind.core.input.DataStamps;
import org.keelwind.model.Elements;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Services;

/**
 * Users' folders in the workspace. Each project lives in the workspace and holds one link to its
 * folder, so nothing of Eclipse's is ever written there.
 */
public final class Projects {
  private static final String LINK = "files";
  private static final int MAX_DEPTH = 4;
  private static final int MAX_ENTRIES = 20_000;

  private Projects() {}

  public static List<IProject> all() {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(project -> link(project).exists())
        .toList();
  }

  /** The user's folder as the workspace sees it. */
  public static IFolder link(IProject project) {
    return project.getFolder(LINK);
  }

  public static Path folder(IProject project) {
    return pathOf(link(project));
  }

  /** The project that has a file in its folder, or else one that links tie it to. */
  public static Optional<IProject> holding(Path file) {
    return all().stream()
        .filter(project -> file.startsWith(folder(project)))
        .findFirst()
        .or(
            () ->
                all().stream()
                    .filter(project -> Services.session().filesOf(folder(project)).contains(file))
                    .findFirst());
  }

  /** A path as a model file in the folder would name it. */
  public static String relative(Path folder, Path file) {
    return (Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file)
        .toString()
        .replace('\\', '/');
  }

  public static Path pathOf(IResource resource) {
    return Path.of(resource.getLocationURI()).normalize();
  }

  /** The project of a folder, made if there is none. */
  public static IProject add(Path folder) throws CoreException {
    Set<String> taken = new HashSet<>();
    for (IProject project : all()) {
      if (folder(project).equals(folder)) {
        return project;
      }
      taken.add(project.getName());
    }
    String name = Elements.claimId(Objects.toString(folder.getFileName(), ""), taken);
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    ResourcesPlugin.getWorkspace()
        .run(
            monitor -> {
              if (!project.exists()) {
                project.create(monitor);
              }
              project.open(null);
              // Results by the ten thousand are not for the explorer, nor for each refresh.
              link(project)
                  .createFilter(
                      IResourceFilterDescription.EXCLUDE_ALL
                          | IResourceFilterDescription.FOLDERS
                          | IResourceFilterDescription.INHERITABLE,
                      new FileInfoMatcherDescription(
                          "org.eclipse.core.resources.regexFilterMatcher",
                          Pattern.quote(DataStamps.STORES)),
                      IResource.BACKGROUND_REFRESH,
                      null);
              link(project)
                  .createLink(
                      folder.toUri(), IResource.REPLACE | IResource.BACKGROUND_REFRESH, null);
            },
            null);
    return project;
  }

  /** Takes a project out of the workspace. Deleting a link leaves what it leads to. */
  public static void remove(IProject project) throws CoreException {
    project.delete(true, true, null);
  }

  /** A file as a member of a project. One outside its folder gets a link of its own. */
  public static IFile member(IProject project, Path file) throws CoreException {
    Path folder = folder(project);
    if (file.startsWith(folder)) {
      IFile member = link(project).getFile(IPath.fromPath(folder.relativize(file)));
      if (!member.exists()) {
        member.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      return member;
    }
    for (int number = 1; ; number++) {
      IFile member = project.getFile((number == 1 ? "" : number + "-") + file.getFileName());
      if (!member.exists()) {
        member.createLink(file.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
        return member;
      }
      if (pathOf(member).equals(file)) {
        return member;
      }
    }
  }

  public static boolean isModelFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ProjectFiles.EXTENSION);
  }

  /** The model files in a folder and below it, nearest first. Hidden ones are passed over. */
  public static List<Path> modelFiles(Path folder) {
    List<Path> entries = new ArrayList<>(List.of(folder));
    for (int next = 0; next < entries.size() && entries.size() < MAX_ENTRIES; next++) {
      Path entry = entries.get(next);
      if (entry.getNameCount() - folder.getNameCount() < MAX_DEPTH
          && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        String[] names = Objects.requireNonNullElse(entry.toFile().list(), new String[0]);
        Stream.of(names)
            .filter(name -> !name.startsWith("."))
            .sorted()
            .map(entry::resolve)
            .forEach(entries::add);
      }
    }
    return entries.stream()
        .filter(entry -> isModelFile(entry) && Files.isRegularFile(entry))
        .toList();
  }
}
