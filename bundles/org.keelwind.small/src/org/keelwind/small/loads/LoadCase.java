package org.keelwind.small.loads;

/** The cases of Table 2. */
public enum LoadCase {
  A("normal operation"),
  B("yawing"),
  C("yaw error"),
  D("maximum thrust"),
  E("maximum speed"),
  F("short circuit"),
  G("braking"),
  H("parked"),
  I("worst exposure"),
  J("erection");

  private final String title;

  LoadCase(String title) {
    this.title = title;
  }

  /** Such as "B (yawing)". */
  public String describe() {
    return name() + " (" + title + ")";
  }
}
