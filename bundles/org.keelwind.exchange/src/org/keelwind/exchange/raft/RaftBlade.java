package org.keelwind.exchange.raft;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Airfoils;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Airfoil;
import org.keelwind.model.BladeStation;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** A blade's shape and polars. Its table holds the middles of elements, without root and tip. */
record RaftBlade(Turbine turbine, ExchangeLog log) {
  void read(Yaml given) throws InputException {
    Yaml blade =
        given
            .get("blade")
            .oneOrMore()
            .get(0)
            .knowing("Rtip precurveTip presweepTip geometry airfoils nr nSector", log);
    double root = given.get("Rhub").number();
    double tip = blade.get("Rtip").number();
    if (tip <= root) {
      throw blade.get("Rtip").word().expected("more than Rhub");
    }
    Airfoils airfoils = airfoils(blade.get("airfoils"), given.get("airfoils").byName());
    Yaml geometry = blade.get("geometry");
    List<Yaml> rows = geometry.items(2);
    double[] radii = column(rows, 0);
    Curve chord = new Curve(radii, column(rows, 1), geometry.place());
    Curve twist = new Curve(radii, column(rows, 2), geometry.place());
    Curve curve = new Curve(radii, column(rows, 3), geometry.place());
    double[] all =
        DoubleStream.concat(
                DoubleStream.of(root, tip), Arrays.stream(radii).filter(r -> r > root && r < tip))
            .sorted()
            .toArray();
    for (double radius : all) {
      BladeStation station = Draft.MAKE.createBladeStation();
      Place place = geometry.place();
      place.set(station, Literals.BLADE_STATION__SPAN, radius - root);
      place.set(station, Literals.BLADE_STATION__CHORD, chord.at(radius));
      place.set(station, Literals.BLADE_STATION__TWIST, twist.at(radius) * Word.DEGREE);
      place.set(
          station,
          Literals.BLADE_STATION__PREBEND,
          -(radius == tip ? blade.at("precurveTip").number(curve.at(tip)) : curve.at(radius)));
      airfoils.assign(station, (radius - root) / (tip - root));
      requireNonNull(turbine.getRotor()).getStations().add(station);
    }
    log.assumed(
        "chord and twist at the blade's root and tip are those of the nearest element, and polars blend linearly along the span");
    log.dropped("the blade's sweep");
  }

  private Airfoils airfoils(Yaml places, Map<String, Yaml> polars) throws InputException {
    Map<String, Airfoil> made = new HashMap<>();
    for (Map.Entry<String, Yaml> polar : polars.entrySet()) {
      Yaml data = polar.getValue().get("data");
      List<Yaml> rows = data.items(1);
      List<Curve> curves = new ArrayList<>();
      for (int i = 1; i < Math.min(4, rows.get(0).items(3).size()); i++) {
        curves.add(new Curve(column(rows, 0), column(rows, i), data.place()));
      }
      Airfoil airfoil = Airfoils.add(turbine, polar.getKey(), curves, Word.DEGREE, data.place());
      polar.getValue().at("relative_thickness").into(airfoil, Literals.AIRFOIL__RELATIVE_THICKNESS);
      made.put(polar.getKey(), airfoil);
    }
    List<Airfoil> along = new ArrayList<>();
    for (Yaml row : places.items(1)) {
      along.add(row.items(2).get(1).among(made, "an airfoil"));
    }
    return new Airfoils(column(places.items(), 0), along, places.place());
  }

  private static double[] column(List<Yaml> rows, int index) throws InputException {
    double[] column = new double[rows.size()];
    int width = rows.get(0).items().size();
    for (int i = 0; i < column.length; i++) {
      List<Yaml> cells = rows.get(i).items(index + 1);
      if (cells.size() != width) {
        throw rows.get(i)
            .place()
            .fault(
                "the row has %d values; expected %d, as the first has"
                    .formatted(cells.size(), width));
      }
      column[i] = cells.get(index).number();
    }
    return column;
  }
}
