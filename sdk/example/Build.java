import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * {@code java Build.java [INSTALLATION]} builds each bundle of this folder into {@code target}. A
 * bundle is compiled against what its manifest asks for, so a missing requirement shows here.
 */
public final class Build {
  private static final Path TARGET = Path.of("target");
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  private record Bundle(Path path, Manifest manifest) {
    static Optional<Bundle> at(Path path) throws IOException {
      if (Files.exists(path.resolve(MANIFEST))) {
        try (InputStream input = Files.newInputStream(path.resolve(MANIFEST))) {
          return Optional.of(new Bundle(path, new Manifest(input)));
        }
      }
      if (!path.toString().endsWith(".jar")) {
        return Optional.empty();
      }
      try (var jar = new JarFile(path.toFile(), false)) {
        return Optional.ofNullable(jar.getManifest()).map(found -> new Bundle(path, found));
      }
    }

    /** The names in those clauses of a header that hold a text. */
    List<String> names(String header, String text) {
      String value = manifest.getMainAttributes().getValue(header);
      return Stream.of(
              value == null ? new String[0] : value.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)"))
          .filter(clause -> clause.contains(text))
          .map(clause -> clause.split(";")[0].strip())
          .toList();
    }

    String id() {
      return String.join("", names("Bundle-SymbolicName", ""));
    }
  }

  private final List<Bundle> available;

  private Build(Path home) throws IOException {
    available = bundlesIn(home.resolve("plugins"));
    if (!has("org.keelwind.api")) {
      throw stop("'" + home + "' is no Keelwind installation; name one, or set KEELWIND_HOME");
    }
    available.addAll(bundlesIn(home.resolve("dropins")));
  }

  public static void main(String[] arguments) throws IOException {
    var build = new Build(Path.of(arguments.length > 0 ? arguments[0] : defaultHome()));
    List<Bundle> own = bundlesIn(Path.of("."));
    if (own.isEmpty()) {
      throw stop("there is no bundle here; run it in the folder of Build.java");
    }
    for (Path old : files(TARGET, Integer.MAX_VALUE, Comparator.reverseOrder())) {
      Files.delete(old);
    }
    for (Bundle bundle : own) {
      build.build(bundle);
    }
  }

  private static String defaultHome() throws IOException {
    Path note = Path.of("keelwind.home");
    return System.getenv()
        .getOrDefault("KEELWIND_HOME", Files.exists(note) ? Files.readString(note).strip() : "");
  }

  /** Bundles are built in the order of their folders' names, each against those before it. */
  private void build(Bundle bundle) throws IOException {
    if (bundle.id().endsWith(".ui") && !has("org.keelwind.ui")) {
      System.out.println("Left out " + bundle.id() + ": the installation has no workbench");
      return;
    }
    Path classes = Files.createDirectories(TARGET.resolve("classes").resolve(bundle.id()));
    List<String> sources =
        files(bundle.path().resolve("src"), Integer.MAX_VALUE, Comparator.naturalOrder()).stream()
            .map(Path::toString)
            .filter(name -> name.endsWith(".java"))
            .toList();
    if (!sources.isEmpty()) {
      List<String> javac = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-g"));
      javac.addAll(List.of("-proc:none", "-d", classes.toString(), "-cp", classPath(bundle)));
      javac.addAll(sources);
      run("javac", javac);
    }
    Path jar = TARGET.resolve(bundle.id() + ".jar");
    List<String> pack = new ArrayList<>(List.of("-c", "-f", jar.toString()));
    pack.addAll(List.of("-m", bundle.path().resolve(MANIFEST).toString()));
    pack.addAll(List.of("-C", classes.toString(), "."));
    for (Path entry : files(bundle.path(), 1, Comparator.naturalOrder())) {
      if (!entry.getFileName().toString().equals("src")) {
        pack.addAll(List.of("-C", bundle.path().toString(), entry.getFileName().toString()));
      }
    }
    run("jar", pack);
    available.removeIf(installed -> installed.id().equals(bundle.id()));
    available.add(new Bundle(jar, bundle.manifest()));
    System.out.println("Built " + jar);
  }

  private String classPath(Bundle bundle) {
    Set<String> paths = new LinkedHashSet<>();
    bundle.names("Bundle-ClassPath", ".jar").forEach(jar -> paths.add(bundle.path() + "/" + jar));
    bundle.names("Require-Bundle", "").forEach(id -> require(id, paths));
    require("org.jspecify.jspecify", paths);
    for (String name : bundle.names("Import-Package", "")) {
      available.stream()
          .filter(other -> other.names("Export-Package", "").contains(name))
          .forEach(other -> paths.add(other.path().toString()));
    }
    return String.join(File.pathSeparator, paths);
  }

  /** A bundle brings its fragments and what it exports again. */
  private void require(String id, Set<String> paths) {
    for (Bundle other : available) {
      if ((other.id().equals(id) || other.names("Fragment-Host", "").contains(id))
          && paths.add(other.path().toString())) {
        other.names("Require-Bundle", "reexport").forEach(next -> require(next, paths));
      }
    }
  }

  private boolean has(String id) {
    return available.stream().anyMatch(bundle -> bundle.id().equals(id));
  }

  private static List<Bundle> bundlesIn(Path folder) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path path : files(folder, 1, Comparator.naturalOrder())) {
      Bundle.at(path).ifPresent(bundles::add);
    }
    return bundles;
  }

  private static List<Path> files(Path folder, int depth, Comparator<Path> order)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.skip(1).sorted(order).toList();
    }
  }

  private static void run(String name, List<String> arguments) {
    ToolProvider tool = ToolProvider.findFirst(name).orElseThrow(() -> stop("it needs a JDK"));
    if (tool.run(System.out, System.err, arguments.toArray(String[]::new)) != 0) {
      throw stop(name + " failed");
    }
  }

  private static IllegalStateException stop(String reason) {
    System.err.println("Build: " + reason);
    System.exit(1);
    return new IllegalStateException(reason);
  }
}
