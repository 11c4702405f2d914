package org.keelwind.core.simulation.water;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.keelwind.core.table.Column;
import org.keelwind.core.table.Dimension;
import org.keelwind.core.table.Field;
import org.keelwind.core.table.TableReader;
import org.keelwind.core.table.TableRows;
import org.keelwind.core.table.TableSettings;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.waves.Wave;

/** Reads a table of regular waves that travel along x: frequency, amplitude and phase. */
final class WaveComponents {
  private static final int MOST_WAVES = 20_000;

  /** In rad/s. */
  private static final double HIGHEST = 50;

  private static final Field FREQUENCY = Field.plain("omega", "(omega|ω)(rad(per)?s(ec)?)?");
  private static final Field AMPLITUDE =
      Field.of("amplitude", Dimension.LENGTH, "m", "amp(litude)?");
  private static final Field PHASE = Field.of("phase", Dimension.ANGLE, "rad", "phase|phi|φ");

  private WaveComponents() {}

  static List<Wave> read(Path file) throws InputException {
    List<Wave> waves = new ArrayList<>();
    new TableReader(List.of(FREQUENCY, AMPLITUDE, PHASE), TableSettings.NONE)
        .read(file, done -> {}, rows -> read(rows, waves));
    return waves;
  }

  private static void read(TableRows rows, List<Wave> waves) throws InputException {
    Column frequency = rows.required(FREQUENCY);
    Column amplitude = rows.required(AMPLITUDE);
    Column phase = rows.required(PHASE);
    String unit = frequency.heading().unit();
    if (!unit.isEmpty() && !unit.toLowerCase(Locale.ROOT).matches("(rad|1/s).*")) {
      throw rows.headerFault("omega is in '" + unit + "'; expected rad/s");
    }
    while (rows.next()) {
      double omega = frequency.requiredNumber();
      double size = amplitude.requiredNumber();
      double angle = Math.toRadians(phase.requiredNumber());
      if (size < 0) {
        throw rows.fault("the amplitude is " + size + " m; expected 0 or more");
      }
      if (size > 0 && !(omega > 0 && omega <= HIGHEST)) {
        throw rows.fault("omega is " + omega + "; expected above 0 and at most 50 rad/s");
      }
      if (waves.size() == MOST_WAVES) {
        throw rows.fault("the file has more than the limit of " + MOST_WAVES + " waves");
      }
      waves.add(new Wave(omega, size, angle, 0, 0));
    }
  }
}
