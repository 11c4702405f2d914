package org.keelwind.physics.sea;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.statistics.TimeSeries;

class SeaTest {
  private static final double G = 9.81;

  @Test
  void windsConvertByTableOne() {
    assertEquals(1, MarineWind.averagingFactor(480));
    assertEquals(0.95, MarineWind.averagingFactor(3600), 1e-12);
    assertEquals(0.90, MarineWind.averagingFactor(10_800), 1e-12);
  }

  @Test
  void theRoughnessSolvesCharnocksEquation() {
    double roughness = MarineWind.roughness(15, 150, 0.011, G);
    assertEquals(0.011 / G * Math.pow(0.4 * 15 / Math.log(150 / roughness), 2), roughness, 1e-12);
  }

  @Test
  void aWakeAddsFrandsensTermAndHidesThoseBehindIt() {
    var near = new WakeTurbulence.Neighbour(5, 0);
    var row =
        new WakeTurbulence(
            List.of(new WakeTurbulence.Neighbour(9, 0), near, new WakeTurbulence.Neighbour(10, 2)),
            0.06);
    double inWake = Math.hypot(10 / (1.5 + 0.8 * 5 / 0.8), 1);
    assertEquals(1, row.wakes());
    assertEquals(
        Math.pow(0.94 + 0.06 * Math.pow(inWake, 10), 0.1),
        row.effective(10, 1, n -> 0.64, 10),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.3, 1, 6})
  void waveNumbersSolveTheDispersionRelation(double frequency) {
    double k = new Water(50, G).waveNumber(frequency);
    assertEquals(1, G * k * Math.tanh(50 * k) / (frequency * frequency), 1e-12);
  }

  @Test
  void designWavesFollowTheClauseUntilTheyBreak() {
    DesignWave deep = DesignWave.of(G, DesignWave.Sea.WIND_SEA, new Water(2000, G));
    assertEquals(1.86 * G, deep.height(), 1e-12);
    assertEquals(11.1, deep.minPeriod(), 1e-12);
    assertEquals(14.3, deep.maxPeriod(), 1e-12);
    double k = Math.pow(2 * Math.PI / 11.1, 2) / G;
    assertEquals(0.93 * G * (1 + k * 0.93 * G / 2), deep.crest(), 1e-9);
    assertEquals(17, DesignWave.of(G, DesignWave.Sea.SWELL, new Water(2000, G)).maxPeriod());
    assertEquals(
        0.78 * 15, DesignWave.of(G, DesignWave.Sea.WIND_SEA, new Water(15, G)).height(), 1e-9);
    assertTrue(DesignWave.of(G, DesignWave.Sea.WIND_SEA, new Water(25, G)).minPeriod() > 11.2);
  }

  @Test
  void aTsunamiKeepsItsEnergyFluxAndTurnsNonlinearNearFiftyMetres() {
    var offshore = new LongWave(1, new Water(500, G));
    LongWave site = offshore.at(500.0 / 16);
    assertEquals(2, site.elevation(), 1e-12);
    assertEquals(offshore.current() * 500, site.elevation() * site.current() * 500 / 16, 1e-9);
    assertTrue(offshore.nonlinearity(50, 0.02, 900) < 0.1); // the example of J.2
    assertTrue(offshore.nonlinearity(35, 0.02, 900) > 0.1);
  }

  @Test
  void theTideIsTakenOutOfANoisyLevel() {
    var random = new SplittableRandom(4);
    long[] times = LongStream.range(0, 8766).map(i -> 1_500_000_000 + i * 3600).toArray();
    double[] levels =
        Arrays.stream(times)
            .mapToDouble(
                t ->
                    3
                        + Math.cos(2 * Math.PI * t / 44_714.164)
                        + 0.4 * Math.sin(2 * Math.PI * t / 43_200)
                        + 0.1 * random.nextGaussian())
            .toArray();
    TimeSeries series = TimeSeries.of(times, levels);
    Tide tide = Tide.fit(series);
    assertEquals(3, tide.mean(), 0.01);
    assertEquals(1.4, tide.range().getMax(), 0.02);
    assertEquals(0.01, tide.surge(series).sample().mean(x -> x * x), 0.001);
    long[] daily = Arrays.stream(times).map(t -> 24 * t).toArray();
    assertThrows(NoSolutionException.class, () -> Tide.fit(TimeSeries.of(daily, levels)));
  }
}
