package org.keelwind.ui.workspace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;

/**
 * One run's unsaved files, kept so that they survive a crash.
 *
 * @param folders of the projects that were open
 * @param written when, in milliseconds since 1970
 */
public record Journal(List<Path> folders, Map<Path, byte[]> contents, long written) {
  private static final String FOLDER = "folder:";
  private static final String FILE = "file:";

  /** All files go into one, so that links between them never come from different moments. */
  public void write(Path target) throws InputException {
    var entries = new Properties();
    folders.forEach(folder -> entries.setProperty(FOLDER + folder, ""));
    contents.forEach(
        (file, bytes) ->
            entries.setProperty(FILE + file, new String(bytes, StandardCharsets.UTF_8)));
    var bytes = new ByteArrayOutputStream();
    try {
      entries.store(bytes, null);
    } catch (IOException e) {
      throw new InputException(target, e);
    }
    AtomicFiles.write(target, bytes.toByteArray());
  }

  public static Journal read(Path source) throws InputException {
    var entries = new Properties();
    List<Path> folders = new ArrayList<>();
    Map<Path, byte[]> contents = new TreeMap<>();
    try (InputStream input = Files.newInputStream(source)) {
      entries.load(input);
      for (String key : entries.stringPropertyNames()) {
        if (key.startsWith(FOLDER)) {
          folders.add(Path.of(key.substring(FOLDER.length())));
        } else if (key.startsWith(FILE)) {
          contents.put(
              Path.of(key.substring(FILE.length())),
              entries.getProperty(key).getBytes(StandardCharsets.UTF_8));
        }
      }
      return new Journal(folders, contents, Files.getLastModifiedTime(source).toMillis());
    } catch (IOException e) {
      throw new InputException(source, e);
    } catch (IllegalArgumentException e) {
      throw new InputException(source, 0, String.valueOf(e.getMessage()));
    }
  }
}
