package org.keelwind.exchange.windio;

import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Nacelle;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** The controller, from version 2's flat settings or from the groups of version 1 and of WEIS. */
record WindIoControl(WindIo file, Turbine turbine) {
  /** Of generator and converter together, where the file has only their design. */
  private static final double USUAL_EFFICIENCY = 0.95;

  void read(Yaml drivetrain, double tipRadius) throws InputException {
    Yaml control = file.root().at("control");
    if (!control.exists()) {
      file.log().assumed("no controller: the file has no control section");
      return;
    }
    control.knowing(
        "supervisory pitch torque min_rotor_speed rated_rotor_speed rated_power max_rotor_speed max_gen_torque max_torque_rate fine_pitch optimal_tsr min_pitch_table min_pitch_limit max_pitch_limit max_pitch_rate lpf_frequency lpf_damping region2_k gen_torque_kp gen_torque_ki pitch_kp pitch_ki constant_power pitch_actuator_frequency pitch_actuator_damping yaw_rate setpoint_smooth",
        file.log());
    Controller controller = Draft.MAKE.createController();
    turbine.setController(controller);
    Yaml assembly = file.root().get("assembly");
    Yaml limits = control.at("supervisory").knowing("Vin Vout maxTS", file.log());
    either(control.at("rated_power"), assembly.at("rated_power"))
        .into(controller, Literals.CONTROLLER__RATED_POWER);
    either(limits.at("Vin"), assembly.at("cut_in_wind_speed"))
        .into(controller, Literals.CONTROLLER__CUT_IN_WIND_SPEED);
    either(limits.at("Vout"), assembly.at("cut_out_wind_speed"))
        .into(controller, Literals.CONTROLLER__CUT_OUT_WIND_SPEED);
    Yaml torque =
        control
            .at("torque")
            .knowing(
                "control_type tsr max_torque_rate VS_minspd VS_maxspd VS_zeta VS_omega",
                file.log());
    either(control.at("optimal_tsr"), torque.at("tsr"))
        .into(controller, Literals.CONTROLLER__TIP_SPEED_RATIO);
    either(control.at("min_rotor_speed"), torque.at("VS_minspd"))
        .into(controller, Literals.CONTROLLER__MIN_ROTOR_SPEED, file.speed());
    Yaml rated = either(control.at("rated_rotor_speed"), torque.at("VS_maxspd"));
    double speed =
        Math.min(
            rated.number(Double.POSITIVE_INFINITY) * file.speed(),
            limits.at("maxTS").number(Double.POSITIVE_INFINITY) / tipRadius);
    if (Double.isFinite(speed)) {
      rated.place().set(controller, Literals.CONTROLLER__RATED_ROTOR_SPEED, speed);
    }
    readPitch(control, controller);
    readEfficiency(drivetrain, controller);
    readTorque(control, torque, controller, turbine.getNacelle());
    Yaml smoother = control.at("setpoint_smooth").knowing("ss_vsgain ss_pcgain", file.log());
    smoother.at("ss_vsgain").into(controller, Literals.CONTROLLER__SMOOTHER_PITCH_GAIN);
    smoother.at("ss_pcgain").into(controller, Literals.CONTROLLER__SMOOTHER_POWER_GAIN);
    if (control.at("yaw_rate").number(0) > 0) {
      control.at("yaw_rate").into(controller, Literals.CONTROLLER__YAW_RATE, file.angle());
    }
  }

  /** Torques are the generator's, and the gains act on a lack of its speed. */
  private void readTorque(
      Yaml control, Yaml torque, Controller controller, @Nullable Nacelle nacelle)
      throws InputException {
    double gear = nacelle == null ? 1 : Objects.requireNonNullElse(nacelle.getGearRatio(), 1.0);
    control.at("max_gen_torque").into(controller, Literals.CONTROLLER__MAX_TORQUE, gear);
    either(control.at("max_torque_rate"), torque.at("max_torque_rate"))
        .into(controller, Literals.CONTROLLER__MAX_TORQUE_RATE, gear);
    torque.at("VS_omega").into(controller, Literals.CONTROLLER__TORQUE_LOOP_FREQUENCY);
    torque.at("VS_zeta").into(controller, Literals.CONTROLLER__TORQUE_LOOP_DAMPING);
    Yaml kp = control.at("gen_torque_kp");
    Yaml ki = control.at("gen_torque_ki");
    if (kp.exists() && ki.exists()) {
      double unit = gear * gear / file.speed();
      kp.place()
          .set(
              controller,
              Literals.CONTROLLER__TORQUE_PROPORTIONAL_GAIN,
              Math.abs(kp.number()) * unit);
      ki.place()
          .set(controller, Literals.CONTROLLER__TORQUE_INTEGRAL_GAIN, Math.abs(ki.number()) * unit);
    }
    if (control.has("region2_k") || control.has("max_rotor_speed")) {
      file.log()
          .dropped(
              "the controller's region2_k and max_rotor_speed: it tracks its tip-speed ratio and has no trip");
    }
  }

  /** WEIS may give a list over the wind speeds, of which the first is nearest to rated. */
  private static void readTarget(Yaml target, Controller controller, EAttribute attribute)
      throws InputException {
    (target.isList() ? target.items(1).get(0) : target).into(controller, attribute);
  }

  private void readPitch(Yaml control, Controller controller) throws InputException {
    Yaml pitch =
        control
            .at("pitch")
            .knowing("PC_zeta PC_omega ps_percent max_pitch max_pitch_rate min_pitch", file.log());
    either(control.at("fine_pitch"), pitch.at("min_pitch"))
        .into(controller, Literals.CONTROLLER__FINE_PITCH, file.angle());
    either(control.at("max_pitch_rate"), pitch.at("max_pitch_rate"))
        .into(controller, Literals.CONTROLLER__MAX_PITCH_RATE, file.angle());
    if (pitch.at("ps_percent").number(1) < 1) {
      pitch.at("ps_percent").into(controller, Literals.CONTROLLER__PEAK_THRUST_SHARE);
    }
    readTarget(pitch.at("PC_omega"), controller, Literals.CONTROLLER__PITCH_LOOP_FREQUENCY);
    readTarget(pitch.at("PC_zeta"), controller, Literals.CONTROLLER__PITCH_LOOP_DAMPING);
    control
        .at("min_pitch_limit")
        .into(controller, Literals.CONTROLLER__MIN_PITCH_LIMIT, file.angle());
    Yaml table = control.at("min_pitch_table");
    if (table.exists()) {
      double[] winds = table.get("wind_speed").numbers();
      table.place().set(controller, Literals.CONTROLLER__MIN_PITCH_WIND_SPEEDS, winds);
      table
          .place()
          .set(
              controller,
              Literals.CONTROLLER__MIN_PITCHES,
              Curve.scaled(table.get("min_pitch").numbers(winds.length), file.angle()));
    }
    readPitchLoop(control, controller);
  }

  private void readPitchLoop(Yaml control, Controller controller) throws InputException {
    if (control.has("pitch_kp") && control.has("pitch_ki")) {
      // The gains act on a lack of speed, as ROSCO's do.
      Yaml kp = control.get("pitch_kp");
      Yaml ki = control.get("pitch_ki");
      double[] angles = kp.get("pitch_angle").numbers();
      Curve integral =
          new Curve(ki.get("pitch_angle").numbers(), ki.get("ki").numbers(), ki.place());
      double unit = -file.angle() / file.speed();
      kp.place()
          .set(controller, Literals.CONTROLLER__GAIN_PITCHES, Curve.scaled(angles, file.angle()));
      kp.place()
          .set(
              controller,
              Literals.CONTROLLER__PROPORTIONAL_GAINS,
              Curve.scaled(kp.get("kp").numbers(angles.length), unit));
      ki.place()
          .set(
              controller,
              Literals.CONTROLLER__INTEGRAL_GAINS,
              Curve.scaled(integral.at(angles), unit));
    }
    control.at("lpf_frequency").into(controller, Literals.CONTROLLER__SPEED_FILTER_FREQUENCY);
    if (control.at("lpf_damping").number(0) > 0) {
      control.at("lpf_damping").into(controller, Literals.CONTROLLER__SPEED_FILTER_DAMPING);
    }
    control
        .at("pitch_actuator_frequency")
        .into(controller, Literals.CONTROLLER__PITCH_ACTUATOR_FREQUENCY);
    control
        .at("pitch_actuator_damping")
        .into(controller, Literals.CONTROLLER__PITCH_ACTUATOR_DAMPING);
    if (control.has("constant_power")) {
      controller.setConstantPower(control.get("constant_power").number() != 0);
    }
  }

  private void readEfficiency(Yaml drivetrain, Controller controller) throws InputException {
    Yaml gearbox =
        either(
            drivetrain.at("gearbox").at("efficiency"),
            drivetrain.at("drivetrain").at("gearbox_efficiency"));
    Yaml table =
        either(
            drivetrain.at("generator").at("rpm_efficiency"),
            drivetrain.at("drivetrain").at("generator_rpm_efficiency_user"));
    double generator = table.exists() ? WindIo.curve(table).at(Double.MAX_VALUE) : 0;
    if (generator == 0) {
      generator = USUAL_EFFICIENCY;
      file.log().assumed("a generator efficiency of 0.95: the file states none");
    }
    gearbox.place().set(controller, Literals.CONTROLLER__EFFICIENCY, gearbox.number(1) * generator);
  }

  private static Yaml either(Yaml first, Yaml second) {
    return first.exists() ? first : second;
  }
}
