package org.keelwind.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FormatsTest {
  @TempDir Path folder;

  private Path failing() throws IOException {
    return Session.project(folder, "waterDepth=\"450\"");
  }

  private static Document xml(Session session) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(session.out())));
  }

  @Test
  void jsonHasTheKeysOfTheContract() throws Exception {
    JsonArray checks =
        Session.of("check", failing(), "--only", "acme", "--format", "json")
            .json()
            .getAsJsonArray("checks");
    JsonObject check = checks.get(0).getAsJsonObject();
    assertEquals(
        List.of("acme.depth", "6.3", "site", "fail", "450", "300", "1.5", Session.HOSTILE, "3"),
        Stream.of(
                "rule",
                "clause",
                "element",
                "verdict",
                "demand",
                "capacity",
                "utilisation",
                "message",
                "line")
            .map(key -> check.get(key).getAsString())
            .toList());
    JsonObject result = Session.of("run", "acme", failing(), "--format", "json").json();
    assertTrue(
        result.keySet().containsAll(List.of("analysis", "values", "units", "tables", "checks")));
    assertEquals("m", result.getAsJsonObject("units").get("depth").getAsString());
  }

  @Test
  void junitIsWellFormedWhateverTheText() throws Exception {
    Document report = xml(Session.of("check", failing(), "--format", "junit"));
    assertEquals("4", report.getDocumentElement().getAttribute("tests"));
    assertEquals("1", report.getDocumentElement().getAttribute("failures"));
    assertEquals(
        "fail: =1+1 <script>\"& ",
        ((Element) report.getElementsByTagName("failure").item(0)).getAttribute("message"));
  }

  @Test
  void junitNeverShowsWhatIsNotAssessedAsPassed() throws Exception {
    Path file = Session.project(folder, "");
    assertEquals(
        "2",
        xml(Session.of("check", file, "--format", "junit"))
            .getDocumentElement()
            .getAttribute("skipped"));
    assertEquals(
        "2",
        xml(Session.of("check", file, "--format", "junit", "--strict"))
            .getDocumentElement()
            .getAttribute("failures"));
    Path broken = Session.project(folder, "waterDepth=\"666\"");
    assertEquals(
        "1",
        xml(Session.of("check", broken, "--format", "junit"))
            .getDocumentElement()
            .getAttribute("errors"));
  }

  @Test
  void sarifPointsAtTheLine() throws Exception {
    JsonObject run =
        Session.of("check", failing(), "--format", "sarif")
            .json()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    assertEquals(1, run.getAsJsonArray("results").size());
    JsonObject result = run.getAsJsonArray("results").get(0).getAsJsonObject();
    assertEquals("error", result.get("level").getAsString());
    String location = result.get("locations").toString();
    assertTrue(location.contains("my%20project.fowt\"},\"region\":{\"startLine\":3}"), location);
  }

  @Test
  void csvKeepsTextFromBecomingAFormula() throws Exception {
    Path out = folder.resolve("names.csv");
    Session.of("run", "acme", failing(), "--format", "csv", "--table", "names", "--out", out);
    assertEquals("name,z [m]\n\"'=1+1 <script>\"\"&\u0007\",-450\n", Files.readString(out));
    assertEquals(
        "key,value,unit\ndepth,450,m\nunknown,,\nshift[0],0,m\nshift[1],0,m\n",
        Session.of("run", "acme", failing(), "--format", "csv").out());
  }
}
