package org.keelwind.physics.structure;

/**
 * The order of the generalised speeds: the floater's six, the tower's modes (fore-aft, then side to
 * side), the generator's turn as on the slow shaft, the shaft's twist, and each blade's modes.
 */
public record Freedoms(int towerModes, int shaftFreedoms, int blades, int bladeModes) {
  /** The floater's. */
  public static final int RIGID = 6;

  static final Freedoms BARE = new Freedoms(0, 0, 0, 0);

  public int generator() {
    return RIGID + towerModes;
  }

  public boolean hasRotor() {
    return shaftFreedoms > 0;
  }

  public boolean hasTwist() {
    return shaftFreedoms > 1;
  }

  public int twist() {
    return generator() + 1;
  }

  public int firstOfBlade(int blade) {
    return generator() + shaftFreedoms + blade * bladeModes;
  }

  public int count() {
    return firstOfBlade(blades);
  }

  /** The part that a freedom belongs to, for a message. */
  public String part(int freedom) {
    if (freedom < generator()) {
      return freedom < RIGID ? "the floater" : "the tower";
    }
    return freedom < firstOfBlade(0)
        ? "the drivetrain"
        : "blade " + (1 + (freedom - firstOfBlade(0)) / bladeModes);
  }
}
