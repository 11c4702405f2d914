package org.keelwind.exchange.raft;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.RotorModels;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rotor.Rotor;
import org.keelwind.physics.rotor.Wind;

/** The rated power and the least pitches that RAFT's table of operating points implies. */
record RaftOperation(Turbine turbine, Yaml table, ExchangeLog log) {
  /** A row is above rated wind from this share of the highest speed and of the rated power on. */
  private static final double RATED_SPEED_SHARE = 0.995;

  private static final double RATED_POWER_SHARE = 0.98;

  void read(Controller controller, double density) throws InputException {
    double[] winds = table.get("v").numbers();
    double[] speeds = Curve.scaled(table.get("omega_op").numbers(winds.length), Word.RPM);
    double[] pitches = Curve.scaled(table.get("pitch_op").numbers(winds.length), Word.DEGREE);
    double[] powers = powersAtRatedSpeed(winds, speeds, pitches, density);
    double[] sorted = Arrays.stream(powers).filter(power -> power > 0).sorted().toArray();
    int rows = winds.length;
    if (sorted.length == 0) {
      log.assumed(
          "no rated power or efficiency: a RAFT file has neither, so set them to run the rotor");
    } else {
      double rated = sorted[sorted.length / 2];
      table.place().set(controller, Literals.CONTROLLER__RATED_POWER, rated);
      controller.setEfficiency(1.0);
      log.assumed(
          "a rated power of %s with no losses: the median of the shaft's power at rated speed in wt_ops"
              .formatted(Figures.show(rated, "W")));
      int first =
          IntStream.range(0, rows)
              .filter(i -> powers[i] >= RATED_POWER_SHARE * rated)
              .findFirst()
              .orElse(rows);
      rows = Math.max(1, first);
    }
    table
        .place()
        .set(controller, Literals.CONTROLLER__MIN_PITCH_WIND_SPEEDS, Arrays.copyOf(winds, rows));
    table.place().set(controller, Literals.CONTROLLER__MIN_PITCHES, Arrays.copyOf(pitches, rows));
    log.assumed(
        "the limits of wind and rotor speed, and the least pitch below rated power, from the table wt_ops");
  }

  /** 0 in the other rows, and in all if the blades give no answer. */
  private double[] powersAtRatedSpeed(
      double[] winds, double[] speeds, double[] pitches, double density) {
    double least = RATED_SPEED_SHARE * Arrays.stream(speeds).max().orElseThrow();
    try {
      var rotor = new Rotor(RotorModels.shape(turbine));
      return IntStream.range(0, winds.length)
          .mapToDouble(
              i ->
                  speeds[i] < least
                      ? 0
                      : rotor
                          .loads(new Wind(winds[i], density, 0), speeds[i], pitches[i], 0)
                          .power())
          .toArray();
    } catch (NotAssessedException | NoSolutionException noBlades) {
      return new double[winds.length];
    }
  }
}
