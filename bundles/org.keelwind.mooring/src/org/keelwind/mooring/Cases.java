package org.keelwind.mooring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Leg;
import org.keelwind.core.steady.MeanPosition;
import org.keelwind.core.steady.Screening;

/**
 * The mean positions that a check looks at.
 *
 * @param disclaimer ends every verdict on them
 */
record Cases(List<MeanPosition> positions, String disclaimer) {
  static Cases of(Screening screening) {
    return new Cases(screening.positions(), screening.weather().disclaimer());
  }

  /** The first position with the highest value; a NaN counts as the highest. */
  MeanPosition worst(ToDoubleFunction<MeanPosition> value) {
    if (positions.isEmpty()) {
      throw new NotAssessedException("No position was found to check this at.");
    }
    MeanPosition worst = positions.get(0);
    double highest = Double.NEGATIVE_INFINITY;
    for (MeanPosition position : positions) {
      double found = value.applyAsDouble(position);
      if (Double.compare(found, highest) > 0) {
        worst = position;
        highest = found;
      }
    }
    return worst;
  }

  Cases where(Predicate<MeanPosition> test) {
    return new Cases(positions.stream().filter(test).toList(), disclaimer);
  }

  /** Ends a message: where, then what follows from it. */
  String at(MeanPosition position, String rest) {
    return " " + position.describe() + rest + disclaimer;
  }

  /** Those of each lost leg, in the order in which the legs were lost. */
  Map<Leg, List<MeanPosition>> byLostLeg() {
    Map<Leg, List<MeanPosition>> groups = new LinkedHashMap<>();
    for (MeanPosition position : positions) {
      position
          .loss()
          .ifPresent(
              loss -> groups.computeIfAbsent(loss.leg(), leg -> new ArrayList<>()).add(position));
    }
    return groups;
  }
}
