package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.parts.Hulls;
import org.keelwind.exchange.text.Row;
import org.keelwind.exchange.text.Word;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.file.InputException;
import org.keelwind.physics.rigid.Vec3;

/** HydroDyn's members, from its tables of joints, sections and coefficients. */
final class StripMembers {
  private static final int RECTANGULAR = 2;
  private static final double NO_BUOYANCY = 1e-4;

  /** The weight of an end that is covered, in m². */
  private static final double LEAST_AREA = 1e-9;

  private final KeyedFile file;
  private final ExchangeLog log;
  private final Grid members;
  private final Grid joints;
  private final Grid ends;
  private final Map<Integer, Row> jointRows;
  private final Map<Integer, Row> endRows;
  private final Map<Integer, List<End>> endsAtJoint = new HashMap<>();

  private record End(Row row, int number) {}

  StripMembers(KeyedFile file, ExchangeLog log) throws InputException {
    this.file = file;
    this.log = log;
    members = file.table("MemberID", "NMembers");
    joints = file.table("JointID", "NJoints");
    ends = file.table("AxCoefID", "NAxCoef");
    jointRows = joints.byId();
    endRows = ends.byId();
    members.byId();
    for (Row row : members.rows()) {
      for (int end = 1; end <= 2; end++) {
        endsAtJoint
            .computeIfAbsent(jointId(row, end), id -> new ArrayList<>())
            .add(new End(row, end));
      }
    }
  }

  /** Returns the members by their numbers. */
  Map<Integer, Member> addTo(Floater floater) throws InputException {
    Map<Integer, Member> made = new HashMap<>();
    for (Row row : members.rows()) {
      int id = members.get(row, "MemberID").integer();
      Member member =
          Hulls.addMember(
              floater,
              "member-" + id,
              position(joint(row, 1)),
              position(joint(row, 2)),
              row.place());
      int comment = row.words().indexOf("!");
      if (comment >= 0 && comment + 1 < row.size()) {
        member.setName(String.join(" ", row.words().subList(comment + 1, row.size())));
      }
      Word potential = members.get(row, "PropPot");
      member.setInPotentialFlow(potential.isNumber() ? potential.number() != 0 : potential.flag());
      addStations(member, row);
      setDrag(member, row);
      setEndCoefficient(member, row, "AxCd", Literals.MEMBER__END_DRAG_COEFFICIENT);
      if (!requireNonNull(member.getInPotentialFlow())) {
        setAddedMass(member, row);
        setEndCoefficient(member, row, "AxCa", Literals.MEMBER__END_ADDED_MASS_COEFFICIENT);
      }
      made.put(id, member);
      log.assumed(
          "one coefficient a member, the mean of its ends, without those for pressure, taper and marine growth");
    }
    return made;
  }

  /** Those of the members, by their numbers, whose buoyancy the deck switches off. */
  List<Member> withoutBuoyancy(Map<Integer, Member> made) throws InputException {
    List<Member> found = new ArrayList<>();
    for (Row row : members.has("MHstLMod") ? members.rows() : List.<Row>of()) {
      Member member = Grid.find(made, members.get(row, "MemberID"));
      if (members.get(row, "MHstLMod").integer() == 0
          || (isRectangular(row)
              && !requireNonNull(member.getInPotentialFlow())
              && coefficient(member, row, "Cb", "Rec") < NO_BUOYANCY)) {
        found.add(member);
      }
    }
    return found;
  }

  private boolean isRectangular(Row row) throws InputException {
    return members.has("MSecGeom") && members.get(row, "MSecGeom").integer() == RECTANGULAR;
  }

  private Grid sections(Row row) throws InputException {
    return isRectangular(row)
        ? file.tableAfter("NPropSetsRec")
        : file.tableAfter("NPropSetsCyl", "NPropSets");
  }

  private Row section(Row row, int end) throws InputException {
    return Grid.find(sections(row).byId(), members.get(row, "MPropSetID" + end));
  }

  /** A diameter, or two sides. */
  private double[] size(Row row, int end) throws InputException {
    Grid sections = sections(row);
    Row section = section(row, end);
    return isRectangular(row)
        ? new double[] {
          sections.get(section, "PropA").number(), sections.get(section, "PropB").number()
        }
        : new double[] {sections.get(section, "PropD").number()};
  }

  private void addStations(Member member, Row row) throws InputException {
    for (int end = 1; end <= 2; end++) {
      Row section = section(row, end);
      double wall = sections(row).get(section, "PropThck").number();
      Hulls.addStation(member, end - 1, size(row, end), wall, section.place());
    }
    if (isRectangular(row)) {
      members.get(row, "MSpinOrient").into(member, Literals.MEMBER__TWIST, Word.DEGREE);
    }
  }

  private void setDrag(Member member, Row row) throws InputException {
    boolean box = isRectangular(row);
    double drag =
        box ? coefficient(member, row, "CdB", "Rec") : coefficient(member, row, "Cd", "Cyl");
    row.place().set(member, Literals.MEMBER__DRAG_COEFFICIENT, drag);
    if (box) {
      row.place()
          .set(
              member,
              Literals.MEMBER__HEIGHT_DRAG_COEFFICIENT,
              coefficient(member, row, "CdA", "Rec"));
    }
  }

  /**
   * HydroDyn's is on the circle over the side that meets the flow, and the model's on the section.
   */
  private void setAddedMass(Member member, Row row) throws InputException {
    if (!isRectangular(row)) {
      row.place()
          .set(
              member,
              Literals.MEMBER__ADDED_MASS_COEFFICIENT,
              coefficient(member, row, "Ca", "Cyl"));
      return;
    }
    double flatness = (size(row, 1)[0] + size(row, 2)[0]) / (size(row, 1)[1] + size(row, 2)[1]);
    double alongWidth = coefficient(member, row, "CaB", "Rec") * Math.PI / 4 / flatness;
    double alongHeight = coefficient(member, row, "CaA", "Rec") * Math.PI / 4 * flatness;
    row.place().set(member, Literals.MEMBER__ADDED_MASS_COEFFICIENT, alongWidth);
    row.place().set(member, Literals.MEMBER__HEIGHT_ADDED_MASS_COEFFICIENT, alongHeight);
  }

  private double coefficient(Member member, Row row, String name, String kind)
      throws InputException {
    Word model = members.get(row, "MCoefMod");
    switch (model.integer()) {
      case 1 -> {
        return file.tableOfOne(kind.equals("Rec") ? "SimplCdA" : "SimplCd")
            .column("Simpl" + name)[0];
      }
      case 2 -> {
        // The table runs downwards.
        Grid table = file.tableAfter("NCoefDpth" + kind, "NCoefDpth");
        Curve curve =
            new Curve(
                Curve.scaled(table.column("Dpth"), -1),
                table.column("Dpth" + name),
                table.headings().place());
        return curve.at(
            -(Math.min(0, requireNonNull(member.getStartZ()))
                    + Math.min(0, requireNonNull(member.getEndZ())))
                / 2);
      }
      case 3 -> {
        Grid table = file.tableAfter("NCoefMembers" + kind, "NCoefMembers");
        Row own = Grid.find(table.byId(), members.get(row, "MemberID"));
        return (table.get(own, "Member" + name + "1").number()
                + table.get(own, "Member" + name + "2").number())
            / 2;
      }
      default -> throw model.expected("1, 2 or 3");
    }
  }

  /**
   * The mean over its two ends, weighted by the area that no other member covers. HydroDyn's drag,
   * ¼ ρ Cd A v², is the usual one on half of each face, as the model has it.
   */
  private void setEndCoefficient(Member member, Row row, String name, EAttribute attribute)
      throws InputException {
    double sum = 0;
    double weights = 0;
    for (int end = 1; end <= 2; end++) {
      double weight = LEAST_AREA + bareArea(row, end);
      Row coefficients = Grid.find(endRows, joints.get(joint(row, end), "JointAxID"));
      sum += weight * ends.get(coefficients, name).number();
      weights += weight;
    }
    row.place().set(member, attribute, Math.rint(1e6 * sum / weights) / 1e6);
  }

  private double bareArea(Row row, int end) throws InputException {
    double covered = 0;
    for (End other : endsAtJoint.getOrDefault(jointId(row, end), List.of())) {
      covered = other.row == row ? covered : Math.max(covered, area(other.row, other.number));
    }
    return Math.max(0, area(row, end) - covered);
  }

  private double area(Row row, int end) throws InputException {
    double[] size = size(row, end);
    return size.length == 1 ? Math.PI / 4 * size[0] * size[0] : size[0] * size[1];
  }

  private int jointId(Row row, int end) throws InputException {
    return members.get(row, "MJointID" + end).integer();
  }

  private Row joint(Row member, int end) throws InputException {
    return Grid.find(jointRows, members.get(member, "MJointID" + end));
  }

  private Vec3 position(Row joint) throws InputException {
    return new Vec3(
        joints.get(joint, "Jointxi").number(),
        joints.get(joint, "Jointyi").number(),
        joints.get(joint, "Jointzi").number());
  }
}
