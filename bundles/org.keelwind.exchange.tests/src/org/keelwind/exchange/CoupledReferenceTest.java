package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

/** Imported decks against OpenFAST's recorded answers. */
class CoupledReferenceTest {
  private static final String EXPECTED = "reference/expected/";
  private static final List<String> FREEDOMS =
      List.of("surge", "sway", "heave", "roll", "pitch", "yaw");
  private static final List<String> JUDGED =
      List.of(
          "PtfmSurge",
          "PtfmHeave",
          "PtfmPitch",
          "FAIRTEN1",
          "FAIRTEN2",
          "FAIRTEN3",
          "TwrBsMyt",
          "RootMyb1",
          "RotSpeed",
          "GenPwr");

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "volturnus"})
  void decaysHaveOpenFastsPeriodsAndPeaks(String deck) throws InputException {
    Simulated rest = Simulated.of(Simulated.deck(deck), "rigid=yes", "duration=0.1");
    var decays = Shared.rows(EXPECTED + "decay/" + deck + "_periods.csv");
    assertEquals(4, decays.size());
    for (Map<String, String> decay : decays) {
      String freedom = decay.get("dof");
      String[] pose = {"0", "0", "0", "0", "0", "0"};
      pose[FREEDOMS.indexOf(freedom)] = decay.get("initial");
      double period = number(decay, "period_s");
      int cycles = (int) number(decay, "cycles_used");
      Simulated run =
          Simulated.of(
              Simulated.deck(deck),
              "rigid=yes",
              "start=" + String.join(",", pose),
              "duration=" + (cycles + 0.6) * period);
      double level = rest.mean("Ptfm" + freedom, 0);
      double[] swing =
          Arrays.stream(run.channel("Ptfm" + freedom, 0)).map(x -> x - level).toArray();
      List<Integer> falls = falls(swing);
      double found = (falls.get(cycles) - falls.get(0)) * run.step() / cycles;
      double first = Arrays.stream(swing, falls.get(0), falls.get(1)).max().orElseThrow();
      double second = Arrays.stream(swing, falls.get(1), falls.get(2)).max().orElseThrow();
      String name = deck + " " + freedom;
      System.out.printf(
          Locale.ROOT, "%s: period %.2f s, peaks %.3f and %.3f%n", name, found, first, second);
      assertEquals(period, found, 0.03 * period, name);
      assertEquals(1, first / number(decay, "first_peak_above_equilibrium"), 0.1, name);
      assertEquals(1, second / number(decay, "second_peak_above_equilibrium"), 0.1, name);
    }
  }

  /** The steps at which it has fallen through zero. */
  private static List<Integer> falls(double[] swing) {
    List<Integer> falls = new ArrayList<>();
    for (int i = 1; i < swing.length; i++) {
      if (swing[i - 1] > 0 && swing[i] <= 0) {
        falls.add(i);
      }
    }
    return falls;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "oc4; oc4_u12; 7,0,0,0,2.8,0; 12.1,3.8",
        "volturnus; volturnus_u14; 13,0,0,0,2,0; 7.56,10"
      })
  void replaysHaveOpenFastsStatistics(String deck, String name, String pose, String rotor)
      throws InputException {
    String stem = EXPECTED + "coupled/" + name;
    Simulated run =
        Simulated.of(
            Simulated.deck(deck),
            "duration=600",
            "first-order=yes",
            "start=" + pose,
            "start-rotor=" + rotor,
            "wind-file=" + Shared.path(stem + "_wind.wnd"),
            "wave-components=" + Shared.path(stem + "_wave_components.csv"));
    var rows =
        Shared.rows(stem + "_stats.csv").stream()
            .filter(row -> JUDGED.contains(row.get("channel")))
            .toList();
    assertEquals(JUDGED.size(), rows.size());
    for (Map<String, String> row : rows) {
      String channel = row.get("channel");
      double mean = number(row, "mean");
      double deviation = number(row, "std");
      double allowed = Math.max(0.05 * Math.abs(mean), 0.1 * deviation);
      assertEquals(mean, run.mean(channel, 200), allowed, "mean of " + channel);
      assertEquals(1, run.deviation(channel, 200) / deviation, 0.1, "deviation of " + channel);
      assertEquals(1, run.most(channel, 200) / number(row, "max"), 0.1, "maximum of " + channel);
    }
  }

  @Test
  void bargeTakesItsWavesOnTheDecksGrid() throws InputException {
    PotentialFlow flow = new Design(Simulated.deck("barge")).floater().getCoefficients();
    assertEquals(15, flow.getWaveGridSpacing());
    assertEquals(30, flow.getWaveGridReach());
  }

  @ParameterizedTest
  @ValueSource(strings = {"spar", "tlp", "barge"})
  void otherDecksMakeRatedPowerInAFullFieldAndWaves(String deck) throws InputException {
    Simulated run =
        Simulated.of(
            Simulated.deck(deck), "duration=100", "wind=18", "turbulence=0.1", "hs=3", "tp=8");
    assertEquals(5000, run.mean("GenPwr", 0), 250);
    assertEquals(12.1, run.mean("RotSpeed", 0), 0.6);
    assertTrue(run.mean("PtfmSurge", 0) > 1, "it is pushed downwind");
  }
}
