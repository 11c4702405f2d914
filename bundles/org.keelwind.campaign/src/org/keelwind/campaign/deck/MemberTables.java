package org.keelwind.campaign.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.simulation.water.SlenderMembers;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.hull.MemberShape;
import org.keelwind.physics.hull.Section;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.hull.Station;
import org.keelwind.physics.hydro.Slender;
import org.keelwind.physics.rigid.Vec3;

/**
 * HydroDyn's members: one for each stretch between two stations. HydroDyn sees no overlap, so each
 * coefficient is cut to the share of the stretch, or of its end, that is in the water.
 */
final class MemberTables {
  /** The longest element, and the thickness of the probe beyond an end, in m. */
  private static final double ELEMENT = 1.5;

  private static final double PROBE = 0.02;
  private static final double THIN = 0.01;
  private static final double UPRIGHT = 0.99;
  private static final double ALIKE = 0.91;
  private static final double NO_BUOYANCY = 1e-6;

  private record Piece(MemberShape shape, Slender member, Solid solid) {
    Station end(int which) {
      return shape.stations().get(which);
    }

    double section() {
      return solid.volume() / shape.length();
    }
  }

  private final List<Piece> pieces = new ArrayList<>();
  private final List<Object[]> axial = new ArrayList<>();
  private final List<Object[]> joints = new ArrayList<>();
  private final List<Object[]> roundSections = new ArrayList<>();
  private final List<Object[]> boxSections = new ArrayList<>();
  private final List<Object[]> round = new ArrayList<>();
  private final List<Object[]> boxes = new ArrayList<>();
  private final List<Object[]> members = new ArrayList<>();
  private final double growth;
  private final double column;

  MemberTables(Deck deck) throws InputException {
    // SeaState refuses diffraction in still water.
    boolean waves = !SeaFiles.waves(deck).isEmpty();
    boolean coefficients = HullFiles.hasCoefficients(deck);
    growth =
        deck.scenario.fouling() == Fouling.CLEAN
            ? 0
            : Inputs.number(deck.unit.site().site(), Literals.SITE__MARINE_GROWTH_THICKNESS, 0);
    if (growth > 0) {
      deck.assumed("that marine growth widens the members for their drag alone, at every depth");
    }
    for (Member member : deck.unit.hull().floater().getMembers()) {
      Slender slender = SlenderMembers.of(member, coefficients);
      MemberShape whole = slender.shape();
      for (int i = 1; i < whole.stations().size(); i++) {
        Station low = whole.stations().get(i - 1);
        Station high = whole.stations().get(i);
        if ((high.fraction() - low.fraction()) * whole.length() > THIN) {
          var shape =
              stretch(
                  whole, whole.pointAt(low.fraction()), whole.pointAt(high.fraction()), low, high);
          pieces.add(new Piece(shape, slender, Solid.of(shape)));
        }
      }
    }
    pieces.sort(Comparator.comparingDouble(Piece::section).reversed());
    column =
        pieces.stream()
            .filter(piece -> waves && isColumn(piece))
            .mapToDouble(piece -> piece.end(0).width())
            .max()
            .orElse(0);
    IntStream.range(0, pieces.size()).forEach(this::add);
  }

  /** Round, upright, even and through the surface, as HydroDyn's diffraction needs it. */
  private static boolean isColumn(Piece piece) {
    MemberShape shape = piece.shape;
    double diameter = piece.end(0).width();
    return piece.member.inertial()
        && shape.section() == Section.CIRCULAR
        && Math.abs(shape.axes().zAxis().z()) > UPRIGHT
        && Math.abs(piece.end(1).width() - diameter) < THIN
        && Math.max(shape.a().z(), shape.b().z()) > THIN
        && Math.min(shape.a().z(), shape.b().z()) < -diameter / 2;
  }

  private boolean diffracts(Piece piece) {
    return column > 0 && isColumn(piece) && piece.end(0).width() > ALIKE * column;
  }

  /** Of the widest column, in m: SeaState has MacCamy and Fuchs's diffraction for one diameter. */
  double column() {
    return column;
  }

  private static MemberShape stretch(
      MemberShape like, Vec3 from, Vec3 to, Station low, Station high) {
    return new MemberShape(
        from,
        to,
        like.section(),
        List.of(
            new Station(0, low.width(), low.height(), 0),
            new Station(1, high.width(), high.height(), 0)),
        like.twist());
  }

  private static double bare(Solid solid, List<Piece> others) {
    return solid.volume() > 0
        ? Math.max(
            0,
            Math.min(
                1,
                solid.less(others.stream().map(Piece::solid).toList()).volume() / solid.volume()))
        : 0;
  }

  private void add(int index) {
    Piece piece = pieces.get(index);
    double share = bare(piece.solid, pieces.subList(0, index));
    boolean circular = piece.shape.section() == Section.CIRCULAR;
    for (int end = 0; end < 2; end++) {
      addJoint(piece, end, share);
      Station at = piece.end(end);
      if (circular) {
        roundSections.add(Text.cells(joints.size(), Math.max(THIN, at.width()), THIN / 4));
      } else {
        boxSections.add(
            Text.cells(
                joints.size(), Math.max(THIN, at.width()), Math.max(THIN, at.height()), THIN / 4));
      }
    }
    int last = joints.size();
    members.add(
        Text.cells(
            index + 1,
            last - 1,
            last,
            last - 1,
            last,
            circular ? 1 : 2,
            circular ? 0.0 : spin(piece.shape),
            ELEMENT,
            3,
            circular ? 0 : 2,
            !piece.member.inertial()));
    Slender member = piece.member;
    double width = Math.max(THIN, (piece.end(0).width() + piece.end(1).width()) / 2);
    double height = Math.max(THIN, (piece.end(0).height() + piece.end(1).height()) / 2);
    Vec3 mass = member.addedMass(width, height).times(share);
    double dragX = share * member.alongWidth().drag() * (1 + 2 * growth / height);
    double dragY = share * member.alongHeight().drag() * (1 + 2 * growth / width);
    // HydroDyn cannot switch a box's buoyancy off, so its coefficient does that.
    double[] rest = {
      member.ends().drag(), member.ends().addedMass(), share, circular ? 1 : NO_BUOYANCY
    };
    if (circular) {
      round.add(
          Text.cells(
              index + 1,
              fourfold(dragX, mass.x()),
              diffracts(piece) ? "MCF MCF MCF MCF" : fourfold(share),
              fourfold(rest)));
    } else {
      // Side A meets the flow along the height, and a side's added mass is on the circle over it.
      double onA = mass.y() * 4 / Math.PI * height / width;
      double onB = mass.x() * 4 / Math.PI * width / height;
      boxes.add(Text.cells(index + 1, fourfold(dragY, dragX, onA, onB, share), fourfold(rest)));
    }
  }

  private void addJoint(Piece piece, int end, double share) {
    Vec3 at = piece.shape.pointAt(end);
    Vec3 out = at.minus(piece.shape.pointAt(1 - end)).unit().times(PROBE);
    Station face = piece.end(end);
    Vec3 from = end == 0 ? at.plus(out) : at;
    Vec3 to = end == 0 ? at : at.plus(out);
    double open =
        face.width() * face.height() > 0
            ? bare(Solid.of(stretch(piece.shape, from, to, face, face)), pieces)
            : 0;
    Slender.Coefficients ends = piece.member.ends();
    int id = joints.size() + 1;
    // The mass on a ring is that of its outer hemisphere less that of its inner one.
    axial.add(
        Text.cells(
            id,
            ends.drag() * open,
            ends.addedMass() * (1 - Math.pow(1 - open, 1.5)),
            share,
            0,
            0,
            1));
    joints.add(Text.cells(id, at.x(), at.y(), at.z(), id, 0));
  }

  /** In degrees about the axis, from HydroDyn's level side A, or from x on an upright member. */
  private static double spin(MemberShape shape) {
    Vec3 axis = shape.axes().zAxis();
    Vec3 level = axis.horizontalLength() < 1e-9 ? Vec3.X : Vec3.Z.cross(axis).unit();
    Vec3 width = shape.axes().xAxis();
    return Math.toDegrees(Math.atan2(level.cross(width).dot(axis), level.dot(width)));
  }

  /** For both ends, clean and overgrown. */
  private static double[] fourfold(double... values) {
    return Arrays.stream(values)
        .flatMap(value -> DoubleStream.of(value, value, value, value))
        .toArray();
  }

  private static String headings(String prefix, String names, String... endings) {
    return Stream.of(names.split(" ", -1))
        .flatMap(name -> Stream.of(endings).map(ending -> prefix + name + ending))
        .collect(Collectors.joining(" "));
  }

  void addTo(Text text) {
    String circle = "Cd Ca Cp AxCd AxCa AxCp Cb";
    String box = "CdA CdB CaA CaB Cp AxCd AxCa AxCp Cb";
    text.keys("#Strip theory; WaveDisp,AMMod=0");
    table(text, "NAxCoef", "AxCoefID AxCd AxCa AxCp AxFDMod AxVnCOff AxFDLoFSc", axial);
    table(text, "NJoints", "JointID Jointxi Jointyi Jointzi JointAxID JointOvrlp", joints);
    table(text, "NPropSetsCyl", "PropSetID PropD PropThck", roundSections);
    table(text, "NPropSetsRec", "PropSetID PropA PropB PropThck", boxSections);
    text.keys("#Unused").table(headings("Simpl", circle, "", "MG"), List.of()).row(new double[14]);
    text.keys("#Unused").table(headings("Simpl", box, "", "MG"), List.of()).row(new double[18]);
    table(text, "NCoefDpthCyl", "Dpth " + headings("Dpth", circle, "", "MG"), List.of());
    table(text, "NCoefDpthRec", "Dpth " + headings("Dpth", box, "", "MG"), List.of());
    table(
        text,
        "NCoefMembersCyl",
        "MemberID " + headings("Member", circle, "1", "2", "MG1", "MG2"),
        round);
    table(
        text,
        "NCoefMembersRec",
        "MemberID " + headings("Member", box, "1", "2", "MG1", "MG2"),
        boxes);
    table(
        text,
        "NMembers",
        "MemberID MJointID1 MJointID2 MPropSetID1 MPropSetID2 MSecGeom MSpinOrient MDivSize MCoefMod MHstLMod PropPot",
        members);
    table(text, "NFillGroups", "FillNumM FillMList FillFSLoc FillDens", List.of());
    table(text, "NMGDepths", "MGDpth MGThck MGDens", List.of());
    table(text, "NMOutputs", "MemberID NOutLoc NodeLocs", List.of());
    text.keys("#Joint output; NJOutputs,JOutLst=0");
  }

  private static void table(Text text, String count, String headings, List<Object[]> rows) {
    text.keys("#Table; " + count + "=?", rows.size()).table(headings, rows);
  }
}
