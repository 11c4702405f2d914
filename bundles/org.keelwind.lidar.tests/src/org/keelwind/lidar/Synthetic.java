package org.keelwind.lidar;

import java.time.Instant;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;

/** Made-up measurements with a known truth. They use none of the code under test. */
final class Synthetic {
  static final Truth LEFT = new Truth(1.015, 0.06, 252.3, 3);
  static final Truth RIGHT = new Truth(0.992, -0.03, 247.8, 3);
  static final double OPENING = Math.toRadians(30.04);

  private static final Instant START = Instant.parse("2025-03-01T00:00:00Z");

  /** A beam reads gain × its true speed + offset; angles in degrees. */
  record Truth(double gain, double offset, double direction, double elevation) {
    double reading(double speed) {
      return gain * speed + offset;
    }
  }

  private Synthetic() {}

  static String table(String header, int rows, long seed, Function<Random, double[]> row) {
    var random = new Random(seed);
    var text = new StringBuilder("time," + header + "\n");
    for (int i = 0; i < rows; i++) {
      text.append(START.plusSeconds(600L * i).toString().substring(0, 16).replace('T', ' '));
      for (double number : row.apply(random)) {
        text.append(',').append(Math.round(number * 1000) / 1000.0);
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** The winds spread about the beam by a standard deviation in degrees. */
  static String calibration(Truth beam, double fastest, double spread, boolean unsigned) {
    return table(
        "los (m/s),mast speed (m/s),mast direction (deg),inflow (deg),temperature,availability",
        900,
        Math.round(beam.direction() * 10),
        random -> {
          double speed = 3.5 + (fastest - 3.5) * random.nextDouble();
          double off = spread * random.nextGaussian();
          double inflow = 0.2 + 0.8 * random.nextGaussian();
          double up = Math.toRadians(beam.elevation());
          double along =
              speed * Math.cos(up) * Math.cos(Math.toRadians(off))
                  + speed * Math.tan(Math.toRadians(inflow)) * Math.sin(up);
          double los = beam.reading(unsigned ? Math.abs(along) : along);
          double temperature = 9 + 4 * random.nextGaussian();
          double availability = random.nextDouble() < 0.04 ? 0.4 : 0.98;
          return new double[] {
            los + (availability < 0.8 ? 2 : 0.03) * random.nextGaussian(),
            speed * (temperature < 1.9 ? 0.8 : 1),
            (beam.direction() + off + 720) % 360,
            inflow,
            Math.round(10 * temperature) / 10.0,
            availability
          };
        });
  }

  static String trial(long seed, int rows, double slope, double noise) {
    return table(
        "lidar (m/s),reference (m/s)",
        rows,
        seed,
        random -> {
          double speed = 3 + 11 * random.nextDouble();
          return new double[] {slope * speed + noise * random.nextGaussian(), speed};
        });
  }

  /** The second vane reads low by a shift; both in degrees. */
  static String vanes(long seed, double shift, double noise) {
    return table(
        "speed (m/s),vane 1 (deg),vane 2 (deg),yaw (deg)",
        450,
        seed,
        random -> {
          double first = 3 * random.nextGaussian();
          return new double[] {
            5.3 + 5.4 * random.nextDouble(),
            first,
            (first - shift + noise * random.nextGaussian() + 360) % 360,
            200 + 100 * random.nextDouble()
          };
        });
  }

  /** A week on the example's unit, whose thrust pitches it. The last two columns are the truth. */
  static String campaign() {
    return table(
        "left (m/s),right (m/s),tilt (deg),roll (deg),yaw (deg),availability,true speed,true from",
        1008,
        7,
        random -> {
          double speed = 4.3 + 10.5 * random.nextDouble();
          double from = (240 + 70 * random.nextGaussian() + 720) % 360;
          double fromLeft = 2 + 3 * random.nextGaussian();
          double pitch = speed < 11.4 ? 4.5 * Math.pow(speed / 11.4, 2) : 4.5 * 11.4 / speed;
          double tilt = pitch - 2.95;
          double roll = 0.3 * random.nextGaussian();
          double wake = Math.abs(from - 90) < 12 ? 0.8 : 1;
          return new double[] {
            LEFT.reading(wake * along(1, speed, fromLeft, pitch, tilt, roll)),
            RIGHT.reading(along(-1, speed, fromLeft, pitch, tilt, roll)),
            (tilt - 0.2) / 1.01,
            (roll + 0.1) / 0.99,
            (from + fromLeft - 4 + 360) % 360,
            random.nextDouble() < 0.03 ? 0.3 : 0.7,
            speed,
            from
          };
        });
  }

  /** A beam's unit vector: upwind, to the left and up. The side is 1 for left and −1 for right. */
  static double[] beam(int side, double tiltDegrees, double rollDegrees) {
    double tilt = Math.toRadians(tiltDegrees);
    double roll = Math.toRadians(rollDegrees);
    double forward = Math.cos(OPENING / 2);
    double up = side * Math.sin(OPENING / 2) * Math.sin(roll);
    return new double[] {
      forward * Math.cos(tilt) - up * Math.sin(tilt),
      side * Math.sin(OPENING / 2) * Math.cos(roll),
      forward * Math.sin(tilt) + up * Math.cos(tilt)
    };
  }

  private static double along(
      int side, double speed, double fromLeft, double pitch, double tilt, double roll) {
    double[] beam = beam(side, tilt, roll);
    double head = 92.5 * Math.cos(Math.toRadians(pitch)) - 3 * Math.sin(Math.toRadians(pitch));
    double height = head + 320 / Math.cos(OPENING / 2) * beam[2];
    double angle = Math.toRadians(fromLeft);
    return speed
        * Math.pow(height / 90, 0.1)
        * (beam[0] * Math.cos(angle) + beam[1] * Math.sin(angle));
  }

  /** The data files of {@code examples/lidar}. */
  static Map<String, String> example() {
    Map<String, String> files = new TreeMap<>();
    files.put("synthetic-left.csv", calibration(LEFT, 15, 35, false));
    files.put("synthetic-right.csv", calibration(RIGHT, 15, 35, false));
    for (int i = 1; i <= 5; i++) {
      files.put("synthetic-trial-" + i + ".csv", trial(i, 620, 0.997 + 0.001 * i, 0.1));
    }
    files.put("synthetic-campaign.csv", campaign());
    files.put("synthetic-vanes-before.csv", vanes(11, 0.3, 1.5));
    files.put("synthetic-vanes-after.csv", vanes(12, 0.5, 1.5));
    return files;
  }
}
