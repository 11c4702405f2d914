package org.keelwind.core.simulation.water;

import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.physics.waves.Current;
import org.keelwind.physics.waves.Flow;

/** Builds the water of a run. */
public final class WaterModels {
  private WaterModels() {}

  /** The current; {@link Flow#STILL} itself if there is none. */
  public static Flow flow(UnitModel unit, Scenario scenario) {
    SeaCase.Current current = scenario.sea().current();
    if (current.subSurface() == 0 && current.windDriven() == 0) {
      return Flow.STILL;
    }
    return new Current(
        current.subSurface(),
        current.heading(),
        current.windDriven(),
        current.windHeading(),
        unit.seabed().depth() + scenario.sea().level());
  }
}
