package org.keelwind.blades.aerodyn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Figures;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.blades.Planform;
import org.keelwind.blades.airfoil.PolarColumns;
import org.keelwind.blades.airfoil.PolarReader;
import org.keelwind.blades.airfoil.Words;
import org.keelwind.blades.model.BladeDesign;
import org.keelwind.blades.model.BladesFactory;
import org.keelwind.blades.model.PowerControl;
import org.keelwind.model.Airfoil;
import org.keelwind.model.BladeStation;
import org.keelwind.model.Controller;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Layout;
import org.keelwind.model.Project;
import org.keelwind.model.Rotor;
import org.keelwind.model.Site;
import org.keelwind.model.Turbine;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;

/**
 * Reads AeroDyn 15's main file, with the hub from the one ElastoDyn file beside it. Where the
 * folder has a {@code .fst} file, the rotor is part of a deck and is left to that deck's importer.
 */
public final class RotorImporter implements Importer {
  private static final Pattern AERODYN = Pattern.compile("(?im)^\\h*\\S+\\h+NumAFfiles\\b");
  private static final Pattern ELASTODYN = Pattern.compile("(?im)^\\h*\\S+\\h+HubRad\\b");
  private static final KeelwindFactory MAKE = KeelwindFactory.eINSTANCE;
  private static final int MAX_NEIGHBOURS = 200;
  private static final int MAX_ROWS = 1000;
  private static final double LENGTH_TOLERANCE = 0.02;

  @Override
  public boolean accepts(SourceFile file) {
    return AERODYN.matcher(file.head()).find() && !hubFiles(file).isEmpty();
  }

  private static List<SourceFile> hubFiles(SourceFile file) {
    List<String> names;
    try (Stream<Path> folder = Files.list(file.path().resolveSibling("."))) {
      names =
          folder
              .limit(MAX_NEIGHBOURS)
              .map(path -> String.valueOf(path.getFileName()))
              .sorted()
              .toList();
    } catch (IOException e) {
      return List.of();
    }
    return names.stream().anyMatch(name -> name.toLowerCase(Locale.ROOT).endsWith(".fst"))
        ? List.of()
        : names.stream().flatMap(name -> hubFile(file, name).stream()).toList();
  }

  private static Optional<SourceFile> hubFile(SourceFile file, String name) {
    try {
      return Optional.of(file.linked(name, 0))
          .filter(other -> ELASTODYN.matcher(other.head()).find());
    } catch (InputException e) {
      return Optional.empty(); // a folder, or a file of no concern that cannot be read
    }
  }

  @Override
  public Project read(SourceFile file, ExchangeLog log) throws InputException {
    List<SourceFile> hubs = hubFiles(file);
    if (hubs.size() != 1) {
      throw file.fault(
          0, "its folder has " + hubs.size() + " ElastoDyn files; expected one, for the hub");
    }
    Keys air = Keys.of(file);
    Keys hub = Keys.of(hubs.get(0));
    log.assumed(
        "the hub, pitch and rotor speed of "
            + hub.file().path().getFileName()
            + ", which lies beside the file");
    log.dropped(
        "masses, stiffness, tower, sweep, AeroDyn's choice of models, and all but the first table of each airfoil");
    Turbine turbine = MAKE.createTurbine();
    Rotor rotor = readHub(hub, turbine);
    readAirfoils(air, turbine);
    Keys blade = Keys.of(air.linked(air.line("ADBlFile(1)")));
    readStations(blade, turbine.getAirfoils(), rotor);
    double length = hub.number("TipRad", 0, 270) - hub.number("HubRad", 0, 20);
    if (Math.abs(Planform.of(rotor).length() / length - 1) > LENGTH_TOLERANCE) {
      throw blade
          .file()
          .fault(
              blade.line("NumBlNds").line(),
              "the nodes do not end at the tip, which ElastoDyn puts "
                  + Figures.show(length, "m")
                  + " from the root");
    }
    readOperation(hub, turbine);
    return project(air, turbine);
  }

  private static Rotor readHub(Keys hub, Turbine turbine) throws InputException {
    Rotor rotor = MAKE.createRotor();
    rotor.setBladeCount(hub.count("NumBl", 1, 6));
    rotor.setHubRadius(hub.number("HubRad", 0, 20));
    double overhang = -hub.number("OverHang", -40, 40);
    double tilt = 0 - hub.angle("ShftTilt", 30);
    rotor.setOverhang(overhang);
    rotor.setTilt(tilt);
    rotor.setCone(0 - hub.angle("PreCone(1)", 30));
    turbine.setRotor(rotor);
    turbine.setHubHeight(
        hub.number("TowerHt", 0, 380) + hub.number("Twr2Shft", 0, 20) + overhang * Math.sin(tilt));
    return rotor;
  }

  private static void readAirfoils(Keys air, Turbine turbine) throws InputException {
    var columns =
        new PolarColumns(
            air.count("InCol_Alfa", 1, 20) - 1,
            air.count("InCol_Cl", 1, 20) - 1,
            air.count("InCol_Cd", 1, 20) - 1,
            air.count("InCol_Cm", 0, 20) - 1,
            1);
    for (Words line : air.rows("AFNames", 0, air.count("NumAFfiles", 1, MAX_ROWS))) {
      SourceFile file = air.linked(line);
      Airfoil airfoil = PolarReader.aeroDyn(file, row -> columns).get(0).toAirfoil();
      airfoil.setId(String.valueOf(file.path().getFileName()).replaceFirst("\\.\\w+$", ""));
      turbine.getAirfoils().add(airfoil);
    }
  }

  private static void readStations(Keys blade, List<Airfoil> airfoils, Rotor rotor)
      throws InputException {
    Words header = blade.rows("NumBlNds", 1, 1).get(0);
    List<String> names =
        header.cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    if (!names.containsAll(List.of("blspn", "blcrvac", "bltwist", "blchord", "blafid"))) {
      throw blade
          .file()
          .fault(header.line(), "expected the columns BlSpn, BlCrvAC, BlTwist, BlChord and BlAFID");
    }
    double span = 0;
    for (Words row : blade.rows("NumBlNds", 3, blade.count("NumBlNds", 2, MAX_ROWS))) {
      BladeStation station = MAKE.createBladeStation();
      span =
          row.number(
              names.indexOf("blspn"),
              "BlSpn",
              rotor.getStations().isEmpty() ? 0 : Math.nextUp(span),
              250);
      station.setSpan(span);
      station.setChord(row.number(names.indexOf("blchord"), "BlChord", 0, 20));
      station.setTwist(Math.toRadians(row.number(names.indexOf("bltwist"), "BlTwist", -90, 90)));
      station.setPrebend(0 - row.number(names.indexOf("blcrvac"), "BlCrvAC", -30, 30));
      station.setAirfoil(
          airfoils.get(row.count(names.indexOf("blafid"), "BlAFID", 1, airfoils.size()) - 1));
      rotor.getStations().add(station);
    }
  }

  /** With the generator's freedom off, the speed in the file is fixed; otherwise only a start. */
  private static void readOperation(Keys hub, Turbine turbine) throws InputException {
    Controller controller = MAKE.createController();
    controller.setFinePitch(Math.toRadians(hub.number("BlPitch(1)", -20, 30)));
    turbine.setController(controller);
    if (hub.line("GenDOF").cells().get(0).matches("(?i)\\.?f.*")) {
      controller.setRatedRotorSpeed(hub.number("RotSpeed", 0, 2000) * Math.PI / 30);
      BladeDesign design = BladesFactory.eINSTANCE.createBladeDesign();
      design.setControl(PowerControl.FIXED_SPEED);
      turbine.getExtensions().add(design);
    }
  }

  private static Project project(Keys air, Turbine turbine) throws InputException {
    Site site = MAKE.createSite();
    Optional<Words> density = air.find("AirDens");
    if (density.isPresent() && !density.get().cells().get(0).equalsIgnoreCase("default")) {
      site.setAirDensity(air.number("AirDens", 0.5, 2));
    }
    Unit unit = MAKE.createUnit();
    unit.setTurbine(turbine);
    unit.setX(0.0);
    unit.setY(0.0);
    Layout layout = MAKE.createLayout();
    layout.setSite(site);
    layout.getUnits().add(unit);
    Project project = MAKE.createProject();
    project.setLayout(layout);
    project.getSites().add(site);
    project.getTurbines().add(turbine);
    return project;
  }
}
