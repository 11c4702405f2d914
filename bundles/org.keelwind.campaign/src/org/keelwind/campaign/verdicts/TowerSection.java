package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Value;
import org.keelwind.campaign.summary.Names;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.physics.strength.Profile;
import org.keelwind.physics.strength.Tube;

/**
 * A place where the tower is checked.
 *
 * @param cut the one at or below it, of those with loads
 * @param share of the way from that cut to the next
 * @param tube at the end of life
 * @param station empty for a cut between stations
 */
record TowerSection(
    double height, int cut, double share, Tube asBuilt, Tube tube, Optional<TowerStation> station) {
  /** Heights nearer than this, in m, are one. */
  private static final double SAME = 0.01;

  /** Every station and every cut, rising. */
  static List<TowerSection> of(UnitModel design) {
    Tower tower = design.turbine().tower();
    List<TowerStation> stations = TurbineModel.stations(tower);
    double corrosion =
        Inputs.optionalNumber(tower, Literals.TOWER__CORROSION_ALLOWANCE)
            .orElseGet(
                () -> Inputs.number(design.basis(), Literals.DESIGN_BASIS__CORROSION_ALLOWANCE));
    double[] heights = column(stations, Literals.TOWER_STATION__HEIGHT);
    double[] diameters = column(stations, Literals.TOWER_STATION__DIAMETER);
    double[] walls = column(stations, Literals.TOWER_STATION__THICKNESS);
    if (!(heights[heights.length - 1] > heights[0])) {
      throw new NotAssessedException(tower, "has no length");
    }
    List<TowerSection> sections = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      if (walls[i] <= corrosion || 2 * walls[i] > diameters[i]) {
        throw new NotAssessedException(
            stations.get(i), "needs a wall between the corrosion allowance and its radius");
      }
      var tube = new Tube(diameters[i], walls[i]);
      sections.add(at(heights, heights[i], tube, corrosion, Optional.of(stations.get(i))));
    }
    var diameter = new Profile(heights, diameters);
    var wall = new Profile(heights, walls);
    for (int cut = 1; cut < Names.TOP; cut++) {
      double height = wall.placeAt((double) cut / Names.TOP);
      if (Arrays.stream(heights).noneMatch(other -> Math.abs(other - height) < SAME)) {
        var tube = new Tube(diameter.at(height), wall.at(height));
        sections.add(at(heights, height, tube, corrosion, Optional.empty()));
      }
    }
    sections.sort(Comparator.comparingDouble(TowerSection::height));
    return sections;
  }

  static double[] column(List<TowerStation> stations, EAttribute attribute) {
    return stations.stream().mapToDouble(one -> Inputs.number(one, attribute)).toArray();
  }

  private static TowerSection at(
      double[] heights,
      double height,
      Tube tube,
      double corrosion,
      Optional<TowerStation> station) {
    double place = Names.TOP * (height - heights[0]) / (heights[heights.length - 1] - heights[0]);
    int cut = Math.min(Names.TOP - 1, (int) place);
    return new TowerSection(height, cut, place - cut, tube, tube.less(corrosion), station);
  }

  /** Linear between the values at the cut below and the cut above. */
  double between(double below, double above) {
    return below + share * (above - below);
  }

  String place() {
    return Figures.show(height, "m");
  }

  List<Value> inputs() {
    return List.of(
        Value.of("height", height, "m"),
        Value.of("diameter", tube.diameter(), "m"),
        Value.of("wall less corrosion", tube.thickness(), "m"));
  }
}
