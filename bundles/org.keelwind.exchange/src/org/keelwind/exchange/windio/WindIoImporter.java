package org.keelwind.exchange.windio;

import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.Hulls;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.exchange.text.YamlFile;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;

/** Reads a turbine file, with its floating platform and mooring if it has them. */
public final class WindIoImporter implements Importer {
  @Override
  public boolean accepts(SourceFile file) {
    return YamlFile.hasTopKey(file, "components|windIO_version|assembly|airfoils");
  }

  @Override
  public Project read(SourceFile source, ExchangeLog log) throws InputException {
    Yaml root =
        YamlFile.read(source)
            .knowing(
                "windIO_version name description comments assembly components airfoils materials control environment bos costs outputs",
                log);
    root.get("components")
        .knowing("blade hub nacelle drivetrain yaw tower floating_platform mooring", log);
    WindIo file = WindIo.of(root, log);
    Draft draft = new Draft(source, "windIO");
    if (root.has("name")) {
      draft.project().setName(root.get("name").text());
    }
    readSite(root.at("environment"), draft.site(), log);
    if (file.component("blade").exists() || file.component("tower").exists()) {
      new WindIoTurbine(file, draft.addTurbine()).read();
    }
    Yaml platform = file.component("floating_platform");
    if (platform.exists()) {
      Joints joints = new Joints(file, platform);
      new WindIoPlatform(file, draft, joints).read(platform);
      new WindIoMooring(file, draft, joints).read(root.get("components").get("mooring"));
      Hulls.classify(draft.unit(), log);
    } else {
      log.assumed("no floater: the file has no floating_platform");
    }
    log.dropped(
        "costs, materials' strengths other than the tower's, and the design of blade layup, hub and drivetrain");
    return draft.project();
  }

  private static void readSite(Yaml given, Site site, ExchangeLog log) throws InputException {
    given.knowing(
        "air_density air_dyn_viscosity air_pressure air_vapor_pressure air_speed_sound weib_shape_parameter shear_exp water_density water_dyn_viscosity water_depth gravity soil_shear_modulus soil_poisson V_mean",
        log);
    if (given.at("water_depth").number(0) != 0) {
      given.at("water_depth").into(site, Literals.SITE__WATER_DEPTH);
    }
    given.at("water_density").into(site, Literals.SITE__WATER_DENSITY);
    given.at("air_density").into(site, Literals.SITE__AIR_DENSITY);
    given.at("gravity").into(site, Literals.SITE__GRAVITY);
    given.at("shear_exp").into(site, Literals.SITE__SHEAR_EXPONENT);
    given.at("weib_shape_parameter").into(site, Literals.SITE__WEIBULL_SHAPE);
  }
}
