package org.keelwind.core.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.model.DateOrder;
import org.keelwind.model.DecimalMark;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.Shared;

class TableReaderTest {
  private static final Field HS =
      Field.of("hs", Dimension.LENGTH, "m", "hs|wvht|swh|波高|significantwaveheight.*").missing(99);
  private static final double NOON = Instant.parse("2020-06-30T12:00:00Z").getEpochSecond();
  @TempDir Path folder;
  private final List<Double> times = new ArrayList<>();
  private final List<Double> heights = new ArrayList<>();

  private TableReport read(Path source, TableSettings settings) throws InputException {
    return new TableReader(List.of(HS), settings)
        .read(
            source,
            done -> {},
            rows -> {
              TimeColumn time = rows.time();
              Column hs = rows.required(HS);
              while (rows.next()) {
                double seconds = time.seconds();
                if (Double.isNaN(seconds)) {
                  rows.drop("the time cannot be read");
                } else {
                  times.add(seconds);
                  heights.add(hs.number());
                }
              }
            });
  }

  private TableReport read(String text) throws Exception {
    return read(Files.writeString(folder.resolve("a.csv"), text), TableSettings.NONE);
  }

  private String refusal(String text) {
    return assertThrows(InputException.class, () -> read(text)).getMessage();
  }

  private Path zip(Map<String, String> entries) throws IOException {
    Path file = folder.resolve("packed");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,hs\n2020-06-30T12:00:00Z,1.5",
        "\uFEFFWave report;\r\n;\r\nTIME ;Hs\r\n30.06.2020 12:00;1,5\r\n;\r\n",
        "hs\ttime\r1.5\t6/30/2020 12:00 PM\r",
        "\"time\",\"note\",\"hs\"\n\"30 Jun 2020 12:00\",\"a,\n\"\"b\"\"\",\"1,5\"\n",
        "time,note,hs\n2020/06/30 12:00,\"open,15e-1\n",
        "#YY MM DD hh mm WVHT\n#yr mo dy hr mn cm\n2020 06 30 12 00 150\n",
        "wvht mm hh dd mm yy\n1.5 00 12 30 06 20\n",
        "time hs (m)\n2020-06-30 12:00 1.5\n",
        "date,time,hs_cm\n2020-06-30,12:00,150\n",
        "time (UTC+8),hs\n2020-06-30 20:00,1.5\n",
        "time,hs\n2020-06-30T07:00:00.000-05:00,1.5\n",
        "time,hs\n44012.5,1.5\n",
        "time,hs\nwhen,wave height\nUTC,cm\n,Avg\n2020-06-30 12:00,150\n",
        "time;tp;hs\n2020-06-30 12:00;7,5;1.5e0\n",
        "time,significant_wave_height_cm\n2020-06-30 12:00,150\n",
        "time\ths\tsun by day of year\n2020-06-30 12:00\t1.5\t3\n",
        "time,hs\n1593518400,1.5\n",
        "time,hs\n2020063012,1.5\n",
        "time; hs [mm]\n2020-06-30-12; 1.500,0\n"
      })
  void readsEverySpelling(String text) throws Exception {
    assertEquals(1, read(text).rows());
    assertEquals(List.of(NOON), times);
    assertEquals(1.5, heights.get(0), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Big5", "UTF-16", "UTF-16LE", "Shift_JIS"})
  void findsTheEncoding(String name) throws Exception {
    byte[] bytes = "時間,波高\n2020-06-30 12:00,1.5\n2020-06-30 13:00,1.5\n".getBytes(name);
    read(Files.write(folder.resolve("a"), bytes), TableSettings.NONE);
    assertEquals(List.of(1.5, 1.5), heights);
  }

  @Test
  void aLaterDateSettlesTheOrder() throws Exception {
    read("time,hs\n01/06/2020 12:00,1\n30/06/2020 12:00,2\n");
    assertEquals(List.of(NOON - 29 * 86_400, NOON), times);
  }

  @Test
  void asksWhereItWouldHaveToGuess() {
    assertTrue(refusal("time;hs\n2020-06-01;2.5e1\n2020-06-02;1.200\n").contains("--decimal-mark"));
    assertTrue(refusal("time,hs\n01/06/2020,1\n").contains("--date-order"));
    assertTrue(refusal("time;hs\n2020-06-01;1.234\n").contains("--decimal-mark"));
    assertTrue(refusal("time,hs,swh\n2020-06-01,1,2\n").contains("--column hs="));
    assertTrue(refusal("time,hs (s)\n2020-06-01,1\n").contains("expected a unit like m"));
    assertTrue(refusal("time,hs\n").contains("no data rows"));
    assertTrue(
        refusal("time,hs\n2020-06-01,1\n" + "1".repeat(300_000)).contains("longer than the limit"));
  }

  @Test
  void followsTheSettings() throws Exception {
    var settings =
        new TableSettings(
            Map.of("hs", "H[mm]"), Optional.empty(), DateOrder.MONTH_FIRST, DecimalMark.COMMA);
    read(Files.writeString(folder.resolve("a"), "time;H\n06/01/2020 12:00;1.500\n"), settings);
    assertEquals(List.of(NOON - 29 * 86_400), times);
    assertEquals(List.of(1.5), heights);
  }

  @Test
  void accountsForEveryRow() throws Exception {
    TableReport report =
        read("time,hs\n2020-06-01,99.00\n2020-06-02,about 2\nsoon,3\n2020-06-03,1,5\nTotal,9\n");
    assertTrue(report.notes().toString().contains("'Total' sum up"));
    assertEquals(4, report.rows());
    assertEquals(2, report.used());
    assertEquals(List.of(Double.NaN, Double.NaN), heights);
    assertTrue(report.notes().toString().contains("'about 2' at a.csv:3"));
  }

  @Test
  void numbersSurviveManyBuffers() throws Exception {
    List<Double> written =
        new Random(1).doubles(30_000, -9, 9).map(x -> Math.rint(x * 1e5) / 1e5).boxed().toList();
    read(
        written.stream()
            .map(x -> "2020-06-30," + x)
            .collect(Collectors.joining("\r\n", "time,hs\r\n", "")));
    assertEquals(written, heights);
  }

  @Test
  void readsAZipOfUnlikeTables() throws Exception {
    read(
        zip(
            Map.of(
                "1.csv",
                "time,hs\n2020-06-01,1",
                "2.csv",
                "swh;date\n2;2020-06-02",
                "README",
                "time hs")),
        TableSettings.NONE);
    assertEquals(List.of(1.0, 2.0), heights);
  }

  @Test
  void readsAWorkbook() throws Exception {
    read(
        zip(
            Map.of(
                "xl/workbook.xml",
                    "<workbook><workbookPr date1904='1'/><sheet name='S' id='a'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                    "<R><R Id='a' Target='s.xml'/><R Id='b' Type='x/sharedStrings' Target='t.xml'/></R>",
                "xl/t.xml", "<sst><si><r><t>H</t></r><r><t>s</t></r><rPh><t>x</t></rPh></si></sst>",
                "xl/s.xml",
                    "<w><row r='2'><c r='A2' t='inlineStr'><is><t>time</t></is></c><c r='C2' t='s'><v>0</v></c></row>"
                        + "<row><c><v>42550.5</v></c><c r='C3'><f>A1</f><v>1.234</v></c></row></w>")),
        TableSettings.NONE);
    assertEquals(List.of(NOON), times);
    assertEquals(List.of(1.234), heights);
  }

  @Test
  void refusesAGzipFileThatIsCutShort() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(bytes)) {
      gzip.write("time,hs\n2020-06-01,1\n".getBytes(StandardCharsets.UTF_8));
    }
    Path file =
        Files.write(folder.resolve("a"), Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12));
    assertTrue(
        assertThrows(InputException.class, () -> read(file, TableSettings.NONE))
            .getMessage()
            .contains("cut short"));
  }

  @ParameterizedTest
  @CsvSource({
    "ndbc/44005, 278478, 278261, 1.5324",
    "ndbc/42040, 161971, 161923, 0.9979",
    "hindcast/NORA3_wind_wave_lon1.32_lat53.324_20000101_20001231.csv, 8784, 8784, 1.15764",
    "hindcast/ERA5_lon109.94_lat15.51_20000101_20101231.csv.gz, 96432, 96432, 1.32382",
    "contour-benchmark/ec-benchmark_dataset_A.txt, 82805, 82805, 0.94442"
  })
  void matchesRealRecords(String name, long rows, long distinct, double mean) throws Exception {
    assertEquals(rows, read(Shared.path("data/" + name), TableSettings.NONE).used());
    assertEquals(distinct, times.stream().distinct().count());
    assertEquals(
        mean,
        heights.stream().filter(h -> !h.isNaN()).mapToDouble(h -> h).average().orElseThrow(),
        5e-5);
  }

  private String refusal(Path file) {
    return assertThrows(InputException.class, () -> read(file, TableSettings.NONE)).getMessage();
  }

  @Test
  void refusesAZipFileThatSwells() throws Exception {
    String blank = " ".repeat(60_000) + "\n";
    assertTrue(
        refusal(zip(Map.of("a.csv", "time,hs\n" + blank.repeat(1200))))
            .contains("500 times its size"));
  }

  @Test
  void refusesAZipFileOfTooManyEntries() throws Exception {
    Map<String, String> entries =
        IntStream.rangeClosed(0, 10_000)
            .boxed()
            .collect(Collectors.toMap(i -> i + ".csv", i -> ""));
    assertTrue(refusal(zip(entries)).contains("limit of 10000 files"));
  }

  private Path workbook(String sheets, String first, String second) throws IOException {
    return zip(
        Map.of(
            "xl/workbook.xml",
            "<workbook>" + sheets + "</workbook>",
            "xl/_rels/workbook.xml.rels",
            "<R><R Id='a' Target='a.xml'/><R Id='b' Target='/xl/b.xml'/></R>",
            "xl/a.xml",
            first,
            "xl/b.xml",
            second));
  }

  private static String sheet(String height) {
    return "<w><row><c t='str'><v>time</v></c><c t='str'><v>hs</v></c></row><row r='4'><c t='d'><v>2020-06-30T12:00:00</v></c>"
        + height
        + "</row></w>";
  }

  @Test
  void readsEveryVisibleSheetAndNoHiddenOne() throws Exception {
    String sheets =
        "<sheet name='A' id='a'/><sheet name='C' id='a' state='hidden'/><sheet name='B' id='b'/>";
    read(
        workbook(sheets, sheet("<c><v>2.5E-1</v></c>"), sheet("<c t='e'><v>#N/A</v></c>")),
        TableSettings.NONE);
    assertEquals(List.of(NOON, NOON), times);
    assertEquals(List.of(0.25, Double.NaN), heights);
  }

  @Test
  void namesADamagedSheet() throws Exception {
    assertTrue(
        refusal(workbook("<sheet name='A' id='a'/>", sheet("<c t='s'><v>7</v></c>"), ""))
            .contains("in 'A', the workbook cannot be read"));
  }
}
