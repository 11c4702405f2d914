package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.keelwind.acceptance.Product.Ended;

/**
 * An archive as a customer has it: under a path with spaces, with a user folder of its own, and
 * with only Java and a few shell tools on the path.
 */
record Unpacked(Path folder, Path home) {
  private static final List<String> TOOLS =
      List.of("cat", "dirname", "mkdir", "mktemp", "readlink", "rm", "uname");

  static Path archive(String ending) throws IOException {
    try (Stream<Path> all = Files.list(Path.of(System.getProperty("archives")))) {
      return all.filter(file -> file.toString().endsWith(ending)).findAny().orElseThrow();
    }
  }

  static Unpacked of(String kind, Path folder) throws IOException, InterruptedException {
    Path into = Files.createDirectories(folder.resolve("Program Files/Keelwind " + kind));
    String tarball = archive(kind + ".tar.gz").toString();
    var tar = new ProcessBuilder("tar", "xzf", tarball, "--strip-components=1");
    assertEquals(0, tar.directory(into.toFile()).inheritIO().start().waitFor());
    Path bin = Files.createDirectories(folder.resolve("bin"));
    standIn(bin.resolve("java"), Path.of(System.getProperty("java.home"), "bin/java"));
    for (String tool : TOOLS) {
      standIn(bin.resolve(tool), onPath(tool));
    }
    return new Unpacked(folder, into);
  }

  private static void standIn(Path script, Path program) throws IOException {
    Files.writeString(script, "#!/bin/sh\nexec '" + program + "' \"$@\"\n")
        .toFile()
        .setExecutable(true);
  }

  private static Path onPath(String tool) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(place -> Path.of(place, tool))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new AssertionError("The test needs " + tool));
  }

  Ended run(String... arguments) throws IOException, InterruptedException {
    return runIn(folder, home.resolve("keelwind").toString(), arguments);
  }

  /** Builds a plug-in project as its README says. */
  Ended build(Path project, String... arguments) throws IOException, InterruptedException {
    String[] words =
        Stream.concat(Stream.of("Build.java"), Stream.of(arguments)).toArray(String[]::new);
    return runIn(project, folder.resolve("bin/java").toString(), words);
  }

  private Ended runIn(Path place, String program, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) { // whom no permission would bind
      command.add(onPath("setpriv").toString());
      command.addAll(List.of("--bounding-set=-dac_override", "--inh-caps=-dac_override"));
    }
    command.add(program);
    command.addAll(List.of(arguments));
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    var builder = new ProcessBuilder(command).directory(place.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", folder.resolve("bin").toString());
    builder.environment().put("HOME", folder.resolve("home").toString());
    builder.environment().put("LANG", "C.UTF-8");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("No end to " + command);
    }
    return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  void setWritable(boolean writable) throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      files.forEach(file -> file.toFile().setWritable(writable, writable));
    }
  }

  /** Every file and folder, with the time of its last change. */
  Map<Path, Long> content() throws IOException {
    Map<Path, Long> content = new TreeMap<>();
    try (Stream<Path> files = Files.walk(home)) {
      files.forEach(file -> content.put(file, file.toFile().lastModified()));
    }
    return content;
  }

  /** The output and messages of a command that must end with this status. */
  static String said(int status, Ended ended) {
    assertEquals(status, ended.status(), ended.out() + ended.err());
    return ended.out() + ended.err();
  }

  static void assertHolds(String text, String... parts) {
    for (String part : parts) {
      if (!text.contains(part)) {
        throw new AssertionError("No '" + part + "' in:\n" + text);
      }
    }
  }
}
