package org.keelwind.exchange.raft;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Controller;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Nacelle;
import org.keelwind.model.Rotor;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;

/** Tower, nacelle and rotor. RAFT 2 has OpenFAST's signs: negative for an upwind rotor. */
record RaftTurbine(Turbine turbine, ExchangeLog log) {
  /** In rad/s. Without a filter the feedback would act on the tower's bending too. */
  private static final double FLOATING_CORNER = 0.21;

  private static final double OFF_AXIS = 1e-3;

  void read(Yaml given, Floater floater, double airDensity) throws InputException {
    given.knowing(
        "mRNA IxRNA IrRNA xCG_RNA hHub Zhub rRNA rotorCoords nrotors Fthrust I_drivetrain nBlades Rhub precone shaft_tilt overhang aeroServoMod aeroMod env blade airfoils pitch_control torque_control wt_ops gear_ratio tower speed_gain yaw_mode",
        log);
    if (given.at("nrotors").number(1) != 1 || given.get("tower").oneOrMore().size() != 1) {
      throw given.place().unsupported("several rotors on one floater");
    }
    Yaml hub = given.get("hHub", "Zhub");
    if (hub.number() < 0) {
      throw hub.place().unsupported("rotors under water");
    }
    hub.into(turbine, Literals.TURBINE__HUB_HEIGHT);
    double top = readTower(given.get("tower").oneOrMore().get(0), floater);
    Rotor rotor = requireNonNull(turbine.getRotor());
    given.at("nBlades").into(rotor, Literals.ROTOR__BLADE_COUNT);
    given.at("Rhub").into(rotor, Literals.ROTOR__HUB_RADIUS);
    readAttitude(given, rotor);
    readNacelle(given, top);
    if (given.has("blade")) {
      new RaftBlade(turbine, log).read(given);
    }
    if (given.has("wt_ops")) {
      readController(given, airDensity);
    }
  }

  private void readAttitude(Yaml given, Rotor rotor) throws InputException {
    boolean older = given.at("shaft_tilt").number(0) > 0;
    double sign = older ? Word.DEGREE : -Word.DEGREE;
    given.at("shaft_tilt").into(rotor, Literals.ROTOR__TILT, sign);
    given.at("precone").into(rotor, Literals.ROTOR__CONE, sign);
    given
        .at("overhang")
        .into(
            rotor, Literals.ROTOR__OVERHANG, older && given.at("overhang").number(0) > 0 ? 1 : -1);
    if (older) {
      log.assumed(
          "an upwind rotor, as a positive shaft_tilt meant before RAFT 2; if it is downwind, change the signs of tilt, cone and overhang");
    }
  }

  /** The centre of mass lies on the shaft. */
  private void readNacelle(Yaml given, double towerTop) throws InputException {
    Rotor rotor = requireNonNull(turbine.getRotor());
    Nacelle nacelle = requireNonNull(turbine.getNacelle());
    given.get("mRNA").into(nacelle, Literals.NACELLE__MASS);
    rotor.setHubMass(0.0);
    rotor.setBladeMass(0.0);
    log.assumed("the nacelle's mass is that of rotor and nacelle together");
    double tilt = Objects.requireNonNullElse(rotor.getTilt(), 0.0);
    double along = given.get("xCG_RNA").number();
    double fromHub = along + Objects.requireNonNullElse(rotor.getOverhang(), 0.0);
    Place place = given.get("xCG_RNA").place();
    place.set(nacelle, Literals.NACELLE__CENTRE_X, along * Math.cos(tilt));
    place.set(
        nacelle,
        Literals.NACELLE__CENTRE_Z,
        requireNonNull(turbine.getHubHeight()) - fromHub * Math.sin(tilt) - towerTop);
    Yaml spin = given.at(given.at("IxRNA").number(0) > 0 ? "IxRNA" : "I_drivetrain");
    if (spin.number(0) > 0) {
      spin.into(rotor, Literals.ROTOR__HUB_INERTIA);
      log.assumed("the hub's inertia is that of all that turns");
    }
    if (given.at("IrRNA").number(0) > 0) {
      place.set(
          nacelle,
          Literals.NACELLE__YAW_INERTIA,
          given.get("IrRNA").number() + requireNonNull(nacelle.getMass()) * along * along);
    }
    given.at("gear_ratio").into(nacelle, Literals.NACELLE__GEAR_RATIO);
    log.dropped("the fixed thrust Fthrust and the torque gains");
  }

  private double readTower(Yaml entry, Floater floater) throws InputException {
    RaftMember shape = new RaftMember(entry, log);
    Vec3 base = entry.get("rA").vector();
    Vec3 top = entry.get("rB").vector();
    if (!shape.isCircular()
        || top.minus(base).horizontalLength() > OFF_AXIS
        || top.z() <= base.z()) {
      throw entry.place().unsupported("towers that are not round and upright");
    }
    if (Arrays.stream(entry.at("l_fill").numbers()).anyMatch(fill -> fill != 0)
        || entry.has("cap_stations")
        || base.z() < 0) {
      log.dropped("any ballast, caps and buoyancy of the tower");
    }
    entry.place().set(floater, Literals.FLOATER__TOWER_X, base.x());
    entry.place().set(floater, Literals.FLOATER__TOWER_Y, base.y());
    Tower tower = Draft.MAKE.createTower();
    turbine.setTower(tower);
    entry.at("rho_shell").place().set(tower, Literals.TOWER__DENSITY, shape.density());
    entry.at("E").into(tower, Literals.TOWER__YOUNGS_MODULUS);
    double[] positions = shape.positions();
    double[] diameters = entry.get("d").numbers(positions.length);
    double[] walls = entry.get("t").numbers(positions.length);
    for (int i = 0; i < positions.length; i++) {
      TowerStation station = Draft.MAKE.createTowerStation();
      entry
          .place()
          .set(
              station,
              Literals.TOWER_STATION__HEIGHT,
              base.z() + positions[i] * (top.z() - base.z()));
      entry.get("d").place().set(station, Literals.TOWER_STATION__DIAMETER, diameters[i]);
      entry.get("t").place().set(station, Literals.TOWER_STATION__THICKNESS, walls[i]);
      tower.getStations().add(station);
    }
    log.dropped("the tower's drag coefficient, which RAFT uses for water only");
    return top.z();
  }

  private void readController(Yaml given, double airDensity) throws InputException {
    Yaml table = given.get("wt_ops").oneOrMore().get(0);
    table.get("v").items(2);
    double[] winds = table.get("v").numbers();
    Curve.requireOrder(winds, table.get("v").place());
    double[] speeds =
        Arrays.stream(table.get("omega_op").numbers(winds.length))
            .filter(speed -> speed > 0)
            .sorted()
            .toArray();
    Controller controller = Draft.MAKE.createController();
    turbine.setController(controller);
    if (speeds.length > 0 && winds[0] > 0) {
      Place place = table.place();
      place.set(controller, Literals.CONTROLLER__CUT_IN_WIND_SPEED, winds[0]);
      place.set(controller, Literals.CONTROLLER__CUT_OUT_WIND_SPEED, winds[winds.length - 1]);
      place.set(controller, Literals.CONTROLLER__MIN_ROTOR_SPEED, speeds[0] * Word.RPM);
      place.set(
          controller, Literals.CONTROLLER__RATED_ROTOR_SPEED, speeds[speeds.length - 1] * Word.RPM);
      new RaftOperation(turbine, table, log).read(controller, airDensity);
    }
    Yaml pitch = given.at("pitch_control").knowing("GS_Angles GS_Kp GS_Ki Fl_Kp", log);
    if (pitch.has("GS_Angles")) {
      double[] angles = pitch.get("GS_Angles").numbers();
      pitch.place().set(controller, Literals.CONTROLLER__GAIN_PITCHES, angles);
      pitch
          .place()
          .set(
              controller,
              Literals.CONTROLLER__PROPORTIONAL_GAINS,
              Curve.scaled(pitch.get("GS_Kp").numbers(angles.length), -1));
      pitch
          .place()
          .set(
              controller,
              Literals.CONTROLLER__INTEGRAL_GAINS,
              Curve.scaled(pitch.get("GS_Ki").numbers(angles.length), -1));
    }
    pitch.at("Fl_Kp").into(controller, Literals.CONTROLLER__FLOATING_FEEDBACK_GAIN);
    if (pitch.at("Fl_Kp").number(0) != 0) {
      controller.setFloatingLowPassFrequency(FLOATING_CORNER);
      log.assumed("a low-pass filter at 0.21 rad/s on the floating feedback, as ROSCO has");
    }
  }
}
