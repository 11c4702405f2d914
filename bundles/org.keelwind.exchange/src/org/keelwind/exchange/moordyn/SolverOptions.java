package org.keelwind.exchange.moordyn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Spelling;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Site;
import org.keelwind.model.file.InputException;

/** The options of a MoorDyn file, of which only depth, density and gravity describe the design. */
record SolverOptions(Site site, ExchangeLog log) {
  private static final Map<String, EAttribute> PHYSICAL =
      new TreeMap<>(
          Map.of(
              "wtrdpth",
              Literals.SITE__WATER_DEPTH,
              "wtrdepth",
              Literals.SITE__WATER_DEPTH,
              "depth",
              Literals.SITE__WATER_DEPTH,
              "wtrdnsty",
              Literals.SITE__WATER_DENSITY,
              "wtrdens",
              Literals.SITE__WATER_DENSITY,
              "rho",
              Literals.SITE__WATER_DENSITY,
              "rhow",
              Literals.SITE__WATER_DENSITY,
              "g",
              Literals.SITE__GRAVITY,
              "gravity",
              Literals.SITE__GRAVITY));

  void read(List<Row> rows) throws InputException {
    List<String> others = new ArrayList<>();
    Set<EAttribute> seen = new HashSet<>();
    for (Row whole : rows) {
      Row row = whole.before("#!");
      if (row.size() == 0) {
        continue;
      }
      Word key = row.get(1, "the option's name");
      Word value = row.get(0, key.text());
      EAttribute attribute = PHYSICAL.get(key.lower());
      if (key.is("SeafloorFile")
          || (attribute == Literals.SITE__WATER_DEPTH && value.lower().matches(".*\\.[a-z]{3}"))) {
        throw row.place().unsupported("a bathymetry grid");
      } else if (attribute == null) {
        refuseSlip(key, value);
        others.add(key.text());
      } else if (!seen.add(attribute) && !site.eGet(attribute).equals(value.number())) {
        throw value.expected("the value that an earlier option gave");
      } else {
        set(attribute, value);
      }
    }
    if (!others.isEmpty()) {
      log.dropped(
          "MoorDyn's options for its solver, waves and seabed contact: "
              + String.join(", ", others));
    }
  }

  private void set(EAttribute attribute, Word value) throws InputException {
    if (!site.eIsSet(attribute)) {
      value.into(site, attribute);
    } else if (!site.eGet(attribute).equals(value.number())) {
      log.dropped(
          "%s %s at %s: the site's %s holds"
              .formatted(value.name(), value.text(), value.place(), Elements.words(attribute)));
    }
  }

  private static void refuseSlip(Word key, Word value) throws InputException {
    if (key.isNumber()) {
      throw key.expected("a value and then its name");
    }
    for (String known : PHYSICAL.keySet()) {
      if (Spelling.isNear(key.text(), known) || value.is(known)) {
        throw key.expected("a known option; is it '" + known + "', mistyped?");
      }
    }
  }
}
