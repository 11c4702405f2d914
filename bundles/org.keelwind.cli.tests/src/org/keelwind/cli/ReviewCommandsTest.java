package org.keelwind.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.Check;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.model.Project;
import org.keelwind.report.review.Review;
import org.keelwind.testing.designs.Design;

class ReviewCommandsTest {
  @TempDir Path folder;

  private Path depth(Object metres) throws IOException {
    return Session.project(
        Files.createDirectories(folder.resolve("at " + metres)), "waterDepth=\"" + metres + "\"");
  }

  /** Accepts the depth of 450 m, as a user would. */
  private Path accepted() throws IOException {
    Path file = folder.resolve("accepted.json");
    assertEquals(1, Session.of("check", depth(450), "--accepted", file, "--draft").status());
    assertEquals(1, Session.of("check", depth(450), "--accepted", file, "--draft").status());
    assertEquals(1, Files.readString(file).split("\"rule\"").length - 1);
    Session bare = Session.of("check", depth(450), "--accepted", file);
    assertEquals(2, bare.status());
    assertTrue(
        bare.err().contains("accepted.json:3: the entry for acme.depth on 'site' has no reason"),
        bare.err());
    return Files.writeString(
        file, Files.readString(file).replace("\"reason\": \"\"", "\"reason\": \"Known <b>\""));
  }

  @Test
  void onlyANewOrWorseFindingFails() throws Exception {
    Path file = accepted();
    assertEquals(0, Session.of("check", depth(400), "--accepted", file).status());
    Session worse = Session.of("check", depth(451), "--accepted", file);
    assertEquals(1, worse.status());
    assertTrue(
        worse
            .err()
            .contains(
                "up to a utilisation of 1.5, and the finding is now fail at a utilisation of 1.503"),
        worse.err());
    Session mended = Session.of("check", depth(200), "--accepted", file, "--format", "json");
    assertEquals(0, mended.status());
    assertTrue(mended.json().get("stale").toString().contains("the verdict is now pass"));
    assertEquals("", Session.of("check", depth(450), "--accepted", file, "--only", "model").err());
    assertEquals(3, Session.of("check", depth(666), "--accepted", file).status());
    assertEquals(
        2, Session.of("check", depth(450), "--accepted", folder.resolve("absent.json")).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          text | 1 fail (1 accepted) | ACCEPTED: Known <b>
          json | "verdict": "fail" | "accepted": "Known <b>"
          junit | <skipped message="fail: | Accepted: Known &lt;b&gt;
          sarif | "text": "fail, site: | "justification": "Known <b>"
          """)
  void anAcceptedFindingStaysAFailInEveryFormat(String format, String verdict, String reason)
      throws Exception {
    Session session = Session.of("check", depth(450), "--accepted", accepted(), "--format", format);
    assertEquals(0, session.status());
    assertTrue(session.out().contains(verdict) && session.out().contains(reason), session.out());
  }

  @Test
  void aReportIsWrittenWhateverTheVerdictsButNotOverAnInput() throws Exception {
    Path out = folder.resolve("r.html");
    assertEquals(1, Session.of("report", depth(450), "--out", out).status());
    assertTrue(Files.readString(out).contains("=1+1 &lt;script&gt;"));
    Path accepted = accepted();
    assertEquals(
        0, Session.of("report", depth(450), "--out", out, "--accepted", accepted).status());
    assertTrue(Files.readString(out).contains("Known &lt;b&gt;"));
    assertEquals(3, Session.of("report", depth(666), "--out", out).status());
    assertTrue(Files.readString(out).contains("keelwind.fault"));
    assertEquals(2, Session.of("report", depth(200), "--out", accepted).status());
    assertEquals(2, Session.of("report", depth(200), "--out", depth(200)).status());
  }

  @ParameterizedTest
  @CsvSource({
    "200,200,0,0",
    "200,250,0,1",
    "200,450,1,1",
    "400,450,1,1",
    "450,400,0,1",
    "200,666,3,3",
    "200,x,2,2"
  })
  void diffFailsOnWhatGotWorse(String before, String after, int status, int onAnyChange)
      throws Exception {
    assertEquals(status, Session.of("diff", depth(before), depth(after)).status());
    assertEquals(
        onAnyChange, Session.of("diff", depth(before), depth(after), "--any-change").status());
  }

  @Test
  void theReportHasJustTheVerdictsOfCheck() {
    Project project = Design.example("oc4").project();
    project.getLayout().getUnits().subList(1, 4).clear();
    project.getLayout().getSite().setSeaStates(null); // leaves the plan of the load cases short
    var review =
        new Review(PlugIns.installed(), project, Set.of(), Optional.empty(), Progress.NONE);
    try (Run run = new Run(PlugIns.installed(), project, Progress.NONE)) {
      assertEquals(
          run.check(RuleSelection.ALL).stream()
              .flatMap(one -> one.result().checks().stream())
              .map(Check::toString)
              .toList(),
          review.findings().stream().map(one -> one.check().toString()).toList());
    }
  }

  @Test
  void diffNamesInputsWithUnitsAndVerdictsWithFigures() throws Exception {
    String text = Session.of("diff", depth(150), depth(450)).out();
    assertTrue(text.contains("  site (Site)\n    waterDepth: 150 m -> 450 m\n"), text);
    assertTrue(
        text.contains(
            "WORSE    acme.depth  site  pass 0.500 (150 m / 300 m) -> fail 1.500 (450 m / 300 m)"),
        text);
    JsonObject json = Session.of("diff", depth(150), depth(450), "--format", "json").json();
    assertEquals(
        JsonParser.parseString(
            "[{change: changed, element: site, type: Site, property: waterDepth, before: 150, after: 450, unit: m}]"),
        json.get("inputs"));
    assertEquals(1, json.getAsJsonObject("summary").get("worse").getAsInt());
  }
}
