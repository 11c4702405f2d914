package org.keelwind.collision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;

/**
 * Makes the examples' traffic: a month of a shipping lane north of the site, and fishing boats
 * south of it.
 */
public final class SyntheticTraffic {
  private static final double METRES_A_DEGREE = 111_100;
  private static final int VOYAGES = 120;
  private static final long STEP = 900;

  private SyntheticTraffic() {}

  /** Writes the traffic to each file that is named. */
  public static void main(String[] files) throws IOException {
    for (String file : files) {
      Files.writeString(Path.of(file), text());
    }
  }

  static String text() {
    var random = new Random(61400);
    var text =
        new StringBuilder(
            "# Synthetic traffic: no real ship or voyage.\nMMSI,BaseDateTime,LAT,LON,SOG,VesselType,Length,Width,Draft\n");
    for (int voyage = 0; voyage < VOYAGES; voyage++) {
      boolean fishing = voyage % 4 == 0;
      double north =
          fishing ? -2800 + 500 * random.nextGaussian() : 6000 + 600 * random.nextGaussian();
      double speed = fishing ? 3 + random.nextDouble() : 6 + 3 * random.nextDouble();
      double length = fishing ? 14 + random.nextInt(12) : 100 + random.nextInt(150);
      double way = random.nextBoolean() ? 1 : -1;
      Instant start =
          Instant.parse("2024-06-01T00:00:00Z")
              .plusSeconds(voyage * 21_600L + random.nextInt(7200));
      for (int report = 0; report < 4; report++) {
        double east = way * speed * STEP * (report - 1.5);
        text.append(
            String.format(
                Locale.ROOT,
                "%d,%s,%.5f,%.5f,%.1f,%d,%.0f,%.0f,%.1f\n",
                999_000_001 + voyage,
                start.plusSeconds(report * STEP),
                43 + north / METRES_A_DEGREE,
                -69 + east / (METRES_A_DEGREE * StrictMath.cos(Math.toRadians(43))),
                speed * 3600 / 1852,
                fishing ? 30 : 70,
                length,
                length / (fishing ? 3.5 : 6.4),
                length / (fishing ? 8 : 19)));
      }
    }
    return text.toString();
  }
}
