package org.keelwind.campaign.deck;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.keelwind.api.Inputs;
import org.keelwind.api.Location;
import org.keelwind.api.SourceFile;
import org.keelwind.core.design.Models;
import org.keelwind.core.input.DiskFile;
import org.keelwind.core.simulation.Structures;
import org.keelwind.core.simulation.water.Hydrodynamics;
import org.keelwind.model.DriftModel;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hydro.Qtf;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.waves.Wave;

/**
 * HydroDyn. The hydrostatics are always a .hst of the whole hull, since HydroDyn's members would
 * displace water twice where they overlap.
 */
final class HullFiles {
  private static final int SIZE = Matrix6.SIZE;
  private static final List<String> DRIFT = List.of("12d", "11d", "10d", "9", "8", "7");
  private static final List<String> SUM = List.of("12s", "11s", "10s");

  /** The frequencies of a drift table that is written here: so many steps, in rad/s. */
  private static final int FREQUENCIES = 70;

  private static final double FREQUENCY_STEP = 0.05;

  private final Deck deck;
  private final PotentialFlow flow;
  private final boolean given;
  private final double scale;
  private final Map<String, byte[]> files = new HashMap<>();

  HullFiles(Deck deck) {
    this.deck = deck;
    flow =
        Objects.requireNonNullElseGet(
            deck.unit.hull().floater().getCoefficients(),
            KeelwindFactory.eINSTANCE::createPotentialFlow);
    given = hasCoefficients(deck);
    scale = Inputs.number(flow, Literals.POTENTIAL_FLOW__LENGTH_SCALE, 1);
  }

  static boolean hasCoefficients(Deck deck) {
    PotentialFlow flow = deck.unit.hull().floater().getCoefficients();
    return flow != null && flow.getFiles() != null && deck.scenario.fidelity().potentialFlow();
  }

  static Hydrodynamics water(Deck deck) {
    return Hydrodynamics.of(
        deck.context, deck.unit, deck.scenario.fidelity().potentialFlow(), deck.scenario.fouling());
  }

  String add(MemberTables members) throws InputException {
    LoadState rest = deck.unit.hull().buoyancy().at(Pose.REST);
    files.put("hst", hydrostatics(rest.stiffness()));
    addFirstOrder();
    List<Wave> waves = SeaFiles.waves(deck);
    boolean second = deck.scenario.fidelity().secondOrder();
    int drift = second ? addDrift(SeaFiles.heading(waves)) : 0;
    int sum =
        second && water(deck).sumFrequency().isPresent()
            ? copyFirst(flow.getSumFrequencyFile(), SUM)
            : 0;
    boolean mean = flow.getDrift() == DriftModel.MEAN;
    boolean full = flow.getDrift() == DriftModel.FULL && drift >= 10;
    double lift = rest.wrench().force().z();
    Vec3 moment = rest.wrench().moment();
    Text text =
        Text.of("HydroDyn")
            .keys(
                """
        Echo=False; #Potential flow; PotMod=1; ExctnMod=?; ExctnDisp=0; ExctnCutOff=10; PtfmYMod,PtfmRefY=0
        PtfmYCutOff=0.01; NExctnHdg=36; RdtnMod=?; RdtnTMax=60; RdtnDT="DEFAULT"; NBody,NBodyMod=1; PotFile=?
        WAMITULEN=?; PtfmRefxt,PtfmRefyt,PtfmRefzt,PtfmRefztRot=0; PtfmVol0=?; PtfmCOBxt=?; PtfmCOByt=?
        """,
                given ? 1 : 0,
                given ? 1 : 0,
                Text.quoted(deck.share("hull", files)),
                scale,
                lift / deck.unit.site().specificWeight(),
                -moment.y() / lift,
                moment.x() / lift);
    text.keys(
        "#Second order; MnDrift=?; NewmanApp=?; DiffQTF=?; SumQTF=?; #Additions",
        mean ? drift : 0,
        mean || full ? 0 : drift,
        full ? drift : 0,
        sum);
    addAdditions(text);
    members.addTo(text);
    text.keys(
        """
        #Output; HDSum,OutAll=False; OutSwtch=2; OutFmt="ES15.7E2"; OutSFmt="A15"; #Channels; END
        """);
    deck.assumed(
        "hydrostatics that are linear about the drawn waterline, and waves at the hull's drawn place");
    return deck.add("HydroDyn.dat", text.bytes());
  }

  private byte[] hydrostatics(Matrix6 stiffness) {
    Text text = Text.plain();
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        double entry = i < 2 || i == 5 || j < 2 ? 0 : stiffness.get(i, j);
        text.row(
            i + 1,
            j + 1,
            entry / deck.unit.site().specificWeight() / Math.pow(scale, 2 + i / 3 + j / 3));
      }
    }
    return text.bytes();
  }

  /** Without coefficients the files hold zeros, and the members take the waves. */
  private void addFirstOrder() throws InputException {
    if (given) {
      copy("1");
      copy("3");
      return;
    }
    Text radiation = Text.plain();
    Text excitation = Text.plain();
    for (int mode = 1; mode <= SIZE; mode++) {
      radiation.row(-1, mode, mode, 0);
    }
    for (int mode = 1; mode <= SIZE; mode++) {
      radiation.row(0, mode, mode, 0);
    }
    for (double period : new double[] {100, 10, 1}) {
      for (int mode = 1; mode <= SIZE; mode++) {
        radiation.row(period, mode, mode, 0, 0);
      }
      for (int i = 0; i < 3 * SIZE; i++) {
        excitation.row(period, 180 * (i / SIZE - 1), i % SIZE + 1, 0, 0, 0, 0);
      }
    }
    files.put("1", radiation.bytes());
    files.put("3", excitation.bytes());
  }

  /** Gives the number of the file, or 0 for no drift. */
  private int addDrift(double heading) throws InputException {
    Optional<Qtf> drift = water(deck).drift();
    int copied = given && drift.isPresent() ? copyFirst(flow.getDriftFile(), DRIFT) : 0;
    if (drift.isEmpty() || copied > 0) {
      return copied;
    }
    Text text = Text.plain();
    for (int step = 1; step <= FREQUENCIES; step++) {
      double frequency = step * FREQUENCY_STEP;
      double[] load = drift.get().mean(frequency, Math.toRadians(heading));
      for (int pair = 0; pair < 4; pair++) {
        for (int mode : new int[] {0, 1, 5}) {
          double value =
              load[mode] / deck.unit.site().specificWeight() / Math.pow(scale, mode == 5 ? 2 : 1);
          text.row(
              (float) (2 * Math.PI / frequency),
              heading + (pair < 2 ? -1 : 1),
              heading + (pair % 2 == 0 ? -1 : 1),
              mode + 1,
              Math.abs(value),
              value < 0 ? 180 : 0,
              value,
              0);
        }
      }
    }
    files.put("8", text.bytes());
    deck.assumed(
        "Keelwind's estimate of the wave drift from the waterline, at the heading of these waves only");
    return 8;
  }

  private int copyFirst(@org.jspecify.annotations.Nullable String named, List<String> endings)
      throws InputException {
    for (String ending : endings) {
      boolean chosen =
          named == null
              ? exists(ending)
              : named.strip().replaceFirst("^\\.", "").equalsIgnoreCase(ending);
      if (chosen) {
        copy(ending);
        return Integer.parseInt(ending.replaceAll("\\D", ""));
      }
    }
    return 0;
  }

  private boolean exists(String ending) {
    try {
      open(ending);
      return true;
    } catch (InputException absent) {
      return false;
    }
  }

  private void copy(String ending) throws InputException {
    files.put(
        ending, (String.join("\n", open(ending).lines()) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  private SourceFile open(String ending) throws InputException {
    Location place = Location.of(flow);
    return new DiskFile(place.file().orElse(Path.of("project")).toAbsolutePath(), "")
        .linked(flow.getFiles() + "." + ending, place.line());
  }

  private void addAdditions(Text text) {
    double[] load = Models.series(flow, Literals.POTENTIAL_FLOW__EXTRA_LOAD, SIZE);
    for (int i = 0; i < SIZE; i++) {
      text.row(load[i], i == 0 ? "AddF0" : "");
    }
    double[] spring =
        Models.series(flow, Literals.POTENTIAL_FLOW__EXTRA_STIFFNESS, SIZE * SIZE).clone();
    Structures.freeSurfaces(deck.unit, note -> {})
        .ifPresent(
            liquid -> {
              Arrays.setAll(spring, i -> spring[i] + liquid.stiffness().get(i / SIZE, i % SIZE));
              deck.assumed("the free surfaces of the ballast as a negative stiffness in AddCLin");
            });
    addMatrix(text, "AddCLin", spring);
    addMatrix(
        text, "AddBLin", Models.series(flow, Literals.POTENTIAL_FLOW__LINEAR_DAMPING, SIZE * SIZE));
    addMatrix(
        text,
        "AddBQuad",
        Models.series(flow, Literals.POTENTIAL_FLOW__QUADRATIC_DAMPING, SIZE * SIZE));
  }

  private static void addMatrix(Text text, String key, double[] entries) {
    for (int i = 0; i < SIZE; i++) {
      text.row(Arrays.copyOfRange(entries, i * SIZE, (i + 1) * SIZE), i == 0 ? key : "");
    }
  }
}
