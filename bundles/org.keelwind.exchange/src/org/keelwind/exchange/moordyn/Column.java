package org.keelwind.exchange.moordyn;

import java.util.Locale;

/** The columns of MoorDyn's and MAP++'s tables, with the headings that files give them. */
enum Column {
  ID(
      "id|name|typename|linetype|type|node|nodeid|point|pointid|line|lineid|connection|body|bodyid|rod|rodid|"),
  DIAMETER("diam|diameter|d"),
  MASS_PER_LENGTH("massden|massdeninair|massm|massdensity|mass|m"),
  EA("ea"),
  FRICTION("cb"),
  DAMPING("bazeta|ba|cintdamp|zeta"),
  EI("ei"),
  CD("cd|cdn"),
  CA("ca|can"),
  CD_AXIAL("cdax|cdt"),
  CA_AXIAL("caax|cat"),
  ATTACHMENT("attachment|type|attach"),
  X("x|x0|xa"),
  Y("y|y0|ya"),
  Z("z|z0|za"),
  ROLL("r0"),
  PITCH("p0"),
  YAW("y0"),
  XB("xb"),
  YB("yb"),
  ZB("zb"),
  MASS("m|mass"),
  VOLUME("v|volume|vol|b"),
  FX("fx"),
  FY("fy"),
  FZ("fz"),
  DRAG_AREA("cda"),
  TYPE("linetype|rodtype|type|typename"),
  FROM("attacha|nodea|nodeanch|enda|pointa|anchor"),
  TO("attachb|nodeb|nodefair|endb|pointb|fairlead"),
  LENGTH("unstrlen|length|unstrlength|len"),
  ELEMENTS("numsegs|nsegs|segments");

  private final String headings;

  Column(String headings) {
    this.headings = headings;
  }

  boolean isHeaded(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "").matches(headings);
  }

  String words() {
    return name().length() <= 2
        ? name()
        : "the " + name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
