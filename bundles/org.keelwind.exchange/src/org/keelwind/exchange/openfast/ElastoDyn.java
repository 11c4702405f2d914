package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.Hulls;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.BladeSection;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Nacelle;
import org.keelwind.model.PointMass;
import org.keelwind.model.Rotor;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;

/**
 * Masses, stiffness and layout of a turbine. ElastoDyn's signs are negative for an upwind rotor.
 */
record ElastoDyn(KeyedFile file, Turbine turbine, ExchangeLog log) {
  private static final double PERCENT = 0.01;

  void read() throws InputException {
    if (file.get("Furling").flag()) {
      throw file.place("Furling").unsupported("furling turbines");
    }
    Rotor rotor = requireNonNull(turbine.getRotor());
    file.get("NumBl").into(rotor, Literals.ROTOR__BLADE_COUNT);
    file.get("HubRad").into(rotor, Literals.ROTOR__HUB_RADIUS);
    file.get("OverHang").into(rotor, Literals.ROTOR__OVERHANG, -1);
    file.get("ShftTilt").into(rotor, Literals.ROTOR__TILT, -Word.DEGREE);
    file.get("PreCone(1)").into(rotor, Literals.ROTOR__CONE, -Word.DEGREE);
    file.get("HubMass").into(rotor, Literals.ROTOR__HUB_MASS);
    file.get("HubIner").into(rotor, Literals.ROTOR__HUB_INERTIA);
    file.place("TowerHt")
        .set(
            turbine,
            Literals.TURBINE__HUB_HEIGHT,
            file.number("TowerHt")
                + file.number("Twr2Shft")
                + requireNonNull(rotor.getOverhang()) * Math.sin(requireNonNull(rotor.getTilt())));
    for (int blade = 2; blade <= requireNonNull(rotor.getBladeCount()); blade++) {
      if (file.number("PreCone" + blade) != file.number("PreCone(1)")
          || !file.get("BldFile" + blade).text().equals(file.get("BldFile(1)").text())) {
        log.assumed("all blades are like the first");
      }
    }
    dropIfSet(file, log, "HubCM", "NacCMyn", "TipMass(1)", "UndSling", "Delta3", "TeetMod");
    readNacelle(requireNonNull(turbine.getNacelle()));
    readBlade(new KeyedFile(file.get("BldFile(1)").linked()), rotor);
    readTower(new KeyedFile(file.get("TwrFile").linked()));
    log.dropped(
        "mode shapes and their stiffness tuners, the damping of all but the first modes, and yaw stiffness and friction");
  }

  /** The yaw bearing is a mass at the tower top. */
  private void readNacelle(Nacelle nacelle) throws InputException {
    file.get("NacMass").into(nacelle, Literals.NACELLE__MASS);
    double own = requireNonNull(nacelle.getMass());
    file.place("YawBrMass").set(nacelle, Literals.NACELLE__MASS, own + file.number("YawBrMass"));
    double share = own > 0 ? own / requireNonNull(nacelle.getMass()) : 0;
    file.get("NacCMxn").into(nacelle, Literals.NACELLE__CENTRE_X, share);
    file.get("NacCMzn").into(nacelle, Literals.NACELLE__CENTRE_Z, share);
    file.get("NacYIner").into(nacelle, Literals.NACELLE__YAW_INERTIA);
    file.get("GBRatio").into(nacelle, Literals.NACELLE__GEAR_RATIO);
    file.get("GenIner").into(nacelle, Literals.NACELLE__GENERATOR_INERTIA);
    if (file.get("DrTrDOF").flag() || file.number("DTTorSpr") > 0) {
      file.get("DTTorSpr").into(nacelle, Literals.NACELLE__SHAFT_STIFFNESS);
      file.get("DTTorDmp").into(nacelle, Literals.NACELLE__SHAFT_DAMPING);
    }
  }

  private void readBlade(KeyedFile blade, Rotor rotor) throws InputException {
    blade.place("BldEdgSh(6)");
    blade.get("BldFlDmp(1)").into(rotor, Literals.ROTOR__BLADE_DAMPING, PERCENT);
    double length = file.number("TipRad") - requireNonNull(rotor.getHubRadius());
    if (length <= 0) {
      throw file.get("TipRad").expected("more than HubRad");
    }
    Grid table = blade.table("BlFract", "NBlInpSt");
    requireWhole(table, "BlFract");
    for (Row row : table.rows()) {
      BladeSection section = Draft.MAKE.createBladeSection();
      table.get(row, "BlFract").into(section, Literals.BLADE_SECTION__SPAN, length);
      table.get(row, "StrcTwst").into(section, Literals.BLADE_SECTION__TWIST, Word.DEGREE);
      table
          .get(row, "BMassDen")
          .into(section, Literals.BLADE_SECTION__MASS_PER_LENGTH, blade.number("AdjBlMs"));
      table
          .get(row, "FlpStff")
          .into(section, Literals.BLADE_SECTION__FLAP_STIFFNESS, blade.number("AdjFlSt"));
      table
          .get(row, "EdgStff")
          .into(section, Literals.BLADE_SECTION__EDGE_STIFFNESS, blade.number("AdjEdSt"));
      rotor.getSections().add(section);
    }
  }

  private void readTower(KeyedFile given) throws InputException {
    given.place("TwSSM2Sh(6)");
    Tower tower = Draft.MAKE.createTower();
    turbine.setTower(tower);
    given.get("TwrFADmp(1)").into(tower, Literals.TOWER__DAMPING, PERCENT);
    double base = file.number("TowerBsHt");
    double top = file.number("TowerHt");
    if (top <= base) {
      throw file.get("TowerHt").expected("more than TowerBsHt");
    }
    Grid table = given.table("HtFract", "NTwInpSt");
    requireWhole(table, "HtFract");
    for (Row row : table.rows()) {
      TowerStation station = Draft.MAKE.createTowerStation();
      row.place()
          .set(
              station,
              Literals.TOWER_STATION__HEIGHT,
              base + table.get(row, "HtFract").number() * (top - base));
      table
          .get(row, "TMassDen")
          .into(station, Literals.TOWER_STATION__MASS_PER_LENGTH, given.number("AdjTwMa"));
      table
          .get(row, "TwFAStif")
          .into(station, Literals.TOWER_STATION__FORE_AFT_STIFFNESS, given.number("AdjFASt"));
      table
          .get(row, "TwSSStif")
          .into(station, Literals.TOWER_STATION__SIDE_STIFFNESS, given.number("AdjSSSt"));
      tower.getStations().add(station);
    }
  }

  /** A count that is too small would otherwise cut off the tip or top. */
  private static void requireWhole(Grid table, String heading) throws InputException {
    double[] shares = table.column(heading);
    Place place = table.headings().place();
    Curve.requireOrder(shares, place);
    if (shares.length < 2 || shares[0] != 0 || Math.abs(shares[shares.length - 1] - 1) > 1e-3) {
      throw place.fault(heading + " does not run from 0 to 1: is the number of stations right?");
    }
  }

  static void addPlatform(KeyedFile file, Floater floater, ExchangeLog log) throws InputException {
    for (String key : List.of("PtfmRefxt", "PtfmRefyt")) {
      if (file.has(key) && file.number(key) != 0) {
        throw file.place(key).unsupported("a platform reference point off the origin");
      }
    }
    Vec3 centre =
        new Vec3(file.number("PtfmCMxt"), file.number("PtfmCMyt"), file.number("PtfmCMzt"));
    PointMass platform =
        Hulls.addMass(floater, "platform", file.number("PtfmMass"), centre, file.place("PtfmMass"));
    file.get("PtfmRIner").into(platform, Literals.POINT_MASS__ROLL_INERTIA);
    file.get("PtfmPIner").into(platform, Literals.POINT_MASS__PITCH_INERTIA);
    file.get("PtfmYIner").into(platform, Literals.POINT_MASS__YAW_INERTIA);
    dropIfSet(file, log, "PtfmXYIner", "PtfmYZIner", "PtfmXZIner");
  }

  static void dropIfSet(KeyedFile file, ExchangeLog log, String... keys) throws InputException {
    for (String key : keys) {
      if (file.has(key) && file.number(key) != 0) {
        log.dropped(key + " = " + file.get(key).text() + " at " + file.place(key));
      }
    }
  }
}
