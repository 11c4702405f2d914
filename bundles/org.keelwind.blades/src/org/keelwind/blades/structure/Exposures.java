package org.keelwind.blades.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keelwind.blades.Blade;
import org.keelwind.blades.laminate.Materials;
import org.keelwind.blades.laminate.Stack;
import org.keelwind.blades.laminate.TsaiWu;

/** Finds the ply of each section that is nearest to failure. */
final class Exposures {
  /** A ply's Tsai-Wu exposure, before the factors. */
  record Worst(
      Beam.Cut cut, StrengthCases.Case load, Wall wall, Stack.Fibres fibres, double exposure) {
    double factored() {
      return exposure * load.loadFactor().value();
    }
  }

  private record Judged(Stack.Fibres fibres, TsaiWu criterion) {
    double exposure(double stretch, double shear) {
      return criterion.exposure(
          fibres.stress(0, stretch, shear),
          fibres.stress(1, stretch, shear),
          fibres.stress(2, stretch, shear));
    }
  }

  private final Beam beam;
  private final List<List<Patch>> weights;
  private final Map<Stack, List<Judged>> plies = new HashMap<>();

  /** Each case is taken with the blade up, down and level on either side. */
  Exposures(Blade blade, Beam beam) {
    this.beam = beam;
    weights =
        IntStream.range(0, 4)
            .mapToObj(quarter -> Beam.weight(blade.gravity(), blade.tilt(), quarter * Math.PI / 2))
            .map(field -> beam.inertia(radius -> field))
            .toList();
  }

  /** One for each cut. A NaN counts as the worst of all. */
  List<Worst> along(List<StrengthCases.Case> cases) {
    return beam.cuts().stream().map(cut -> at(cut, cases)).toList();
  }

  private Worst at(Beam.Cut cut, List<StrengthCases.Case> cases) {
    List<Resultant> own =
        weights.stream().map(weight -> Resultant.outboard(cut.span(), weight)).toList();
    List<List<Judged>> judged =
        cut.section().walls().stream()
            .map(wall -> plies.computeIfAbsent(wall.stack(), this::judged))
            .toList();
    List<Worst> found = new ArrayList<>();
    for (StrengthCases.Case load : cases) {
      Resultant rest = Resultant.outboard(cut.span(), load.loads());
      own.forEach(
          weight ->
              found.add(worst(cut, load, cut.strains(rest.plus(1, weight), load.pitch()), judged)));
    }
    return Collections.max(found, Comparator.comparingDouble(Worst::factored));
  }

  private static Worst worst(
      Beam.Cut cut, StrengthCases.Case load, Section.Strains strains, List<List<Judged>> judged) {
    List<Wall> walls = cut.section().walls();
    Worst worst = new Worst(cut, load, walls.get(0), judged.get(0).get(0).fibres, -1);
    for (int i = 0; i < walls.size(); i++) {
      Wall wall = walls.get(i);
      double shear = strains.shear(i);
      double from = strains.stretch(wall.from());
      double to = strains.stretch(wall.to());
      for (Judged ply : judged.get(i)) {
        double exposure = Math.max(ply.exposure(from, shear), ply.exposure(to, shear));
        if (Double.compare(exposure, worst.exposure) > 0) {
          worst = new Worst(cut, load, wall, ply.fibres, exposure);
        }
      }
    }
    return worst;
  }

  private List<Judged> judged(Stack stack) {
    Materials materials = beam.materials();
    return materials.bearing(stack).stream()
        .map(fibres -> new Judged(fibres, Materials.criterion(materials.ply(fibres))))
        .toList();
  }
}
