package org.keelwind.core.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Tells one state of a file on disk from another without reading it. */
public record FileStamp(FileTime modified, long size, String identity) {
  private static final FileStamp ABSENT = new FileStamp(FileTime.fromMillis(0), -1, "");

  public static FileStamp of(Path file) {
    try {
      var attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(
          attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
    } catch (IOException e) {
      return ABSENT;
    }
  }
}
