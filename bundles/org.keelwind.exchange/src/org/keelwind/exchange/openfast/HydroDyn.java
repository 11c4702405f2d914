package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.ExchangeLog;
import org.keelwind.api.SourceFile;
import org.keelwind.exchange.parts.Draft;
import org.keelwind.exchange.parts.Hulls;
import org.keelwind.exchange.text.Place;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.DriftModel;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.MemberRole;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hull.Immersion;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.rigid.Pose;
import org.keelwind.physics.rigid.Vec3;

/** The hull of a deck: its coefficients, its members, and the water inside them. */
record HydroDyn(KeyedFile file, Draft draft, ExchangeLog log) {
  private static final int FREEDOMS = 6;

  /** WAMIT's files from this number on hold pairs of frequencies. */
  private static final int FIRST_QTF = 10;

  /** The share of a space from which it counts as full. */
  private static final double FULL = 1 - 1e-6;

  /** Given whether the deck stretches the waves' kinematics up to their surface. */
  void read(boolean stretched) throws InputException {
    Floater floater = requireNonNull(draft.unit().getFloater());
    PotentialFlow flow = Draft.MAKE.createPotentialFlow();
    floater.setCoefficients(flow);
    flow.setDragToWaveSurface(stretched);
    var strips = new StripMembers(file, log);
    Map<Integer, Member> members = strips.addTo(floater);
    int model = file.get("PotMod").integer();
    if (model != 0 && model != 1) {
      throw file.place("PotMod").unsupported("fluid-impulse theory");
    }
    Hydrostatics hydrostatics = new Hydrostatics(draft, file.place("PotMod"), log);
    if (model == 1) {
      readCoefficients(flow);
      readSecondOrder(flow);
      flow.setWavesAtHull(file.number("ExctnDisp", 0) == 1);
      hydrostatics.judgeMembers(strips.withoutBuoyancy(members));
    } else if (members.isEmpty()) {
      throw file.place("PotMod")
          .fault("there are neither coefficients nor members, so the hull has no buoyancy");
    } else {
      floater.getMembers().forEach(member -> member.setInPotentialFlow(false));
      log.assumed(
          "the members are the hull; where they overlap the volume counts once, which in HydroDyn it does not");
    }
    double fillMoment = readFills(members);
    if (model == 1 || !file.has("NBody")) {
      readAdditions(flow);
    } else {
      log.dropped(
          "any added load, stiffness and damping, which HydroDyn uses only with potential flow");
    }
    hydrostatics.removeWeight(fillMoment);
    if (file.number("NMGDepths") != 0) {
      log.dropped("HydroDyn's marine growth, with its mass: set the site's");
    }
  }

  private void readCoefficients(PotentialFlow flow) throws InputException {
    if (file.has("NBody") && file.number("NBody") != 1) {
      throw file.place("NBody").unsupported("several potential-flow bodies");
    }
    for (String key : List.of("PtfmRefxt", "PtfmRefyt", "PtfmRefzt", "PtfmRefztRot")) {
      if (file.has("NBody") && file.number(key) != 0) {
        throw file.place(key)
            .unsupported("coefficients about another point or axes than the origin's");
      }
    }
    Word root = file.get("PotFile");
    SourceFile hst = root.with(root.text() + ".hst").linked();
    flow.setFiles(hst.path().toString().replace('\\', '/').replaceFirst("\\.\\w+$", ""));
    file.get("WAMITULEN").into(flow, Literals.POTENTIAL_FLOW__LENGTH_SCALE);
    file.get("PtfmVol0").into(flow, Literals.POTENTIAL_FLOW__DISPLACED_VOLUME);
    file.get("PtfmCOBxt").into(flow, Literals.POTENTIAL_FLOW__BUOYANCY_X);
    file.get("PtfmCOByt").into(flow, Literals.POTENTIAL_FLOW__BUOYANCY_Y);
    root.place()
        .set(
            flow,
            Literals.POTENTIAL_FLOW__HYDROSTATICS,
            Hydrostatics.read(hst, requireNonNull(flow.getLengthScale())));
  }

  private void readSecondOrder(PotentialFlow flow) throws InputException {
    flow.setDrift(DriftModel.NONE);
    readDrift(flow, "MnDrift", DriftModel.MEAN);
    readDrift(flow, "NewmanApp", DriftModel.NEWMAN);
    readDrift(flow, "DiffQTF", DriftModel.FULL);
    int sum = (int) file.number("SumQTF", 0);
    flow.setSumFrequency(sum != 0);
    if (sum != 0) {
      flow.setSumFrequencyFile(sum + "s");
    }
    if (flow.getDrift() != DriftModel.NONE || sum != 0) {
      log.dropped("the cut-off frequencies of second-order loads: the whole of each file acts");
    }
    if (file.number("ExctnMod", 1) == 0 || file.number("RdtnMod", 1) == 0) {
      log.assumed("wave excitation and radiation both act, though the deck turns one off");
    }
  }

  /** The value of each switch is the number of a WAMIT file. */
  private void readDrift(PotentialFlow flow, String key, DriftModel model) throws InputException {
    int number = (int) file.number(key, 0);
    if (number != 0) {
      flow.setDrift(model);
      flow.setDriftFile(number + (number < FIRST_QTF ? "" : "d"));
    }
  }

  private void readAdditions(PotentialFlow flow) throws InputException {
    addition("AddF0", FREEDOMS, flow, Literals.POTENTIAL_FLOW__EXTRA_LOAD);
    addition("AddCLin", FREEDOMS * FREEDOMS, flow, Literals.POTENTIAL_FLOW__EXTRA_STIFFNESS);
    addition("AddBLin", FREEDOMS * FREEDOMS, flow, Literals.POTENTIAL_FLOW__LINEAR_DAMPING);
    addition("AddBQuad", FREEDOMS * FREEDOMS, flow, Literals.POTENTIAL_FLOW__QUADRATIC_DAMPING);
  }

  private void addition(String key, int count, PotentialFlow flow, EAttribute attribute)
      throws InputException {
    double[] values = file.numbers(key, count);
    if (Arrays.stream(values).anyMatch(value -> value != 0)) {
      file.place(key).set(flow, attribute, values);
    }
  }

  /** Returns the sum of mass times height of all fills, in kg m. */
  private double readFills(Map<Integer, Member> members) throws InputException {
    double moment = 0;
    for (Row row : file.table("FillNumM", "NFillGroups").rows()) {
      int count = KeyedFile.count(row.get(0, "FillNumM"));
      double level = row.get(count + 1, "FillFSLoc").number();
      Word given = row.get(count + 2, "FillDens");
      double density = given.is("default") ? draft.waterDensity() : given.positive();
      for (int i = 1; i <= count; i++) {
        moment += fill(Grid.find(members, row.get(i, "FillMList")), level, density, row.place());
      }
    }
    return moment;
  }

  private double fill(Member member, double level, double density, Place place)
      throws InputException {
    Solid space = Hulls.inside(member, 0, 1);
    Immersion wet = space.immersion(Pose.of(0, 0, -level, 0, 0, 0));
    double mass = density * wet.volume();
    if (mass == 0) {
      return 0;
    }
    Vec3 centre = wet.centre().plus(Vec3.Z.times(level));
    if (member.getRole() != MemberRole.HULL) {
      Hulls.addMass(
          requireNonNull(draft.unit().getFloater()), member.getId() + "-fill", mass, centre, place);
      log.assumed(
          "the fill of a member that is not hull is a point mass, without free surface or own inertia");
    } else if (wet.volume() >= FULL * space.volume()) {
      Hulls.addBallast(member, 0, 1, density, place).setFill(1.0);
    } else {
      place.set(Hulls.addBallast(member, 0, 1, density, place), Literals.BALLAST__MASS, mass);
      log.assumed("water in a part-filled member has a free surface, which HydroDyn leaves out");
    }
    return mass * centre.z();
  }
}
