package org.keelwind.core.simulation.water;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Fidelity;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.model.Floater;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hydro.Qtf;
import org.keelwind.physics.hydro.Seaway;
import org.keelwind.physics.hydro.WaterLoad;
import org.keelwind.physics.sea.Water;
import org.keelwind.physics.waves.Current;
import org.keelwind.physics.waves.Flow;
import org.keelwind.physics.waves.Jonswap;
import org.keelwind.physics.waves.Sea;
import org.keelwind.physics.waves.Wave;

/** Builds the water of a run. */
public final class WaterModels {
  /** Sets the waves' random stream apart from the wind's. */
  private static final long STREAM = 0x5ea_5ea_5ea_5eaL;

  /** Second-order loads that are taken from further off than this, in radians, are noted. */
  private static final double NEAR = Math.toRadians(1);

  private WaterModels() {}

  /**
   * Buoyancy, waves, current and flooding on the unit's floater.
   *
   * @throws InputException if a file of coefficients or of wave components is missing or faulty
   */
  public static WaterLoad of(AnalysisContext context, UnitModel unit, Scenario scenario)
      throws InputException {
    Sea sea = sea(unit, scenario);
    return UnreadableFile.unwrapping(() -> build(context, unit, scenario, sea));
  }

  private static WaterLoad build(
      AnalysisContext context, UnitModel unit, Scenario scenario, Sea sea) {
    Fidelity fidelity = scenario.fidelity();
    var hull = Hydrodynamics.of(context, unit, fidelity.potentialFlow(), scenario.fouling());
    List<String> notes = hull.notes();
    Optional<Seaway> seaway = Optional.empty();
    if (!sea.waves().isEmpty()) {
      List<Qtf> secondOrder = fidelity.secondOrder() ? secondOrder(hull, sea, notes) : List.of();
      seaway = Optional.of(new Seaway(sea, hull.excitation(), secondOrder, hull.wavesAtHull()));
      if (hull.wavesAtHull()
          .filter(grid -> grid.spacing() > Seaway.Grid.FINE.spacing())
          .isPresent()) {
        notes.add(
            "The waves are interpolated on a coarse grid, which understates their loads: unset waveGridSpacing and waveGridReach before you design with this model.");
      }
      requireCovered(seaway.get(), unit.hull().floater());
    }
    return new WaterLoad(
        hull.wetHull(),
        seaway,
        flow(unit, scenario),
        Breaches.of(unit, scenario.events()),
        fidelity.step(),
        notes);
  }

  private static void requireCovered(Seaway seaway, Floater floater) {
    Optional<Double> heading = seaway.uncovered(0);
    if (heading.isPresent()) {
      throw new NotAssessedException(
          floater,
          "has no wave excitation at a heading of %d°: neither its .3 file nor a symmetry of its hull members gives one"
              .formatted(Math.round(Math.toDegrees(heading.get()))));
    }
  }

  private static List<Qtf> secondOrder(Hydrodynamics hull, Sea sea, List<String> notes) {
    if (hull.drift().isEmpty()) {
      notes.add("There is no wave drift: the floater's coefficients turn it off.");
    }
    List<Qtf> tables = Stream.concat(hull.drift().stream(), hull.sumFrequency().stream()).toList();
    double furthest =
        sea.waves().stream()
            .map(Wave::mainHeading)
            .distinct()
            .flatMapToDouble(heading -> tables.stream().mapToDouble(qtf -> qtf.shortfall(heading)))
            .max()
            .orElse(0);
    if (furthest > NEAR) {
      notes.add(
          "Second-order wave loads are those of a heading %d° away, turned with the waves: the files have none nearer."
              .formatted(Math.round(Math.toDegrees(furthest))));
    }
    return tables;
  }

  /** The waves of a run; equal seeds give equal waves, whatever its step and duration. */
  public static Sea sea(UnitModel unit, Scenario scenario) throws InputException {
    SeaCase sea = scenario.sea();
    List<Wave> waves = new ArrayList<>();
    if (!sea.components().isEmpty()) {
      waves.addAll(WaveComponents.read(Path.of(sea.components())));
    }
    var random = new SplittableRandom(scenario.seed() ^ STREAM).split();
    for (SeaCase.Waves system : sea.systems()) {
      waves.addAll(spectrum(system).waves(random.split()));
    }
    return new Sea(waves, new Water(depth(unit, scenario), unit.site().gravity()));
  }

  private static Jonswap spectrum(SeaCase.Waves system) {
    try {
      return new Jonswap(
          system.height(),
          system.period(),
          system.peakedness(),
          system.heading(),
          system.spreading());
    } catch (IllegalArgumentException e) {
      throw new NotAssessedException("The waves cannot be made: " + e.getMessage() + ".");
    }
  }

  private static double depth(UnitModel unit, Scenario scenario) {
    double depth = unit.seabed().depth() + scenario.sea().level();
    if (!(depth > 0)) {
      throw new NotAssessedException("The water level lies at or below the seabed.");
    }
    return depth;
  }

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
        depth(unit, scenario));
  }
}
