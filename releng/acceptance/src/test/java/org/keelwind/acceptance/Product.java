package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** An installation of the built product. */
record Product(Path home) {
  static final Path CHECKOUT = Path.of(System.getProperty("checkout"));

  /** How a command ended. */
  record Ended(int status, String out, String err) {}

  /** A copy of the build's product in a folder. */
  static Product installedIn(Path folder) throws IOException {
    Path built;
    try (Stream<Path> files =
        Files.walk(CHECKOUT.resolve("releng/org.keelwind.product/target/products"))) {
      built =
          files
              .filter(file -> file.endsWith("keelwind") && Files.isRegularFile(file))
              .findFirst()
              .orElseThrow()
              .getParent();
    }
    try (Stream<Path> files = Files.walk(built)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(built.relativize(file).toString()));
      }
    }
    return new Product(folder);
  }

  Ended run(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(home.resolve("keelwind").toString()));
    command.addAll(List.of(arguments));
    Path out = Files.createTempFile(home.getParent(), "out", ".txt");
    Path err = Files.createTempFile(home.getParent(), "err", ".txt");
    var builder =
        new ProcessBuilder(command)
            .directory(CHECKOUT.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove("DISPLAY");
    builder.environment().put("KEELWIND_USER_DIR", home.resolveSibling("user").toString());
    Process process = builder.start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("No end to " + command);
    }
    return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /** Compiles a company's analysis against this installation and puts it in {@code dropins}. */
  void dropIn(String requiredBundles, String source) throws IOException {
    dropIn(
        "acme.Rules",
        requiredBundles,
        "<extension point='org.keelwind.api.analyses'><analysis id='acme' name='Acme' class='acme.Rules'/></extension>",
        source);
  }

  /** The same for any plug-in of one class, which is named after its package. */
  void dropIn(String className, String requiredBundles, String extension, String source)
      throws IOException {
    String bundle = className.substring(0, className.indexOf('.'));
    String classFile = className.replace('.', '/') + ".class";
    Path work = Files.createTempDirectory(home.getParent(), "plugin");
    String classPath;
    try (Stream<Path> jars = Files.list(home.resolve("plugins"))) {
      classPath = jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
    Path file =
        Files.writeString(work.resolve(className.substring(bundle.length() + 1) + ".java"), source);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                work.toString(),
                file.toString()));
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put(
        "META-INF/MANIFEST.MF",
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s;singleton:=true\nRequire-Bundle: %s\n"
            .formatted(bundle, requiredBundles)
            .getBytes(StandardCharsets.UTF_8));
    entries.put(
        "plugin.xml", ("<plugin>" + extension + "</plugin>").getBytes(StandardCharsets.UTF_8));
    entries.put(classFile, Files.readAllBytes(work.resolve(classFile)));
    try (OutputStream out =
            Files.newOutputStream(
                Files.createDirectories(home.resolve("dropins")).resolve(bundle + ".jar"));
        var jar = new JarOutputStream(out)) {
      for (var entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }
}
