package org.keelwind.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.Checkout;
import org.keelwind.testing.designs.Design;

class CommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "waterDepth=\"200\", 0, 0",
    "waterDepth=\"400\", 1, 1",
    "name=\"no depth\", 0, 1",
    "waterDepth=\"-1\", 1, 1",
    "waterDepth=\"deep\", 2, 2",
    "waterDepth=\"666\", 3, 3"
  })
  void theExitStatusTellsWhatHappened(String site, int plain, int strict) throws Exception {
    Path file = Session.project(folder, site);
    assertEquals(plain, Session.of("check", file).status());
    assertEquals(strict, Session.of("check", folder, "--strict").status());
  }

  @Test
  void aProposalIsSavedOnlyOnRequestAndNeverOverAForeignFile() throws Exception {
    Path file = Session.project(folder, "waterDepth=\"200\"");
    assertTrue(Session.of("run", "acme", file).out().contains("Halve the depth"));
    assertEquals(200, ProjectFiles.load(file).getSites().get(0).getWaterDepth());
    assertEquals(0, Session.of("run", "acme", "--apply", file).status());
    assertEquals(100, ProjectFiles.load(file).getSites().get(0).getWaterDepth());

    Path foreign = Files.writeString(folder.resolve("foreign.txt"), "depth 50");
    assertEquals(2, Session.of("run", "acme", foreign, "--apply").status());
    assertEquals("depth 50", Files.readString(foreign));
  }

  @Test
  void aBrokenPlugInLeavesTheOtherChecksStanding() throws Exception {
    Session session = Session.of("check", Session.project(folder, "waterDepth=\"666\""));
    assertTrue(session.out().contains("keelwind.fault"), session.out());
    assertTrue(session.out().contains("PASS           model.range"), session.out());
    assertTrue(session.err().contains("boom"), session.err());
  }

  @Test
  void aBadFileGivesFileLineAndReasonAndIsLeftAlone() throws Exception {
    Path file = Session.project(folder, "waterDepht=\"200\"");
    String before = Files.readString(file);
    Session session = Session.of("check", file);
    assertEquals(
        "keelwind: " + file + ":3: 'waterDepht' is not known in a site; expected 'waterDepth'",
        session.err().strip());
    assertEquals("", session.out());

    Path foreign = Files.writeString(folder.resolve("foreign.txt"), "depth 50");
    assertEquals(2, Session.of("import", foreign, "--out", file).status());
    assertEquals(2, Session.of("check", foreign, "--out", file).status());
    assertEquals(before, Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check | Missing required",
        "check FILE --only acme.dept | names no rule",
        "check FILE --format xml | --format",
        "check nowhere.fowt | no such file",
        "run nothing FILE | installed: model, acme",
        "run acme | an analysis and one input",
        "run acme FILE --shfit 1,2 | it has --shift",
        "run acme FILE --shift 1 | expected X,Y",
        "run acme FILE --shift NaN,1 | finite",
        "run acme FILE --shift | needs a value",
        "run acme FILE --shift 1,2 --shift 3,4 | more than once",
        "run acme FILE --format csv --table none | [names]",
        "export FILE --to paper --out x | no export format",
        "dance | dance"
      })
  void badUsageIsRefusedWithItsReason(String line, String reason) throws Exception {
    Path file = Session.project(folder, "waterDepth=\"200\"");
    Session session =
        Session.of(
            Arrays.stream(line.split(" "))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray());
    assertEquals(2, session.status());
    assertTrue(session.err().contains(reason), session.err());
  }

  @Test
  void runNamesAMissingInputWithStatus2() throws Exception {
    Session session = Session.of("run", "acme", Session.project(folder, ""));
    assertEquals(2, session.status());
    assertTrue(session.err().contains("(my project.fowt:3) has no water depth"), session.err());
  }

  @Test
  void anyFileThatAnImporterReadsIsAnInput() throws Exception {
    Path foreign = Files.writeString(folder.resolve("foreign"), "depth 50");
    Session session = Session.of("run", "acme", foreign, "--shift", "-1,2", "--format", "json");
    assertEquals(
        "{\"depth\":50,\"unknown\":null,\"shift\":[-1,2]}",
        session.json().get("values").toString());
    assertEquals("assumed: a level seabed", session.err().strip());
    assertEquals(2, Session.of("run", "acme", Files.writeString(foreign, "prose")).status());
  }

  @Test
  void ofTwoImportedFilesTheLaterWinsAndSaysSo() throws Exception {
    Path first = Files.writeString(folder.resolve("first"), "depth 50");
    Path second = Files.writeString(folder.resolve("second"), "depth 70");
    Path out = folder.resolve("new/p.fowt");
    Session session = Session.of("import", first, second, "--out", out);
    assertEquals(0, session.status(), session.err());
    assertTrue(session.err().contains("dropped: the earlier water depth"), session.err());
    Design design = new Design(ProjectFiles.load(out));
    assertEquals(70, design.site().getWaterDepth());
    assertEquals(1, design.project().getFloaters().size());
    assertEquals(0, Session.of("import", first, "--out", out, "--force").status());
  }

  @Test
  void listShowsRulesAndOptions() {
    Session session = Session.of("list", "--format", "json");
    assertTrue(session.json().get("rules").toString().contains("acme.depth"));
    assertTrue(Session.of("list").out().contains("--shift X,Y"));
  }

  @Test
  void theVersionIsTheBuilds() throws Exception {
    String version = Session.of("--version").out().strip().replace("Keelwind ", "");
    assertTrue(
        Files.readString(Checkout.path("pom.xml")).contains("<version>" + version + "-SNAPSHOT"));
  }
}
