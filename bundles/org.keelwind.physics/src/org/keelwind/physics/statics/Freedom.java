package org.keelwind.physics.statics;

import java.util.Set;

/** A way in which a rigid body can move. The turns are the angles of {@code Rotation.of}. */
public enum Freedom {
  SURGE,
  SWAY,
  HEAVE,
  ROLL,
  PITCH,
  YAW;

  public static final Set<Freedom> ALL = Set.of(values());

  /** The freedoms that only a mooring restores. */
  public static final Set<Freedom> HORIZONTAL = Set.of(SURGE, SWAY, YAW);

  /** The freedoms that buoyancy restores. */
  public static final Set<Freedom> FLOATING = Set.of(HEAVE, ROLL, PITCH);
}
