package org.keelwind.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.testing.Checkout;

class SimulateCommandTest {
  private static Session simulate(Path out, String options) {
    return Session.of(
        Stream.concat(
                Stream.of("simulate", Checkout.path("examples/oc4"), "--duration", 2, "--out", out),
                Stream.of(options.split(" ")))
            .toArray());
  }

  @Test
  void writesOneHeaderOfOpenFastsNames(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("run.csv");
    Session run = simulate(out, "--wind 12 --hs 3 --tp 8 --rigid --first-order --break-line 1@1");
    assertEquals(0, run.status(), run.err());
    List<String> lines = Files.readAllLines(out);
    assertEquals(42, lines.size());
    assertTrue(
        List.of(lines.get(0).split(","))
            .containsAll(
                List.of("Time", "PtfmSurge", "FairTen1", "RotSpeed", "GenPwr", "RootMyb1")));
  }

  @ParameterizedTest
  @CsvSource({"volturnus, 40, true", "volturnus, 12, false", "oc4, 40, false"})
  void bladesAreRigidOnlyWhileParkedAndAsked(String example, int wind, boolean rigid) {
    Session run =
        Session.of(
            "simulate",
            Checkout.path("examples/" + example),
            "--duration",
            1,
            "--wind",
            wind,
            "--format",
            "csv");
    assertEquals(rigid, run.err().contains("parked blades are taken as rigid"), run.err());
    assertEquals(rigid, run.out().contains("OoPDefl1,m,0,0,0,0"), run.out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--wind 12 --turbulence 0.14 --gust eog@0 --shear 0.2 --wind-heading 30 --yaw-error 8",
        "--wind 12 --turbulence 0.14 --gust ecd@0.5 --event grid-loss@1 --seed 3 --format json",
        "--hs 4 --tp 9 --gamma 2 --spreading 4 --wave-heading 40 --swell 2,15,100 --strip-theory",
        "--current 1 --current-heading 90 --water-level 2 --fouled --quasi-static --step 0.1",
        "--wind 40 --rotor parked --flood main-low@0 --skip 1 --format csv",
        "--wind 9 --start 5,0,0,0,2,0 --start-rotor 10,1 --event pitch-runaway=0@1"
      })
  void takesEachKindOfOption(String options, @TempDir Path folder) {
    Path out = folder.resolve("run.outb");
    Session run = simulate(out, options);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("TwrBsMyt") && Files.exists(out), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--hs 3; --tp",
        "--turbulence 0.1; --wind",
        "--wind NaN; --wind",
        "--wind-file absent.wnd; absent.wnd",
        "--wave-components absent.csv; absent.csv",
        "--break-line 9@1; --break-line",
        "--break-line 1; --break-line",
        "--flood cellar@1; cellar",
        "--start 1,2; --start",
        "--skip 5; --skip",
        "--rotor parked --start-rotor 5,0; --start-rotor",
        "--start 0,0,0,0,120,0; capsized"
      })
  void namesWhatIsWrongAndWritesNothing(String options, String named, @TempDir Path folder) {
    Path out = folder.resolve("run.csv");
    Session run = simulate(out, options);
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains(named), run.err());
    assertFalse(Files.exists(out));
  }
}
