package org.keelwind.small.strength;

import java.util.Optional;
import org.keelwind.api.Inputs;
import org.keelwind.small.loads.Load;
import org.keelwind.small.loads.LoadCase;
import org.keelwind.small.loads.Machine;
import org.keelwind.small.loads.RotorLoads;
import org.keelwind.small.loads.TowerLoads;
import org.keelwind.small.model.CriticalSection;
import org.keelwind.small.model.SmallPackage.Literals;

/** The sections that 7.4 loads. */
enum Place {
  BLADE_ROOT("blade root"),
  SHAFT("shaft"),
  TOWER("tower");

  final String title;

  Place(String title) {
    this.title = title;
  }

  Optional<Load> load(Machine machine, LoadCase loadCase) {
    return switch (this) {
      case BLADE_ROOT -> new RotorLoads(machine).blade(loadCase);
      case SHAFT -> new RotorLoads(machine).shaft(loadCase);
      case TOWER -> new TowerLoads(machine).at(loadCase);
    };
  }

  CriticalSection section(Machine machine) {
    return switch (this) {
      case BLADE_ROOT ->
          Inputs.required(
              machine.turbine(), Literals.SMALL_TURBINE__BLADE_ROOT, CriticalSection.class);
      case SHAFT ->
          Inputs.required(machine.turbine(), Literals.SMALL_TURBINE__SHAFT, CriticalSection.class);
      case TOWER ->
          Inputs.required(
              new TowerLoads(machine).tower(),
              Literals.SMALL_TOWER__SECTION,
              CriticalSection.class);
    };
  }

  double stress(Machine machine, Load load) {
    return Profile.of(section(machine), this == BLADE_ROOT).stress(load);
  }
}
