package org.keelwind.exchange.windio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.keelwind.exchange.parts.Airfoils;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Airfoil;
import org.keelwind.model.BladeSection;
import org.keelwind.model.BladeStation;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Rotor;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** A blade's shape and polars, and its mass and stiffness where the file lists them. */
record WindIoBlade(WindIo file, Turbine turbine) {
  /** In the 21 entries of a 6 × 6 matrix's upper triangle. */
  private static final int K44 = 15;

  private static final int K55 = 18;
  private static final int TRIANGLE = 21;

  /** Returns the blade's length. */
  double read(Yaml blade) throws InputException {
    Yaml shape = blade.get("outer_shape", "outer_shape_bem");
    Yaml axis = (blade.has("reference_axis") ? blade : shape).get("reference_axis");
    Curve span = WindIo.curve(axis.get("z"));
    Curve bend = WindIo.curve(axis.get("x"));
    Curve chord = WindIo.curve(shape.get("chord"));
    Curve twist = WindIo.curve(shape.get("twist"));
    Airfoils airfoils = airfoils(shape);
    Rotor rotor = requireNonNull(turbine.getRotor());
    for (double at : WindIo.grid(List.of(span, chord, twist, airfoils.positions()))) {
      BladeStation station = Draft.MAKE.createBladeStation();
      axis.place().set(station, Literals.BLADE_STATION__SPAN, span.at(at));
      axis.place().set(station, Literals.BLADE_STATION__PREBEND, -bend.at(at));
      shape.get("chord").place().set(station, Literals.BLADE_STATION__CHORD, chord.at(at));
      shape
          .get("twist")
          .place()
          .set(station, Literals.BLADE_STATION__TWIST, twist.at(at) * file.angle());
      airfoils.assign(station, at);
      rotor.getStations().add(station);
    }
    readSections(blade, rotor, span, twist);
    file.log()
        .assumed(
            "polars blend linearly along the span, and the blade is as long as its reference axis, whatever rotor_diameter says");
    file.log().dropped("the blade's sweep, and all but the first polar of each airfoil");
    return span.at(1);
  }

  private Airfoils airfoils(Yaml shape) throws InputException {
    List<Yaml> names = new ArrayList<>();
    DoubleStream.Builder positions = DoubleStream.builder();
    Yaml given = shape.get("airfoils", "airfoil_position");
    if (given.isList()) {
      for (Yaml entry : given.items()) {
        names.add(entry.get("name"));
        positions.add(entry.get("spanwise_position").number());
      }
    } else {
      names.addAll(given.get("labels").items());
      Arrays.stream(given.get("grid").numbers()).forEach(positions);
    }
    Map<String, Yaml> known = file.root().get("airfoils").byName();
    Map<String, Airfoil> made = new HashMap<>();
    List<Airfoil> along = new ArrayList<>();
    for (Yaml name : names) {
      Airfoil airfoil = made.get(name.text());
      if (airfoil == null) {
        airfoil = polar(name.among(known, "an airfoil"));
        made.put(name.text(), airfoil);
      }
      along.add(airfoil);
    }
    return new Airfoils(positions.build().toArray(), along, given.place());
  }

  private Airfoil polar(Yaml entry) throws InputException {
    Yaml polar = entry.get("polars").items(1).get(0);
    Yaml set = polar.has("re_sets") ? polar.get("re_sets").items(1).get(0) : polar;
    List<Curve> curves =
        List.of(
            WindIo.curve(set.get("cl", "c_l")),
            WindIo.curve(set.get("cd", "c_d")),
            WindIo.curve(set.get("cm", "c_m")));
    Airfoil airfoil =
        Airfoils.add(turbine, entry.get("name").text(), curves, file.angle(), set.place());
    entry.first("rthick", "relative_thickness").into(airfoil, Literals.AIRFOIL__RELATIVE_THICKNESS);
    return airfoil;
  }

  private void readSections(Yaml blade, Rotor rotor, Curve span, Curve twist)
      throws InputException {
    Yaml second = blade.at("structure").at("elastic_properties");
    Yaml given = second.exists() ? second : blade.at("elastic_properties_mb").at("six_x_six");
    if (!given.exists()) {
      file.log()
          .assumed(
              "no blade mass or stiffness: the file gives only the layup, so set the blade's mass");
      return;
    }
    Yaml stiffness = given.get("stiffness_matrix", "stiff_matrix");
    Curve mass = entry(given.get("inertia_matrix"), "mass", 0);
    Curve edge = entry(stiffness, "K44", K44);
    Curve flap = entry(stiffness, "K55", K55);
    for (double at : WindIo.grid(List.of(mass, edge))) {
      BladeSection section = Draft.MAKE.createBladeSection();
      given.place().set(section, Literals.BLADE_SECTION__SPAN, span.at(at));
      given.place().set(section, Literals.BLADE_SECTION__MASS_PER_LENGTH, mass.at(at));
      given.place().set(section, Literals.BLADE_SECTION__EDGE_STIFFNESS, edge.at(at));
      given.place().set(section, Literals.BLADE_SECTION__FLAP_STIFFNESS, flap.at(at));
      given.place().set(section, Literals.BLADE_SECTION__TWIST, twist.at(at) * file.angle());
      rotor.getSections().add(section);
    }
    file.log().dropped("the blade's torsion, shear and coupling terms");
  }

  /** Version 2 names a matrix's entries; version 1 lists them for each grid point. */
  private static Curve entry(Yaml matrix, String name, int index) throws InputException {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Yaml row : matrix.get(name, "values").items()) {
      values.add(matrix.has(name) ? row.number() : row.numbers(TRIANGLE)[index]);
    }
    return new Curve(matrix.get("grid").numbers(), values.build().toArray(), matrix.place());
  }
}
