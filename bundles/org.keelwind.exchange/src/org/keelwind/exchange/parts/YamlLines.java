package org.keelwind.exchange.parts;

import java.util.Map;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.Anchor;
import org.keelwind.model.AnchorType;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineType;
import org.keelwind.model.file.InputException;

/** The entries that RAFT and windIO spell alike in their line and anchor types. */
public final class YamlLines {
  /** The keys of a line type. */
  public static final String LINE_KEYS =
      "name type diameter mass_density stiffness breaking_load cost damping transverse_drag transverse_added_mass tangential_drag tangential_added_mass";

  private YamlLines() {}

  /** All but the diameter, whose meaning differs. */
  public static void describe(LineType type, Yaml entry) throws InputException {
    entry.at("mass_density").into(type, Literals.LINE_TYPE__MASS_PER_LENGTH);
    entry.at("stiffness").into(type, Literals.LINE_TYPE__AXIAL_STIFFNESS);
    if (entry.at("breaking_load").number(0) != 0) {
      entry.at("breaking_load").into(type, Literals.LINE_TYPE__BREAKING_STRENGTH);
    }
    if (entry.at("damping").number(0) > 0) {
      entry.at("damping").into(type, Literals.LINE_TYPE__AXIAL_DAMPING);
    }
    entry.at("transverse_drag").into(type, Literals.LINE_TYPE__DRAG_COEFFICIENT);
    entry.at("transverse_added_mass").into(type, Literals.LINE_TYPE__ADDED_MASS_COEFFICIENT);
    entry.at("tangential_drag").into(type, Literals.LINE_TYPE__AXIAL_DRAG_COEFFICIENT);
    entry.at("tangential_added_mass").into(type, Literals.LINE_TYPE__AXIAL_ADDED_MASS_COEFFICIENT);
  }

  /** An anchor of the type that a point names, if it names one. */
  public static Anchor anchor(Yaml point, Map<String, Yaml> types, ExchangeLog log)
      throws InputException {
    Anchor anchor = Draft.MAKE.createAnchor();
    Yaml named = point.at("anchor_type");
    if (!named.exists() || named.word().is("none") || types.isEmpty()) {
      return anchor;
    }
    Yaml type =
        named
            .among(types, "an anchor type")
            .knowing("name type mass cost max_vertical_load max_lateral_load", log);
    type.at("max_lateral_load").into(anchor, Literals.ANCHOR__HORIZONTAL_CAPACITY);
    type.at("max_vertical_load").into(anchor, Literals.ANCHOR__UPLIFT_CAPACITY);
    anchor.setType(
        switch (type.get("type", "name").word().lower()) {
          case "drag", "drag_embedment" -> AnchorType.DRAG;
          case "suction" -> AnchorType.SUCTION;
          case "plate", "sepla" -> AnchorType.PLATE;
          case "pile", "micropile" -> AnchorType.PILE;
          case "gravity" -> AnchorType.GRAVITY;
          default -> AnchorType.UNSPECIFIED;
        });
    return anchor;
  }
}
