package org.keelwind.charts;

import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** The colours of a chart. Those of the curves stay apart for readers who confuse red and green. */
public enum Palette {
  LIGHT(
      0xFFFFFF,
      0x24292F,
      0xE1E4E8,
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xB0559A, 0xC79200, 0x3FA7DC, 0x6B4FBB, 0x6E7781)),
  DARK(
      0x2F2F2F,
      0xE6E6E6,
      0x4A4A4A,
      List.of(0x56B4E9, 0xFF9A52, 0x3CCFA0, 0xE69AD0, 0xF0D442, 0x8AA4FF, 0xB9A0FF, 0xB4BAC2));

  private static final List<Color> RAMP =
      Stream.of(0xB2182B, 0xF08C3C, 0xF2D549, 0x4DB38A, 0x2F86B8, 0x3B3F99)
          .map(Color::new)
          .toList();
  private final int paper;
  private final int ink;
  private final int grid;
  private final List<Integer> curves;

  Palette(int paper, int ink, int grid, List<Integer> curves) {
    this.paper = paper;
    this.ink = ink;
    this.grid = grid;
    this.curves = curves;
  }

  /** The background, as 0xRRGGBB. */
  public int paper() {
    return paper;
  }

  /** The text, as 0xRRGGBB. */
  public int ink() {
    return ink;
  }

  Color grid() {
    return new Color(grid);
  }

  Color curve(int index) {
    return new Color(curves.get(index % curves.size()));
  }

  /** How often the colours have been used up before a curve. */
  int round(int index) {
    return index / curves.size();
  }

  /** For ordered classes: red at 0, through yellow and green, to blue at 1. */
  static Color ramp(double share) {
    double at = share * (RAMP.size() - 1);
    int step = Math.min((int) at, RAMP.size() - 2);
    float[] from = RAMP.get(step).getRGBColorComponents(null);
    float[] to = RAMP.get(step + 1).getRGBColorComponents(null);
    float part = (float) (at - step);
    return new Color(
        from[0] + part * (to[0] - from[0]),
        from[1] + part * (to[1] - from[1]),
        from[2] + part * (to[2] - from[2]));
  }
}
