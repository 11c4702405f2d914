package org.keelwind.exchange.windio;

import java.util.Map;
import org.keelwind.core.design.LineSection;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.MooringDraft;
import org.keelwind.exchange.parts.YamlLines;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Connector;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineMaterial;
import org.keelwind.model.LineType;
import org.keelwind.model.MooringPoint;
import org.keelwind.model.file.InputException;

/** Nodes, lines and their types. */
record WindIoMooring(WindIo file, Draft draft, Joints joints) {
  /** In m: no chain has a thicker bar, so a larger figure is a volume diameter. */
  private static final double THICKEST_BAR = 0.25;

  void read(Yaml given) throws InputException {
    given.knowing("nodes lines line_types anchor_types", file.log());
    MooringDraft mooring = new MooringDraft(draft, file.log());
    for (Yaml entry : given.get("line_types").items()) {
      readType(
          mooring.addType(entry.get("name").word()),
          entry.knowing(YamlLines.LINE_KEYS, file.log()));
    }
    Map<String, Yaml> anchorTypes = given.at("anchor_types").byName();
    for (Yaml node : given.get("nodes").items()) {
      node.knowing(
          "name node_type location joint anchor_type fairlead_type node_mass node_volume drag_area added_mass",
          file.log());
      Word kind = node.get("node_type").word();
      MooringPoint point =
          switch (kind.lower()) {
            case "fixed", "fix" -> YamlLines.anchor(node, anchorTypes, file.log());
            case "vessel" -> Draft.MAKE.createFairlead();
            case "connection", "connect", "free" -> connector(node);
            default -> throw kind.expected("fixed, vessel or free");
          };
      boolean atJoint = node.has("joint") && !node.get("joint").word().is("none");
      Draft.locate(
          point,
          atJoint ? joints.at(node.get("joint")) : node.get("location", "joint").vector(),
          node.place());
      mooring.addPoint(node.get("name").word(), point);
    }
    for (Yaml line : given.get("lines").items()) {
      line.knowing("name node1 node2 line_type unstretched_length", file.log());
      mooring.addLine(
          line.get("name").word(),
          line.get("line_type").word(),
          line.get("node1").word(),
          line.get("node2").word(),
          line.get("unstretched_length").word());
    }
    mooring.finish(given.place());
  }

  private static Connector connector(Yaml node) throws InputException {
    Connector connector = Draft.MAKE.createConnector();
    node.at("node_mass").into(connector, Literals.CONNECTOR__MASS);
    node.at("node_volume").into(connector, Literals.CONNECTOR__VOLUME);
    node.at("drag_area").into(connector, Literals.CONNECTOR__DRAG_AREA);
    node.at("added_mass").into(connector, Literals.CONNECTOR__ADDED_MASS_COEFFICIENT);
    return connector;
  }

  private void readType(LineType type, Yaml entry) throws InputException {
    Word kind =
        entry.has("type") ? entry.get("type").word() : entry.get("name").word().with("custom");
    type.setMaterial(
        switch (kind.lower()) {
          case "chain" -> LineMaterial.STUDLESS_CHAIN;
          case "chain_stud" -> LineMaterial.STUDLINK_CHAIN;
          case "polyester" -> LineMaterial.POLYESTER;
          case "nylon" -> LineMaterial.NYLON;
          case "wire", "wire_wire", "iwrc", "wire_fiber", "fiber" -> LineMaterial.SIX_STRAND_WIRE;
          case "polypropylene", "custom" -> LineMaterial.UNSPECIFIED;
          default ->
              throw kind.expected("a line type of windIO, such as chain, polyester or custom");
        });
    YamlLines.describe(type, entry);
    Yaml diameter = entry.get("diameter");
    if (kind.is("custom") || (entry.has("mass_density") && entry.has("stiffness"))) {
      entry.get("mass_density");
      entry.get("stiffness");
      diameter.into(type, Literals.LINE_TYPE__VOLUME_DIAMETER);
    } else if (new LineSection(type).isChain() && diameter.number() > THICKEST_BAR) {
      type.setDiameter(1.0);
      diameter.into(type, Literals.LINE_TYPE__DIAMETER, 1 / new LineSection(type).volumeDiameter());
      file.log()
          .assumed(
              "the diameter of "
                  + type.getId()
                  + " is its volume diameter, since no chain has so thick a bar; the catalogue gives mass and stiffness");
    } else {
      diameter.into(type, Literals.LINE_TYPE__DIAMETER);
      file.log()
          .assumed(
              "the diameter of "
                  + type.getId()
                  + " is nominal, as WISDEM reads it; mass and stiffness are the catalogue's, where it has the material");
    }
  }
}
