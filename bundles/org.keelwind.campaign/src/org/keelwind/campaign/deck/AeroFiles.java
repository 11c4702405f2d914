package org.keelwind.campaign.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.TurbineStructure;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.steady.Windage;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Nacelle;
import org.keelwind.model.Rotor;
import org.keelwind.model.Series;
import org.keelwind.model.Tower;
import org.keelwind.model.Turbine;
import org.keelwind.physics.rotor.BladeStation;
import org.keelwind.physics.rotor.Curve;
import org.keelwind.physics.rotor.Polar;
import org.keelwind.physics.rotor.RotorShape;
import org.keelwind.physics.structure.TurbineBuild;

/** AeroDyn: the blade's shape, a polar for each of its nodes, and the tower. */
record AeroFiles(Deck deck) {
  private static final int TOWER_NODES = 21;

  /** The least distance of two nodes, and the least chord, in m. */
  private static final double LEAST = 1e-3;

  /** Where the blade needs nodes, as shares of its length from the tip. */
  private static final double[] NEAR_TIP = {0.001, 0.005, 0.015, 0.035, 0.07};

  String add() {
    Turbine turbine = deck.unit.turbine().turbine();
    Rotor rotor = Inputs.required(turbine, Literals.TURBINE__ROTOR, Rotor.class);
    Nacelle nacelle = Inputs.required(turbine, Literals.TURBINE__NACELLE, Nacelle.class);
    Tower tower = deck.unit.turbine().tower();
    double front = Inputs.number(nacelle, Literals.NACELLE__FRONT_DRAG_AREA, 0);
    double side = Inputs.number(nacelle, Literals.NACELLE__SIDE_DRAG_AREA, 0);
    boolean turns = deck.scenario.operation().state() == Operation.State.PRODUCING;
    if (!turns) {
      deck.assumed("neither induction nor dynamic stall on a rotor out of production");
    }
    Text text =
        Text.of("AeroDyn")
            .keys(
                """
        #General; Echo=False; DTAero="default"; Wake_Mod=?; TwrPotent=?; TwrShadow=?; TwrAero=?
        CavitCheck,Buoyancy=False; NacelleDrag=?; CompAA=False; AA_InputFile="unused"
        #Environment; AirDens,KinVisc,SpdSound,Patm,Pvap="default"
        """,
                turns ? 1 : 0,
                choice(tower, Literals.TOWER__POTENTIAL_FLOW, 1),
                choice(tower, Literals.TOWER__SHADOW, 1),
                choice(tower, Literals.TOWER__SIMULATED_WIND_DRAG, 1) > 0,
                front + side > 0);
    addModels(text, rotor, turns);
    List<BladeStation> nodes = nodes();
    text.keys(
        "#Airfoils; AFTabMod,InCol_Alfa=1; InCol_Cl=2; InCol_Cd=3; InCol_Cm=4; InCol_Cpmin=0; NumAFfiles=?",
        nodes.size());
    double[] angles = angles(turbine);
    for (int i = 0; i < nodes.size(); i++) {
      text.row(polar(nodes.get(i).polar(), angles), i == 0 ? "AFNames" : "");
    }
    List<Object[]> rows = tower(tower);
    text.keys(
        """
        #Blades; UseBlCm=True; ADBlFile(1),ADBlFile(2),ADBlFile(3)=?; #Hub; VolHub,HubCenBx=0
        #Nacelle; VolNac=0; NacCenB=0 0 0; NacArea=?; NacCd=1 1 1; NacDragAC=?
        #Tail fin; TFinAero=False; TFinFile="unused"; #Tower; NumTwrNds=?
        """,
        blade(nodes),
        new double[] {front, side, 0},
        new double[] {0, 0, TurbineStructure.of(deck.unit).build().shaft().hubCentre().z()},
        rows.size());
    text.table("TwrElev TwrDiam TwrCd TwrTI TwrCb", rows);
    text.keys("#Output; SumPrint=False; NBlOuts=0; BlOutNd=1; NTwOuts=0; TwOutNd=1");
    if (!Boolean.FALSE.equals(deck.unit.hull().floater().getSimulatedWindDrag())) {
      deck.dropped("the wind on the hull");
    }
    return deck.add("AeroDyn.dat", text.outputs(List.of()).bytes());
  }

  private void addModels(Text text, Rotor rotor, boolean turns) {
    text.keys(
        """
        #Momentum; BEM_Mod=1; #Skew; Skew_Mod=?; SkewMomCorr=False; SkewRedistr_Mod,SkewRedistrFactor="default"
        #Algorithm; TipLoss,HubLoss,TanInd=True; AIDrag,TIDrag=?; IndToler="default"; MaxIter=500
        #Shear; SectAvg=False; SectAvgWeighting=1; SectAvgNPoints,SectAvgPsiBwd,SectAvgPsiFwd="default"
        #Dynamic inflow; DBEMT_Mod=?; tau1_const=4; #Free wake; OLAFInputFileName="unused"
        #Unsteady flow; AoA34=True; UA_Mod=?; FLookup=True; IntegrationMethod=3; UAStartRad=0.1; UAEndRad=1
        """,
        choice(rotor, Literals.ROTOR__SKEWED_WAKE, 1),
        choice(rotor, Literals.ROTOR__DRAG_IN_INDUCTION, 1) > 0,
        choice(rotor, Literals.ROTOR__DYNAMIC_INFLOW, turns ? 2 : 0),
        choice(rotor, Literals.ROTOR__DYNAMIC_STALL, turns ? 3 : 0));
  }

  private static int choice(EObject owner, EAttribute option, int on) {
    return Inputs.optional(owner, option, Boolean.class).orElse(true) ? on : 0;
  }

  private List<BladeStation> nodes() {
    RotorShape shape = deck.unit.turbine().rotor().shape();
    List<BladeStation> nodes = new ArrayList<>(List.of(shape.at(shape.stations().get(0).span())));
    for (BladeStation station : shape.stations()) {
      if (station.span() > nodes.get(nodes.size() - 1).span() + LEAST) {
        nodes.add(station);
      }
    }
    if (nodes.get(0).span() > LEAST) {
      BladeStation first = nodes.get(0);
      nodes.add(
          0, new BladeStation(0, first.chord(), first.twist(), first.prebend(), first.polar()));
    }
    refineTip(nodes, shape);
    return nodes;
  }

  /**
   * AeroDyn's tip loss stops the flow through the last node, so a pitched blade has negative lift
   * there, and that load is spread to the node before. Close nodes leave it no length to act on,
   * and follow the fall of the true load.
   */
  private static void refineTip(List<BladeStation> nodes, RotorShape shape) {
    double length = nodes.get(nodes.size() - 1).span();
    for (double share : NEAR_TIP) {
      double span = length * (1 - share);
      double near = Math.max(LEAST, length * share / 4);
      if (nodes.stream().allMatch(node -> Math.abs(node.span() - span) > near)) {
        nodes.add(shape.at(span));
      }
    }
    nodes.sort(Comparator.comparingDouble(BladeStation::span));
  }

  private String blade(List<BladeStation> nodes) {
    List<Object[]> rows = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      BladeStation node = nodes.get(i);
      BladeStation in = nodes.get(Math.max(0, i - 1));
      BladeStation out = nodes.get(Math.min(nodes.size() - 1, i + 1));
      double curve =
          Math.toDegrees(Math.atan2(in.prebend() - out.prebend(), out.span() - in.span()));
      rows.add(
          Text.cells(
              i == 0 ? 0.0 : node.span(),
              -node.prebend(),
              0,
              curve,
              Math.toDegrees(node.twist()),
              Math.max(LEAST, node.chord()),
              i + 1,
              0,
              0,
              0));
    }
    return deck.share(
        "AeroDyn-blade",
        "dat",
        Text.of("AeroDyn blade")
            .keys("#Nodes; NumBlNds=?", rows.size())
            .table(
                "BlSpn BlCrvAC BlSwpAC BlCrvAng BlTwist BlChord BlAFID BlCb BlCenBn BlCenBt",
                rows));
  }

  /** Those of all airfoils, in degrees, so that a blend of two loses nothing. */
  private static double[] angles(Turbine turbine) {
    return DoubleStream.concat(
            DoubleStream.of(-180, 0, 180),
            turbine.getAirfoils().stream()
                .flatMapToDouble(
                    airfoil ->
                        Inputs.optional(airfoil, Literals.AIRFOIL__ANGLES, Series.class).stream()
                            .flatMapToDouble(series -> Arrays.stream(series.toArray())))
                .map(angle -> Math.rint(Math.toDegrees(angle) * 100) / 100))
        .map(angle -> angle + 0.0)
        .filter(angle -> Math.abs(angle) <= 180)
        .sorted()
        .distinct()
        .toArray();
  }

  /** AeroDyn derives from the table what the polar does not state of its unsteady flow. */
  private String polar(Polar polar, double[] angles) {
    if (!polar.covers(Math.PI) || !polar.covers(-Math.PI)) {
      deck.assumed("a polar's end values at the angles that it lacks");
    }
    Text text = Text.plain().row("! Polar, written by Keelwind");
    text.keys(
        "InterpOrd=1; NonDimArea=1; NumCoords=0; BL_file=\"unused\"; NumTabs=1; Re=1; UserProp=0; InclUAdata=True");
    Polar.Attached attached = polar.attached();
    if (attached.slope() > 0) {
      text.keys(
          "alpha0=?; C_nalpha=?",
          Math.toDegrees(-attached.offset() / attached.slope()),
          attached.slope());
    }
    text.keys("NumAlf=?", angles.length);
    for (double degrees : angles) {
      double angle = Math.abs(degrees) == 180 ? Math.PI : Math.toRadians(degrees);
      text.row(
          degrees,
          (float) polar.lift(angle),
          (float) polar.drag(angle),
          (float) polar.moment(angle));
    }
    return deck.share("polar", "dat", text);
  }

  private List<Object[]> tower(Tower tower) {
    TurbineBuild build = TurbineStructure.of(deck.unit).build();
    var radii = new Curve(build.tower().places(), build.towerRadii());
    double drag =
        Inputs.number(
            tower,
            Literals.TOWER__DRAG_COEFFICIENT,
            deck.context.criterion(Windage.CYLINDER).value());
    List<Object[]> rows = new ArrayList<>();
    for (int i = 0; i < TOWER_NODES && radii.at(0) > 0; i++) {
      double place = build.tower().length() * i / (TOWER_NODES - 1);
      rows.add(Text.cells(build.base().z() + place, 2 * radii.at(place), drag, 0.1, 0));
    }
    return rows;
  }
}
