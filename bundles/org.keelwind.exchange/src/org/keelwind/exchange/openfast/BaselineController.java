package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.BladeSection;
import org.keelwind.model.Controller;
import org.keelwind.model.Series;
import org.keelwind.model.Turbine;

/**
 * The NREL 5 MW controller, whose settings are compiled into its library: Jonkman and others, NREL
 * report 38060, tables 7-2 and 7-3, with the lower gains of the OC3-Hywind (report 47535) and barge
 * (report 41958) variants.
 *
 * @param proportional gain at zero pitch, on the generator's speed, in s
 * @param integral gain at zero pitch, on the generator's speed
 */
record BaselineController(
    String variant, double proportional, double integral, boolean constantPower) {
  private static final Map<String, BaselineController> BY_LIBRARY =
      Map.of(
          "discon", new BaselineController("land", 0.01882681, 0.008068634, true),
          "discon_oc3hywind",
              new BaselineController("OC3-Hywind", 0.006275604, 0.0008965149, false),
          "discon_itibarge", new BaselineController("barge", 0.01255121, 0.003586059, true));

  private static final double GEAR_RATIO = 97;
  private static final double BLADE_LENGTH = 61.5;
  private static final double MECHANICAL_POWER = 5_296_610;

  /** On the generator's side, in N m s². */
  private static final double TORQUE_CONSTANT = 2.332287;

  /** The generator's speed, in rad/s, where region 1.5 ends. */
  private static final double RAMP_END = 91.21091;

  /** The generator's speed, in rad/s, where region 2.5 ends, and its slip there. */
  private static final double SLIP_END = 121.6805;

  private static final double SLIP = 0.1;

  /** On the generator's side, in N m. */
  private static final double MOST_TORQUE = 47_402.91;

  /** The pitch, in radians, at which the gains have halved. */
  private static final double HALVING_PITCH = 0.1099965;

  /** Empty unless both the library's name and the rotor are those of the report. */
  static Optional<BaselineController> of(String library, Turbine turbine) {
    List<BladeSection> sections = requireNonNull(turbine.getRotor()).getSections();
    boolean sameRotor =
        requireNonNull(requireNonNull(turbine.getNacelle()).getGearRatio()) == GEAR_RATIO
            && Math.abs(requireNonNull(sections.get(sections.size() - 1).getSpan()) - BLADE_LENGTH)
                < 0.01;
    String name =
        library
            .toLowerCase(Locale.ROOT)
            .replaceFirst("(_(win32|win64|x64|glin64))?(\\.\\w+)?$", "");
    return Optional.ofNullable(sameRotor ? BY_LIBRARY.get(name) : null);
  }

  void fill(Controller controller, double generatorEfficiency) {
    controller.setRatedPower(MECHANICAL_POWER * generatorEfficiency);
    controller.setCutInWindSpeed(3.0);
    controller.setCutOutWindSpeed(25.0);
    controller.setMinRotorSpeed(6.9 * Word.RPM);
    controller.setRatedRotorSpeed(12.1 * Word.RPM);
    controller.setTorqueConstant(TORQUE_CONSTANT * Math.pow(GEAR_RATIO, 3));
    controller.setTorqueRampEnd(RAMP_END / GEAR_RATIO);
    controller.setSlipStart(SLIP_END / (1 + SLIP) / GEAR_RATIO);
    controller.setSlipEnd(SLIP_END / GEAR_RATIO);
    controller.setMaxTorque(MOST_TORQUE * GEAR_RATIO);
    controller.setGainOnWholeIntegral(true);
    controller.setMaxPitchRate(8 * Word.DEGREE);
    controller.setMaxTorqueRate(15_000 * GEAR_RATIO);
    controller.setSpeedFilterFrequency(2 * Math.PI * 0.25);
    controller.setConstantPower(constantPower);
    double[] pitches =
        Curve.scaled(
            new double[] {0, 1, 2, 3, 4, 6, 8, 10, 12, 15, 18, 21, 25, 30, 45, 90}, Word.DEGREE);
    double[] shares =
        Arrays.stream(pitches).map(pitch -> GEAR_RATIO / (1 + pitch / HALVING_PITCH)).toArray();
    controller.setGainPitches(Series.of(pitches));
    controller.setProportionalGains(Series.of(Curve.scaled(shares, proportional)));
    controller.setIntegralGains(Series.of(Curve.scaled(shares, integral)));
  }
}
