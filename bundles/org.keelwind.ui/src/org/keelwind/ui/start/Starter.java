package org.keelwind.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.keelwind.model.Elements;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.ZoneKind;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.ui.Icons;
import org.keelwind.ui.Messages;
import org.keelwind.ui.session.ModelEdits;
import org.osgi.framework.FrameworkUtil;

/** What a project can begin as: an example as it is, or a template with one unit. */
public enum Starter {
  SEMI_SUBMERSIBLE("oc4", "semi-submersible"),
  SPAR("oc4", "spar"),
  BARGE("oc4", "barge"),
  TENSION_LEG("tlp", "tension-leg"),
  VOLTURNUS("volturnus", ""),
  OC4("oc4", ""),
  TLP("tlp", "");

  /** A template's layout file, where it has one of its own. */
  private static final String OWN_LAYOUT = "design.fowt";

  private final String example;
  private final String template;

  /** A template's files take the place of the example's files of the same name. */
  Starter(String example, String template) {
    this.example = example;
    this.template = template;
  }

  public static List<Starter> templates() {
    return Stream.of(values()).filter(Starter::isTemplate).toList();
  }

  public static List<Starter> examples() {
    return Stream.of(values()).filter(starter -> !starter.isTemplate()).toList();
  }

  boolean isTemplate() {
    return !template.isEmpty();
  }

  /** Also the name proposed for its folder. */
  String key() {
    return isTemplate() ? template : example;
  }

  String title() {
    return Messages.get("starter." + key());
  }

  String description() {
    return Messages.get("starter." + key() + ".about");
  }

  Image picture() {
    return Icons.image(
        Icons.named(
            "type-"
                + switch (this) {
                  case VOLTURNUS, OC4 -> SEMI_SUBMERSIBLE.template;
                  case TLP -> TENSION_LEG.template;
                  default -> template;
                }));
  }

  /**
   * Writes its files into a folder, on any thread. It overwrites none.
   *
   * @return the file with the layout
   */
  public Path copyTo(Path folder) throws InputException {
    Map<String, URL> files = shipped("examples/" + example);
    String main = example + "." + ProjectFiles.EXTENSION;
    String id =
        Elements.claimId(
            String.valueOf(folder.getFileName()),
            new HashSet<>(Set.of("floater", "mooring", "site", "turbine", "layout", "basis")));
    if (isTemplate()) {
      URL layout = files.remove(main);
      files.putAll(shipped("templates/" + template));
      main = id + "." + ProjectFiles.EXTENSION;
      files.put(main, Objects.requireNonNullElse(files.remove(OWN_LAYOUT), layout));
    }
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, URL> file : files.entrySet()) {
        try (InputStream content = file.getValue().openStream()) {
          Files.copy(content, folder.resolve(file.getKey()));
        }
      }
    } catch (IOException e) {
      throw new InputException(folder, e);
    }
    if (isTemplate()) {
      keepOneUnit(ProjectFiles.load(folder.resolve(main)), id);
    }
    return folder.resolve(main);
  }

  private static void keepOneUnit(Project project, String id) throws InputException {
    Layout layout = Objects.requireNonNull(project.getLayout());
    layout.getUnits().subList(1, layout.getUnits().size()).clear();
    layout.getZones().removeIf(zone -> zone.getKind() == ZoneKind.EXCLUSION);
    project.setId(Elements.claimId(id, ModelEdits.idsBeside(project)));
    ProjectFiles.save(project);
  }

  private static Map<String, URL> shipped(String folder) {
    Map<String, URL> files = new TreeMap<>();
    for (URL entry :
        Collections.list(
            FrameworkUtil.getBundle(Starter.class).findEntries(folder, "*.*", false))) {
      files.put(entry.getPath().substring(entry.getPath().lastIndexOf('/') + 1), entry);
    }
    return files;
  }
}
