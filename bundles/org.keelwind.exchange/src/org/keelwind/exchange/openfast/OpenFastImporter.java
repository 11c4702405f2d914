package org.keelwind.exchange.openfast;

import java.util.regex.Pattern;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.Importer;
import org.keelwind.api.SourceFile;
import org.keelwind.exchange.moordyn.MoorDynImporter;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.Hulls;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.MassBasis;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;

/** Reads a deck from its .fst file. */
public final class OpenFastImporter implements Importer {
  private static final Pattern MAIN =
      Pattern.compile("(?im)^\\h*\\S+\\h+(CompElast|EDFile|AbortLevel)\\b");
  private static final Pattern MODULE =
      Pattern.compile(
          "(?im)^\\W*(ElastoDyn|AeroDyn|HydroDyn|ServoDyn|SeaState|SubDyn|BeamDyn|InflowWind|AirfoilInfo|FEAMooring|OpenFAST|FAST)\\b.*\\bfile\\b");
  private static final int MAP = 1;
  private static final int MOORDYN = 3;
  private static final int AERODYN = 2;

  @Override
  public boolean accepts(SourceFile file) {
    return MAIN.matcher(file.head()).find()
        || file.head()
            .lines()
            .limit(5)
            .anyMatch(line -> line.contains("---") && MODULE.matcher(line).find())
        || file.head().contains("! PC_GS_KP");
  }

  @Override
  public Project read(SourceFile file, ExchangeLog log) throws InputException {
    if (!MAIN.matcher(file.head()).find()) {
      throw file.fault(
          1, "this is only a part of an OpenFAST deck; name the deck's whole .fst file");
    }
    KeyedFile deck = new KeyedFile(file);
    refuseOtherKinds(deck);
    Draft draft = new Draft(file, "OpenFAST");
    KeyedFile structure = module(deck, "EDFile").closed();
    Turbine turbine = draft.addTurbine();
    readSite(deck, draft.site());
    readSite(structure, draft.site());
    new ElastoDyn(structure, turbine, log).read();
    if (deck.get("CompElast").integer() == 2) {
      log.assumed(
          "the blade of ElastoDyn's file, in place of the BeamDyn blade that the deck selects");
    }
    if (deck.get("CompAero").integer() == AERODYN) {
      KeyedFile air = module(deck, "AeroFile").closed();
      air.copy("AirDens", draft.site(), Literals.SITE__AIR_DENSITY, 1);
      new AeroDyn(air, turbine, log).read();
    } else {
      log.assumed("no blade shape and no tower diameters: the deck does not select AeroDyn 15");
    }
    if (deck.get("CompServo").integer() != 0) {
      new ServoDyn(module(deck, "ServoFile").closed(), turbine, log)
          .read(structure.number("GBoxEff") / 100);
    } else {
      log.assumed("no controller: the deck does not select ServoDyn");
    }
    readWater(deck, structure, draft, log);
    log.dropped(
        "the deck's wind, waves, current, initial state, frozen freedoms, solver settings and outputs");
    return draft.project();
  }

  private static void readWater(KeyedFile deck, KeyedFile structure, Draft draft, ExchangeLog log)
      throws InputException {
    KeyedFile sea = null;
    if (deck.number("CompSeaSt", 0) != 0) {
      sea = module(deck, "SeaStFile", "SeaState");
      sea.place("SeaStSum", "OutSwtch");
      readSite(sea, draft.site());
    }
    if (deck.get("CompHydro").integer() != 0) {
      KeyedFile water = module(deck, "HydroFile").closed();
      readSite(water, draft.site());
      ElastoDyn.addPlatform(structure, draft.addFloater(MassBasis.STATED), log);
      new HydroDyn(water, draft, log).read(sea != null && sea.number("WaveStMod", 0) != 0);
      if (sea != null) {
        readWaveGrid(sea, draft);
      }
    } else {
      log.assumed("no floater: the deck does not select HydroDyn");
    }
    int mooring = deck.get("CompMooring").integer();
    if (mooring == MAP || mooring == MOORDYN) {
      MoorDynImporter.readInto(draft, deck.get("MooringFile").linked(), log);
    } else if (mooring != 0) {
      throw deck.place("CompMooring")
          .unsupported("FEAMooring and OrcaFlex moorings; select MoorDyn or MAP++");
    }
    if (draft.unit().getFloater() != null) {
      draft.unit().getFloater().setSimulatedWindDrag(false);
      draft.unit().getFloater().setSimulatedFreeSurfaces(false);
      log.assumed("no wind on the hull and no shifting ballast in a simulation, as in OpenFAST");
      Hulls.classify(draft.unit(), log);
    }
  }

  /** That along x serves y too. */
  private static void readWaveGrid(KeyedFile sea, Draft draft) throws InputException {
    Floater floater = draft.unit().getFloater();
    PotentialFlow flow = floater == null ? null : floater.getCoefficients();
    double reach = sea.number("X_HalfWidth", 0);
    double cells = sea.number("NX", 0) - 1;
    if (flow != null && Boolean.TRUE.equals(flow.getWavesAtHull()) && reach > 0 && cells > 0) {
      flow.setWaveGridSpacing(reach / cells);
      flow.setWaveGridReach(reach);
    }
  }

  private static void refuseOtherKinds(KeyedFile deck) throws InputException {
    // Every version has this key near its end, so that a file cut short lacks it.
    deck.place("WrVTK");
    if (deck.number("CompElast") > 2) {
      throw deck.place("CompElast").unsupported("Simplified ElastoDyn, which holds no masses");
    }
    if (deck.number("CompSub") != 0) {
      throw deck.place("CompSub").unsupported("substructures in SubDyn or ExtPtfm");
    }
    if (deck.number("MHK", 0) != 0) {
      throw deck.place("MHK").unsupported("rotors under water");
    }
    if (deck.number("NRotors", 1) != 1) {
      throw deck.place("NRotors").unsupported("several rotors on one floater");
    }
  }

  /** These keys have moved between files; a module's own value overrides the deck's. */
  private static void readSite(KeyedFile file, Site site) throws InputException {
    file.copy("Gravity", site, Literals.SITE__GRAVITY, 1);
    if (file.number("AirDens", 0) != 0) {
      file.copy("AirDens", site, Literals.SITE__AIR_DENSITY, 1);
    }
    if (file.number("WtrDpth", 0) != 0) {
      file.copy("WtrDpth", site, Literals.SITE__WATER_DEPTH, 1);
    }
    if (file.number("WtrDens", 0) != 0) {
      file.copy("WtrDens", site, Literals.SITE__WATER_DENSITY, 1);
    }
    if (file.number("MSL2SWL", 0) != 0) {
      throw file.place("MSL2SWL").unsupported("a still water level off the mean sea level");
    }
  }

  private static KeyedFile module(KeyedFile deck, String... keys) throws InputException {
    return new KeyedFile(deck.get(keys).linked());
  }
}
