package org.keelwind.campaign.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelwind.campaign.summary.Names;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.TurbineStructure;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Operation;
import org.keelwind.physics.hull.Tensor3;
import org.keelwind.physics.mass.MassProperties;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.structure.BeamTable;
import org.keelwind.physics.structure.PolynomialModes;
import org.keelwind.physics.structure.TurbineBuild;

/** ElastoDyn: the masses, the beams with their modes, and the state at the start. */
final class StructureFiles {
  /** With this many, a node lies on each odd eighth, and half a cell below each even one. */
  private static final int TOWER_NODES = 60;

  /** Radians a step: a quicker shaft would need a shorter step. */
  private static final double QUICKEST = 0.5;

  /** Stands for a stiffness that no freedom uses, in N·m². */
  private static final double RIGID = 1e13;

  /** In kg/m: ElastoDyn refuses a beam without mass. */
  private static final double LIGHTEST = 1e-3;

  /** As a share of the length: ElastoDyn takes no two rows at one place. */
  private static final double NUDGE = 1e-5;

  /** Where the added mass is taken for the tower's modes, in rad/s. */
  private static final double TOWER_FREQUENCY = 3;

  private static final double[][] UNUSED_MODES = {{1, 0, 0, 0, 0}, {0, 1, 0, 0, 0}};

  private final Deck deck;
  private final TurbineBuild build;
  private final MassProperties platform;

  StructureFiles(Deck deck) {
    this.deck = deck;
    TurbineStructure parts = TurbineStructure.of(deck.unit);
    build = deck.scenario.fidelity().flexible() ? parts.build() : parts.build().rigid();
    parts.rigidParts().forEach(part -> deck.assumed("rigid " + part + ", for want of stiffness"));
    Loading loading = deck.unit.floaterLoading();
    platform =
        (deck.scenario.fouling() == Fouling.CLEAN ? loading.withoutGrowth() : loading).total();
  }

  String add() {
    Text text =
        Text.of("ElastoDyn").keys("#Simulation control; Echo=False; Method=3; DT=\"default\"");
    addState(text);
    addShape(text);
    addMasses(text);
    TurbineBuild.Shaft shaft = build.shaft();
    int[] gauges =
        IntStream.range(1, Names.TOP).map(cut -> (cut * TOWER_NODES + 4) / Names.TOP).toArray();
    text.keys(
        """
        #Blades; BldNodes=50; BldFile(1),BldFile(2),BldFile(3)=?
        #Teeter; TeetMod,TeetDmpP,TeetDmp,TeetCDmp,TeetSStP,TeetHStP,TeetSSSp,TeetHSSp=0
        #Yaw friction; YawFrctMod,M_CSmax,M_FCSmax,M_MCSmax,M_CD,M_FCD,M_MCD,sig_v,sig_v2,OmgCut=0
        #Drivetrain; GBoxEff=100; GBRatio=?; DTTorSpr=?; DTTorDmp=?
        #Furling; Furling=False; FurlFile="unused"; #Tower; TwrNodes=?; TwrFile=?
        #Output; SumPrint=False; OutFile=1; TabDelim=True; OutFmt="ES15.7E2"; TStart=0; DecFact=1
        NTwGages=?; TwrGagNd=?; NBlGages=0; BldGagNd=1
        """,
        blade(),
        shaft.gearRatio(),
        shaft.stiffness(),
        shaft.damping(),
        TOWER_NODES,
        tower(),
        gauges.length,
        Arrays.stream(gauges).mapToObj(Integer::toString).collect(Collectors.joining(", ")));
    return deck.add("ElastoDyn.dat", text.outputs(Outputs.structure()).bytes());
  }

  private void addState(Text text) {
    Operation.State state = deck.scenario.operation().state();
    text.keys(
        """
        #Freedoms; FlapDOF1,FlapDOF2,EdgeDOF=?; TeetDOF=False; DrTrDOF=?; GenDOF=?; YawDOF=False
        TwFADOF1,TwFADOF2,TwSSDOF1,TwSSDOF2=?; PtfmSgDOF,PtfmSwDOF,PtfmHvDOF,PtfmRDOF,PtfmPDOF,PtfmYDOF=True
        #Start; OoPDefl=?; IPDefl=?
        """,
        build.blades().table().isFlexible(),
        shaftTwists(),
        state == Operation.State.PRODUCING || state == Operation.State.IDLING,
        build.tower().isFlexible(),
        state == Operation.State.PRODUCING ? meanOfBlades("OoPDefl") : 0.0,
        state == Operation.State.PRODUCING ? meanOfBlades("IPDefl") : 0.0);
    for (int blade = 1; blade <= 3; blade++) {
      text.keys("BlPitch(" + blade + ")=?", deck.start("BldPitch" + blade));
    }
    text.keys(
        "TeetDefl=0; Azimuth=?; RotSpeed=?; NacYaw=?",
        deck.start("Azimuth"),
        Math.max(0, deck.start("RotSpeed")),
        yaw(deck));
    for (String key :
        "TTDspFA TTDspSS PtfmSurge PtfmSway PtfmHeave PtfmRoll PtfmPitch PtfmYaw".split(" ", -1)) {
      text.keys(key + "=?", deck.start(key));
    }
  }

  /** ElastoDyn starts all blades with one deflection. */
  private double meanOfBlades(String channel) {
    return IntStream.rangeClosed(1, 3).mapToDouble(blade -> deck.start(channel + blade)).sum() / 3;
  }

  /** In degrees, above -180. */
  static double yaw(Deck deck) {
    double yaw = Math.IEEEremainder(deck.start("NacYaw"), 360);
    return Math.max(-179.999, Math.min(179.999, yaw));
  }

  private boolean shaftTwists() {
    TurbineBuild.Shaft shaft = build.shaft();
    if (shaft.stiffness() == 0) {
      return false;
    }
    double generator = shaft.generatorInertia() * shaft.gearRatio() * shaft.gearRatio();
    double frequency =
        Math.sqrt(shaft.stiffness() * (1 / generator + 1 / (build.spinInertia() - generator)));
    if (frequency * Deck.STEP > QUICKEST) {
      deck.dropped("the shaft's twist, which is too quick for its time step");
    }
    return frequency * Deck.STEP <= QUICKEST;
  }

  private void addShape(Text text) {
    TurbineBuild.Blades blades = build.blades();
    Vec3 hub = build.shaft().hubCentre();
    double tilt = build.shaft().tilt();
    double shaft = hub.z() + hub.x() * Math.tan(tilt);
    Vec3 nacelle = build.nacelle().centre();
    text.keys(
        """
        #Configuration; NumBl=3; TipRad=?; HubRad=?; PreCone(1),PreCone(2),PreCone(3)=?
        HubCM,UndSling,Delta3,AzimB1Up=0; OverHang=?; ShftGagL=0; ShftTilt=?
        NacCMxn=?; NacCMyn=0; NacCMzn=?; NcIMUxn,NcIMUyn=0; NcIMUzn,Twr2Shft=?; TowerHt=?; TowerBsHt=?
        PtfmCMxt=?; PtfmCMyt=?; PtfmCMzt=?; PtfmRefzt=0
        """,
        blades.hubRadius() + blades.table().length(),
        blades.hubRadius(),
        -Math.toDegrees(blades.cone()),
        hub.x() / Math.cos(tilt),
        -Math.toDegrees(tilt),
        nacelle.x(),
        nacelle.z(),
        shaft,
        build.base().z() + build.tower().length(),
        build.base().z(),
        platform.centre().x(),
        platform.centre().y(),
        platform.centre().z());
  }

  private void addMasses(Text text) {
    MassProperties hub = build.shaft().hub();
    Tensor3 own = platform.inertia();
    text.keys(
        """
        #Masses; TipMass(1),TipMass(2),TipMass(3)=0; HubMass=?; HubIner=?; GenIner=?; NacMass=?
        NacYIner=?; YawBrMass=0; PtfmMass=?; PtfmRIner=?; PtfmPIner=?; PtfmYIner=?
        PtfmXYIner=?; PtfmYZIner=?; PtfmXZIner=?
        """,
        hub.mass(),
        hub.inertia().xx(),
        build.shaft().generatorInertia(),
        build.nacelle().mass(),
        // ElastoDyn refuses less than that of the mass alone, after its own rounding.
        build.nacelle().inertiaAbout(Vec3.ZERO).zz() * (1 + 1e-6),
        platform.mass(),
        own.xx(),
        own.yy(),
        own.zz(),
        own.xy(),
        own.yz(),
        own.xz());
    deck.assumed("a platform of one rigid mass, with its ballast and marine growth in it");
  }

  private String blade() {
    BeamTable beam = build.blades().table();
    List<Object[]> rows = rows(beam, true);
    Text text =
        Text.of("ElastoDyn blade")
            .keys(
                """
        #Parameters; NBlInpSt=?; BldFlDmp(1),BldFlDmp(2),BldEdDmp(1)=?
        #Factors; FlStTunr(1),FlStTunr(2),AdjBlMs,AdjFlSt,AdjEdSt=1; #Sections
        """,
                rows.size(),
                100 * beam.damping());
    text.table("BlFract StrcTwst BMassDen FlpStff EdgStff", rows).keys("#Mode shapes");
    double[][] flap =
        beam.isFlexible() ? PolynomialModes.clamped(beam, beam.xStiffness()) : UNUSED_MODES;
    double[][] edge =
        beam.isFlexible() ? PolynomialModes.clamped(beam, beam.yStiffness()) : UNUSED_MODES;
    addMode(text, "BldFl1Sh", flap[0]);
    addMode(text, "BldFl2Sh", flap[1]);
    addMode(text, "BldEdgSh", edge[0]);
    return deck.share("ElastoDyn-blade", "dat", text);
  }

  private String tower() {
    BeamTable beam = build.tower();
    List<Object[]> rows = rows(beam, false);
    Text text =
        Text.of("ElastoDyn tower")
            .keys(
                """
        #Parameters; NTwInpSt=?; TwrFADmp(1),TwrFADmp(2),TwrSSDmp(1),TwrSSDmp(2)=?
        #Factors; FAStTunr(1),FAStTunr(2),SSStTunr(1),SSStTunr(2),AdjTwMa,AdjFASt,AdjSSSt=1; #Sections
        """,
                rows.size(),
                100 * beam.damping());
    text.table("HtFract TMassDen TwFAStif TwSSStif", rows);
    for (String plane : List.of("FA", "SS")) {
      double[][] modes = beam.isFlexible() ? towerModes(plane.equals("FA")) : UNUSED_MODES;
      text.keys("#Mode shapes");
      addMode(text, "Tw" + plane + "M1Sh", modes[0]);
      addMode(text, "Tw" + plane + "M2Sh", modes[1]);
    }
    return deck.share("ElastoDyn-tower", "dat", text);
  }

  /** On the floater, with the water's added mass and the stiffness of buoyancy and lines. */
  private double[][] towerModes(boolean foreAft) {
    UnitModel unit = deck.unit;
    List<BodyLoad> loads = unit.floatingLoads(0);
    unit.mooringIfAny().ifPresent(mooring -> loads.add(mooring.network().warmStarting()));
    Matrix6 held =
        loads.stream()
            .map(load -> load.at(Pose.REST).stiffness())
            .reduce(Matrix6.ZERO, Matrix6::plus);
    Matrix6 added = Matrix6.ofRows(HullFiles.water(deck).radiation().addedMass(TOWER_FREQUENCY));
    double foot = build.base().z();
    double[][] root = inPlane(added, foreAft, foot);
    double[][] own = inPlane(platform, foreAft, foot);
    Arrays.setAll(root, i -> new double[] {root[i][0] + own[i][0], root[i][1] + own[i][1]});
    BeamTable beam = build.tower();
    return PolynomialModes.supported(
        beam,
        foreAft ? beam.xStiffness() : beam.yStiffness(),
        inPlane(unit.turbine().headMass(), foreAft, foot + beam.length()),
        root,
        inPlane(held, foreAft, foot));
  }

  private static double[][] inPlane(MassProperties body, boolean foreAft, double height) {
    Tensor3 inertia = body.inertiaAbout(Vec3.Z.times(height));
    double moment = body.mass() * (body.centre().z() - height);
    return new double[][] {{body.mass(), moment}, {moment, foreAft ? inertia.yy() : inertia.xx()}};
  }

  private static double[][] inPlane(Matrix6 matrix, boolean foreAft, double height) {
    double shift = foreAft ? matrix.get(0, 0) : matrix.get(1, 1);
    double both = foreAft ? matrix.get(0, 4) : -matrix.get(1, 3);
    double turn = foreAft ? matrix.get(4, 4) : matrix.get(3, 3);
    double coupling = both - height * shift;
    return new double[][] {{shift, coupling}, {coupling, turn - height * (both + coupling)}};
  }

  private static void addMode(Text text, String key, double[] terms) {
    for (int i = 0; i < terms.length; i++) {
      text.keys(key + "(" + (i + 2) + ")=?", terms[i]);
    }
  }

  private static List<Object[]> rows(BeamTable beam, boolean blade) {
    double[] shares = beam.places().clone();
    for (int i = 0; i < shares.length; i++) {
      shares[i] = i == 0 ? 0 : Math.max(shares[i] / beam.length(), shares[i - 1] + NUDGE);
    }
    List<Object[]> rows = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      double share = shares[i] / shares[shares.length - 1];
      double[] section = {
        Math.max(LIGHTEST, beam.masses()[i]),
        beam.isFlexible() ? Math.max(1, beam.xStiffness()[i]) : RIGID,
        beam.isFlexible() ? Math.max(1, beam.yStiffness()[i]) : RIGID
      };
      rows.add(
          blade
              ? Text.cells(share, Math.toDegrees(beam.twists()[i]), section)
              : Text.cells(share, section));
    }
    return rows;
  }
}
