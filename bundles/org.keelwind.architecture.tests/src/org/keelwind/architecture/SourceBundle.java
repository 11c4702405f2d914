package org.keelwind.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.keelwind.testing.Checkout;

/** A bundle of the product as it stands in the source tree. */
record SourceBundle(Path folder) {
  static final String PREFIX = "org.keelwind.";

  static List<SourceBundle> all() throws IOException {
    try (Stream<Path> folders = Files.list(Checkout.path("bundles"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
          .sorted()
          .map(SourceBundle::new)
          .filter(
              bundle -> !bundle.name().endsWith(".tests") && !bundle.name().startsWith("testing"))
          .toList();
    }
  }

  /** The symbolic name without its prefix. */
  String name() {
    return folder.getFileName().toString().substring(PREFIX.length());
  }

  boolean isUi() {
    return List.of(name().split("\\.")).contains("ui");
  }

  /** The clauses of a manifest header, with their directives. */
  List<String> header(String key) {
    try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(key);
      return value == null
          ? List.of()
          : Arrays.stream(value.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)"))
              .map(String::strip)
              .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Required bundles and imported packages: under OSGi, all that the code can reach. */
  List<String> dependencies() {
    return Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")
        .flatMap(key -> header(key).stream())
        .map(clause -> clause.split(";")[0])
        .toList();
  }

  List<Path> sources() throws IOException {
    if (!Files.isDirectory(folder.resolve("src"))) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  @Override
  public String toString() {
    return name();
  }
}
