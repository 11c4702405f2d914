package org.keelwind.core.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.LineLoss;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Poses;
import org.keelwind.core.design.UnitModel;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.NoSolutionException;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.statics.MooredBody;

/**
 * A unit's mooring in one state, ready to be loaded from any heading.
 *
 * @param level of the water above its mean, in m
 * @param circumstance see {@link MeanPosition}
 */
public record Rigging(
    UnitModel unit,
    Weather weather,
    Mooring network,
    double level,
    Optional<LineLoss> loss,
    String circumstance) {

  /** In a state of the lines and the water. The phrase names the weather where that is needed. */
  public static Rigging of(
      UnitModel unit,
      Weather weather,
      double level,
      Fouling fouling,
      Optional<LineLoss> loss,
      String phrase) {
    MooringModel model = unit.mooring(level, fouling);
    String circumstance =
        Stream.of(unit.distinction(), phrase, fouling == Fouling.GROWN ? "marine growth" : "")
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return new Rigging(
        unit, weather, loss.map(model::after).orElse(model.network()), level, loss, circumstance);
  }

  /** The same after a segment has broken too. */
  public Rigging without(String segment) {
    return new Rigging(unit, weather, network.without(List.of(segment)), level, loss, circumstance);
  }

  /** Where a search with nothing better begins. */
  public MooringSolution asDrawn() {
    return network.solve(Poses.heaved(unit.hasTendons() ? -level : 0));
  }

  /**
   * Finds the rest under the load towards a heading, from the lines of this or another state.
   *
   * @throws NoEquilibriumException if there is none
   */
  public MeanPosition settle(double heading, MooringSolution start) {
    var lines = new Lines(network, network.solve(start.pose(), start));
    var load = new Remembered(weather.towards(heading));
    List<BodyLoad> restraints = new ArrayList<>(unit.hull().extraLoads());
    restraints.add(lines);
    Pose pose =
        new MooredBody(unit.buoyancyAndWeights(heading), load, restraints).restFrom(start.pose());
    return new MeanPosition(
        circumstance, heading, level, loss, load.at(pose).wrench().force(), lines.solve(pose));
  }

  /** A sentence on a case that has no rest. */
  public String explain(double heading, NoSolutionException failure) {
    String when = MeanPosition.describe(circumstance, heading, level, loss);
    return "W" + when.substring(1) + ": " + failure.getMessage() + ".";
  }

  /** Starts each solve from the last, and does not repeat it at the same pose. */
  private static final class Lines implements BodyLoad {
    private final Mooring network;
    private MooringSolution last;

    Lines(Mooring network, MooringSolution start) {
      this.last = start;
      this.network = network;
    }

    MooringSolution solve(Pose pose) {
      if (last.pose() != pose) {
        last = network.solve(pose, last);
      }
      return last;
    }

    @Override
    public LoadState at(Pose pose) {
      return solve(pose).load();
    }
  }

  /** Keeps a costly load's last answer. */
  private static final class Remembered implements BodyLoad {
    private final BodyLoad load;
    private @Nullable Pose where;
    private LoadState last = LoadState.ZERO;

    Remembered(BodyLoad load) {
      this.load = load;
    }

    @Override
    public LoadState at(Pose pose) {
      if (where != pose) {
        last = load.at(pose);
        where = pose;
      }
      return last;
    }
  }
}
