package org.keelwind.core.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.model.file.InputException;

class DiskFileTest {
  private static final List<String> LINES = List.of("Bjørn's deck", "", "200 depth");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void readsTheSameLinesInAnyEncoding(String encoding, boolean marked) throws Exception {
    byte[] bytes = ((marked ? "\uFEFF" : "") + String.join("\r\n", LINES)).getBytes(encoding);
    assertEquals(LINES, DiskFile.open(Files.write(folder.resolve("a"), bytes)).lines());
  }

  @Test
  void unpacksGzipButNotPastTheLimit() throws Exception {
    Path file = folder.resolve("a.gz");
    try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("start\n".getBytes(StandardCharsets.UTF_8));
      out.write(new byte[64 << 20]);
    }
    DiskFile packed = DiskFile.open(file);
    assertTrue(assertThrows(InputException.class, packed::lines).reason().contains("64 MiB"));
  }

  @Test
  void findsALinkedFileAsWindowsWould() throws Exception {
    Path blade =
        Files.writeString(Files.createDirectory(folder.resolve("Data")).resolve("Blade.dat"), "x");
    DiskFile deck = DiskFile.open(Files.writeString(folder.resolve("deck"), "x"));
    assertEquals(blade, deck.linked("data\\BLADE.DAT", 3).path());
    assertEquals(7, assertThrows(InputException.class, () -> deck.linked("none.dat", 7)).line());
  }
}
