package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.core.simulation.water.Hydrodynamics;
import org.keelwind.core.simulation.water.WaterModels;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.hydro.DragElement;
import org.keelwind.physics.hydro.Excitation;
import org.keelwind.physics.hydro.Qtf;
import org.keelwind.physics.hydro.Radiation;
import org.keelwind.physics.hydro.RadiationFit;
import org.keelwind.physics.hydro.WaterLoad;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

/** The water of imported decks, against OpenFAST's series and the decks' own files. */
class DeckWaterTest {
  private static final Map<String, Design> DECKS = new HashMap<>();

  private static <T> T inDeck(String deck, Function<AnalysisContext, T> work)
      throws InputException {
    if (!DECKS.containsKey(deck)) {
      DECKS.put(deck, new Design(Imported.named(deck).project()));
    }
    return DECKS.get(deck).inRun(work);
  }

  private static Hydrodynamics hull(AnalysisContext context, boolean coefficients) {
    return Hydrodynamics.of(context, Farm.chosen(context), coefficients, Fouling.CLEAN);
  }

  private static WaterLoad water(String deck, Scenario scenario) throws InputException {
    return inDeck(
        deck,
        context -> {
          try {
            return WaterModels.of(context, Farm.chosen(context), scenario);
          } catch (InputException e) {
            throw new AssertionError(e);
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"oc4,oc4_u12", "volturnus,volturnus_u14"})
  void replayedWavesExciteAsInOpenFast(String deck, String run) throws InputException {
    String stem = "reference/expected/coupled/" + run;
    var sea =
        new SeaCase(
            List.of(),
            Shared.path(stem + "_wave_components.csv").toString(),
            SeaCase.Current.NONE,
            0);
    WaterLoad water = water(deck, Scenario.calm(600).with(sea));
    List<String> names = water.channels().stream().map(Channel::name).toList();
    String[] columns = {"Wave1Elev_m", "B1WvsF1xi_N", "B1WvsF1zi_N", "B1WvsM1yi_Nm"};
    double[] miss = new double[columns.length];
    double[] size = new double[columns.length];
    double[] row = new double[names.size()];
    var motion = new Motion();
    for (Map<String, String> expected : Shared.rows(stem + "_series.csv")) {
      motion.time = Double.parseDouble(expected.get("Time_s"));
      water.advance(motion, new double[6]);
      water.read(row, 0);
      for (int i = 0; i < columns.length; i++) {
        double wanted = Double.parseDouble(expected.get(columns[i]));
        miss[i] += Math.pow(row[names.indexOf(columns[i].split("_")[0])] - wanted, 2);
        size[i] += wanted * wanted;
      }
    }
    for (int i = 0; i < columns.length; i++) {
      assertEquals(0, Math.sqrt(miss[i] / size[i]), 1e-4, columns[i]);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"oc4", "volturnus", "spar", "tlp", "barge"})
  void radiationFitsClosely(String deck) throws InputException {
    RadiationFit fit = inDeck(deck, context -> hull(context, true).radiationFit());
    Radiation data = inDeck(deck, context -> hull(context, true).radiation());
    assertFalse(fit.smoothed());
    for (int i : new int[] {0, 14, 28}) {
      for (double frequency : new double[] {0.05, 0.2, 0.4}) {
        double mass = data.addedMass(frequency)[i];
        assertEquals(mass, fit.model().addedMass(frequency)[i], 0.01 * mass);
        assertEquals(
            data.damping(frequency)[i], fit.model().damping(frequency)[i], 0.01 * mass * frequency);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.8, 1.2})
  void stripTheoryGivesTheSparsPanelCodeLoads(double frequency) throws InputException {
    double[] panels =
        inDeck("spar", context -> hull(context, true).excitation().at(frequency, 0.6));
    double[] strips =
        inDeck("spar", context -> hull(context, false).excitation().at(frequency, 0.6));
    for (int i : new int[] {0, 1, 3, 4}) {
      double miss = Math.hypot(strips[i] - panels[i], strips[6 + i] - panels[6 + i]);
      assertEquals(0, miss / Math.hypot(panels[i], panels[6 + i]), 0.07, "freedom " + i);
    }
  }

  @Test
  void theSemisSymmetryGivesTheHeadingsThatItsFileLacks() throws InputException {
    Excitation excitation = inDeck("oc4", context -> hull(context, true).excitation());
    double[] given = excitation.at(0.7, Math.toRadians(30));
    double[] mirrored = excitation.at(0.7, Math.toRadians(-30));
    assertTrue(IntStream.range(0, 360).allMatch(d -> excitation.covers(Math.toRadians(d))));
    for (int i = 0; i < 12; i++) {
      assertEquals(i % 2 == 0 ? given[i] : -given[i], mirrored[i], 1e-6 * Math.abs(given[i]));
    }
  }

  @Test
  void decksKeepTheirSecondOrderChoices() throws InputException {
    assertTrue(inDeck("oc4", context -> hull(context, true).sumFrequency()).isPresent());
    assertTrue(inDeck("volturnus", context -> hull(context, true).sumFrequency()).isEmpty());
    assertTrue(inDeck("spar", context -> hull(context, true).drift()).isEmpty());
    Qtf drift = inDeck("volturnus", context -> hull(context, true).drift()).orElseThrow();
    // The first row of its .12d file.
    assertEquals(0.401132 * 1025 * 9.81, drift.mean(2 * Math.PI / 25.133, 0)[0], 1);
  }

  @Test
  void theSemisHeavePlatesDragAsInHydroDyn() throws InputException {
    List<DragElement> drag = inDeck("oc4", context -> hull(context, true).drag());
    double expected = 3 * 1025 * 9.6 * Math.PI * 12 * 12 / 4;
    assertEquals(expected, drag.stream().mapToDouble(e -> e.factors().z()).sum(), 1e-3 * expected);
  }
}
