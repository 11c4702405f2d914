package org.keelwind.core.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.Start;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.core.simulation.air.AirModels;
import org.keelwind.core.simulation.control.ControlModels;
import org.keelwind.core.simulation.lines.LineModels;
import org.keelwind.core.simulation.lines.MooringLoad;
import org.keelwind.core.simulation.water.WaterModels;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.AirLoad;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.DivergedException;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.coupling.Regulator;
import org.keelwind.physics.dynamics.Parts;
import org.keelwind.physics.dynamics.Release;
import org.keelwind.physics.dynamics.TimeLoop;
import org.keelwind.physics.hydro.WaterLoad;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.structure.AirNodes;
import org.keelwind.physics.structure.Structure;

/** One run of a scenario on a unit. It serves one thread, once. */
public final class Simulation {
  private static final int STEPS_BETWEEN_REPORTS = 200;

  private final TimeLoop loop;
  private final long steps;
  private final List<String> notes;

  private Simulation(TimeLoop loop, long steps, List<String> notes) {
    this.loop = loop;
    this.steps = steps;
    this.notes = List.copyOf(notes);
  }

  /**
   * Builds the parts and settles them. What runs of one context have in common is built once.
   *
   * @throws NotAssessedException if the model lacks an input
   * @throws NoSolutionException if the unit finds no rest to start from
   */
  public static Simulation of(AnalysisContext context, UnitModel unit, Scenario scenario)
      throws InputException {
    List<String> notes = new ArrayList<>();
    Parts parts = parts(context, unit, scenario, notes);
    Start.Spin spin = scenario.start().rotor();
    var release =
        new Release(
            scenario.start().pose(),
            spin == null ? null : spin.speed(),
            spin == null ? null : spin.pitch(),
            scenario.operation().azimuth());
    double step = scenario.fidelity().step();
    var loop = new TimeLoop(parts, release, step);
    if (!loop.startsBalanced()) {
      notes.add("The mean loads find no balance, so the unit drifts from the start.");
    }
    return new Simulation(loop, (long) Math.ceil(scenario.duration() / step - 1e-6), notes);
  }

  /** The parts of a run, not yet settled. */
  public static Parts parts(
      AnalysisContext context, UnitModel unit, Scenario scenario, List<String> notes)
      throws InputException {
    List<HullLoad> hullLoads = new ArrayList<>();
    WaterLoad water = WaterModels.of(context, unit, scenario);
    hullLoads.add(water);
    notes.addAll(water.notes());
    MooringLoad lines = LineModels.of(unit, scenario, WaterModels.flow(unit, scenario));
    hullLoads.add(lines);
    notes.addAll(lines.notes());
    AirLoad air = null;
    if (!(scenario.wind() instanceof WindCase.Vacuum)) {
      AirModels wind = AirModels.of(context, unit, scenario);
      air = wind.turbine();
      hullLoads.add(wind.hull());
      if (!wind.omitted().isEmpty()) {
        notes.add("Left out: " + String.join(", ", wind.omitted()) + ".");
      }
    }
    Regulator regulator =
        unit.turbineIfAny().isEmpty() ? null : ControlModels.of(context, unit, scenario);
    Structures.freeSurfaces(unit, notes::add).ifPresent(hullLoads::add);
    Structure structure =
        Structures.of(unit, scenario, air == null ? AirNodes.NONE : AirNodes.of(air), notes::add);
    return new Parts(structure, hullLoads, air, regulator);
  }

  /** Without the time. */
  public List<Channel> channels() {
    return loop.channels();
  }

  /** What had to be assumed. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Runs to the end.
   *
   * @param progress takes the share that is done, and may throw to cancel
   * @throws DivergedException at the first state that is not finite
   */
  public void run(Recorder recorder, DoubleConsumer progress) throws InputException {
    double[] row = new double[loop.channels().size()];
    for (long done = 0; done <= steps; done++) {
      if (done > 0) {
        loop.advance();
      }
      loop.read(row);
      recorder.row(loop.time(), row);
      if (done % STEPS_BETWEEN_REPORTS == 0) {
        progress.accept((double) done / steps);
      }
    }
  }
}
