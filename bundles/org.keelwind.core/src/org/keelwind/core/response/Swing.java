package org.keelwind.core.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.core.design.LineLoss;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Lasting;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.SeaCase;
import org.keelwind.core.simulation.lines.LineModels;
import org.keelwind.core.simulation.lines.MooringLoad;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.model.Line;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.physics.frequency.Impedance;
import org.keelwind.physics.frequency.Motions;
import org.keelwind.physics.frequency.Spread;
import org.keelwind.physics.lumped.LinearLines;
import org.keelwind.physics.lumped.Phasors;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Jonswap;

/**
 * How far waves take a moored unit and its tensions from a mean position in three hours: the
 * largest slow drift with the significant wave motion, or the reverse (API RP 2SK).
 *
 * @param offset the largest, in m
 * @param ends of the segments that are left
 * @param isDynamic false if the model knows too little of the lines' drag, so that waves add
 *     nothing to the tensions
 */
public record Swing(
    MeanPosition from, Jonswap sea, double offset, List<End> ends, boolean isDynamic) {
  private static final int BANDS = 28;

  /** The amplitude, in deviations, at which linearised drag equals the true drag. */
  private static final double EQUAL_DRAG = Math.sqrt(8 / Math.PI);

  /** The tension at one end of a segment, in N. */
  public record End(String segment, String node, double mean, double least, double largest) {}

  /** A position's swings, kept from one edit to the next. */
  private record InSeas(List<Swing> swings) implements Lasting {}

  /** In the extreme sea of a return period along the load, at both ends of its peak periods. */
  public static List<Swing> of(
      AnalysisContext context, UnitModel unit, MeanPosition at, ReturnPeriod period) {
    return context
        .shared(
            InSeas.class,
            List.of(unit, at, period),
            () -> {
              var stance = Response.Stance.of(unit, at, period);
              MooringLoad lines = LineModels.of(unit, scenario(unit, at), stance.current());
              return new InSeas(
                  DesignSeas.at(at, unit.site(), period).stream()
                      .map(
                          sea ->
                              in(
                                  new Response(context, unit, stance, sea, Impedance.NONE, BANDS),
                                  at,
                                  sea,
                                  lines))
                      .toList());
            })
        .swings();
  }

  /** The lines at the end of their life, when they have the most mass and drag. */
  private static Scenario scenario(UnitModel unit, MeanPosition at) {
    List<Line> lines = unit.mooring(0).mooring().getLines();
    List<Event> events = new ArrayList<>();
    at.loss()
        .map(loss -> new LineLoss(loss.leg(), LineLoss.End.INNER).line())
        .ifPresent(line -> events.add(new Event.LineBreak(0, lines.indexOf(line) + 1)));
    Scenario calm = Scenario.calm(0);
    return new Scenario(
        0,
        calm.seed(),
        calm.wind(),
        new SeaCase(List.of(), "", SeaCase.Current.NONE, at.level()),
        calm.operation(),
        events,
        unit.foulings().get(unit.foulings().size() - 1),
        calm.start(),
        calm.fidelity());
  }

  private static Swing in(Response response, MeanPosition at, Jonswap sea, MooringLoad mooring) {
    double[] along = Motions.along(Vec3.ZERO, Vec3.heading(at.heading()));
    Motions slow = response.slow();
    Motions waves = response.waves();
    Spread drift = slow.spread(along);
    double[] shape = slow.shape(along);
    MooringSolution near = moved(at.lines(), shape, drift.significant());
    MooringSolution far = moved(at.lines(), shape, drift.largest());
    MooringSolution back = moved(at.lines(), shape, -drift.largest());
    Optional<LinearLines> lines = mooring.linearisedAt(near.pose());
    // Drag grows with the square of the speed, so it is fitted to the largest motion.
    double scale = waves.spread(along).peakFactor() / EQUAL_DRAG;
    if (lines.isPresent()
        && !lines.get().fitDrag(waves.bands().frequencies(), waves.components(scale))) {
      throw new NoSolutionException("the linearised drag of the lines does not settle");
    }
    Optional<List<Phasors>> tensions = lines.map(response::tensions);
    List<End> ends = new ArrayList<>();
    for (SegmentState state : at.lines().segments()) {
      String name = state.segment().name();
      for (int side = 0; side < 2; side++) {
        int number = lines.map(all -> 2 * all.steady().numberOf(name)).orElse(0) + side;
        Spread quick =
            tensions
                .map(all -> waves.bands().spread(f -> all.get(f).size(number)))
                .orElse(new Spread(0, 0));
        double mean = pull(at.lines(), name, side);
        double onward = pull(far, name, side);
        double backward = pull(back, name, side);
        double often = Math.abs(pull(near, name, side) - mean) + quick.largest();
        ends.add(
            new End(
                name,
                (side == 0 ? state.endA() : state.endB()).node(),
                mean,
                Math.min(mean - often, Math.min(onward, backward) - quick.significant()),
                Math.max(mean + often, Math.max(onward, backward) + quick.significant())));
      }
    }
    double offset = at.offset() + waves.spread(along).largestWith(drift);
    return new Swing(at, sea, offset, List.copyOf(ends), lines.isPresent());
  }

  private static MooringSolution moved(MooringSolution rest, double[] shape, double by) {
    Vec3 shift = new Vec3(shape[0], shape[1], shape[2]).times(by);
    Vec3 turn = new Vec3(shape[3], shape[4], shape[5]).times(by);
    return rest.at(rest.pose().moved(shift, turn));
  }

  private static double pull(MooringSolution lines, String segment, int side) {
    SegmentState state = lines.segment(segment);
    return (side == 0 ? state.endA() : state.endB()).force().length();
  }
}
