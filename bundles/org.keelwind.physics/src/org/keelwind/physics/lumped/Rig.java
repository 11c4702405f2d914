package org.keelwind.physics.lumped;

import java.util.Map;
import java.util.Objects;
import org.keelwind.physics.mooring.Segment;
import org.keelwind.physics.waves.Flow;

/**
 * What makes a mooring dynamic.
 *
 * @param ropes by the name of the segment
 * @param lumps by the name of the free node; one that is left out is a bare joint
 */
public record Rig(Map<String, Rope> ropes, Map<String, Lump> lumps, Flow flow) {
  /** Copies the maps. */
  public Rig {
    ropes = Map.copyOf(ropes);
    lumps = Map.copyOf(lumps);
  }

  Rope rope(Segment segment) {
    return Objects.requireNonNull(ropes.get(segment.name()), segment.name());
  }
}
