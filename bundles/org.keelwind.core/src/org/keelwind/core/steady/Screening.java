package org.keelwind.core.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Rule;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Places;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Assessment;
import org.keelwind.core.engine.Lasting;
import org.keelwind.model.Anchor;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.statics.NoEquilibriumException;

/**
 * A moored unit's mean positions in one situation: all six freedoms, every heading and water level,
 * with clean lines and with marine growth.
 *
 * @param lost why the unit finds no rest in one of the cases, which fails every check on them
 */
public record Screening(Weather weather, List<MeanPosition> positions, Optional<String> lost)
    implements Lasting {
  private static final int HEADINGS = 36;

  /** Headings nearer than this, in radians, are one. */
  private static final double SAME_HEADING = Math.toRadians(2);

  /** Computed once in a run, whichever analysis asks first. */
  public static Screening of(Situation situation, UnitModel unit, AnalysisContext context) {
    return context.shared(
        Screening.class, List.of(situation, unit), () -> sweep(situation, unit, context));
  }

  private static Screening sweep(Situation situation, UnitModel unit, AnalysisContext context) {
    Weather weather = Weather.of(situation, unit, context);
    List<Rigging> states = new ArrayList<>();
    for (Fouling fouling : unit.foulings()) {
      for (double level : weather.levels()) {
        states.add(Rigging.of(unit, weather, level, fouling, Optional.empty(), ""));
      }
    }
    List<MeanPosition> positions = new ArrayList<>();
    List<Double> headings = headings(unit.mooring(0));
    MooringSolution atStation = states.get(0).asDrawn();
    for (double heading : headings) {
      context.progress((double) positions.size() / headings.size() / states.size());
      MooringSolution start = atStation;
      for (Rigging state : states) {
        try {
          MeanPosition position = state.settle(heading, start);
          positions.add(position);
          start = position.lines();
        } catch (NoEquilibriumException e) {
          if (!Assessment.isFaultOfDesign(e)) {
            throw e;
          }
          return new Screening(weather, positions, Optional.of(state.explain(heading, e)));
        }
      }
    }
    return new Screening(weather, List.copyOf(positions), Optional.empty());
  }

  /** Every 10°, and straight away from and towards each anchor. */
  public static List<Double> headings(MooringModel mooring) {
    List<Double> headings = new ArrayList<>();
    IntStream.range(0, HEADINGS).forEach(i -> headings.add(2 * Math.PI * i / HEADINGS));
    for (Anchor anchor : mooring.anchors()) {
      Vec3 place = Places.inPlan(anchor);
      double bearing = Math.atan2(place.y(), place.x());
      for (double heading :
          new double[] {bearing + Math.PI, (bearing + 2 * Math.PI) % (2 * Math.PI)}) {
        if (headings.stream()
            .allMatch(
                known ->
                    Math.abs(Math.IEEEremainder(known - heading, 2 * Math.PI)) > SAME_HEADING)) {
          headings.add(heading);
        }
      }
    }
    headings.sort(null);
    return headings;
  }

  /** The first position with the highest value; a NaN counts as the highest. */
  public MeanPosition worst(ToDoubleFunction<MeanPosition> value) {
    return Collections.max(positions, Comparator.comparingDouble(value));
  }

  /**
   * One check on the positions: failed if the unit is lost, not assessed if they cannot be found.
   *
   * @param rule as it stands for both situations
   */
  public static Check assess(
      Rule rule,
      EObject element,
      Situation situation,
      UnitModel unit,
      AnalysisContext context,
      BiFunction<Check.Builder, Screening, Check> judge) {
    return Assessment.of(
        situation.of(rule),
        element,
        check -> {
          Screening screening = of(situation, unit, context);
          check.using(screening.weather().criteria());
          return screening
              .lost()
              .map(reason -> check.fail(reason + screening.weather().disclaimer()))
              .orElseGet(() -> screening.weather().qualify(judge.apply(check, screening)));
        });
  }
}
