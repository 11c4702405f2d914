package org.keelwind.physics.dynamics;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelwind.physics.coupling.AirLoad;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.coupling.Instrumented;
import org.keelwind.physics.coupling.Regulator;
import org.keelwind.physics.structure.Structure;

/**
 * What one run couples. Each part serves that run alone.
 *
 * @param air on the turbine; null without air or turbine
 * @param regulator null to leave the structure's actuation as it is
 */
public record Parts(
    Structure structure,
    List<HullLoad> hullLoads,
    @Nullable AirLoad air,
    @Nullable Regulator regulator) {
  /** Copies the list. */
  public Parts {
    hullLoads = List.copyOf(hullLoads);
  }

  List<Instrumented> instrumented() {
    return Stream.concat(Stream.of(structure, regulator, air), hullLoads.stream())
        .filter(Objects::nonNull)
        .map(Instrumented.class::cast)
        .toList();
  }
}
