package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.text.Place;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** ROSCO's settings. Its speeds are the generator's, and its gains act on a lack of speed. */
record Rosco(KeyedFile file, Controller controller, ExchangeLog log) {
  private static final double USUAL_CUT_IN = 3;
  private static final double USUAL_CUT_OUT = 25;

  void read(Turbine turbine) throws InputException {
    if (file.has("VS_FBP") && file.number("VS_FBP") != 0) {
      throw file.place("VS_FBP").unsupported("turbines with fixed pitch");
    }
    double gear = requireNonNull(requireNonNull(turbine.getNacelle()).getGearRatio());
    file.get("VS_RtPwr").into(controller, Literals.CONTROLLER__RATED_POWER);
    file.get("PC_RefSpd").into(controller, Literals.CONTROLLER__RATED_ROTOR_SPEED, 1 / gear);
    file.get("VS_MinOMSpd").into(controller, Literals.CONTROLLER__MIN_ROTOR_SPEED, 1 / gear);
    file.get("F_LPFCornerFreq").into(controller, Literals.CONTROLLER__SPEED_FILTER_FREQUENCY);
    if (file.number("F_LPFType") == 2) {
      file.get("F_LPFDamping").into(controller, Literals.CONTROLLER__SPEED_FILTER_DAMPING);
    }
    readTorque(gear);
    readPitch(gear);
    readWindRange();
    readFloating(requireNonNull(turbine.getHubHeight()));
    log.dropped(
        "ROSCO's notch filters, wind estimator, set-point smoother, and its individual pitch, yaw, flap, damper, derating and shutdown modes");
  }

  /** Before VS_ConstPower came, the odd modes held the power. */
  private void readTorque(double gear) throws InputException {
    int mode = file.get("VS_ControlMode").integer();
    if (mode >= 2) {
      file.get("VS_TSRopt").into(controller, Literals.CONTROLLER__TIP_SPEED_RATIO);
    } else {
      file.get("VS_Rgn2K")
          .into(controller, Literals.CONTROLLER__TORQUE_CONSTANT, gear * gear * gear);
    }
    controller.setConstantPower(file.number("VS_ConstPower", mode % 2) != 0);
    file.get("VS_MaxRat").into(controller, Literals.CONTROLLER__MAX_TORQUE_RATE, gear);
    file.place("VS_KP")
        .set(
            controller,
            Literals.CONTROLLER__TORQUE_PROPORTIONAL_GAIN,
            Math.abs(file.numbers("VS_KP")[0]) * gear * gear);
    file.place("VS_KI")
        .set(
            controller,
            Literals.CONTROLLER__TORQUE_INTEGRAL_GAIN,
            Math.abs(file.numbers("VS_KI")[0]) * gear * gear);
  }

  private void readPitch(double gear) throws InputException {
    file.get("PC_FinePit").into(controller, Literals.CONTROLLER__FINE_PITCH);
    file.get("PC_MaxRat").into(controller, Literals.CONTROLLER__MAX_PITCH_RATE);
    int count = KeyedFile.count(file.get("PC_GS_n"));
    series("PC_GS_angles", count, Literals.CONTROLLER__GAIN_PITCHES, 1);
    series("PC_GS_KP", count, Literals.CONTROLLER__PROPORTIONAL_GAINS, -gear);
    series("PC_GS_KI", count, Literals.CONTROLLER__INTEGRAL_GAINS, -gear);
    if (file.number("PS_Mode") != 0) {
      int rows = KeyedFile.count(file.get("PS_BldPitchMin_N"));
      series("PS_WindSpeeds", rows, Literals.CONTROLLER__MIN_PITCH_WIND_SPEEDS, 1);
      series("PS_BldPitchMin", rows, Literals.CONTROLLER__MIN_PITCHES, 1);
    }
    double actuator = file.has("PA_Mode") ? file.number("PA_Mode") : 0;
    if (actuator > 0) {
      file.get("PA_CornerFreq").into(controller, Literals.CONTROLLER__PITCH_ACTUATOR_FREQUENCY);
    }
    if (actuator > 1) {
      file.get("PA_Damping").into(controller, Literals.CONTROLLER__PITCH_ACTUATOR_DAMPING);
    }
  }

  /** ROSCO's tuner spreads the wind estimator's table from cut-in to cut-out. */
  private void readWindRange() throws InputException {
    double[] winds = file.numbers("WE_FOPoles_v");
    boolean spread = winds.length > 1 && winds[0] > 0;
    Place place = file.place("WE_FOPoles_v");
    place.set(controller, Literals.CONTROLLER__CUT_IN_WIND_SPEED, spread ? winds[0] : USUAL_CUT_IN);
    place.set(
        controller,
        Literals.CONTROLLER__CUT_OUT_WIND_SPEED,
        spread ? winds[winds.length - 1] : USUAL_CUT_OUT);
    log.assumed(
        spread
            ? "cut-in and cut-out at the ends of ROSCO's wind estimator table"
            : "cut-in at 3 m/s and cut-out at 25 m/s");
  }

  /** Mode 1 feeds back the nacelle's speed, which is its rate of pitching times its height. */
  private void readFloating(double hubHeight) throws InputException {
    double mode = file.has("Fl_Mode") ? file.number("Fl_Mode") : 0;
    if (mode == 0) {
      return;
    }
    double[] gains = file.numbers("Fl_Kp");
    if (gains.length > 1) {
      log.dropped("all but the first gain of the floating feedback");
    }
    double lever = mode == 1 && Math.abs(gains[0]) < 1 ? hubHeight : 1;
    if (mode == 1) {
      log.assumed(
          lever == 1
              ? "Fl_Mode 1 feeds back the rate of pitching, as in ROSCO before 2.5: its gain is too large for a speed"
              : "the floating feedback on the nacelle's speed acts as one on its rate of pitching, times the hub height");
    }
    file.place("Fl_Kp")
        .set(controller, Literals.CONTROLLER__FLOATING_FEEDBACK_GAIN, gains[0] * lever);
    file.place("F_FlCornerFreq")
        .set(
            controller,
            Literals.CONTROLLER__FLOATING_LOW_PASS_FREQUENCY,
            file.numbers("F_FlCornerFreq")[0]);
    if (file.number("F_FlHighPassFreq", 0) != 0) {
      file.copy(
          "F_FlHighPassFreq", controller, Literals.CONTROLLER__FLOATING_HIGH_PASS_FREQUENCY, 1);
    }
  }

  private void series(String key, int count, EAttribute attribute, double factor)
      throws InputException {
    double[] values = file.numbers(key);
    if (values.length != count) {
      throw file.place(key)
          .fault("%s has %d values; expected %d".formatted(key, values.length, count));
    }
    file.place(key).set(controller, attribute, Curve.scaled(values, factor));
  }
}
