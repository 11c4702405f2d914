package org.keelwind.report.review;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keelwind.core.input.DataStamps;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;

/**
 * A file that the results rest on.
 *
 * @param name from the project's folder
 * @param hash the SHA-256 of its bytes, or {@link #MISSING} or {@link #UNREADABLE}
 */
public record InputFile(String name, Kind kind, long size, String hash) {
  public static final String MISSING = "missing";
  public static final String UNREADABLE = "unreadable";

  /** What a file is to the project. */
  public enum Kind {
    MODEL,
    DATA,
    ACCEPTED_FINDINGS
  }

  /** The project's files and the data files that they name, each kind by name. */
  public static List<InputFile> of(Project project, Places places) {
    Map<Path, Kind> files = new HashMap<>();
    DataStamps data = DataStamps.of(List.of(project));
    data.stamps().keySet().forEach(path -> within(path).forEach(one -> files.put(one, Kind.DATA)));
    for (Path named : data.named()) {
      String stem = named.toString();
      if (!Files.isDirectory(named)
          && files.keySet().stream()
              .noneMatch(
                  file -> (file + ".").regionMatches(true, 0, stem + ".", 0, stem.length() + 1))) {
        files.put(named, Kind.DATA);
      }
    }
    for (Project part : ProjectFiles.withLinked(project)) {
      ProjectFiles.fileOf(part)
          .map(InputFile::within)
          .orElse(List.of())
          .forEach(one -> files.put(one, Kind.MODEL));
    }
    return files.entrySet().stream()
        .map(file -> read(file.getKey(), file.getValue(), places))
        .sorted(Comparator.comparing(InputFile::kind).thenComparing(InputFile::name))
        .toList();
  }

  /** A report that is written into a folder of data is no input of the next one. */
  private static List<Path> within(Path path) {
    if (Files.isDirectory(path) && String.valueOf(path.getFileName()).startsWith(".")) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(path)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !file.toString().endsWith(".html"))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of(path);
    }
  }

  static InputFile read(Path file, Kind kind, Places places) {
    if (!Files.isRegularFile(file)) {
      return new InputFile(places.name(file), kind, 0, Files.exists(file) ? UNREADABLE : MISSING);
    }
    MessageDigest digest = sha256();
    try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), digest)) {
      long size = bytes.transferTo(OutputStream.nullOutputStream());
      return new InputFile(
          places.name(file), kind, size, HexFormat.of().formatHex(digest.digest()));
    } catch (IOException e) {
      return new InputFile(places.name(file), kind, 0, UNREADABLE);
    }
  }

  /** The keys of a campaign's stored results, sorted. Each is a hash of one run's inputs. */
  public static List<String> storedResults(Project project) {
    return DataStamps.storeOf(project)
        .map(store -> store.resolve("results"))
        .filter(Files::isDirectory)
        .map(InputFile::within)
        .orElse(List.of())
        .stream()
        .map(file -> String.valueOf(file.getFileName()))
        .filter(name -> name.matches("[0-9a-f]{64}"))
        .sorted()
        .toList();
  }

  /** The hash of what {@code sha256sum} prints for these files. */
  public static String fingerprint(List<InputFile> files) {
    return hashOf(
        files.stream()
            .map(file -> file.hash + "  " + file.name + "\n")
            .collect(Collectors.joining()));
  }

  /** The SHA-256 of a text in UTF-8. */
  public static String hashOf(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
