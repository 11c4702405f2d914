package org.keelwind.exchange.raft;

import static java.util.Objects.requireNonNull;

import java.util.regex.Pattern;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.core.design.SiteModel;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.Hulls;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.exchange.text.YamlFile;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MassBasis;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;

/** Reads the design file of one floating turbine. */
public final class RaftImporter implements Importer {
  /** In m/s², where the file states none. */
  private static final double RAFT_GRAVITY = 9.81;

  @Override
  public boolean accepts(SourceFile file) {
    return YamlFile.hasTopKey(file, "platforms?")
        || (YamlFile.hasTopKey(file, "turbines?") && YamlFile.hasTopKey(file, "settings|cases"))
        || Pattern.compile("(?m)^type\\h*:.*RAFT").matcher(file.head()).find();
  }

  @Override
  public Project read(SourceFile file, ExchangeLog log) throws InputException {
    Yaml root = YamlFile.read(file);
    Yaml array = root.first("array", "array_mooring", "platforms", "turbines", "moorings");
    if (array.exists()) {
      throw array
          .place()
          .unsupported("arrays of floaters, and lines shared between several floaters");
    }
    root.knowing("type name comments settings site cases turbine platform mooring joints", log);
    Draft draft = new Draft(file, "RAFT");
    if (root.has("name")) {
      draft.project().setName(root.get("name").text());
    }
    Yaml platform = root.get("platform");
    readSite(root, draft.site(), log);
    Floater floater = draft.addFloater(MassBasis.MEMBERS);
    floater.setSimulatedFreeSurfaces(false);
    log.assumed("no shifting ballast in modes and simulations, as in RAFT");
    new RaftPlatform(floater, log).read(platform);
    if (root.has("turbine")) {
      new RaftTurbine(draft.addTurbine(), log)
          .read(root.get("turbine"), floater, new SiteModel(draft.site()).airDensity());
    }
    RaftMooring.read(root.get("mooring"), draft, log);
    Hulls.classify(draft.unit(), log);
    log.dropped("RAFT's solver settings, load cases and costs");
    if (root.has("joints")) {
      log.dropped("the joints between members: the hull is one rigid body");
    }
    return draft.project();
  }

  private static void readSite(Yaml root, Site site, ExchangeLog log) throws InputException {
    Yaml given =
        root.at("site")
            .knowing(
                "water_depth rho_water rho_air g mu_air mu_water shearExp shearExp_air shearExp_water",
                log);
    Yaml seabed = root.get("mooring").at("water_depth");
    (seabed.exists() ? seabed : given.get("water_depth")).into(site, Literals.SITE__WATER_DEPTH);
    if (given.at("water_depth").number(requireNonNull(site.getWaterDepth()))
        != requireNonNull(site.getWaterDepth())) {
      log.assumed(
          "the mooring's water depth, where the site's differs: the lines rest on that seabed");
    }
    given.at("rho_water").into(site, Literals.SITE__WATER_DENSITY);
    if (given.at("rho_air").number(0) != 0) {
      given.at("rho_air").into(site, Literals.SITE__AIR_DENSITY);
    }
    given.first("shearExp_air", "shearExp").into(site, Literals.SITE__SHEAR_EXPONENT);
    site.setGravity(RAFT_GRAVITY);
    given.at("g").into(site, Literals.SITE__GRAVITY);
  }
}
