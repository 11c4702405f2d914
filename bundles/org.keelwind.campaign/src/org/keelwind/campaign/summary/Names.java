package org.keelwind.campaign.summary;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The channels that verdicts read, among them those that a summary derives. */
public final class Names {
  /** The tower has loads at its base, which is cut 0, and at each eighth up to this cut. */
  public static final int TOP = 8;

  /** Round the tower, evenly from the x axis. */
  public static final int POINTS = 12;

  public static final String TILT = "PtfmTilt";
  public static final String OFFSET = "PtfmOffset";
  public static final String ACCELERATION = "NcAccel";
  public static final String AIR_GAP = "AirGap";
  public static final String TIP_TO_TOWER = "TipGap";
  public static final String TIP_TO_SEA = "TipSeaGap";

  /** Those of 7.4.2, which DLC 1.1 extrapolates. */
  public static final List<String> BLADE = List.of("RootMxc1", "RootMyc1", "OoPDefl1");

  public static final List<String> BASE = section("TwrBs", "t");
  public static final List<String> YAW_BEARING = section("YawBr", "p");

  private static final Pattern ROOT = Pattern.compile("RootM(?:x|y|z|xy)b(\\d+)");
  private static final Pattern ANCHOR = Pattern.compile("Anch(\\d+)F[hz]");

  private Names() {}

  private static List<String> section(String place, String axes) {
    return Stream.of("Fx", "Fy", "Fz", "Fxy", "Mx", "My", "Mz", "Mxy")
        .map(load -> place + load + axes)
        .toList();
  }

  /** The loads that act together with a channel, itself included; empty if there are none. */
  public static List<String> sectionOf(String channel) {
    if (BASE.contains(channel)) {
      return BASE;
    }
    if (YAW_BEARING.contains(channel)) {
      return YAW_BEARING;
    }
    Matcher root = ROOT.matcher(channel);
    if (root.matches()) {
      return root(Integer.parseInt(root.group(1)));
    }
    Matcher anchor = ANCHOR.matcher(channel);
    return anchor.matches()
        ? List.of("Anch" + anchor.group(1) + "Fh", "Anch" + anchor.group(1) + "Fz")
        : List.of();
  }

  /** The moments at the root of a blade, from 1. */
  public static List<String> root(int blade) {
    return Stream.of("x", "y", "z", "xy").map(axis -> "RootM" + axis + "b" + blade).toList();
  }

  /**
   * A load of the tower at a cut.
   *
   * @param load Fz, Mx, My or their resultant Mxy; at base and top also Fx, Fy, Fxy and Mz
   */
  public static String tower(int cut, String load) {
    if (cut == 0 || cut == TOP) {
      return cut == 0 ? "TwrBs" + load + "t" : "YawBr" + load + "p";
    }
    return "TwHt" + cut + load.charAt(0) + "L" + load.substring(1) + "t";
  }

  /** Of a cycle count: the axial stress at a point of the wall times the section modulus. */
  public static String wall(int cut, int point) {
    return "Wall" + cut + "P" + point;
  }

  /** The pull on an anchor, from 1, along the seabed. */
  public static String holding(int anchor) {
    return "Anch" + anchor + "Ft";
  }

  /** The pull on an anchor, from 1, away from the seabed. */
  public static String uplift(int anchor) {
    return "Anch" + anchor + "Fn";
  }
}
