package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.SpeedReference;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** ROSCO's settings. Its speeds are the generator's, and its gains act on a lack of speed. */
record Rosco(KeyedFile file, Controller controller, ExchangeLog log) {
  private static final double USUAL_CUT_IN = 3;
  private static final double USUAL_CUT_OUT = 25;
  private static final double TORQUE_TOLERANCE = 0.005;
  private static final List<String> OTHER_MODES =
      List.of(
          "IPC_ControlMode",
          "Y_ControlMode",
          "PRC_Mode",
          "SU_Mode",
          "TD_Mode",
          "TRA_Mode",
          "Flp_Mode",
          "OL_Mode",
          "PF_Mode",
          "AWC_Mode",
          "Ext_Mode",
          "ZMQ_Mode",
          "CC_Mode",
          "StC_Mode");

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
    readFloating();
    readSmoother();
    readShutdown(gear);
    new RoscoSignals(file, controller, log).read();
    for (String mode : OTHER_MODES) {
      if (isOn(mode)) {
        log.dropped("ROSCO's " + mode + " at " + file.place(mode));
      }
    }
  }

  private boolean isOn(String key) throws InputException {
    return file.has(key) && file.number(key) != 0;
  }

  /** Before VS_ConstPower came, the odd modes held the power and none tracked power or torque. */
  private void readTorque(double gear) throws InputException {
    int mode = file.get("VS_ControlMode").integer();
    boolean recent = file.has("VS_ConstPower");
    if (recent && mode == 0) {
      throw file.place("VS_ControlMode").unsupported("ROSCO without torque control");
    }
    if (mode == 2 || (mode == 3 && !recent)) {
      file.get("VS_TSRopt").into(controller, Literals.CONTROLLER__TIP_SPEED_RATIO);
    } else {
      file.get("VS_Rgn2K")
          .into(controller, Literals.CONTROLLER__TORQUE_CONSTANT, gear * gear * gear);
      if (mode > 2) {
        controller.setSpeedReference(mode == 3 ? SpeedReference.POWER : SpeedReference.TORQUE);
      } else {
        file.copy("PC_Switch", controller, Literals.CONTROLLER__FULL_TORQUE_PITCH, 1);
      }
    }
    controller.setConstantPower(file.number("VS_ConstPower", mode % 2) != 0);
    file.get("VS_MaxTq").into(controller, Literals.CONTROLLER__MAX_TORQUE, gear);
    double rated =
        file.number("VS_RtPwr")
            / file.number("PC_RefSpd")
            / requireNonNull(controller.getEfficiency());
    if (Math.abs(file.number("VS_RtTq") / rated - 1) > TORQUE_TOLERANCE) {
      log.dropped(
          "VS_RtTq at "
              + file.place("VS_RtTq")
              + ", for the torque that gives rated power at rated speed");
    }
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
    if (file.number("PC_ControlMode") == 0) {
      log.assumed("pitch control, which PC_ControlMode turns off");
    }
    file.get("PC_MinPit").into(controller, Literals.CONTROLLER__MIN_PITCH_LIMIT);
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

  /** Mode 1 feeds back the nacelle's speed, and mode 2 its rate of pitching. */
  private void readFloating() throws InputException {
    if (!isOn("Fl_Mode")) {
      return;
    }
    double[] gains = file.numbers("Fl_Kp");
    if (gains.length > 1) {
      log.dropped("all but the first gain of the floating feedback");
    }
    boolean first = file.number("Fl_Mode") == 1;
    boolean onSpeed = first && Math.abs(gains[0]) < 1;
    if (first && !onSpeed) {
      log.assumed(
          "Fl_Mode 1 feeds back the rate of pitching, as in ROSCO before 2.5: its gain is too large for a speed");
    }
    file.place("Fl_Kp")
        .set(
            controller,
            onSpeed
                ? Literals.CONTROLLER__FLOATING_SPEED_GAIN
                : Literals.CONTROLLER__FLOATING_FEEDBACK_GAIN,
            gains[0]);
    double[] lowPass = file.numbers("F_FlCornerFreq");
    Place place = file.place("F_FlCornerFreq");
    place.set(controller, Literals.CONTROLLER__FLOATING_LOW_PASS_FREQUENCY, lowPass[0]);
    if (lowPass.length > 1) {
      place.set(controller, Literals.CONTROLLER__FLOATING_LOW_PASS_DAMPING, lowPass[1]);
    }
    if (file.number("F_FlHighPassFreq", 0) != 0) {
      file.copy(
          "F_FlHighPassFreq", controller, Literals.CONTROLLER__FLOATING_HIGH_PASS_FREQUENCY, 1);
    }
  }

  private void readSmoother() throws InputException {
    if (isOn("SS_Mode")) {
      file.get("SS_VSGain").into(controller, Literals.CONTROLLER__SMOOTHER_PITCH_GAIN);
      file.get("SS_PCGain").into(controller, Literals.CONTROLLER__SMOOTHER_POWER_GAIN);
      file.get("F_SSCornerFreq").into(controller, Literals.CONTROLLER__SMOOTHER_FREQUENCY);
    } else {
      controller.setSmootherPitchGain(0.0);
      controller.setSmootherPowerGain(0.0);
    }
  }

  private void readShutdown(double gear) throws InputException {
    if (!isOn("SD_Mode")) {
      return;
    }
    if (isOn("SD_EnableGenSpeed")) {
      file.get("SD_MaxGenSpd").into(controller, Literals.CONTROLLER__TRIP_ROTOR_SPEED, 1 / gear);
    }
    if (isOn("SD_EnableYawError")) {
      file.get("SD_MaxYawError").into(controller, Literals.CONTROLLER__TRIP_YAW_ERROR, Word.DEGREE);
      file.place("SD_YawErrorCornerFreq")
          .set(
              controller,
              Literals.CONTROLLER__YAW_ERROR_TIME,
              1 / file.get("SD_YawErrorCornerFreq").positive());
    }
    log.dropped(
        "ROSCO's shutdown at "
            + file.place("SD_Mode")
            + ", but for its limits on speed and yaw error");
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
