package org.keelwind.campaign.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.core.design.Leg;
import org.keelwind.core.design.MooringModel;
import org.keelwind.core.design.Places;
import org.keelwind.core.design.TurbineModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.simulation.lines.MooringLoad;
import org.keelwind.model.Anchor;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.TowerStation;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.strength.Profile;

/** A run's channels with loads in SI units, followed by those that derive from them. */
final class Columns {
  /** As in the air gap: real crests are this much higher than linear ones. */
  private static final double ASYMMETRY = 1.2;

  private final List<String> names = new ArrayList<>();
  private final List<String> units = new ArrayList<>();
  private final double[] scales;
  private final Derived[] derived;
  private final List<Derived> found = new ArrayList<>();

  private record Derived(int first, int second, DoubleBinaryOperator formula) {}

  /** The stress at a point of the tower's wall times the section modulus, from three columns. */
  record Wall(String name, int force, int aboutX, int aboutY, double arm, double sin, double cos) {
    double of(double[] row) {
      return arm * row[force] + sin * row[aboutX] - cos * row[aboutY];
    }
  }

  Columns(UnitModel unit, List<Channel> channels) {
    scales = new double[channels.size()];
    for (Channel channel : channels) {
      String bare = channel.unit().replaceAll("[-·* ]", "");
      boolean load = bare.matches("k?Nm?");
      scales[names.size()] = load && bare.startsWith("k") ? 1000 : 1;
      names.add(channel.name());
      units.add(load ? bare.replace("k", "").replace("m", " m") : channel.unit());
    }
    addResultants();
    derive(
        Names.TILT,
        "PtfmRoll",
        "PtfmPitch",
        (roll, pitch) ->
            Math.toDegrees(
                Math.acos(Math.cos(Math.toRadians(roll)) * Math.cos(Math.toRadians(pitch)))));
    derive(
        Names.TIP_TO_SEA,
        "TipHeight",
        "TwrWaveElev",
        (tip, wave) -> tip - (wave > 0 ? ASYMMETRY * wave : wave));
    unit.mooringIfAny().ifPresent(mooring -> addAnchors(mooring, unit.seabed().normal()));
    derived = found.toArray(Derived[]::new);
  }

  private void addResultants() {
    for (int cut = 0; cut <= Names.TOP; cut++) {
      for (String load : List.of("F", "M")) {
        resultant(
            Names.tower(cut, load + "xy"),
            Names.tower(cut, load + "x"),
            Names.tower(cut, load + "y"));
      }
    }
    for (int blade = 1; names.contains(Names.root(blade).get(0)); blade++) {
      List<String> root = Names.root(blade);
      resultant(root.get(3), root.get(0), root.get(1));
    }
    resultant("NcIMUTAxys", "NcIMUTAxs", "NcIMUTAys");
    resultant(Names.ACCELERATION, "NcIMUTAxys", "NcIMUTAzs");
    resultant(Names.OFFSET, "PtfmSurge", "PtfmSway");
  }

  private void addAnchors(MooringModel mooring, Vec3 normal) {
    List<Anchor> anchors = mooring.anchors();
    for (int i = 1; i <= anchors.size(); i++) {
      double lean = lean(mooring, anchors.get(i - 1), normal);
      String level = MooringLoad.anchorPull(i);
      String upward = MooringLoad.anchorUplift(i);
      DoubleBinaryOperator away = (h, z) -> lean * h + normal.z() * z;
      derive(Names.uplift(i), level, upward, away);
      derive(
          Names.holding(i),
          level,
          upward,
          (h, z) -> {
            double lift = away.applyAsDouble(h, z);
            return Math.sqrt(Math.max(0, h * h + z * z - lift * lift));
          });
    }
  }

  /** The share of a level pull that lifts: along its one leg, or else straight down the slope. */
  private static double lean(MooringModel mooring, Anchor anchor, Vec3 normal) {
    List<Leg> legs =
        Leg.of(mooring.mooring()).stream().filter(leg -> leg.outer() == anchor).toList();
    Vec3 span =
        legs.size() == 1
            ? Places.inPlan(legs.get(0).inner()).minus(Places.inPlan(anchor))
            : Vec3.ZERO;
    return span.length() > 0 ? span.unit().dot(normal) : normal.horizontalLength();
  }

  private void resultant(String name, String x, String y) {
    derive(name, x, y, (a, b) -> Math.sqrt(a * a + b * b));
  }

  private void derive(String name, String first, String second, DoubleBinaryOperator formula) {
    if (indexOf(name) < 0 && indexOf(first) >= 0 && indexOf(second) >= 0) {
      found.add(new Derived(indexOf(first), indexOf(second), formula));
      names.add(name);
      units.add(units.get(indexOf(first)));
    }
  }

  /** None at a cut that lacks a load, and none at all for a tower without diameters. */
  List<Wall> walls(UnitModel unit) {
    List<Wall> walls = new ArrayList<>();
    double[] diameters = diameters(unit);
    for (int cut = 0; cut < diameters.length; cut++) {
      int force = indexOf(Names.tower(cut, "Fz"));
      int aboutX = indexOf(Names.tower(cut, "Mx"));
      int aboutY = indexOf(Names.tower(cut, "My"));
      for (int i = 0; i < Names.POINTS && Math.min(force, Math.min(aboutX, aboutY)) >= 0; i++) {
        double angle = 2 * Math.PI * i / Names.POINTS;
        // A thin tube's section modulus over its area is a quarter of its diameter.
        double arm = diameters[cut] / 4;
        walls.add(
            new Wall(
                Names.wall(cut, i), force, aboutX, aboutY, arm, Math.sin(angle), Math.cos(angle)));
      }
    }
    return walls;
  }

  private static double[] diameters(UnitModel unit) {
    try {
      List<TowerStation> stations = TurbineModel.stations(unit.turbine().tower());
      var profile =
          new Profile(
              stations.stream()
                  .mapToDouble(one -> Inputs.number(one, Literals.TOWER_STATION__HEIGHT))
                  .toArray(),
              stations.stream()
                  .mapToDouble(one -> Inputs.number(one, Literals.TOWER_STATION__DIAMETER))
                  .toArray());
      double[] diameters = new double[Names.TOP + 1];
      Arrays.setAll(diameters, cut -> profile.at(profile.placeAt((double) cut / Names.TOP)));
      return diameters;
    } catch (NotAssessedException noTower) {
      return new double[0];
    }
  }

  /** Negative if there is none. */
  int indexOf(String name) {
    return names.indexOf(name);
  }

  List<String> names() {
    return names;
  }

  String unit(int column) {
    return units.get(column);
  }

  void fill(double[] values, double[] row) {
    for (int i = 0; i < scales.length; i++) {
      row[i] = scales[i] * values[i];
    }
    for (int i = 0; i < derived.length; i++) {
      Derived one = derived[i];
      row[scales.length + i] = one.formula().applyAsDouble(row[one.first()], row[one.second()]);
    }
  }
}
