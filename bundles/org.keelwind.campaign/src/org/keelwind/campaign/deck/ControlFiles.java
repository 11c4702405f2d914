package org.keelwind.campaign.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keelwind.core.design.TurbineStructure;
import org.keelwind.core.engine.UsageException;
import org.keelwind.core.simulation.control.ControlModel;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.physics.control.ControlSettings;
import org.keelwind.physics.control.Filter;
import org.keelwind.physics.control.PowerSurface;
import org.keelwind.physics.control.TorqueLaw;
import org.keelwind.physics.rotor.Controller;
import org.keelwind.physics.rotor.Curve;
import org.keelwind.physics.rotor.OperatingPoint;

/** ServoDyn, and the resolved controller as ROSCO's settings, which are on the generator's side. */
final class ControlFiles {
  /** Stands for a rate that nothing limits. */
  private static final double UNLIMITED = 1e9;

  private static final int WINDS = 45;

  private final Deck deck;
  private final Manoeuvres events;
  private final ControlModel model;
  private final ControlSettings settings;
  private final Controller envelope;
  private final double gear;
  private final double[] winds;

  ControlFiles(Deck deck, Manoeuvres events) {
    this.deck = deck;
    this.events = events;
    model = ControlModel.of(deck.context, deck.unit);
    settings = model.settings();
    envelope = settings.envelope();
    gear = TurbineStructure.of(deck.unit).build().shaft().gearRatio();
    winds = steps(envelope.cutIn(), (envelope.cutOut() - envelope.cutIn()) / (WINDS - 1), WINDS);
  }

  String add() {
    double brake = events.setting(Literals.CONTROLLER__BRAKE_TORQUE, 0) / gear;
    Text text =
        Text.of("ServoDyn")
            .keys("#Simulation control; Echo=False; DT=\"default\"; #Pitch; PCMode=5; TPCOn=0");
    IntStream.range(0, 3).forEach(i -> text.keys("TPitManS(" + (i + 1) + ")=?", events.starts[i]));
    IntStream.range(0, 3).forEach(i -> text.keys("PitManRat(" + (i + 1) + ")=?", events.rates[i]));
    IntStream.range(0, 3).forEach(i -> text.keys("BlPitchF(" + (i + 1) + ")=?", events.ends[i]));
    text.keys(
        """
        #Generator; VSContrl=5; GenModel=1; GenEff=?; GenTiStr,GenTiStp=True; SpdGenOn,TimGenOn=0; TimGenOf=?
        #Unused; VS_RtGnSp,VS_RtTq,VS_Rgn2K,VS_SlPc=9999; #Unused; SIG_SlPc,SIG_SySp,SIG_RtTq,SIG_PORt=9999
        #Unused; TEC_Freq=9999; TEC_NPol=2; TEC_SRes,TEC_RRes,TEC_VLL,TEC_SLR,TEC_RLR,TEC_MR=9999
        #Brake; HSSBrMode=?; THSSBrDp=?; HSSBrDT=?; HSSBrTqF=?
        #Yaw; YCMode=0; TYCOn=999999; YawNeut=?; YawSpr,YawDamp=0; TYawManS=999999; YawManRat=9999; NacYawF=0
        #Flow control; AfCmode,AfC_Mean,AfC_Amp,AfC_Phase=0
        #Dampers; NumBStC=0; BStCfiles="unused"; NumNStC=0; NStCfiles="unused"; NumTStC=0; TStCfiles="unused"
        NumSStC=0; SStCfiles="unused"; #Cables; CCmode=0
        #Library; DLL_FileName=?; DLL_InFile=?; DLL_ProcName="DISCON"; DLL_DT="default"; DLL_Ramp=False
        BPCutoff=9999; NacYaw_North=0; Ptch_Cntrl=1; Ptch_SetPnt,Ptch_Min,Ptch_Max,PtchRate_Min,PtchRate_Max=0
        Gain_OM,GenSpd_MinOM,GenSpd_MaxOM,GenSpd_Dem,GenTrq_Dem,GenPwr_Dem=0; #Torque table; DLL_NumTrq=0
        GenSpd_TLU GenTrq_TLU; (rpm) (Nm)
        #Output; SumPrint=False; OutFile=1; TabDelim=True; OutFmt="ES15.7E2"; TStart=0
        """,
        100 * envelope.efficiency(),
        events.generatorOff,
        brake > 0 && events.brakeOn < Text.NEVER ? 1 : 0,
        events.brakeOn,
        events.setting(Literals.CONTROLLER__BRAKE_TIME, 0),
        brake,
        StructureFiles.yaw(deck),
        library(),
        rosco());
    deck.dropped("the protection system's trips");
    return deck.add("ServoDyn.dat", text.outputs(List.of("GenPwr", "GenTq")).bytes());
  }

  private String library() {
    Optional<String> path = deck.context.option(Deck.LIBRARY);
    if (path.isEmpty()) {
      deck.assumed(
          "ROSCO's library as libdiscon.so beside ServoDyn.dat: put it there, or change DLL_FileName");
    } else if (!path.get().matches("[^\"\\p{Cntrl}]{1,1000}")) {
      throw new UsageException(
          "--library takes a path of at most 1000 characters, without quotes or line ends");
    }
    return Text.quoted(path.orElse("libdiscon.so"));
  }

  private String rosco() {
    Text text =
        Text.forRosco()
            .keys(
                """
        LoggingLevel,DT_Out,Echo=0; Ext_Interface=1; PC_ControlMode,SS_Mode,PS_Mode=1
        IPC_ControlMode,VS_FBP,Y_ControlMode,PRC_Mode,SU_Mode,SD_Mode,TD_Mode,TRA_Mode,Flp_Mode,OL_Mode=0
        AWC_Mode,Ext_Mode,ZMQ_Mode,CC_Mode,StC_Mode=0; PF_Mode=?; PF_Offsets=?
        SS_VSGain=?; SS_PCGain=?; F_SSCornerFreq=?
        """,
                events.pitchError == 0 ? 0 : 1,
                new double[] {events.pitchError, 0, 0},
                settings.smoother().pitchGain(),
                settings.smoother().powerGain(),
                settings.smoother().corner());
    addFilters(text);
    addPitch(text);
    addTorque(text);
    addEstimator(text);
    return deck.add("DISCON.IN", text.bytes());
  }

  private static double damping(Filter filter) {
    return filter.a1() / (2 * filter.corner());
  }

  private void addFilters(Text text) {
    Filter speed = settings.speedFilters().get(0);
    text.keys(
        "F_LPFType=?; F_LPFCornerFreq=?; F_LPFDamping=?",
        speed.a2() == 0 ? 1 : 2,
        speed.corner(),
        damping(speed));
    ControlSettings.FloatingFeedback floating = settings.floating();
    List<Filter> notches =
        new ArrayList<>(settings.speedFilters().stream().filter(one -> one.b2() != 0).toList());
    int onSpeed = notches.size();
    floating.filters().stream().filter(one -> one.b2() != 0).forEach(notches::add);
    text.keys(
        "F_NumNotchFilts=?; F_GenSpdNotch_N=?; F_TwrTopNotch_N=?",
        notches.size(),
        onSpeed,
        notches.size() - onSpeed);
    if (!notches.isEmpty()) {
      text.keys(
          "F_NotchFreqs=?; F_NotchBetaNum=?; F_NotchBetaDen=?; F_GenSpdNotch_Ind=?; F_TwrTopNotch_Ind=?",
          notches.stream().mapToDouble(Filter::corner).toArray(),
          notches.stream().mapToDouble(one -> one.b1() / (2 * one.corner())).toArray(),
          notches.stream().mapToDouble(ControlFiles::damping).toArray(),
          indices(0, onSpeed),
          indices(onSpeed, notches.size()));
    }
    int mode = floating.noddingGain() != 0 ? 2 : floating.speedGain() != 0 ? 1 : 0;
    if (mode == 2 && floating.speedGain() != 0) {
      deck.dropped(
          "the feedback of the nacelle's speed: ROSCO takes only that of its nodding beside it");
    }
    text.keys(
        "Fl_Mode=?; Fl_n=1; Fl_Kp=?; Fl_U=0; F_FlCornerFreq=?; F_FlHighPassFreq=?",
        mode,
        -(mode == 2 ? floating.noddingGain() : floating.speedGain()),
        floating.filters().stream()
            .filter(one -> one.b2() == 0 && one.b0() != 0)
            .findFirst()
            .map(one -> new double[] {one.corner(), damping(one)})
            .orElse(new double[] {50, 0.7}),
        floating.filters().stream()
            .filter(one -> one.b0() == 0)
            .findFirst()
            .map(Filter::corner)
            .orElse(1e-4));
  }

  private static String indices(int from, int to) {
    return from == to
        ? "0"
        : IntStream.rangeClosed(from + 1, to)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
  }

  private void addPitch(Text text) {
    double[] pitches = steps(envelope.finePitch(), Math.toRadians(0.5), 61);
    double rate = events.setting(Literals.CONTROLLER__MAX_PITCH_RATE, UNLIMITED);
    text.keys(
        """
        PC_GS_n=?; PC_GS_angles=?; PC_GS_KP=?; PC_GS_KI=?; PC_GS_KD,PC_GS_TF=?; PC_MaxPit=?; PC_MinPit=?
        PC_MaxRat=?; PC_MinRat=?; PC_RefSpd,VS_RefSpd=?; PC_FinePit=?; PC_Switch=?
        """,
        pitches.length,
        pitches,
        Arrays.stream(pitches)
            .map(pitch -> -settings.pitchGains().about(pitch).proportional() / gear)
            .toArray(),
        Arrays.stream(pitches)
            .map(pitch -> -settings.pitchGains().about(pitch).integral() / gear)
            .toArray(),
        new double[pitches.length],
        settings.featherPitch(),
        events.setting(Literals.CONTROLLER__MIN_PITCH_LIMIT, envelope.finePitch()),
        rate,
        -rate,
        envelope.ratedSpeed() * gear,
        envelope.finePitch(),
        events.setting(Literals.CONTROLLER__FULL_TORQUE_PITCH, Math.toRadians(1)));
    Curve least = envelope.leastPitch();
    double[] knots =
        least == null
            ? new double[] {envelope.cutIn(), envelope.cutOut()}
            : Arrays.stream(least.knots()).distinct().toArray();
    text.keys(
        "PS_BldPitchMin_N=?; PS_WindSpeeds=?; PS_BldPitchMin=?",
        knots.length,
        knots,
        Arrays.stream(knots).map(envelope::pitchFloor).toArray());
    if (settings.pitchDrive().isEmpty()) {
      text.keys("PA_Mode=0");
    } else {
      Filter drive = settings.pitchDrive().get(0);
      text.keys(
          "PA_Mode=?; PA_CornerFreq=?; PA_Damping=?",
          drive.a2() == 0 ? 1 : 2,
          drive.corner(),
          damping(drive));
    }
  }

  private void addTorque(Text text) {
    TorqueLaw law = settings.torque();
    int mode =
        switch (law.reference()) {
          case CURVE -> 1;
          case WIND -> 2;
          case POWER -> 3;
          case TORQUE -> 4;
        };
    if (law.rampEnd() > 0 || law.slipEnd() > 0) {
      deck.assumed(
          "ROSCO's torque loops at the least and the rated speed, in place of the torque curve's ramps");
    }
    double rated = TorqueLaw.ratedTorque(envelope) / gear;
    text.keys(
        """
        VS_ControlMode=?; VS_ConstPower=?; VS_GenEff=?; VS_ArSatTq,VS_RtTq=?; VS_MaxRat=?; VS_MaxTq=?; VS_MinTq=0
        VS_MinOMSpd=?; VS_Rgn2K=?; VS_RtPwr=?; VS_n=1; VS_KP=?; VS_KI=?; VS_TSRopt=?; F_VSRefSpdCornerFreq=?
        """,
        mode,
        law.constantPower() ? 1 : 0,
        100 * envelope.efficiency(),
        rated,
        events.setting(Literals.CONTROLLER__MAX_TORQUE_RATE, UNLIMITED * gear) / gear,
        Math.min(UNLIMITED, law.mostTorque() / gear),
        envelope.leastSpeed() * gear,
        law.constant() / Math.pow(gear, 3),
        envelope.ratedPower(),
        -law.gains().proportional() / (gear * gear),
        -law.gains().integral() / (gear * gear),
        law.ratio(),
        law.referenceCorner());
  }

  private void addEstimator(Text text) {
    ControlSettings.WindSensing wind = settings.wind();
    PowerSurface surface =
        wind.surface() != null
            ? wind.surface()
            : PowerSurface.of(deck.unit.turbine().rotor(), envelope.finePitch());
    double[] pitches = steps(-5, 1, 41);
    double[] ratios = steps(2, 0.5, 39);
    text.keys(
        """
        WE_Mode=?; F_WECornerFreq=?; WE_BladeRadius=?; WE_CP_n=1; WE_CP,WE_Gamma=0; WE_GearboxRatio=?; WE_Jtot=?
        WE_RhoAir=?; PerfFileName=?; PerfTableSize=?; WE_FOPoles_N=?; WE_FOPoles_v=?; WE_FOPoles=?
        """,
        wind.surface() == null ? 0 : 2,
        wind.corner(),
        settings.radius(),
        gear,
        wind.inertia(),
        wind.density(),
        performance(surface, pitches, ratios),
        pitches.length + " " + ratios.length,
        WINDS,
        winds,
        Arrays.stream(winds).map(speed -> pole(surface, speed)).toArray());
  }

  /** How quickly the air alone would settle the rotor's speed, in 1/s. */
  private double pole(PowerSurface surface, double wind) {
    OperatingPoint point = model.steady(wind, 0);
    double radius = settings.radius();
    double power = settings.wind().density() / 2 * Math.PI * radius * radius * Math.pow(wind, 3);
    DoubleUnaryOperator torque =
        speed -> power * surface.at(point.pitch(), speed * radius / wind) / speed;
    double speed = Math.max(point.rotorSpeed(), 0.1 * envelope.ratedSpeed());
    return (torque.applyAsDouble(1.05 * speed) - torque.applyAsDouble(0.95 * speed))
        / (0.1 * speed)
        / settings.inertia();
  }

  /** ROSCO counts this file's lines, and reads a table of thrust that it does not use. */
  private String performance(PowerSurface surface, double[] pitches, double[] ratios) {
    Text text =
        Text.plain()
            .row("# Rotor performance")
            .row("# Written by Keelwind")
            .row("")
            .row("# Pitch (deg)")
            .row(pitches);
    text.row("# Tip-speed ratio").row(ratios).row("# Wind speed (m/s)").row(10);
    for (String table : List.of("Power", "Thrust, not filled in", "Torque")) {
      text.row("").row("# " + table).row("");
      for (double ratio : ratios) {
        double factor = table.equals("Power") ? 1 : table.equals("Torque") ? 1 / ratio : 0;
        text.row(
            Arrays.stream(pitches)
                .map(
                    pitch ->
                        Math.rint(1e6 * factor * surface.at(Math.toRadians(pitch), ratio)) / 1e6)
                .toArray());
      }
      text.row("");
    }
    return deck.share("performance", "txt", text);
  }

  private static double[] steps(double first, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }
}
