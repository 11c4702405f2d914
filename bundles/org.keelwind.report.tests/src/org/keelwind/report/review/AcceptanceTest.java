package org.keelwind.report.review;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.Check;
import org.keelwind.api.Location;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.core.engine.Outcome;
import org.keelwind.model.file.InputException;
import org.keelwind.report.diff.VerdictChange;
import org.keelwind.testing.designs.Design;

class AcceptanceTest {
  private static final Rule GM = new Rule("gm", "15.2", "Upright", "GM ≥ 1 m");

  @TempDir Path folder;

  private static Check.Builder on() {
    return GM.on(new Location("unit", Optional.empty(), 0, ""));
  }

  private static Check gm(String condition, double height) {
    return on().compare(1, height, "m").judge("In '" + condition + "', GM is " + height + " m.");
  }

  private static List<Finding> findings(Check... checks) {
    var outcome =
        new Outcome("a", Result.builder().checks(List.of(checks)).build(), Optional.empty());
    return Finding.of(List.of(outcome), new Places(Design.bare().project()));
  }

  /** Which of the later checks a file drafted from the earlier ones accepts. */
  private List<Boolean> accepted(List<Check> earlier, Check... later) throws Exception {
    Path file = folder.resolve("a.json");
    new AcceptedFile(file, List.of()).writeWith(findings(earlier.toArray(Check[]::new)));
    Files.writeString(
        file, Files.readString(file).replace("\"reason\": \"\"", "\"reason\": \"Known\""));
    var acceptance = new Acceptance(AcceptedFile.read(file), findings(later), true);
    return Stream.of(later).map(acceptance::accepts).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "0.7,0.7,true",
    "0.7,0.8,true",
    "0.7,0.699,false",
    "0.7,-1,false",
    "-1,-1,true",
    "-1,0.5,true",
    "-1,-1.01,false",
    "0.7,2,false",
    "0.7,NaN,false"
  })
  void aFindingIsAcceptedUntilItGetsWorse(double then, double now, boolean expected)
      throws Exception {
    assertEquals(List.of(expected), accepted(List.of(gm("tow", then)), gm("tow", now)));
  }

  @Test
  void anEntryCoversNeitherAnotherConditionNorASecondFinding() throws Exception {
    assertEquals(
        List.of(false, false), accepted(List.of(gm("tow", 0.5)), gm("tow", 2), gm("storm", 0.9)));
    assertEquals(
        List.of(true, false), accepted(List.of(gm("tow", 0.5)), gm("tow", 0.5), gm("tow", 0.6)));
  }

  @Test
  void aFindingWithoutFiguresMustKeepItsWords() throws Exception {
    assertEquals(List.of(true), accepted(List.of(on().fail("2 leak.")), on().fail("2 leak.")));
    assertEquals(List.of(false), accepted(List.of(on().fail("2 leak.")), on().fail("3 leak.")));
    assertEquals(List.of(false), accepted(List.of(on().notAssessed("Hm.")), on().fail("Hm.")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "verdict":"fail","utilisation":2 | has no reason
          "verdict":"fail","utilisation":2,"reason":" " | has no reason
          "verdict":"fail","reason":"x" | to tell when the finding gets worse
          "verdict":"pass","utilisation":2,"reason":"x" | needs a "verdict"
          "verdict":"fail","utilization":2,"reason":"x" | "utilization" is not known
          "verdict":"fail","utilisation":"1,2","reason":"x" | wrong kind of value
          "verdict":"fail","utilisation":1,"utilisation":9,"reason":"x" | given twice
          "verdict":"fail" "reason":"x" | comma
          "reason":[[[[1]]]] | wrong kind of value
          """)
  void aBadEntryIsRefusedWithItsLine(String keys, String cause) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.json"),
            "{\"accepted\": [\n\n{\"rule\":\"gm\",\"element\":\"unit\"," + keys + "}\n]}",
            StandardCharsets.UTF_16);
    InputException refusal = assertThrows(InputException.class, () -> AcceptedFile.read(file));
    assertEquals(3, refusal.line());
    assertTrue(refusal.reason().contains(cause), refusal.reason());
  }

  @Test
  void revisionsArePairedByConditionAndALostFailIsNoImprovement() {
    List<VerdictChange> changes =
        VerdictChange.between(
            findings(gm("tow", 0.5), gm("storm", 2), gm("ice", 3), gm("calm", 4)),
            findings(gm("new", 5), gm("calm", 4), gm("storm", 0.9), gm("tow", 0.8)));
    assertEquals(
        List.of("worse 'storm'", "better 'tow'", "removed 'ice'", "added 'new'"),
        changes.stream()
            .map(one -> one.trend().key() + " " + Finding.subject(one.latest().message()))
            .toList());
    assertEquals(
        VerdictChange.Trend.WORSE,
        VerdictChange.between(findings(gm("tow", 0.5)), findings(on().notAssessed("No mass.")))
            .get(0)
            .trend());
  }
}
