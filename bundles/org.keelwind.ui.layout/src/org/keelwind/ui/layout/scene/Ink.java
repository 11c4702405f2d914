package org.keelwind.ui.layout.scene;

/** A colour as 0xRRGGBB, for the light and for the dark theme. */
public record Ink(int light, int dark) {
  public static final Ink PAPER = new Ink(0xfbfdff, 0x1b2128);
  public static final Ink GRID = new Ink(0xe3eaf0, 0x29323c);
  public static final Ink TEXT = new Ink(0x22303c, 0xdce4ea);
  public static final Ink FAINT = new Ink(0x6b7c8a, 0x8d9ba8);
  public static final Ink WATER = new Ink(0x2f86b8, 0x4fa8dc);
  public static final Ink SEABED = new Ink(0x9a7b4a, 0xa88c60);
  public static final Ink HULL = new Ink(0xf2c230, 0xd9aa24);
  public static final Ink HULL_EDGE = new Ink(0x7d5f0a, 0xf5dc8c);
  public static final Ink WET_HULL = new Ink(0x6f9f9c, 0x5a8f90);
  public static final Ink TURBINE = new Ink(0xd5dce2, 0xe6ebef);
  public static final Ink LINE = new Ink(0x435565, 0xaebdca);
  public static final Ink CABLE = new Ink(0x9348b8, 0xc68ce6);
  public static final Ink BOUNDARY = new Ink(0x23855f, 0x52c496);
  public static final Ink WARNING = new Ink(0xd98200, 0xf5a733);
  public static final Ink FAIL = new Ink(0xd1282f, 0xff6166);
  public static final Ink SELECTION = new Ink(0x0a6cff, 0x59a6ff);

  /** This colour with a share of another. */
  public Ink mixed(Ink other, double share) {
    return new Ink(mix(light, other.light, share), mix(dark, other.dark, share));
  }

  private static int mix(int one, int other, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |=
          (int) Math.round((one >> shift & 0xff) * (1 - share) + (other >> shift & 0xff) * share)
              << shift;
    }
    return mixed;
  }
}
