package org.keelwind.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * A jar or folder that should be a bundle, as far as can be told without loading it.
 *
 * @param id the symbolic name, or the file's name if it has none
 * @param points the extension points that it extends
 * @param flaw why it cannot be loaded
 */
public record PlugInFile(
    Path path,
    String id,
    Version version,
    String name,
    List<String> points,
    Optional<String> flaw) {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";
  private static final int MAX_ENTRY_BYTES = 4 << 20;

  /** The bundle at this path, or those in this folder with the newest first. */
  public static List<PlugInFile> allAt(Path path) throws IOException {
    if (Files.isRegularFile(path) || Files.exists(path.resolve(MANIFEST))) {
      return List.of(read(path));
    }
    return Installation.entries(path).stream()
        .filter(PlugInFile::looksLikeBundle)
        .map(PlugInFile::read)
        .sorted(
            Comparator.comparing(PlugInFile::id)
                .thenComparing(PlugInFile::version, Comparator.reverseOrder()))
        .toList();
  }

  private static boolean looksLikeBundle(Path path) {
    String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
    // macOS leaves a "._" twin beside each file that it copies to another file system.
    return !name.startsWith(".") && (name.endsWith(".jar") || Files.exists(path.resolve(MANIFEST)));
  }

  static PlugInFile read(Path path) {
    String id = String.valueOf(path.getFileName());
    Version version = Version.emptyVersion;
    String flaw;
    try {
      Attributes headers =
          new Manifest(new ByteArrayInputStream(entry(path, MANIFEST))).getMainAttributes();
      String symbolic = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "");
      if (!symbolic.matches("\\w[\\w.-]*\\s*(;.*)?")) {
        throw new IllegalArgumentException("it is no bundle: it has no valid Bundle-SymbolicName");
      }
      id = symbolic.split(";")[0].strip();
      version = Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION));
      List<String> points = points(entry(path, "plugin.xml"));
      if (!points.isEmpty() && !symbolic.matches(".*singleton\\s*:?=\\s*\"?true.*")) {
        throw new IllegalArgumentException(
            "its plugin.xml is ignored unless Bundle-SymbolicName ends in ;singleton:=true");
      }
      String name = Objects.toString(headers.getValue(Constants.BUNDLE_NAME), "");
      return new PlugInFile(path, id, version, name, points, Optional.empty());
    } catch (IOException e) {
      flaw = "it cannot be read as a jar: " + e.getMessage();
    } catch (XMLStreamException e) {
      flaw = "its plugin.xml is not well formed: " + e.toString().replaceAll("^\\S+ |\\R", " ");
    } catch (IllegalArgumentException e) {
      flaw = String.valueOf(e.getMessage());
    }
    return new PlugInFile(path, id, version, "", List.of(), Optional.of(flaw));
  }

  /** No bytes if it has no such entry. */
  private static byte[] entry(Path bundle, String name) throws IOException {
    if (Files.isDirectory(bundle)) {
      Path file = bundle.resolve(name);
      return Files.exists(file) ? limited(Files.newInputStream(file), name) : new byte[0];
    }
    try (var zip = new ZipFile(bundle.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      return entry == null ? new byte[0] : limited(zip.getInputStream(entry), name);
    }
  }

  private static byte[] limited(InputStream input, String name) throws IOException {
    try (input) {
      byte[] content = input.readNBytes(MAX_ENTRY_BYTES + 1);
      if (content.length > MAX_ENTRY_BYTES) {
        throw new IOException(name + " is larger than 4 MiB");
      }
      return content;
    }
  }

  private static List<String> points(byte[] pluginXml) throws XMLStreamException {
    List<String> points = new ArrayList<>();
    if (pluginXml.length > 0) {
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(pluginXml));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("extension")) {
          points.add(String.valueOf(xml.getAttributeValue(null, "point")));
        }
      }
    }
    return List.copyOf(points);
  }

  /** Whether the command line would miss anything without it. */
  boolean servesCommandLine() {
    return points.stream()
        .anyMatch(
            point ->
                point.startsWith("org.eclipse.emf.")
                    || point.startsWith("org.keelwind.api.") && !point.endsWith(".views"));
  }
}
