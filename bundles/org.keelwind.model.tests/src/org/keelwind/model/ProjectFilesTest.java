package org.keelwind.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;

class ProjectFilesTest {
  private static final String FILE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <keelwind:Project
          xmi:version="2.0"
          xmlns:xmi="http://www.omg.org/XMI"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:keelwind="urn:keelwind:model:1"
          id="demo"
          name="Bjørn &lt;b> &amp; co">
        <sites
            id="site"
            waterDepth="200"
            seabedSlope="2.7"/>
        <lineTypes
            id="chain"
            grade="R3"
            axialStiffness="3.27e9"/>
        <!-- as laid -->
        <moorings
            id="mooring">
          <points
              xsi:type="keelwind:Anchor"
              id="anchor"/>
          <lines
              id="line"
              from="#anchor">
            <segments
                type="#chain"
                length="850"/>
          </lines>
        </moorings>
      </keelwind:Project>
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws Exception {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private String resaved(String text) throws Exception {
    Path copy = folder.resolve("copy.fowt");
    ProjectFiles.saveAs(ProjectFiles.load(write("a.fowt", text)), copy);
    return Files.readString(copy);
  }

  @Test
  void anglesAreDegreesInTheFileAndRadiansInCode() throws Exception {
    Project project = ProjectFiles.load(write("a.fowt", FILE));
    assertEquals(Math.toRadians(2.7), project.getSites().get(0).getSeabedSlope());
    assertEquals(9, ProjectFiles.lineOf(project.getSites().get(0)));
  }

  @Test
  void savingWritesTheSameBytes() throws Exception {
    assertEquals(FILE, resaved(FILE));
  }

  @Test
  void anUnchangedFileKeepsItsOwnLayout() throws Exception {
    String byHand = FILE.replace("\n      ", " ").replace("850", "850.00").replace("\n", "\r\n");
    Path file = write("a.fowt", byHand);
    ProjectFiles.save(ProjectFiles.load(file));
    assertEquals(byHand, Files.readString(file));
  }

  @Test
  void anEditChangesOneLine() throws Exception {
    Path file = write("a.fowt", FILE);
    Project project = ProjectFiles.load(file);
    project.getSites().get(0).setWaterDepth(0.1 + 0.2);
    ProjectFiles.save(project);
    assertEquals(FILE.replace("\"200\"", "\"0.30000000000000004\""), Files.readString(file));
    try (var files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void contentOfAPlugInThatIsNotInstalledSurvives() throws Exception {
    String foreign =
        FILE.replace("    id=\"demo\"", "    xmlns:acme=\"https://acme.invalid/paint\" id=\"demo\"")
            .replace(
                "seabedSlope=\"2.7\"/>",
                "><extensions xsi:type=\"acme:Coat\" colour=\"red\" on=\"#line\">"
                    + "<layers depth=\"3\"/><note>a &lt; b</note></extensions>"
                    + "<extensions xsi:type=\"acme:Coat\" colour=\"grey\"/></sites>");
    String once = resaved(foreign);
    for (String kept :
        List.of(
            "https://acme.invalid/paint",
            "acme:Coat",
            "\"red\"",
            "#line",
            "grey",
            "\"3\"",
            "a &lt; b")) {
      assertTrue(once.contains(kept), kept + " is lost from " + once);
    }
    Files.delete(folder.resolve("copy.fowt"));
    assertEquals(once, resaved(once));
  }

  @Test
  void linksAndPathsStayRelative() throws Exception {
    write("my parts/a.fowt", FILE);
    Path main =
        write(
            "main.fowt",
            """
            <k:Project xmlns:k="urn:keelwind:model:1" id="main">
              <layout id="farm" site="my parts/a.fowt#site"/>
              <floaters id="hull"><coefficients id="wamit" files="hydro/semi"/></floaters>
            </k:Project>
            """);
    Project project = ProjectFiles.load(main);
    List<Project> all = ProjectFiles.withLinked(project);
    assertSame(all.get(1).getSites().get(0), project.getLayout().getSite());

    Path moved = folder.resolve("sub/main.fowt");
    ProjectFiles.saveAs(project, moved);
    assertTrue(Files.readString(moved).contains("site=\"../my%20parts/a.fowt#site\""));
    assertTrue(Files.readString(moved).contains("files=\"../hydro/semi\""));
    assertEquals(200, ProjectFiles.load(moved).getLayout().getSite().getWaterDepth());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAnyUnicodeWithAByteOrderMark(String encoding) throws Exception {
    Path file =
        Files.write(
            folder.resolve("a.fowt"), ("\uFEFF" + FILE).getBytes(Charset.forName(encoding)));
    assertEquals("Bjørn <b> & co", ProjectFiles.load(file).getName());
  }

  @Test
  void aCodePageMustBeDeclared() throws Exception {
    Charset windows = Charset.forName("windows-1252");
    Path file = Files.write(folder.resolve("a.fowt"), FILE.getBytes(windows));
    assertEquals(8, assertThrows(InputException.class, () -> ProjectFiles.load(file)).line());
    Files.write(file, FILE.replace("UTF-8", "windows-1252").getBytes(windows));
    assertEquals("Bjørn <b> & co", ProjectFiles.load(file).getName());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model:1 | model:2 | 6 | format version '2'
          urn:keelwind:model:1 | urn:other | 2 | expected a Project
          waterDepth= | waterdepth= | 11 | expected 'waterDepth'
          "200" | "200 m" | 11 | waterDepth is '200 m'
          "200" | "NaN" | 11 | finite number
          "200" | "" | 11 | finite number
          "2.7" | "2,7" | 12 | decimal point
          "R3" | "R9" | 15 | expected one of
          <lineTypes | <lineType | 13 | 'lineType' is not known
          id="line" | id="chain" | 24 | already used on line 13
          "#chain" | "#rope" | 27 | nothing there has that id
          "#chain" | "#site" | 27 | expected a line type
          "#chain" | "gone.fowt#chain" | 27 | not a file that exists
          "#chain" | "https://acme.invalid/a.fowt#chain" | 27 | local files only
          keelwind:Anchor | keelwind:Anker | 20 | Anker
          keelwind:Anchor | keelwind:Site | 20 | cannot hold a site
          xsi:type="keelwind:Anchor" | name="a" | 20 | xsi:type
          </lines> | 850</lines> | 29 | text stands outside
          </lines> | </line> | 29 | not well formed
          <!-- as laid --> | <layout/><layout/> | 17 | given twice
          <keelwind:Project | <!DOCTYPE x [<!ENTITY e SYSTEM "a.txt">]><keelwind:Project | 2 | DOCTYPE
          """)
  void aFaultGivesLineAndReason(String good, String bad, int line, String reason) throws Exception {
    Path file = write("a.fowt", FILE.replace(good, bad));
    InputException fault = assertThrows(InputException.class, () -> ProjectFiles.load(file));
    assertTrue(fault.reason().contains(reason), fault.getMessage());
    assertEquals(line, fault.line(), fault.getMessage());
    assertEquals(file, fault.file());
  }

  @Test
  void aFileCutAnywhereIsRefused() throws Exception {
    for (int length = 0; length < FILE.strip().length(); length += 7) {
      Path file = write("a.fowt", FILE.substring(0, length));
      InputException fault = assertThrows(InputException.class, () -> ProjectFiles.load(file));
      assertTrue(fault.line() > 0, fault.getMessage());
    }
  }

  @Test
  void deepNestingIsRefused() throws Exception {
    Path file =
        write(
            "a.fowt",
            FILE.replace(
                "  <sites",
                "<extensions xmlns:a='urn:a' xsi:type='a:B'>" + "<c>".repeat(100_000) + "<sites"));
    InputException fault = assertThrows(InputException.class, () -> ProjectFiles.load(file));
    assertTrue(fault.reason().contains("64 deep"), fault.getMessage());
  }

  @Test
  void aModelThatCouldNotBeReadBackIsNotWritten() throws Exception {
    Path file = write("a.fowt", FILE);
    Project project = ProjectFiles.load(file);
    project.getSites().get(0).setWaterDepth(Double.NaN);
    assertThrows(InputException.class, () -> ProjectFiles.save(project));
    assertArrayEquals(FILE.getBytes(UTF_8), Files.readAllBytes(file));
  }
}
