package org.keelwind.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelwind.api.Result;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.Imports;
import org.keelwind.model.Project;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.Shared;

/** A file as the product imports it, with the notes that the user gets. */
record Imported(Project project, List<String> notes) {
  static final PlugIns PLUG_INS = PlugIns.installed();

  static Imported of(Path file) throws InputException {
    var notes = new ExchangeNotes();
    return new Imported(new Imports(PLUG_INS).read(List.of(file), notes), notes.notes());
  }

  /** A deck or design by a short name. */
  static Path path(String name) {
    return Shared.path(
        "reference/"
            + switch (name) {
              case "oc4" -> "nrel5mw-floating/5MW_OC4Semi_WSt_WavesWN/5MW_OC4Semi_WSt_WavesWN.fst";
              case "spar" ->
                  "nrel5mw-floating/5MW_OC3Spar_DLL_WTurb_WavesIrr/5MW_OC3Spar_DLL_WTurb_WavesIrr.fst";
              case "barge" ->
                  "nrel5mw-floating/5MW_ITIBarge_DLL_WTurb_WavesIrr/5MW_ITIBarge_DLL_WTurb_WavesIrr.fst";
              case "tlp" ->
                  "nrel5mw-floating/5MW_TLP_DLL_WTurb_WavesIrr_WavesMulti/5MW_TLP_DLL_WTurb_WavesIrr_WavesMulti.fst";
              case "volturnus" ->
                  "iea15-volturnus/IEA-15-240-RWT-UMaineSemi/IEA-15-240-RWT-UMaineSemi.fst";
              default -> name;
            });
  }

  static Imported named(String name) throws InputException {
    return of(path(name));
  }

  Unit unit() {
    return project.getLayout().getUnits().get(0);
  }

  /** Options come in pairs of name and value. */
  Result run(String analysis, String... options) {
    Map<String, List<String>> typed = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      typed.put(options[i], List.of(options[i + 1]));
    }
    try (Run run = new Run(PLUG_INS, project, Progress.NONE)) {
      Outcome outcome = run.analyse(analysis, new Options(typed));
      assertEquals(Optional.empty(), outcome.obstacle());
      return outcome.result();
    }
  }

  void assertNoted(String part) {
    assertTrue(notes.stream().anyMatch(note -> note.contains(part)), part + " in " + notes);
  }

  static double[] value(Result result, String key) {
    return result.value(key).orElseThrow(() -> new AssertionError(key + result.notes())).numbers();
  }

  static void assertWithin(double share, double expected, double actual, String what) {
    assertEquals(expected, actual, share * Math.abs(expected), what);
  }

  /** Expects a fault with these words at a line. */
  static void assertRefused(Path file, int line, String reason) {
    InputException fault = assertThrows(InputException.class, () -> of(file));
    assertTrue(fault.reason().contains(reason), fault.getMessage());
    assertEquals(line, fault.line(), fault.getMessage());
  }
}
