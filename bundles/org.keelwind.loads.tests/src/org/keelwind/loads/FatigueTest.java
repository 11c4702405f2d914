package org.keelwind.loads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Result;
import org.keelwind.core.engine.Options;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.core.series.SeriesWriter;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.testing.Shared;
import org.keelwind.testing.designs.Design;

class FatigueTest {
  @TempDir Path folder;

  private static Design open(Path file) throws Exception {
    var options = new Options(Map.of("slope", List.of("3")));
    return new Design(
        new ProjectSources(PlugIns.installed(), options).openOne(file, new ExchangeNotes()));
  }

  private static double load(Result result) {
    return result.value("equivalentLoad").orElseThrow().number();
  }

  private static void refuses(Design design, String words) {
    String message;
    try {
      message = design.outcome("fatigue").obstacle().orElseThrow().getMessage();
    } catch (UsageException e) {
      message = e.getMessage();
    }
    assertTrue(message.contains(words), message);
  }

  @Test
  void readsTheSingleColumnOfTheAstmExample() throws Exception {
    Design design = open(Shared.path("data/rainflow/astm-e1049-history.csv"));
    assertEquals(Math.cbrt(1094), load(design.run("fatigue", "slope", "3", "cycles", "1")), 1e-9);
    refuses(design, "--cycles");
  }

  @Test
  void aCosineAtOneHertzHasTwiceItsAmplitudeInBothFormats() throws Exception {
    for (String name : List.of("a.csv", "a.outb")) {
      Path file = folder.resolve(name);
      var channels = List.of(new Channel("TwrBsMyt", "kN-m"), new Channel("Other", "m"));
      try (SeriesWriter writer = SeriesWriter.open(file, channels, "")) {
        for (int i = 0; i <= 2000; i++) {
          writer.row(
              i / 20.0, new double[] {50 + (i < 200 ? 30 : 7) * Math.cos(Math.PI * i / 10), 0});
        }
        writer.commit();
      }
      Result result = open(file).run("fatigue", "channel", "twrbsmyt", "from", "10");
      assertEquals(14, load(result), 2e-3);
      assertTrue(result.notes().get(0).matches(".* a range.*90 cycles.*slope 4.*"));
      refuses(open(file), "TwrBsMyt");
    }
  }

  @Test
  void aGapIsAFault() throws Exception {
    Path file = Files.writeString(folder.resolve("gap.csv"), "Time,F\n0,1\n1,\n2,1\n");
    refuses(open(file), "expected a number");
  }
}
