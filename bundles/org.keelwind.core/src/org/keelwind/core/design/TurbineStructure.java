package org.keelwind.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.model.BladeSection;
import org.keelwind.model.BladeStation;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Nacelle;
import org.keelwind.model.Rotor;
import org.keelwind.model.Tower;
import org.keelwind.model.TowerStation;
import org.keelwind.model.Turbine;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.structure.BeamTable;
import org.keelwind.physics.structure.TurbineBuild;

/**
 * A turbine's beams and shaft for the equations of motion.
 *
 * @param rigidParts those whose stiffness the model lacks, such as "blades"
 */
public record TurbineStructure(TurbineBuild build, List<String> rigidParts) {
  /** A tapered wall's stiffness is far from linear between stations. */
  private static final int PIECES = 4;

  private static final double[] NONE = {};

  /** With its tower on the floater's axis for it. */
  public static TurbineStructure of(UnitModel unit) {
    TurbineModel model = unit.turbine();
    Turbine turbine = model.turbine();
    Rotor rotor = Inputs.required(turbine, Literals.TURBINE__ROTOR, Rotor.class);
    List<TowerStation> stations = TurbineModel.stations(model.tower());
    double foot = Inputs.number(stations.get(0), Literals.TOWER_STATION__HEIGHT);
    double top = Inputs.number(stations.get(stations.size() - 1), Literals.TOWER_STATION__HEIGHT);
    var build =
        new TurbineBuild(
            Loading.towerBase(unit.hull().floater()).plus(Vec3.Z.times(foot)),
            tower(model.tower(), foot),
            alongTower(
                model.tower(),
                (ends, at) ->
                    TurbineMass.allSet(ends, Literals.TOWER_STATION__DIAMETER)
                        ? TurbineMass.between(ends, Literals.TOWER_STATION__DIAMETER, at) / 2
                        : 0),
            TurbineMass.nacelle(turbine, 0),
            shaft(turbine, rotor, model.hub().minus(Vec3.Z.times(top))),
            blades(rotor));
    List<String> rigid = new ArrayList<>();
    if (!build.tower().isFlexible()) {
      rigid.add("tower");
    }
    if (build.shaft().stiffness() == 0) {
      rigid.add("shaft");
    }
    if (!build.blades().table().isFlexible()) {
      rigid.add("blades");
    }
    return new TurbineStructure(build, List.copyOf(rigid));
  }

  private static BeamTable tower(Tower tower, double foot) {
    double[] places =
        alongTower(
            tower,
            (ends, at) -> TurbineMass.between(ends, Literals.TOWER_STATION__HEIGHT, at) - foot);
    double[] masses = alongTower(tower, (ends, at) -> TurbineMass.massPerLength(tower, ends, at));
    double[] foreAft =
        alongTower(
            tower,
            (ends, at) -> stiffness(tower, ends, at, Literals.TOWER_STATION__FORE_AFT_STIFFNESS));
    double[] side =
        alongTower(
            tower,
            (ends, at) -> stiffness(tower, ends, at, Literals.TOWER_STATION__SIDE_STIFFNESS));
    boolean known =
        DoubleStream.concat(Arrays.stream(foreAft), Arrays.stream(side)).noneMatch(Double::isNaN);
    double damping = Inputs.number(tower, Literals.TOWER__DAMPING, 0);
    return Models.usable(
        tower,
        () ->
            new BeamTable(
                places,
                masses,
                known ? foreAft : NONE,
                known ? side : NONE,
                new double[places.length],
                damping));
  }

  private static double[] alongTower(
      Tower tower, ToDoubleBiFunction<List<TowerStation>, Double> value) {
    List<TowerStation> rows = TurbineModel.stations(tower);
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = 1; i < rows.size(); i++) {
      for (int piece = 0; piece <= PIECES; piece++) {
        values.add(value.applyAsDouble(rows.subList(i - 1, i + 1), (double) piece / PIECES));
      }
    }
    return values.build().toArray();
  }

  /** NaN if neither it nor the wall is given. */
  private static double stiffness(
      Tower tower, List<TowerStation> ends, double at, EAttribute stated) {
    if (TurbineMass.allSet(ends, stated)) {
      return TurbineMass.between(ends, stated, at);
    }
    if (!TurbineMass.allSet(ends, Literals.TOWER_STATION__DIAMETER)
        || !TurbineMass.allSet(ends, Literals.TOWER_STATION__THICKNESS)) {
      return Double.NaN;
    }
    double outer = TurbineMass.between(ends, Literals.TOWER_STATION__DIAMETER, at);
    double inner = outer - 2 * TurbineMass.between(ends, Literals.TOWER_STATION__THICKNESS, at);
    return Inputs.number(tower, Literals.TOWER__YOUNGS_MODULUS, Double.NaN)
        * Math.PI
        / 64
        * (Math.pow(outer, 4) - Math.pow(inner, 4));
  }

  private static TurbineBuild.Shaft shaft(Turbine turbine, Rotor rotor, Vec3 hubCentre) {
    Nacelle nacelle = Inputs.required(turbine, Literals.TURBINE__NACELLE, Nacelle.class);
    MassProperties hub = TurbineMass.hub(rotor);
    double generator = Inputs.number(nacelle, Literals.NACELLE__GENERATOR_INERTIA, 0);
    // A shaft twists only between two inertias.
    boolean twists = generator > 0 && (rotor.getSections().size() > 1 || hub.inertia().xx() > 0);
    return new TurbineBuild.Shaft(
        hubCentre,
        Inputs.number(rotor, Literals.ROTOR__TILT, 0),
        rotor.getSections().size() < 2 ? hub.plus(TurbineMass.blades(rotor)) : hub,
        Inputs.number(nacelle, Literals.NACELLE__GEAR_RATIO, 1),
        generator,
        twists ? Inputs.number(nacelle, Literals.NACELLE__SHAFT_STIFFNESS, 0) : 0,
        Inputs.number(nacelle, Literals.NACELLE__SHAFT_DAMPING, 0));
  }

  private static TurbineBuild.Blades blades(Rotor rotor) {
    int count = Inputs.required(rotor, Literals.ROTOR__BLADE_COUNT, Integer.class);
    List<BladeStation> stations = rotor.getStations();
    Optional<BladeStation> tip =
        stations.isEmpty() ? Optional.empty() : Optional.of(stations.get(stations.size() - 1));
    double length = tip.map(row -> Inputs.number(row, Literals.BLADE_STATION__SPAN)).orElse(1.0);
    return new TurbineBuild.Blades(
        count,
        Inputs.number(rotor, Literals.ROTOR__HUB_RADIUS, 0),
        Inputs.number(rotor, Literals.ROTOR__CONE, 0),
        tip.map(row -> Inputs.number(row, Literals.BLADE_STATION__PREBEND, 0)).orElse(0.0),
        Models.usable(
            rotor,
            () ->
                rotor.getSections().size() < 2
                    ? new BeamTable(
                        new double[] {0, length}, new double[2], NONE, NONE, new double[2], 0)
                    : blade(rotor, TurbineMass.blades(rotor).mass() / count)));
  }

  private static BeamTable blade(Rotor rotor, double mass) {
    List<BladeSection> rows = rotor.getSections();
    double[] spans = column(rows, Literals.BLADE_SECTION__SPAN);
    double[] masses = column(rows, Literals.BLADE_SECTION__MASS_PER_LENGTH);
    double[] twists =
        rows.stream()
            .mapToDouble(row -> Inputs.number(row, Literals.BLADE_SECTION__TWIST, 0))
            .toArray();
    double summed = new BeamTable(spans, masses, NONE, NONE, twists, 0).mass();
    if (summed == 0 && mass > 0) {
      throw new IllegalArgumentException("its blade sections have no mass");
    }
    boolean known =
        mass > 0
            && TurbineMass.allSet(rows, Literals.BLADE_SECTION__FLAP_STIFFNESS)
            && TurbineMass.allSet(rows, Literals.BLADE_SECTION__EDGE_STIFFNESS);
    return new BeamTable(
        spans,
        Arrays.stream(masses).map(each -> mass > 0 ? each * mass / summed : 0).toArray(),
        known ? column(rows, Literals.BLADE_SECTION__FLAP_STIFFNESS) : NONE,
        known ? column(rows, Literals.BLADE_SECTION__EDGE_STIFFNESS) : NONE,
        twists,
        Inputs.number(rotor, Literals.ROTOR__BLADE_DAMPING, 0));
  }

  private static double[] column(List<BladeSection> rows, EAttribute attribute) {
    return rows.stream().mapToDouble(row -> Inputs.number(row, attribute)).toArray();
  }
}
