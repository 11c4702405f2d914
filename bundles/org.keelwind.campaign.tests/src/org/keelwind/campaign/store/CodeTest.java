package org.keelwind.campaign.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelwind.campaign.verdicts.LimitStates;

class CodeTest {
  private final Set<String> ofRuns = Code.reachedFrom(SolverVersion.ENTRIES.toArray(String[]::new));

  private static List<String> among(Set<String> classes, String... parts) {
    return Stream.of(parts)
        .filter(part -> classes.stream().anyMatch(name -> name.contains(part)))
        .toList();
  }

  @Test
  void aResultRestsOnTheSimulatorAndTheSummary() {
    String[] needed =
        "/TimeLoop /WaterChannels /Rainflow /SummaryBytes /IntactSummary /LineCatalogue /TowerImpl /lumped/ /aero/ /control/ /waves/ /PlugInRotor"
            .split(" ");
    assertEquals(List.of(needed), among(ofRuns, needed));
  }

  @Test
  void onlyTheKeptVerdictsRestOnTheJudging() {
    String[] judging = "/verdicts/ /ShellBuckling /LongTermLoad /Factors /Planner".split(" ");
    assertEquals(List.of(), among(ofRuns, judging));
    assertEquals(List.of(), among(ofRuns, "/deck/", "/evidence/", "/Slurm"));
    assertEquals(List.of(judging), among(Code.reachedFrom(LimitStates.class.getName()), judging));
  }

  @Test
  void noClassOfARunIsLoadedByAComputedName() {
    for (String name : ofRuns) {
      byte[] bytes = Code.read(Code.BUNDLES.get(name.split("/")[2]), name + ".class").orElseThrow();
      var text = new String(bytes, StandardCharsets.ISO_8859_1);
      assertTrue(
          Stream.of("(Ljava/lang/String;)Ljava/lang/Class;", "java/util/ServiceLoader")
              .noneMatch(text::contains),
          name);
    }
  }

  @Test
  void aRenamedEntryIsAFault() {
    assertThrows(IllegalStateException.class, () -> Code.hashFrom("org.keelwind.core.Gone"));
  }
}
