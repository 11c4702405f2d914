package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Figures;
import org.keelwind.exchange.parts.Airfoils;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Airfoil;
import org.keelwind.model.BladeSection;
import org.keelwind.model.BladeStation;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Rotor;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** The outer shape of blades and tower, the polars, and what a simulation models of the air. */
record AeroDyn(KeyedFile file, Turbine turbine, ExchangeLog log) {
  /** The share by which the blades of AeroDyn and ElastoDyn may differ in length. */
  private static final double LENGTH_TOLERANCE = 0.02;

  /** Of AeroDyn's stall models, those up to this number never exceed the stated attached flow. */
  private static final int LAST_BEDDOES_LEISHMAN = 3;

  void read() throws InputException {
    Map<Integer, Airfoil> airfoils = new HashMap<>();
    for (Row row : file.rowsFrom("AFNames", KeyedFile.count(file.get("NumAFfiles")))) {
      airfoils.put(airfoils.size() + 1, readPolar(new KeyedFile(row.get(0, "AFNames").linked())));
    }
    readBlade(new KeyedFile(file.get("ADBlFile(1)").linked()), airfoils);
    readTower(requireNonNull(turbine.getTower()));
    if (file.has("NacelleDrag") && file.get("NacelleDrag").flag()) {
      double[] areas = file.numbers("NacArea", 3);
      double[] drags = file.numbers("NacCd", 3);
      file.place("NacArea")
          .set(
              requireNonNull(turbine.getNacelle()),
              Literals.NACELLE__FRONT_DRAG_AREA,
              areas[0] * drags[0]);
      file.place("NacArea")
          .set(
              requireNonNull(turbine.getNacelle()),
              Literals.NACELLE__SIDE_DRAG_AREA,
              areas[1] * drags[1]);
    }
    readOptions(requireNonNull(turbine.getRotor()), requireNonNull(turbine.getTower()));
    log.dropped(
        "AeroDyn's choice among wake and stall models, the blade's sweep, and the polars' time"
            + " constants and vortex lift");
  }

  /** Under the names of OpenFAST 4, or else those of 3. */
  private void readOptions(Rotor rotor, Tower tower) throws InputException {
    boolean legacy = !file.has("Wake_Mod");
    rotor.setDynamicInflow(legacy ? choice("WakeMod", 1) > 1 : choice("DBEMT_Mod", 0) > 0);
    rotor.setDynamicStall(isUnsteady());
    rotor.setSkewedWake(
        legacy
            ? choice("SkewMod", 2) > 1
            : choice("Skew_Mod", 1) > 0 && choice("SkewRedistr_Mod", 1) > 0);
    rotor.setDragInInduction(isOn("AIDrag"));
    boolean listed = !file.table("TwrElev", "NumTwrNds").rows().isEmpty();
    tower.setSimulatedWindDrag(listed && isOn("TwrAero"));
    tower.setPotentialFlow(listed && isOn("TwrPotent"));
    tower.setShadow(listed && isOn("TwrShadow"));
    if (choice(legacy ? "WakeMod" : "Wake_Mod", 1) == 0 || !isOn("TipLoss") || !isOn("TanInd")) {
      log.assumed("induction with swirl and tip loss, which the deck switches off");
    }
  }

  /** The number of a model; the usual one where the deck lacks the key or says "default". */
  private int choice(String key, int usual) throws InputException {
    return file.has(key) && !file.get(key).is("default") ? file.get(key).integer() : usual;
  }

  /** A switch that some versions write as a flag and others as a number; on if it is not given. */
  private boolean isOn(String key) throws InputException {
    if (!file.has(key) || file.get(key).is("default")) {
      return true;
    }
    Word word = file.get(key);
    return word.isNumber() ? word.integer() != 0 : word.flag();
  }

  private Airfoil readPolar(KeyedFile polar) throws InputException {
    if (polar.number("NumTabs") > 1) {
      log.dropped("all but the first table of each airfoil");
    }
    int count = KeyedFile.count(polar.rowsFrom("NumAlf", 1).get(0).get(0, "NumAlf"));
    List<Row> rows = polar.rowsFrom("NumAlf", count + 1);
    Place place = rows.get(0).place();
    double[] angles = column(rows, "InCol_Alfa");
    List<Curve> curves = new ArrayList<>();
    for (String key : List.of("InCol_Cl", "InCol_Cd", "InCol_Cm")) {
      if (!key.equals("InCol_Cm") || file.number(key) > 0) {
        curves.add(new Curve(angles, column(rows, key), place));
      }
    }
    String name = String.valueOf(polar.file().path().getFileName()).replaceFirst("\\.\\w+$", "");
    Airfoil airfoil = Airfoils.add(turbine, name, curves, Word.DEGREE, place);
    int stallModel = choice(file.has("UA_Mod") ? "UA_Mod" : "UAMod", 0);
    if (isUnsteady() && stallModel <= LAST_BEDDOES_LEISHMAN) {
      readAttachedFlow(polar, airfoil);
    }
    return airfoil;
  }

  /** Of the first table, where it states them. */
  private static void readAttachedFlow(KeyedFile polar, Airfoil airfoil) throws InputException {
    if (!polar.has("C_nalpha") || !polar.has("alpha0")) {
      return;
    }
    Word slope = polar.rowsFrom("C_nalpha", 1).get(0).get(0, "C_nalpha");
    Word zero = polar.rowsFrom("alpha0", 1).get(0).get(0, "alpha0");
    if (slope.isNumber() && zero.isNumber() && slope.number() > 0) {
      slope.into(airfoil, Literals.AIRFOIL__ATTACHED_SLOPE);
      zero.into(airfoil, Literals.AIRFOIL__ZERO_LIFT_ANGLE, Word.DEGREE);
    }
  }

  private boolean isUnsteady() throws InputException {
    return file.has("AFAeroMod") ? choice("AFAeroMod", 1) > 1 : isOn("UA_Mod");
  }

  private double[] column(List<Row> rows, String key) throws InputException {
    int index = file.get(key).integer() - 1;
    if (index < 0) {
      throw file.get(key).expected("a column from 1");
    }
    double[] values = new double[rows.size() - 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = rows.get(i + 1).get(index, key.substring("InCol_".length())).number();
    }
    return values;
  }

  private void readBlade(KeyedFile blade, Map<Integer, Airfoil> airfoils) throws InputException {
    Grid table = blade.table("BlSpn", "NumBlNds");
    double[] spans = table.column("BlSpn");
    Curve.requireOrder(spans, table.headings().place());
    List<BladeSection> sections = requireNonNull(turbine.getRotor()).getSections();
    double length = requireNonNull(sections.get(sections.size() - 1).getSpan());
    if (spans.length < 2 || Math.abs(spans[spans.length - 1] / length - 1) > LENGTH_TOLERANCE) {
      throw blade
          .place("NumBlNds")
          .fault(
              "the blade's nodes do not reach to its tip, which ElastoDyn puts "
                  + Figures.show(length, "m")
                  + " from the root");
    }
    for (Row row : table.rows()) {
      BladeStation station = Draft.MAKE.createBladeStation();
      table.get(row, "BlSpn").into(station, Literals.BLADE_STATION__SPAN);
      table.get(row, "BlChord").into(station, Literals.BLADE_STATION__CHORD);
      table.get(row, "BlTwist").into(station, Literals.BLADE_STATION__TWIST, Word.DEGREE);
      table.get(row, "BlCrvAC").into(station, Literals.BLADE_STATION__PREBEND, -1);
      station.setAirfoil(Grid.find(airfoils, table.get(row, "BlAFID")));
      requireNonNull(turbine.getRotor()).getStations().add(station);
    }
  }

  private void readTower(Tower tower) throws InputException {
    Grid table = file.table("TwrElev", "NumTwrNds");
    if (table.rows().isEmpty()) {
      log.assumed("no tower diameters: AeroDyn lists none");
      return;
    }
    Curve diameter = table.curve("TwrElev", "TwrDiam");
    Place place = table.headings().place();
    for (TowerStation station : tower.getStations()) {
      place.set(
          station,
          Literals.TOWER_STATION__DIAMETER,
          diameter.at(requireNonNull(station.getHeight())));
    }
    double drag = Arrays.stream(table.column("TwrCd")).average().orElseThrow();
    if (drag > 0) {
      place.set(tower, Literals.TOWER__DRAG_COEFFICIENT, drag);
    }
  }
}
