package org.keelwind.core.series;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

class SeriesTest {
  private static final List<Channel> CHANNELS =
      List.of(new Channel("TwrBsMyt", "kN-m"), new Channel("AVeryLongChannelName", "N"));

  @TempDir Path folder;

  private static List<double[]> read(Path file, String name) throws InputException {
    List<double[]> rows = new ArrayList<>();
    SeriesReader.of(file, TableSettings.NONE)
        .read(
            List.of(name), done -> {}, (time, values) -> rows.add(new double[] {time, values[0]}));
    return rows;
  }

  private void refuses(Path file, String name, String words) {
    String message = assertThrows(InputException.class, () -> read(file, name)).getMessage();
    assertTrue(message.contains(words), message);
  }

  private Path text(String content) throws Exception {
    return Files.writeString(folder.resolve("series.txt"), content);
  }

  @Test
  void digitsKeepNineFiguresAtEverySize() {
    var random = new Random(1);
    byte[] text = new byte[Digits.MAX_LENGTH];
    for (int i = 0; i < 20_000; i++) {
      double mantissa = i % 4 == 0 ? 1 - i % 3 * 1e-11 : random.nextGaussian();
      double value = mantissa * Math.pow(10, random.nextInt(240) - 120);
      String written = new String(text, 0, Digits.write(value, text, 0), StandardCharsets.UTF_8);
      assertEquals(value, Double.parseDouble(written), 5.1e-9 * Math.abs(value));
    }
  }

  @Test
  void csvHasOneHeaderRowAndShortNumbers() throws Exception {
    Path file = folder.resolve("a.csv");
    try (SeriesWriter writer = SeriesWriter.open(file, CHANNELS, "")) {
      writer.row(0, new double[] {-1200, 0.00025});
      writer.row(3 * 0.05, new double[] {2.5e12, 1.0 / 3});
      writer.commit();
    }
    assertEquals(
        "Time,TwrBsMyt,AVeryLongChannelName\n0,-1200,0.00025\n0.15,2.5e+12,0.333333333\n",
        Files.readString(file));
  }

  @Test
  void bothFormatsGiveBackWhatWasWritten() throws Exception {
    for (String name : List.of("a.csv", "a.OUTB")) {
      Path file = folder.resolve(name);
      try (SeriesWriter writer = SeriesWriter.open(file, CHANNELS, "test")) {
        for (int i = 0; i < 5000; i++) {
          writer.row(10 + 0.05 * i, new double[] {1e5 * Math.sin(i), 2e6 + Math.cos(i)});
        }
        writer.commit();
      }
      List<double[]> moments = read(file, "twrbsmyt_[kN-m]");
      List<double[]> tensions = read(file, "AVeryLongChannelName");
      assertEquals(5000, moments.size());
      for (int i = 0; i < 5000; i++) {
        assertEquals(10 + 0.05 * i, moments.get(i)[0], 1e-9);
        assertEquals(1e5 * Math.sin(i), moments.get(i)[1], 2e5 / 65_000);
        assertEquals(2e6 + Math.cos(i), tensions.get(i)[1], 0.006);
      }
    }
    assertEquals(
        CHANNELS, SeriesReader.of(folder.resolve("a.OUTB"), TableSettings.NONE).channels());
  }

  @Test
  void whatIsNotCommittedLeavesTheOldFileAndNothingElse() throws Exception {
    for (String name : List.of("a.csv", "a.outb")) {
      Path file = Files.writeString(folder.resolve(name), "old");
      try (SeriesWriter writer = SeriesWriter.open(file, CHANNELS, "")) {
        writer.row(0, new double[2]);
      }
      assertEquals("old", Files.readString(file));
    }
    assertEquals(2, folder.toFile().list().length);
  }

  @Test
  void binaryTakesNoNanAndNoUnevenStep() throws Exception {
    try (SeriesWriter writer = SeriesWriter.open(folder.resolve("a.outb"), CHANNELS, "")) {
      writer.row(0, new double[2]);
      writer.row(1, new double[2]);
      assertThrows(InputException.class, () -> writer.row(3, new double[2]));
      assertThrows(InputException.class, () -> writer.row(2, new double[] {Double.NaN, 0}));
    }
  }

  /** The values 3 and 5 at 1 and 1.5 s. */
  private static byte[] outb(int variant) {
    ByteBuffer out = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
    out.putShort((short) variant);
    if (variant == 4) {
      out.putShort((short) 10);
    }
    out.putInt(1).putInt(2).putDouble(variant == 1 ? 100 : 1).putDouble(variant == 1 ? -50 : 0.5);
    if (variant != 3) {
      out.putFloat(10).putFloat(-40);
    }
    out.putInt(2)
        .put("hiTime      FairTen1  (s)       (N)       ".getBytes(StandardCharsets.UTF_8));
    if (variant == 1) {
      out.putInt(50).putInt(100);
    }
    if (variant == 3) {
      out.putDouble(3).putDouble(5);
    } else {
      out.putShort((short) -10).putShort((short) 10);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  @Test
  void readsEveryBinaryVariantAndRefusesOneCutShort() throws Exception {
    for (int variant = 1; variant <= 4; variant++) {
      byte[] bytes = outb(variant);
      Path file = Files.write(folder.resolve("any"), bytes);
      assertArrayEquals(new double[][] {{1, 3}, {1.5, 5}}, read(file, "FAIRTEN1").toArray());
      refuses(Files.write(file, Arrays.copyOf(bytes, bytes.length - 1)), "FairTen1", "cut short");
    }
  }

  @Test
  void readsTablesAsPeopleSaveThem() throws Exception {
    for (String content :
        List.of(
            "\nMade using OpenFAST at some time\n\nTime \tFAIRTEN1\tX\n(s)\t(N)\t(m)\n"
                + "  1.0000\t 3.000E+00\t0.0E+00\n  1.5000\t 5.000E+00\t0.0E+00\n",
            "Time  FairTen1  X\n(s)  (N)  (m)\n1.0  0.3E+01  0\n1.5  50.0E-01  0\n",
            "Basin test\r\ntime [s];FairTen1 (kN)\r\n1,0;3\r\n\r\n1,5;5,0\r\n",
            "fairten1_kN,t_s,FairTen10\n3,1,0\n5,1.5,0\n")) {
      assertArrayEquals(
          new double[][] {{1, 3}, {1.5, 5}}, read(text(content), "FairTen1").toArray(), content);
    }
  }

  @Test
  void passesOverNothing() throws Exception {
    refuses(text("Time,A\n0,1\n1,NaN\n2,1\n"), "A", "expected a number");
    refuses(text("Time,A\n0,1\n1,2,3\n2,1\n"), "A", "does not fit");
    refuses(text("Time,A\n0,1\n1,2\n0,1\n"), "A", "goes back");
    refuses(text("Time,A,A\n0,1,2\n"), "A", "several");
    refuses(text("Time,A\n0,1\n"), "B", "there are: A");
  }
}
