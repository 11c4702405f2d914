package org.keelwind.core.simulation.air;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.wind.Disc;
import org.keelwind.physics.wind.WindField;
import org.keelwind.testing.Shared;

/** Synthetic wind files whose values are known everywhere, and one that TurbSim wrote. */
class WindFilesTest {
  private static final Disc DISC = new Disc(0, 0, 90, 100);

  @TempDir Path folder;

  private static WindField open(Path file, double duration, double heading) {
    var wind = new WindCase.Recorded(file.toString(), heading);
    return Winds.of(Scenario.calm(duration).with(wind), DISC);
  }

  private WindField uniform(String text) throws IOException {
    return open(Files.writeString(folder.resolve("a.wnd"), text.replace("/", "\n")), 60, 0);
  }

  private static double[] at(WindField wind, double time, double... point) {
    double[] velocity = new double[3];
    wind.sample(time, point, velocity);
    return velocity;
  }

  private static void assertRefused(Path file, double duration, String reason) {
    String message = assertThrows(UsageException.class, () -> open(file, duration, 0)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void everyColumnActsAsInInflowWind() throws IOException {
    WindField wind = uniform("! all nine/10 8 20 0 0 0.1 0 0 0/20 12 40 2 0.4 0.3 -0.2 3 10");
    double turn = Math.toRadians(30);
    double rise = Math.toRadians(5);
    double left = 25 * Math.cos(turn) + 7 * Math.sin(turn);
    double along = 10 * (Math.pow(120.0 / 90, 0.2) + (0.2 * left - 0.1 * 30) / 100) + 1.5;
    double level = along * Math.cos(rise) - Math.sin(rise);
    double[] expected = {
      level * Math.cos(turn), -level * Math.sin(turn), along * Math.sin(rise) + Math.cos(rise)
    };
    assertArrayEquals(expected, at(wind, 15, 7, 25, 120), 1e-9);
    assertArrayEquals(at(wind, 10, 0, 5, 50), at(wind, 0, 0, 5, 50));
    assertArrayEquals(at(wind, 20, 0, 5, 50), at(wind, 99, 0, 5, 50));
  }

  @Test
  void theDirectionTakesTheShortWayThroughNorth() throws IOException {
    assertEquals(8, at(uniform("0 8 350 0 0 0 0 0/2 8 10 0 0 0 0 0"), 1, 0, 0, 90)[0], 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,8.5,0,0,0,0,0,0",
        "0, 8.5, 0, 0, 0, 0, 0, 0",
        "0;8,5;0;0;0;0;0;0;;/;;;",
        "Wind of 2024/Time Speed Dir/(s) (m)//0\t8,5\t0\t0\t0\t0\t0\t0",
        "\uFEFF# comment/% another/0 0.85D+01 0 0 0 0 0 0 ! steady"
      })
  void otherSpellingsGiveTheSameWind(String text) throws IOException {
    assertEquals(8.5, at(uniform(text), 0, 0, 0, 90)[0], 1e-9);
    Path wide = folder.resolve("wide.txt");
    Files.writeString(
        wide, text.replace("\uFEFF", "").replace("/", "\r\n"), StandardCharsets.UTF_16);
    assertEquals(8.5, at(open(wide, 1, 0), 0, 0, 0, 90)[0], 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "! only words|no row of numbers",
        "0 8 0 0|:1: found 4 columns",
        "0,8,,0,0,0.14,0,0,5|:1: a cell is empty",
        "0 NaN 0 0 0 0 0 0|:1: the speed is 'NaN'",
        "0 8 0 0 0 0 0 0/1 999 0 0 0 0 0 0|:2: the speed is '999'",
        "5 8 0 0 0 0 0 0/1 8 0 0 0 0 0 0|:2: the time goes back",
        "0 8 0 0 0 0 0 0/1 8 0 0 0 0 0 0 0|:2: found 9 columns after rows of 8"
      })
  void aBadUniformFileIsRefusedAtItsLine(String text, String reason) throws IOException {
    assertRefused(Files.writeString(folder.resolve("b.wnd"), text.replace("/", "\n")), 1, reason);
  }

  /**
   * 3 columns by 4 rows from 30 m up, 40 steps of 1 s at 10 m/s: u = 10 + t / 10, v = y / 100, w =
   * z / 100.
   */
  private Path field(int id, int towerPoints) throws IOException {
    ByteBuffer out = ByteBuffer.allocate(1 << 13).order(ByteOrder.LITTLE_ENDIAN);
    out.putShort((short) id).putInt(4).putInt(3).putInt(towerPoints).putInt(40);
    for (float value : new float[] {40, 60, 1, 10, 90, 30, 1000, -9000, 100, 5, 200, 0}) {
      out.putFloat(value);
    }
    out.putInt(2).put(new byte[2]);
    for (int t = 0; t < 40; t++) {
      for (int point = 0; point < 12 + towerPoints; point++) {
        int y = point < 12 ? 60 * (point % 3 - 1) : 0;
        int z = point < 12 ? 30 + 40 * (point / 3) : 30;
        out.putShort((short) (1000 + 100 * t)).putShort((short) (y + 5)).putShort((short) (2 * z));
      }
    }
    return Files.write(folder.resolve("a.bts"), Arrays.copyOf(out.array(), out.position()));
  }

  @Test
  void aPeriodicFieldTravelsRepeatsAndTurns() throws IOException {
    WindField wind = open(field(8, 1), 1000, 0);
    assertArrayEquals(new double[] {10.35, -0.2, 1.01}, at(wind, 85.5, 20, -20, 101), 1e-9);
    assertEquals(11.95, at(wind, 39.5, 0, 0, 90)[0], 1e-9);
    assertEquals(11.95, at(wind.steady(), 7, 0, 500, 90)[0], 1e-9);
    assertEquals(5, at(wind, 0, 0, 0, 15)[0], 1e-9, "below the tower's last point");
    assertThrows(DivergedException.class, () -> at(wind, 0, 0, 130, 90));
    WindField turned = open(field(8, 0), 1000, Math.PI / 2);
    assertArrayEquals(new double[] {0.2, 10.35, 1.01}, at(turned, 5.5, 20, 20, 101), 1e-9);
  }

  @Test
  void anotherStartsHalfItsWidthUpwindAndRunsOut() throws IOException {
    Path file = field(7, 0);
    WindField wind = open(file, 33, 0);
    assertEquals(10.6, at(wind, 0, 0, 0, 90)[0], 1e-9);
    assertThrows(DivergedException.class, () -> at(wind, 33, -5, 0, 90));
    assertRefused(file, 34, "is not periodic and lasts for 33 s");
  }

  @Test
  void aDamagedOrUnfitFieldIsRefused() throws IOException {
    Path file = field(8, 0);
    byte[] good = Files.readAllBytes(file);
    assertRefused(Files.write(file, Arrays.copyOf(good, 900)), 1, "is cut short");
    assertRefused(Files.write(file, new byte[9]), 1, "does not begin as");
    ByteBuffer edited = ByteBuffer.wrap(good.clone()).order(ByteOrder.LITTLE_ENDIAN);
    assertRefused(Files.write(file, edited.putFloat(22, 20).array()), 1, "does not cover a rotor");
    assertRefused(Files.write(file, edited.putInt(14, 1 << 30).array()), 1, "more than 256 MB");
    assertRefused(folder.resolve("none.bts"), 1, "no such file");
  }

  /** Wind1VelX, Y and Z of OpenFAST 4.1.2. */
  @Test
  void turbSimsOwnFieldReadsAsInOpenFast() {
    Path file = Shared.path("reference/nrel5mw-floating/5MW_Baseline/Wind/90m_12mps_twr.bts");
    WindField wind = open(file, 60, 0);
    assertArrayEquals(new double[] {10.6619, -2.0528, -1.3347}, at(wind, 0, 0, 0, 90), 1e-3);
    assertArrayEquals(new double[] {12.0709, -1.2695, 1.1573}, at(wind, 12.35, 0, 0, 90), 1e-3);
  }
}
