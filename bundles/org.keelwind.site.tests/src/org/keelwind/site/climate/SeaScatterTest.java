package org.keelwind.site.climate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.statistics.TimeSeries;

class SeaScatterTest {
  @Test
  void findsTheFiguresThatASampleWasDrawnWithAlsoForAClassWithoutData() {
    long[] times = LongStream.range(0, 20_000).map(i -> 3600 * i).toArray();
    var random = new Random(5);
    TimeSeries z = TimeSeries.of(times, new double[times.length]).map(x -> random.nextGaussian());
    TimeSeries hs = z.map(x -> 2 * Math.exp(0.3 * x));
    TimeSeries tp = z.map(x -> 8 * Math.exp(0.2 * (0.6 * x + 0.8 * random.nextGaussian())));
    var scatter = new SeaScatter(z.map(x -> 9), new double[] {9, 25});
    var found = scatter.spreads(hs, tp);
    assertArrayEquals(
        new double[] {0.3, 0.3}, found.get(Literals.SEA_STATES__HEIGHT_SPREADS), 0.01);
    assertArrayEquals(
        new double[] {0.2, 0.2}, found.get(Literals.SEA_STATES__PERIOD_SPREADS), 0.01);
    assertArrayEquals(new double[] {0.6, 0.6}, found.get(Literals.SEA_STATES__CORRELATIONS), 0.02);
    TimeSeries acrossNorth = z.map(x -> (0.4 * x + 2 * Math.PI) % (2 * Math.PI));
    assertArrayEquals(
        new double[] {0.4, 0.4},
        scatter.misalignments(z.map(x -> 0), acrossNorth).get(Literals.SEA_STATES__MISALIGNMENTS),
        0.01);
  }
}
