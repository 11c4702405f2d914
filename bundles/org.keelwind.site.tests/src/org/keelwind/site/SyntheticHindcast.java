package org.keelwind.site;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.keelwind.physics.statistics.Gauss;

/** Makes the examples' hindcast: ten synthetic years at 3 hours, the same on every machine. */
public final class SyntheticHindcast {
  static final long SEED = 2;
  static final int STEPS = 3653 * 8;
  private static final LocalDateTime START = LocalDateTime.of(2011, 1, 1, 0, 0);

  /** Each is standard normal, and keeps this share of itself from one step to the next. */
  private static final double MEMORY = 0.93;

  /** The wave heights at the sheltered site of the 5 MW examples, over those at the open one. */
  private static final double SHELTER = 0.45;

  private SyntheticHindcast() {}

  /** That of an example, by its name. */
  static String of(String example) {
    return text(SEED, STEPS, example.equals("volturnus") ? 1 : SHELTER);
  }

  /** Writes the hindcast, as gzip, into each example's folder that is named. */
  public static void main(String[] folders) throws IOException {
    for (String folder : folders) {
      Path file = Path.of(folder, "synthetic-hindcast.csv.gz");
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write(of(Path.of(folder).getFileName().toString()).getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  public static String text(long seed, int steps) {
    return text(seed, steps, 1);
  }

  private static String text(long seed, int steps, double waves) {
    var random = new Random(seed);
    var text =
        new StringBuilder(
            "# Synthetic hindcast made by SyntheticHindcast. No real place; not for design.\n");
    text.append("time,wind_speed_100m,wind_direction_100m,hs,tp,mwd,current_speed\n");
    double[] state = new double[6];
    for (int step = 0; step < steps; step++) {
      Arrays.setAll(
          state,
          i -> MEMORY * state[i] + StrictMath.sqrt(1 - MEMORY * MEMORY) * random.nextGaussian());
      double winter = 0.4 * StrictMath.cos(2 * Math.PI * step / (365.25 * 8));
      double storm = 0.96 * state[0] + winter;
      double rarity = rarity(storm);
      double wind = 10.1 * StrictMath.pow(rarity, 1 / 2.1) + 1.2 * Math.max(0, rarity - 4.8);
      double hs = waves * (0.5 + 0.92 * rarity(0.85 * storm + 0.527 * state[1]));
      double tp =
          (3.2 + 3.2 * StrictMath.sqrt(hs))
              * StrictMath.exp(state[2] * (0.05 + 0.2 * StrictMath.exp(-0.4 * hs)));
      double from = 250 + 70 * state[3];
      double current = 0.135 + 0.066 * rarity(0.5 * storm + 0.866 * state[4]);
      text.append(START.plusHours(3L * step))
          .append(',')
          .append(Math.round(10 * wind) / 10.0)
          .append(',')
          .append(compass(from))
          .append(',')
          .append(Math.round(10 * hs) / 10.0)
          .append(',')
          .append(Math.round(2 * tp) / 2.0)
          .append(',')
          .append(compass(from + state[5] * 150 / (3 + wind / 2)))
          .append(',')
          .append(Math.round(100 * current) / 100.0)
          .append('\n');
    }
    return text.toString();
  }

  /** The exponential variate that is as rare as a standard normal one. */
  private static double rarity(double normal) {
    return -StrictMath.log(Gauss.above(normal));
  }

  private static long compass(double degrees) {
    return Math.floorMod(10 * Math.round(degrees / 10), 360);
  }
}
