package org.keelwind.small.logs;

import java.util.stream.IntStream;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Table;
import org.keelwind.model.Series;
import org.keelwind.small.Lines;
import org.keelwind.small.Sheet;
import org.keelwind.small.model.SmallPackage.Literals;
import org.keelwind.small.model.SoundTest;

/** The rated sound level of G.8.1 and how it falls with distance; dB(A) and metres. */
final class Sound {
  /** A Rayleigh wind with a mean of 5 m/s is below this for 95 % of the time. */
  static final double RATED_WIND = 5 * Math.sqrt(-4 * Math.log(0.05) / Math.PI);

  private static final double RATED_DISTANCE = 60;

  private Sound() {}

  /** The loudest level up to the rated wind, which is then exceeded at most 5 % of the time. */
  static double rated(SoundTest test) {
    double[] winds =
        Inputs.required(test, Literals.SOUND_TEST__WIND_SPEEDS, Series.class).toArray();
    double[] levels =
        Inputs.required(test, Literals.SOUND_TEST__POWER_LEVELS, Series.class).toArray();
    if (winds.length != levels.length
        || IntStream.range(1, winds.length).anyMatch(i -> winds[i] <= winds[i - 1])) {
      throw new NotAssessedException(test, "needs rising wind speeds with a level for each");
    }
    double level = Lines.at(winds, levels, RATED_WIND);
    if (Double.isNaN(level)) {
      throw new NotAssessedException(test, "does not span " + Figures.show(RATED_WIND, "m/s"));
    }
    for (int i = 0; winds[i] < RATED_WIND; i++) {
      level = Math.max(level, levels[i]);
    }
    return level - spreading(RATED_DISTANCE);
  }

  /** (G.1). */
  static double at(double rated, double distance) {
    return rated + spreading(RATED_DISTANCE) - spreading(distance);
  }

  /** (G.2). */
  static double overall(double turbine, double background) {
    return 10 * Math.log10(Math.pow(10, turbine / 10) + Math.pow(10, background / 10));
  }

  private static double spreading(double distance) {
    return 10 * Math.log10(4 * Math.PI * distance * distance);
  }

  static double describe(SoundTest test, Sheet sheet) {
    double rated = rated(test);
    double background = Inputs.number(test, Literals.SOUND_TEST__BACKGROUND, Double.NaN);
    sheet.value("ratedSoundLevel", rated, "dB");
    Table.Builder table =
        sheet
            .table("sound", "Sound level by distance from the rotor")
            .column("Distance", "m")
            .column("Turbine", "dB")
            .column("With background", "dB");
    for (double distance : new double[] {10, 20, 30, 40, 60, 100, 150, 200}) {
      table.row(distance, at(rated, distance), overall(at(rated, distance), background));
    }
    sheet.add(table);
    return rated;
  }
}
