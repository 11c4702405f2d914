import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lays out each archive's folder in {@code target/stage}. The products differ only in SWT's native
 * fragment, so all are made from the one that was built for this machine.
 */
public final class Stage {
  private static final Map<String, String> SWT =
      Map.of(
          "linux-x86_64", "org.eclipse.swt.gtk.linux.x86_64",
          "macos-aarch64", "org.eclipse.swt.cocoa.macosx.aarch64",
          "windows-x86_64", "org.eclipse.swt.win32.win32.x86_64");
  private static final String ANY_SWT = "org\\.eclipse\\.swt\\.(gtk|cocoa|win32)\\.";
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final Pattern LEGAL =
      Pattern.compile("(?i)(META-INF/)?(about|licen[cs]e|notice|copying|AL2|LGPL|epl-).*");

  private final Path product;
  private final Path dist;
  private final Path site;

  private Stage(Path root) throws IOException {
    dist = root.resolve("releng/dist");
    site = dist.resolve("target/repository");
    product =
        files(root.resolve("releng/org.keelwind.product/target/products")).stream()
            .filter(file -> file.endsWith("keelwind"))
            .findFirst()
            .orElseThrow()
            .getParent();
  }

  /** The argument is the checkout. */
  public static void main(String[] arguments) throws IOException {
    var stage = new Stage(Path.of(arguments[0]));
    for (String platform : SWT.keySet()) {
      stage.workbench(platform);
    }
    stage.headless();
  }

  private void workbench(String platform) throws IOException {
    Path home = copy(platform, name -> !name.matches("plugins/" + ANY_SWT + ".*"));
    String id = SWT.get(platform);
    Path fragment = onSite("plugins", id);
    String file = fragment.getFileName().toString();
    Files.copy(fragment, home.resolve("plugins").resolve(file));
    String version = file.substring(id.length() + 1, file.length() - ".jar".length());
    Files.writeString(
        home.resolve(BUNDLES),
        Files.readString(home.resolve(BUNDLES))
            .replaceAll(
                "(?m)^" + ANY_SWT + ".*", "%s,%s,plugins/%s,4,false".formatted(id, version, file)));
    addNotices(home);
  }

  private void headless() throws IOException {
    List<String> wanted = new ArrayList<>(List.of("keelwind", "lib/"));
    for (Path feature : entries(product.resolve("features"))) {
      String id = feature.getFileName().toString().split("_")[0];
      onSite("features", id);
      if (!id.equals("org.keelwind.workbench")) {
        wanted.add("features/" + id + "_");
        Pattern.compile("<plugin\\s[^>]*?\\bid=\"([^\"]+)\"")
            .matcher(Files.readString(feature.resolve("feature.xml")))
            .results()
            .forEach(entry -> wanted.add("plugins/" + entry.group(1) + "_"));
      }
    }
    addNotices(copy("headless", name -> wanted.stream().anyMatch(name::startsWith)));
  }

  /** Leaves out what holds paths of the build machine: p2's records and the class archive. */
  private Path copy(String kind, Predicate<String> wanted) throws IOException {
    Path home = dist.resolve("target/stage").resolve(kind);
    for (Path file : files(product)) {
      String name = product.relativize(file).toString().replace('\\', '/');
      if (wanted.test(name)
          && !name.matches("p2/.*|artifacts\\.xml|.*\\.jsa|configuration/org.eclipse.update/.*")) {
        copy(file, home.resolve(name));
      }
    }
    return home;
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.write(to, Files.readAllBytes(from));
  }

  private Path onSite(String folder, String id) throws IOException {
    return entries(site.resolve(folder)).stream()
        .filter(file -> file.getFileName().toString().startsWith(id + "_"))
        .findFirst()
        .orElseThrow(() -> new IOException(id + " is not on the p2 site; see category.xml"));
  }

  private void addNotices(Path home) throws IOException {
    Path table = dist.resolve("THIRD-PARTY.md");
    copy(table, home.resolve("THIRD-PARTY.md"));
    List<String> listed =
        Pattern.compile("`([\\w.]+)`(?=.*\\|$)", Pattern.MULTILINE)
            .matcher(Files.readString(table))
            .results()
            .map(prefix -> prefix.group(1))
            .toList();
    for (Path bundle : entries(home.resolve("plugins"))) {
      String name = bundle.getFileName().toString().replaceFirst("\\.jar$", "");
      if (!name.startsWith("org.keelwind.") && listed.stream().noneMatch(name::startsWith)) {
        throw new IOException(name + " is shipped, so give its licence a row in " + table);
      }
      if (Files.isRegularFile(bundle)) { // a folder's notices can be read where they are
        copyLegalFiles(bundle, home.resolve("licences").resolve(name));
      }
    }
    try (FileSystem jna = FileSystems.newFileSystem(onSite("plugins", "com.sun.jna"))) {
      copy(jna.getPath("META-INF/AL2.0"), home.resolve("licences/Apache-2.0.txt"));
      copy(jna.getPath("META-INF/LGPL2.1"), home.resolve("licences/LGPL-2.1.txt"));
    }
  }

  private static void copyLegalFiles(Path jar, Path folder) throws IOException {
    try (FileSystem content = FileSystems.newFileSystem(jar)) {
      for (Path file : files(content.getPath("/"))) {
        String name = file.toString().substring(1);
        if (LEGAL.matcher(name).matches()) {
          copy(file, folder.resolve(name));
        }
      }
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.sorted().toList();
    }
  }
}
