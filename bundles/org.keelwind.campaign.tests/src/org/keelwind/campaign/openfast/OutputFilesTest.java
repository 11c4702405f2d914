package org.keelwind.campaign.openfast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Check;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Verdict;
import org.keelwind.campaign.plan.Dlc;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.summary.Names;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.core.design.Farm;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.testing.designs.Design;

/** On synthetic output in OpenFAST's text format. */
class OutputFilesTest {
  private static final PlannedRun RUN =
      new PlannedRun(
          "trial",
          Dlc.values()[0],
          "trial",
          PlannedRun.Role.JUDGED,
          Scenario.calm(10),
          2,
          10,
          PlannedRun.Occurrence.NONE);

  private final Design design = Design.example("oc4");
  @TempDir Path root;

  private <T> T withFiles(Function<OutputFiles, T> use) {
    return design.inRun(
        context -> use.apply(new OutputFiles(context, Farm.of(context).designs().get(0), root)));
  }

  private void write(String pitchUnit, IntStream rows) throws IOException {
    String head =
        "\n"
            + withFiles(files -> files.title(RUN))
            + "\n\nTime\tPtfmRoll\tPtfmPitch\tTwrBsMyt\n(s)\t(deg)\t("
            + pitchUnit
            + ")\t(kN-m)\n";
    Files.createDirectories(root.resolve("trial"));
    Files.writeString(
        root.resolve("trial/run.out"),
        rows.mapToObj(i -> i / 20.0 + "\t0.0\t" + i / 50.0 + "\t7.0\n")
            .collect(Collectors.joining("", head, "")));
  }

  private RunSummary summary() {
    return withFiles(files -> files.summary(RUN));
  }

  private void assertRefused(String why) {
    String message = assertThrows(NotAssessedException.class, this::summary).getMessage();
    assertTrue(message.contains(why), message);
  }

  @Test
  void derivesTheTiltAndInventsNoChannel() throws IOException {
    write("deg", IntStream.rangeClosed(0, 200));
    RunSummary summary = summary();
    assertEquals(4, summary.channels().get(Names.TILT).high().value(), 1e-6);
    assertEquals(7000, summary.channels().get("TwrBsMyt").mean(), 1e-6);
    assertFalse(summary.channels().containsKey("FairTen1"));
  }

  @Test
  void channelThatOpenFastCallsInvalidIsMissing() throws IOException {
    write("INVALID", IntStream.rangeClosed(0, 200));
    assertFalse(summary().channels().containsKey(Names.TILT));
  }

  @Test
  void refusesOutputThatIsAbsentCutHoledOrStale() throws IOException {
    assertRefused("has no output");
    write("deg", IntStream.rangeClosed(0, 190));
    assertRefused("does not cover");
    write("deg", IntStream.rangeClosed(0, 200).filter(i -> i < 90 || i > 100));
    assertRefused("no rows");
    write("deg", IntStream.rangeClosed(0, 200));
    design.site().setWaterDensity(1030.0);
    assertRefused("another model");
  }

  @Test
  void nothingPassesWithoutOutput() {
    List<Check> checks =
        design.run("campaign-evaluate", "decks", root.toString(), "preset", "reduced").checks();
    assertFalse(checks.isEmpty());
    assertTrue(checks.stream().noneMatch(check -> check.verdict() == Verdict.PASS));
    assertTrue(checks.stream().allMatch(check -> check.message().contains("rests on OpenFAST")));
  }
}
