package org.keelwind.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.keelwind.model.file.InputException;

/** Opens the wrappings of data by their content: folders, gzip, zip and xlsx. */
public final class DataParts {
  private static final int MAX_PARTS = 10_000;
  private static final int MAX_FOLDER_DEPTH = 4;
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  private DataParts() {}

  /** The parts of a file or folder, in the order of their names. */
  public static List<DataPart> of(Path source) throws InputException {
    List<DataPart> parts = new ArrayList<>();
    for (Path file : files(source)) {
      try {
        parts.addAll(ofFile(file));
      } catch (ZipException e) {
        throw new InputException(file, 0, "the zip file cannot be read: " + e.getMessage());
      } catch (IOException e) {
        throw new InputException(file, e);
      }
      requireFew(source, parts.size());
    }
    return parts;
  }

  /** The file itself, or the files of a folder that are not hidden. */
  public static List<Path> files(Path source) throws InputException {
    if (!Files.isDirectory(source)) {
      if (Files.exists(source) && !Files.isRegularFile(source)) {
        throw new InputException(source, 0, "expected a file, not a pipe or device");
      }
      return List.of(source);
    }
    try (Stream<Path> tree = Files.walk(source, MAX_FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          tree.filter(file -> Files.isRegularFile(file) && isShown("" + source.relativize(file)))
              .limit(MAX_PARTS + 1)
              .sorted()
              .toList();
      requireFew(source, files.size());
      return files;
    } catch (IOException e) {
      throw new InputException(source, e);
    } catch (UncheckedIOException e) {
      throw new InputException(source, 0, "the folder cannot be listed: " + e.getMessage());
    }
  }

  private static void requireFew(Path source, int count) throws InputException {
    if (count > MAX_PARTS) {
      throw new InputException(
          source, 0, "it holds more than the limit of " + MAX_PARTS + " files");
    }
  }

  /** Not what macOS or an open workbook leaves beside the data. */
  private static boolean isShown(String name) {
    return Stream.of(name.split("[/\\\\]"))
        .noneMatch(step -> step.matches("\\.[^.].*|~\\$.*|__MACOSX"));
  }

  private static List<DataPart> ofFile(Path file) throws IOException, InputException {
    byte[] start;
    try (InputStream input = Files.newInputStream(file)) {
      start = input.readNBytes(ZIP.length);
    }
    if (Arrays.equals(start, OLD_OFFICE)) {
      throw new InputException(
          file, 0, "this is an .xls or password-protected workbook; save it as .xlsx or CSV");
    }
    long size = Files.size(file);
    if (Arrays.equals(start, ZIP)) {
      return ofZip(file, size);
    }
    DataPart.Content content = () -> Unpacking.unpacked(Files.newInputStream(file), size);
    return List.of(new DataPart(file, "", size, content, DataPart.USUAL_DAY_ZERO));
  }

  private static List<DataPart> ofZip(Path file, long size) throws IOException, InputException {
    try (ZipFile zip = Unpacking.zip(file)) {
      requireFew(file, zip.size());
      if (zip.stream().mapToDouble(ZipEntry::getCompressedSize).sum() > size) {
        throw new ZipException("its entries overlap");
      }
      if (zip.getEntry(Workbook.INDEX) != null) {
        return new Workbook(file).sheets();
      }
      return zip.stream()
          .filter(entry -> !entry.isDirectory() && isShown(entry.getName()))
          .sorted(Comparator.comparing(ZipEntry::getName))
          .map(entry -> part(file, entry.getName(), entry.getSize()))
          .toList();
    }
  }

  private static DataPart part(Path file, String name, long size) {
    return new DataPart(
        file, name, size, () -> Unpacking.entry(file, name), DataPart.USUAL_DAY_ZERO);
  }
}
