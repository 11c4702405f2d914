package org.keelwind.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;

/** The example plug-in under another id, with the files that tie it to an installation. */
record PlugInTemplate(String id, Path home) {
  private static final String ROOT = "/template/";
  private static final Pattern EXAMPLE = Pattern.compile("com[./]example[./]towing");

  /** The text of each file, by its relative path. */
  Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (URL entry :
        Collections.list(FrameworkUtil.getBundle(getClass()).findEntries(ROOT, "*", true))) {
      String path = entry.getPath().substring(ROOT.length());
      if (!path.endsWith("/") && !path.startsWith("target/")) {
        try (InputStream input = entry.openStream()) {
          files.put(
              renamed(path), renamed(new String(input.readAllBytes(), StandardCharsets.UTF_8)));
        }
      }
    }
    files.put("keelwind.home", home + "\n");
    files.put(".gitignore", "/target/\n/keelwind.home\n/.classpath\n");
    files.put(".project", eclipseProject());
    files.put(".classpath", eclipseClassPath());
    return files;
  }

  private String renamed(String text) {
    return EXAMPLE.matcher(text).replaceAll(this::idLike);
  }

  private String idLike(MatchResult example) {
    return example.group().contains("/") ? id.replace('.', '/') : id;
  }

  private String eclipseProject() {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <projectDescription>
          <name>%s</name>
          <buildSpec><buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand></buildSpec>
          <natures><nature>org.eclipse.jdt.core.javanature</nature></natures>
        </projectDescription>
        """
        .formatted(id);
  }

  private String eclipseClassPath() throws IOException {
    try (Stream<Path> jars = Files.list(home.resolve("plugins"))) {
      return """
          <?xml version="1.0" encoding="UTF-8"?>
          <classpath>
            <classpathentry kind="src" path="%1$s/src"/>
            <classpathentry kind="src" path="%1$s.ui/src"/>
            <classpathentry kind="output" path="target/ide"/>
            <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
          %2$s</classpath>
          """
          .formatted(
              id,
              jars.filter(PlugInTemplate::isForPlugIns)
                  .sorted()
                  .map(jar -> "  <classpathentry kind=\"lib\" path=\"" + escaped(jar) + "\"/>\n")
                  .collect(Collectors.joining()));
    }
  }

  private static boolean isForPlugIns(Path jar) {
    String name = jar.getFileName().toString();
    return name.endsWith(".jar")
        && (!name.startsWith("org.keelwind.")
            || name.matches("org\\.keelwind\\.(api|model|ui)_.*"));
  }

  private static String escaped(Path path) {
    return path.toString().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
