package org.keelwind.exchange.raft;

import java.util.Map;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.moordyn.MoorDynImporter;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.MooringDraft;
import org.keelwind.exchange.parts.YamlLines;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Connector;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineType;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.file.InputException;

/** A mooring given in the design file, or in a MoorDyn file that it names. */
final class RaftMooring {
  private RaftMooring() {}

  static void read(Yaml given, Draft draft, ExchangeLog log) throws InputException {
    given.knowing(
        "water_depth points lines line_types anchor_types file moorMod currentMod tol", log);
    if (given.has("file")) {
      MoorDynImporter.readInto(draft, given.get("file").word().linked(), log);
      return;
    }
    MooringDraft mooring = new MooringDraft(draft, log);
    for (Yaml entry : given.get("line_types").items()) {
      LineType type = mooring.addType(entry.knowing(YamlLines.LINE_KEYS, log).get("name").word());
      entry.get("diameter").into(type, Literals.LINE_TYPE__VOLUME_DIAMETER);
      entry.get("mass_density");
      entry.get("stiffness");
      YamlLines.describe(type, entry);
    }
    Map<String, Yaml> anchorTypes = given.at("anchor_types").byName();
    for (Yaml entry : given.get("points").items()) {
      entry.knowing("name type location anchor_type mass volume", log);
      Word kind = entry.get("type").word();
      MooringPoint point =
          switch (kind.lower()) {
            case "fixed", "fix", "anchor" -> YamlLines.anchor(entry, anchorTypes, log);
            case "vessel", "coupled", "fairlead", "body1" -> Draft.MAKE.createFairlead();
            case "free", "connect", "connection" -> Draft.MAKE.createConnector();
            default -> throw kind.expected("fixed, vessel or free");
          };
      if (point instanceof Connector) {
        entry.at("mass").into(point, Literals.CONNECTOR__MASS);
        entry.at("volume").into(point, Literals.CONNECTOR__VOLUME);
      } else if (entry.has("mass") || entry.has("volume")) {
        log.dropped("the mass and volume of anchors and fairleads");
      }
      Draft.locate(point, entry.get("location").vector(), entry.get("location").place());
      mooring.addPoint(entry.get("name").word(), point);
    }
    for (Yaml line : given.get("lines").items()) {
      line.knowing("name type endA endB length", log);
      mooring.addLine(
          line.get("name").word(),
          line.get("type").word(),
          line.get("endA").word(),
          line.get("endB").word(),
          line.get("length").word());
    }
    mooring.finish(given.place());
  }
}
