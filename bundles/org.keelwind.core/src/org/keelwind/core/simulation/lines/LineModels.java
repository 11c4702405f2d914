package org.keelwind.core.simulation.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.model.Connector;
import org.keelwind.model.Line;
import org.keelwind.physics.lumped.CatenaryLines;
import org.keelwind.physics.lumped.Lines;
import org.keelwind.physics.lumped.LumpedLines;
import org.keelwind.physics.lumped.Pulls;
import org.keelwind.physics.lumped.Rig;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.waves.Flow;

/** Builds the lines of a run. */
public final class LineModels {
  private LineModels() {}

  /**
   * Lumped masses, unless the scenario asks for quasi-static lines or the model knows too little of
   * a line type; {@link MooringLoad#notes} then says so. A unit without a mooring gets no load.
   */
  public static MooringLoad of(UnitModel unit, Scenario scenario, Flow flow) {
    List<Event.LineBreak> breaks = breaks(unit, scenario);
    if (unit.unit().getMooring() == null) {
      var none = new Mooring(unit.seabed(), List.of(), List.of());
      var pulls = new Pulls(none);
      return new MooringLoad(
          new CatenaryLines(none, pulls), List.of(), new Gauges(pulls), List.of());
    }
    MooringModel model = unit.mooring(scenario.sea().level(), scenario.fouling());
    var pulls = new Pulls(model.network());
    Mooring first = model.network();
    Mooring left = first;
    List<MooringLoad.Loss> losses = new ArrayList<>();
    for (Event.LineBreak event : breaks) {
      left = parted(model, left, model.mooring().getLines().get(event.line() - 1));
      if (event.time() <= 0) {
        first = left;
      } else {
        losses.add(new MooringLoad.Loss(event.time(), left));
      }
    }
    var rigs = new Rigs(unit, scenario, model);
    Lines lines =
        rigs.areDynamic()
            ? new LumpedLines(first, rigs.rig(flow), pulls)
            : new CatenaryLines(first, pulls);
    return new MooringLoad(lines, losses, new Gauges(pulls).on(model), rigs.notes());
  }

  /** In order of time, and only the first of each line. */
  private static List<Event.LineBreak> breaks(UnitModel unit, Scenario scenario) {
    var mooring = unit.unit().getMooring();
    int count = mooring == null ? 0 : mooring.getLines().size();
    List<Event.LineBreak> breaks = new ArrayList<>();
    for (Event event : scenario.events()) {
      if (event instanceof Event.LineBreak loss) {
        if (loss.line() < 1 || loss.line() > count) {
          throw new NotAssessedException(
              unit.unit(), "has " + count + " lines, so line " + loss.line() + " cannot break");
        }
        breaks.add(loss);
      }
    }
    breaks.sort(Comparator.comparingDouble(Event.LineBreak::time));
    Set<Integer> seen = new HashSet<>();
    return breaks.stream().filter(loss -> seen.add(loss.line())).toList();
  }

  private static Mooring parted(MooringModel model, Mooring network, Line line) {
    boolean atStart = Gauges.runsOutwards(line);
    if (Leg.from(line) instanceof Connector && Leg.to(line) instanceof Connector) {
      MooringSolution rest = model.network().solve(Pose.REST);
      atStart =
          rest.position(model.nameOf(Leg.from(line))).z()
              > rest.position(model.nameOf(Leg.to(line))).z();
    }
    var parts = line.getSegments();
    return network.parted(
        model.nameOf(parts.get(atStart ? 0 : parts.size() - 1)),
        model.nameOf(atStart ? Leg.from(line) : Leg.to(line)));
  }

  /** The masses, damping and drag of a run's lines, in still water. */
  public static Rig rig(UnitModel unit, Scenario scenario) {
    MooringModel model = unit.mooring(scenario.sea().level(), scenario.fouling());
    return new Rigs(unit, scenario, model).rig(Flow.STILL);
  }
}
