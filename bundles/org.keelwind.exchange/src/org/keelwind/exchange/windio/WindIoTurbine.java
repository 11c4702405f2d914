package org.keelwind.exchange.windio;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Nacelle;
import org.keelwind.model.Rotor;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.model.TurbulenceCategory;
import org.keelwind.model.WindClass;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;

/** Assembly, hub, nacelle and tower. Tilt, cone and overhang are positive for any rotor. */
record WindIoTurbine(WindIo file, Turbine turbine) {
  void read() throws InputException {
    Yaml assembly =
        file.root()
            .get("assembly")
            .knowing(
                "turbine_class turbulence_class drivetrain rotor_orientation number_of_blades hub_height rotor_diameter rated_power lifetime cut_in_wind_speed cut_out_wind_speed marine_hydro",
                file.log());
    if (assembly.at("marine_hydro").flag()) {
      throw assembly.place().unsupported("rotors under water");
    }
    readClass(assembly);
    Yaml drivetrain =
        file.component("drivetrain").exists()
            ? file.component("drivetrain")
            : file.component("nacelle");
    Yaml layout = drivetrain.first("outer_shape", "drivetrain");
    double top = readTower(file.root().get("components").get("tower"));
    if (assembly.at("hub_height").number(0) != 0) {
      assembly.get("hub_height").into(turbine, Literals.TURBINE__HUB_HEIGHT);
    } else {
      layout
          .place()
          .set(turbine, Literals.TURBINE__HUB_HEIGHT, top + layout.get("distance_tt_hub").number());
    }
    Word orientation =
        assembly.has("rotor_orientation")
            ? assembly.get("rotor_orientation").word()
            : new Word(assembly.place(), "", "upwind");
    if (!orientation.is("upwind", "downwind")) {
      throw orientation.expected("Upwind or Downwind");
    }
    Rotor rotor = requireNonNull(turbine.getRotor());
    assembly.get("number_of_blades").into(rotor, Literals.ROTOR__BLADE_COUNT);
    readRotor(rotor, layout, orientation.is("upwind") ? 1 : -1);
    Yaml gearbox = drivetrain.first("gearbox", "drivetrain");
    gearbox
        .at("gear_ratio")
        .into(requireNonNull(turbine.getNacelle()), Literals.NACELLE__GEAR_RATIO);
    readMasses(drivetrain, rotor);
    double length = new WindIoBlade(file, turbine).read(file.root().get("components").get("blade"));
    new WindIoControl(file, turbine)
        .read(drivetrain, requireNonNull(rotor.getHubRadius()) + length);
  }

  private void readClass(Yaml assembly) throws InputException {
    Yaml wind = assembly.at("turbine_class");
    turbine.setWindClass(
        switch (wind.exists() ? wind.word().lower() : "") {
          case "i", "1" -> WindClass.CLASS_I;
          case "ii", "2" -> WindClass.CLASS_II;
          case "iii", "3" -> WindClass.CLASS_III;
          case "s" -> WindClass.CLASS_S;
          default -> WindClass.UNSPECIFIED;
        });
    Yaml turbulence = assembly.at("turbulence_class");
    turbine.setTurbulenceCategory(
        switch (turbulence.exists() ? turbulence.word().lower() : "") {
          case "a+" -> TurbulenceCategory.CATEGORY_APLUS;
          case "a" -> TurbulenceCategory.CATEGORY_A;
          case "b" -> TurbulenceCategory.CATEGORY_B;
          case "c" -> TurbulenceCategory.CATEGORY_C;
          default -> TurbulenceCategory.UNSPECIFIED;
        });
    if (turbine.getWindClass() == WindClass.UNSPECIFIED
        || turbine.getTurbulenceCategory() == TurbulenceCategory.UNSPECIFIED) {
      file.log()
          .assumed("no wind class or turbulence category where the file has none of IEC 61400-1");
    }
  }

  /** The file's overhang is horizontal, the model's along the shaft. */
  private void readRotor(Rotor rotor, Yaml layout, double upwind) throws InputException {
    Yaml hub = file.root().get("components").get("hub");
    hub.get("diameter").into(rotor, Literals.ROTOR__HUB_RADIUS, 0.5);
    hub.get("cone_angle").into(rotor, Literals.ROTOR__CONE, upwind * file.angle());
    Yaml tilt = layout.get("uptilt", "uptilt_angle");
    tilt.into(rotor, Literals.ROTOR__TILT, upwind * file.angle());
    layout
        .get("overhang")
        .into(rotor, Literals.ROTOR__OVERHANG, upwind / Math.cos(tilt.number() * file.angle()));
  }

  private void readMasses(Yaml drivetrain, Rotor rotor) throws InputException {
    Yaml hub = file.component("hub").first("elastic_properties", "elastic_properties_mb");
    hub.first("mass", "system_mass").into(rotor, Literals.ROTOR__HUB_MASS);
    for (Yaml inertia : hub.first("inertia", "system_inertia").items().stream().limit(1).toList()) {
      inertia.into(rotor, Literals.ROTOR__HUB_INERTIA);
    }
    if (rotor.getHubMass() == null) {
      file.log().assumed("no hub mass: the file gives only the hub's design, so set it");
    }
    Yaml body = drivetrain.first("elastic_properties", "elastic_properties_mb");
    double mass = body.first("mass", "system_mass").number(0);
    if (mass == 0) {
      file.log()
          .assumed(
              "no nacelle mass or centre: the file gives only the drivetrain's design, so set them");
      return;
    }
    double yaw =
        body.at("yaw_mass")
            .number(file.component("yaw").at("elastic_properties").at("mass").number(0));
    Vec3 centre =
        body.get("location", "system_center_mass", "center_mass")
            .vector()
            .times(mass / (mass + yaw));
    Nacelle nacelle = requireNonNull(turbine.getNacelle());
    body.place().set(nacelle, Literals.NACELLE__MASS, mass + yaw);
    body.place().set(nacelle, Literals.NACELLE__CENTRE_X, centre.x());
    body.place().set(nacelle, Literals.NACELLE__CENTRE_Z, centre.z());
    file.log().dropped("the nacelle's inertia and any offset of its centre to the side");
  }

  /** Returns the height of the top. */
  private double readTower(Yaml given) throws InputException {
    Yaml shape = given.get("outer_shape", "outer_shape_bem");
    Yaml structure =
        given
            .get("structure", "internal_structure_2d_fem")
            .knowing("outfitting_factor layers reference_axis", file.log());
    Curve height =
        WindIo.curve((given.has("reference_axis") ? given : shape).get("reference_axis").get("z"));
    Curve diameter = WindIo.curve(shape.get("outer_diameter"));
    Wall wall = Wall.of(file, structure);
    Tower tower = Draft.MAKE.createTower();
    turbine.setTower(tower);
    structure.place().set(tower, Literals.TOWER__DENSITY, wall.density());
    Yaml material = file.material(structure.get("layers").items(1).get(0));
    if (wall.layers().size() == 1 && !material.at("E").isList()) {
      material.at("E").into(tower, Literals.TOWER__YOUNGS_MODULUS);
      material.at("Xy").into(tower, Literals.TOWER__YIELD_STRENGTH);
    }
    Yaml drag = shape.first("cd", "drag_coefficient");
    if (drag.exists() && Wall.mean(WindIo.curve(drag)) > 0) {
      drag.place().set(tower, Literals.TOWER__DRAG_COEFFICIENT, Wall.mean(WindIo.curve(drag)));
    }
    for (double at :
        WindIo.grid(Stream.concat(Stream.of(height, diameter), wall.layers().stream()).toList())) {
      addStation(tower, height.at(at), diameter.at(at), wall.at(at), shape.place());
      if (diameter.after(at) != diameter.at(at) || wall.after(at) != wall.at(at)) {
        addStation(tower, height.at(at), diameter.after(at), wall.after(at), shape.place());
      }
    }
    return height.at(1);
  }

  private static void addStation(
      Tower tower, double height, double diameter, double wall, Place place) throws InputException {
    TowerStation station = Draft.MAKE.createTowerStation();
    place.set(station, Literals.TOWER_STATION__HEIGHT, height);
    place.set(station, Literals.TOWER_STATION__DIAMETER, diameter);
    place.set(station, Literals.TOWER_STATION__THICKNESS, wall);
    tower.getStations().add(station);
  }
}
