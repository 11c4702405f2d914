package org.keelwind.exchange.openfast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.SourceFile;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.file.InputException;

/** ROSCO's notch filters and its wind estimator. */
record RoscoSignals(KeyedFile file, Controller controller, ExchangeLog log) {
  private static final List<EAttribute> ON_SPEED =
      List.of(
          Literals.CONTROLLER__SPEED_NOTCH_FREQUENCIES,
          Literals.CONTROLLER__SPEED_NOTCH_DEPTHS,
          Literals.CONTROLLER__SPEED_NOTCH_WIDTHS);
  private static final List<EAttribute> ON_MOTION =
      List.of(
          Literals.CONTROLLER__FLOATING_NOTCH_FREQUENCIES,
          Literals.CONTROLLER__FLOATING_NOTCH_DEPTHS,
          Literals.CONTROLLER__FLOATING_NOTCH_WIDTHS);
  private static final List<String> NOTCH_KEYS =
      List.of("F_NotchFreqs", "F_NotchBetaNum", "F_NotchBetaDen");

  /** The rows of pitch, tip-speed ratio and wind speed come before those of power. */
  private static final int AXES = 3;

  void read() throws InputException {
    if (file.has("F_NotchType")) {
      readSingleNotch();
    } else {
      readNotches("F_GenSpdNotch", ON_SPEED);
      readNotches("F_TwrTopNotch", ON_MOTION);
    }
    copyCorner("F_WECornerFreq", Literals.CONTROLLER__WIND_FILTER_FREQUENCY);
    copyCorner("F_VSRefSpdCornerFreq", Literals.CONTROLLER__REFERENCE_FILTER_FREQUENCY);
    int mode = file.get("WE_Mode").integer();
    if (mode == 0) {
      controller.setWindFromAnemometer(true);
      return;
    }
    if (mode == 1) {
      log.assumed("a Kalman filter for the wind estimator of WE_Mode 1");
    }
    file.get("WE_Jtot").into(controller, Literals.CONTROLLER__ESTIMATOR_INERTIA);
    readPowerTable();
  }

  private void copyCorner(String key, EAttribute attribute) throws InputException {
    if (file.has(key) && file.number(key) != 0) {
      file.get(key).into(controller, attribute);
    }
  }

  /** Older versions have one notch: type 1 on the speed, 2 on the tower top, 3 on both. */
  private void readSingleNotch() throws InputException {
    int type = file.get("F_NotchType").integer();
    for (int bit = 1; bit <= 2; bit++) {
      if ((type & bit) != 0) {
        double[] betas = file.numbers("F_NotchBetaNumDen", 2);
        double[] values = {file.number("F_NotchCornerFreq"), betas[0], betas[1]};
        for (int i = 0; i < values.length; i++) {
          EAttribute attribute = (bit == 1 ? ON_SPEED : ON_MOTION).get(i);
          file.place("F_NotchCornerFreq").set(controller, attribute, new double[] {values[i]});
        }
      }
    }
  }

  private void readNotches(String signal, List<EAttribute> attributes) throws InputException {
    int count = file.has(signal + "_N") ? KeyedFile.count(file.get(signal + "_N")) : 0;
    if (count == 0) {
      return;
    }
    double[] indices = file.numbers(signal + "_Ind", count);
    for (int column = 0; column < attributes.size(); column++) {
      String key = NOTCH_KEYS.get(column);
      double[] all = file.numbers(key);
      if (Arrays.stream(indices)
          .anyMatch(index -> index < 1 || index > all.length || index % 1 != 0)) {
        throw file.place(signal + "_Ind")
            .fault(
                "%s_Ind names a notch that is not among the %d of %s"
                    .formatted(signal, all.length, key));
      }
      double[] chosen = Arrays.stream(indices).map(index -> all[(int) index - 1]).toArray();
      file.place(key).set(controller, attributes.get(column), chosen);
    }
  }

  private void readPowerTable() throws InputException {
    Word name = file.get("PerfFileName");
    SourceFile table;
    try {
      table = name.linked();
    } catch (InputException absent) {
      log.assumed(
          "the wind estimator's table from the blades: '" + name.text() + "' cannot be opened");
      return;
    }
    List<Row> rows =
        Row.allOf(table).stream()
            .map(row -> row.before("#"))
            .filter(row -> row.size() > 0)
            .toList();
    if (rows.size() < AXES || rows.size() < AXES + rows.get(1).size()) {
      throw new Place(table, Math.max(1, table.lines().size()))
          .fault("the file ends before all power coefficients are read: is it cut short?");
    }
    double[] pitches = numbers(rows.get(0));
    double[] ratios = numbers(rows.get(1));
    Curve.requireOrder(pitches, rows.get(0).place());
    Curve.requireOrder(ratios, rows.get(1).place());
    List<double[]> values = new ArrayList<>();
    for (Row row : rows.subList(AXES, AXES + ratios.length)) {
      if (row.size() != pitches.length) {
        throw row.place()
            .fault(
                "the row has %d power coefficients; expected %d"
                    .formatted(row.size(), pitches.length));
      }
      values.add(numbers(row));
    }
    rows.get(0)
        .place()
        .set(
            controller, Literals.CONTROLLER__ESTIMATOR_PITCHES, Curve.scaled(pitches, Word.DEGREE));
    rows.get(1).place().set(controller, Literals.CONTROLLER__ESTIMATOR_RATIOS, ratios);
    rows.get(AXES)
        .place()
        .set(
            controller,
            Literals.CONTROLLER__ESTIMATOR_POWER_COEFFICIENTS,
            values.stream().flatMapToDouble(Arrays::stream).toArray());
  }

  private static double[] numbers(Row row) throws InputException {
    double[] numbers = new double[row.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = row.get(i, "the rotor's performance table").number();
    }
    return numbers;
  }
}
