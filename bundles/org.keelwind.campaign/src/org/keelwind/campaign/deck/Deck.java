package org.keelwind.campaign.deck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.Option;
import org.keelwind.core.design.Loading;
import org.keelwind.core.design.SiteModel;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Operation;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.scenario.WindCase;
import org.keelwind.core.simulation.Simulation;
import org.keelwind.model.file.AtomicFiles;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.coupling.Channel;

/** The input files of one run. It is made whole before any file is written. */
public final class Deck {
  /** The stem of the main file, and so of OpenFAST's output. */
  public static final String STEM = "run";

  /** Between rows of the output, in s. */
  public static final double OUTPUT_STEP = 0.05;

  /** OpenFAST's time step, in s. */
  static final double STEP = 0.0125;

  /** The controller's library. */
  public static final Option<String> LIBRARY =
      Option.text(
          "library", "PATH", "ROSCO's library, as OpenFAST will find it. Default: libdiscon.so.");

  private static final int HASH_BYTES = 6;

  final AnalysisContext context;
  final UnitModel unit;
  final Scenario scenario;
  private final String common;
  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, Double> start = new HashMap<>();

  private Deck(AnalysisContext context, UnitModel unit, Scenario scenario, String common) {
    this.context = context;
    this.unit = unit;
    this.scenario = scenario;
    this.common = common;
  }

  /**
   * Makes the files.
   *
   * @param common the folder of the files that runs may share, from the run's own
   * @param title one plain line, which OpenFAST repeats in its output
   * @throws NotAssessedException naming what OpenFAST cannot do, or what the model lacks
   */
  public static Deck of(
      AnalysisContext context, UnitModel unit, Scenario scenario, String common, String title)
      throws InputException {
    var deck = new Deck(context, unit, scenario, common);
    var events = new Manoeuvres(unit, scenario);
    deck.requireFit();
    deck.settle();
    deck.addMain(title, events);
    return deck;
  }

  private void requireFit() {
    if (Loading.towerBase(unit.hull().floater()).length() > 0) {
      throw new NotAssessedException(
          unit.hull().floater(), "has its tower off the origin, which the deck cannot hold");
    }
    if (unit.seabed().normal().horizontalLength() > 0) {
      throw new NotAssessedException(
          unit.site().site(), "has a sloping seabed, for which MoorDyn needs a bathymetry grid");
    }
    if (unit.turbine().rotor().shape().blades() != 3) {
      throw new NotAssessedException(
          unit.turbine().turbine(), "has not three blades, as the deck needs");
    }
  }

  /** Takes the state that Keelwind's own run starts from. */
  private void settle() throws InputException {
    Scenario s = scenario;
    var instant =
        new Scenario(
            0,
            s.seed(),
            s.wind(),
            s.sea(),
            s.operation(),
            s.events(),
            s.fouling(),
            s.start(),
            s.fidelity());
    Simulation simulation = Simulation.of(context, unit, instant);
    List<Channel> channels = simulation.channels();
    simulation.run(
        (time, row) ->
            IntStream.range(0, row.length).forEach(i -> start.put(channels.get(i).name(), row[i])),
        done -> {});
  }

  private void addMain(String title, Manoeuvres events) throws InputException {
    boolean air = !(scenario.wind() instanceof WindCase.Vacuum);
    boolean produces = scenario.operation().state() == Operation.State.PRODUCING;
    boolean moored = unit.unit().getMooring() != null;
    String unused = Text.quoted("unused");
    var members = new MemberTables(this);
    SiteModel site = unit.site();
    Text text = Text.plain().keys("#OpenFAST input file").row(title);
    text.keys(
        """
        #Simulation control; Echo=False; AbortLevel="FATAL"; TMax=?; DT=?; InterpOrder=2; NumCrctn=0
        DT_UJac=99999; UJacSclFact=1000000
        #Modules; CompElast=1; CompInflow=?; CompAero=?; CompServo=?; CompSeaSt,CompHydro=1; CompSub=0
        CompMooring=?; CompIce,MHK=0
        """,
        Math.ceil(scenario.duration() / OUTPUT_STEP - 1e-6) * OUTPUT_STEP,
        STEP,
        air ? 1 : 0,
        air ? 2 : 0,
        produces ? 1 : 0,
        moored ? 3 : 0);
    text.keys(
        """
        #Environment; Gravity=?; AirDens=?; WtrDens=?; KinVisc=1.464e-5; SpdSound=335; Patm=103500
        Pvap=1700; WtrDpth=?; MSL2SWL=0
        """,
        site.gravity(),
        site.airDensity(),
        site.waterDensity(),
        depth());
    text.keys(
        """
        #Files; EDFile=?; BDBldFile(1),BDBldFile(2),BDBldFile(3)="unused"; InflowFile=?; AeroFile=?
        ServoFile=?; SeaStFile=?; HydroFile=?; SubFile="unused"; MooringFile=?; IceFile="unused"
        """,
        new StructureFiles(this).add(),
        air ? new WindFiles(this).add() : unused,
        air ? new AeroFiles(this).add() : unused,
        produces ? new ControlFiles(this, events).add() : unused,
        new SeaFiles(this).add(members.column()),
        new HullFiles(this).add(members),
        moored ? new LineFiles(this).add() : unused);
    text.keys(
        """
        #Output; SumPrint=False; SttsTime=10; ChkptTime=999999; DT_Out=?; TStart=0; OutFileFmt=2
        TabDelim=True; OutFmt="ES15.7E2"
        #Linearization; Linearize,CalcSteady=False; TrimCase=3; TrimTol=0.001; TrimGain=0.01
        Twr_Kdmp,Bld_Kdmp=0; NLinTimes=1; LinTimes=30; LinInputs,LinOutputs=1; LinOutJac,LinOutMod=False
        #Visualization; WrVTK=0; VTK_type=1; VTK_fields=False; VTK_fps=15
        """,
        OUTPUT_STEP);
    add(STEM + ".fst", text.bytes());
  }

  double depth() {
    return unit.seabed().depth() + scenario.sea().level();
  }

  /** A channel's value at time 0, in its unit. */
  double start(String channel) {
    return Objects.requireNonNull(start.get(channel), channel);
  }

  /** Adds a file of this run alone, and gives its quoted name. */
  String add(String name, byte[] content) {
    files.put(name, content);
    return Text.quoted(name);
  }

  /** Adds a common file, named by its content, and gives its quoted path from the run's folder. */
  String share(String stem, String ending, Text text) {
    return Text.quoted(share(stem, Map.of(ending, text.bytes())) + "." + ending);
  }

  /** Adds common files that differ in their endings, and gives their path without one. */
  String share(String stem, Map<String, byte[]> byEnding) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new TreeSet<>(byEnding.keySet()).forEach(ending -> digest.update(byEnding.get(ending)));
      String root =
          common + "/" + stem + "-" + HexFormat.of().formatHex(digest.digest(), 0, HASH_BYTES);
      byEnding.forEach((ending, content) -> files.put(root + "." + ending, content));
      return root;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  void dropped(String what) {
    notes.add(DeckAnalysis.DROPPED + what + ".");
  }

  void assumed(String what) {
    notes.add(DeckAnalysis.ASSUMED + what + ".");
  }

  /** Sentences on what the deck leaves out or assumes. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Writes the main file last, so that a deck that has it is whole. */
  public void writeTo(Path folder) throws InputException {
    Path target = folder;
    try {
      Files.createDirectories(folder);
      Files.deleteIfExists(folder.resolve(STEM + ".fst"));
      Files.createDirectories(folder.resolve(common).normalize());
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        target = folder.resolve(file.getKey()).normalize();
        if (!Files.isRegularFile(target)
            || !Arrays.equals(Files.readAllBytes(target), file.getValue())) {
          AtomicFiles.write(target, file.getValue());
        }
      }
    } catch (IOException e) {
      throw new InputException(target, e);
    }
  }
}
