package org.keelwind.blades.fatigue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Result;
import org.keelwind.blades.laminate.Stack;
import org.keelwind.blades.model.Ply;
import org.keelwind.blades.structure.Beam;
import org.keelwind.blades.structure.Section;
import org.keelwind.blades.structure.Wall;
import org.keelwind.model.file.InputException;

/** Miner's sum for each ply at each corner of the root section. */
final class RootDamage {
  /** A ply at one corner of a wall, which is given by its place in the section. */
  record Spot(int wall, Wall.Corner corner, Stack.Fibres fibres, Endurance endurance) {}

  private final Beam.Cut root;
  private final double stressFactor;
  private final List<Spot> spots = new ArrayList<>();

  RootDamage(Beam beam, AnalysisContext context, double stressFactor, Result.Builder notes)
      throws InputException {
    root = beam.cuts().get(0);
    this.stressFactor = stressFactor;
    Map<Ply, Endurance> curves = new HashMap<>();
    Map<Stack, List<Stack.Fibres>> bearing = new HashMap<>();
    List<Wall> walls = root.section().walls();
    Set<List<Object>> seen = new HashSet<>();
    for (int i = 0; i < walls.size(); i++) {
      Wall wall = walls.get(i);
      for (Stack.Fibres fibres : bearing.computeIfAbsent(wall.stack(), beam.materials()::bearing)) {
        Ply ply = beam.materials().ply(fibres);
        Endurance known = curves.get(ply);
        Endurance endurance = known == null ? Endurance.of(ply, context, notes) : known;
        curves.put(ply, endurance);
        for (Wall.Corner corner : List.of(wall.from(), wall.to())) {
          if (seen.add(List.of(wall.part(), corner, fibres))) {
            spots.add(new Spot(i, corner, fibres, endurance));
          }
        }
      }
    }
  }

  List<Spot> spots() {
    return spots;
  }

  String part(Spot spot) {
    return root.section().walls().get(spot.wall).part();
  }

  /** The damage in a second, at each spot. */
  double[] rates(RootHistory history) {
    List<Section.Strains> strains =
        history.loads().stream().map(loads -> root.strains(loads, history.pitch())).toList();
    double[] stresses = new double[strains.size()];
    double[] rates = new double[spots.size()];
    for (int i = 0; i < rates.length; i++) {
      Spot spot = spots.get(i);
      for (int step = 0; step < stresses.length; step++) {
        Section.Strains now = strains.get(step);
        stresses[step] =
            stressFactor * spot.fibres.stress(0, now.stretch(spot.corner), now.shear(spot.wall));
      }
      rates[i] = Rainflow.sum(stresses, spot.endurance::damage) / history.duration();
    }
    return rates;
  }
}
