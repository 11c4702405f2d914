package org.keelwind.acceptance;

import static org.keelwind.acceptance.Unpacked.said;

import java.io.File;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** All that plug-ins and scripts may rely on in a built product, a line each. */
final class Promises {
  /** The types that plug-ins implement or extend. Keelwind implements the others. */
  private static final Pattern IMPLEMENTED =
      Pattern.compile(
          ".*\\.api\\.(Analysis|DesignView|Exporter|Importer|TurbineController(\\$Loop)?)");

  private static final Pattern LISTED =
      Pattern.compile(
          "(?m)^  \"(\\w+)\": \\[|\"id\": \"([^\"]+)\"|\"analysis\": \"([^\"]+)\",\\s+\"option\": \"([\\w-]+)");

  private final Product product;
  private final Set<String> lines = new TreeSet<>();

  private Promises(Product product) {
    this.product = product;
  }

  static Set<String> of(Product product) throws Exception {
    var promises = new Promises(product);
    promises.addBundles();
    promises.addIds();
    promises.addCommand(List.of());
    return promises.lines;
  }

  private void addBundles() throws Exception {
    List<File> jars;
    try (Stream<Path> files = Files.list(product.home().resolve("plugins"))) {
      jars = files.filter(Files::isRegularFile).map(Path::toFile).toList();
    }
    List<URL> urls = new ArrayList<>();
    for (File jar : jars) {
      urls.add(jar.toURI().toURL());
    }
    try (var loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (File file : jars) {
        if (file.getName().startsWith("org.keelwind.")) {
          try (var jar = new JarFile(file)) {
            addBundle(file.getName().split("_")[0], jar, loader);
          }
        }
      }
    }
  }

  private void addBundle(String id, JarFile jar, ClassLoader loader) throws Exception {
    String header = jar.getManifest().getMainAttributes().getValue("Export-Package");
    List<String> exported =
        Stream.of(header == null ? new String[0] : header.replaceAll("\"[^\"]*\"", "").split(","))
            .filter(clause -> !clause.contains("x-internal") && !clause.contains("x-friends"))
            .map(clause -> clause.split(";")[0].strip())
            .toList();
    exported.forEach(name -> lines.add("bundle " + id + " exports " + name));
    for (JarEntry entry : Collections.list(jar.entries())) {
      String name = entry.getName().replace('/', '.');
      if (name.endsWith(".class")
          && exported.contains(name.replaceFirst("\\.[^.]+\\.class$", ""))) {
        Class<?> type = Class.forName(name.replaceFirst("\\.class$", ""), false, loader);
        if (isPublic(type)) {
          lines.addAll(JavaApi.promises(type, IMPLEMENTED.matcher(type.getName()).matches()));
        }
      } else if (name.endsWith(".exsd")) {
        var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        addSchema(
            id + "." + name.split("\\.")[1],
            parser.parse(jar.getInputStream(entry)).getElementsByTagName("element"));
      } else if (name.equals("plugin.xml")) {
        Pattern.compile("<extension-point id=\"([^\"]+)\"")
            .matcher(new String(jar.getInputStream(entry).readAllBytes(), "UTF-8"))
            .results()
            .forEach(point -> lines.add("point " + id + "." + point.group(1)));
      }
    }
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass());
  }

  private void addSchema(String point, NodeList elements) {
    for (int i = 0; i < elements.getLength(); i++) {
      var element = (Element) elements.item(i);
      String start = "point " + point + " <" + element.getAttribute("name") + "> ";
      Set<String> required = new TreeSet<>();
      NodeList attributes = element.getElementsByTagName("attribute");
      for (int j = 0; j < attributes.getLength(); j++) {
        var attribute = (Element) attributes.item(j);
        lines.add(start + "takes " + attribute.getAttribute("name"));
        if (attribute.getAttribute("use").equals("required")) {
          required.add(attribute.getAttribute("name"));
        }
      }
      if (element.hasAttribute("name")) {
        lines.add(start + "asks only for " + required);
      }
    }
  }

  /** Of analyses, their options, rules, criteria, importers and exporters. */
  private void addIds() throws Exception {
    String table = "";
    for (Matcher found = LISTED.matcher(said(0, product.run("list", "--format", "json")));
        found.find(); ) {
      if (found.group(1) != null) {
        table = found.group(1);
      } else if (found.group(2) != null) {
        lines.add("list " + table + " " + found.group(2));
      } else {
        lines.add("keelwind run " + found.group(3) + " " + found.group(4));
      }
    }
  }

  private void addCommand(List<String> words) throws Exception {
    String command = ("keelwind " + String.join(" ", words)).strip();
    String help = said(0, product.run(with(words, "--help").toArray(String[]::new)));
    lines.add(command);
    Pattern.compile("(?m)^  (?:-\\w, |    )?(--[\\w-]+)")
        .matcher(help)
        .results()
        .forEach(flag -> lines.add(command + " " + flag.group(1)));
    String[] parts = help.split("\nCommands:\n|\nExit status:\n");
    if (help.contains("\nCommands:\n")) {
      for (Matcher name = Pattern.compile("(?m)^  ([\\w-]+) ").matcher(parts[1]); name.find(); ) {
        addCommand(with(words, name.group(1)));
      }
    }
  }

  private static List<String> with(List<String> words, String last) {
    return Stream.concat(words.stream(), Stream.of(last)).toList();
  }
}
