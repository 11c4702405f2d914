package org.keelwind.exchange.openfast;

import static java.util.Objects.requireNonNull;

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

  private final KeyedFile file;
  private final ExchangeLog log;
  private final Grid members;
  private final Grid joints;
  private final Grid ends;
  private final Map<Integer, Row> jointRows;
  private final Map<Integer, Row> endRows;
  private final Map<Integer, Integer> membersAtJoint = new HashMap<>();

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
      membersAtJoint.merge(members.get(row, "MJointID1").integer(), 1, Integer::sum);
      membersAtJoint.merge(members.get(row, "MJointID2").integer(), 1, Integer::sum);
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
      setCoefficient(member, row, "Cd", Literals.MEMBER__DRAG_COEFFICIENT);
      setEndCoefficient(member, row, "AxCd", Literals.MEMBER__END_DRAG_COEFFICIENT, 0.5);
      if (!requireNonNull(member.getInPotentialFlow())) {
        setCoefficient(member, row, "Ca", Literals.MEMBER__ADDED_MASS_COEFFICIENT);
        setEndCoefficient(member, row, "AxCa", Literals.MEMBER__END_ADDED_MASS_COEFFICIENT, 1);
      }
      made.put(id, member);
      log.assumed(
          "one coefficient a member, the mean of its ends and sides, without those for pressure, taper and marine growth");
    }
    return made;
  }

  private boolean isRectangular(Row row) throws InputException {
    return members.has("MSecGeom") && members.get(row, "MSecGeom").integer() == RECTANGULAR;
  }

  private void addStations(Member member, Row row) throws InputException {
    boolean box = isRectangular(row);
    Grid sections =
        box ? file.tableAfter("NPropSetsRec") : file.tableAfter("NPropSetsCyl", "NPropSets");
    for (int end = 1; end <= 2; end++) {
      Row section = Grid.find(sections.byId(), members.get(row, "MPropSetID" + end));
      double[] size =
          box
              ? new double[] {
                sections.get(section, "PropA").number(), sections.get(section, "PropB").number()
              }
              : new double[] {sections.get(section, "PropD").number()};
      Hulls.addStation(
          member, end - 1, size, sections.get(section, "PropThck").number(), section.place());
    }
    if (box) {
      members.get(row, "MSpinOrient").into(member, Literals.MEMBER__TWIST, Word.DEGREE);
    }
  }

  private void setCoefficient(Member member, Row row, String name, EAttribute attribute)
      throws InputException {
    boolean box = isRectangular(row);
    List<String> sides = box ? List.of(name + "A", name + "B") : List.of(name);
    double sum = 0;
    for (String side : sides) {
      sum += coefficient(member, row, side, box ? "Rec" : "Cyl");
    }
    row.place().set(member, attribute, sum / sides.size());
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
   * The mean over the ends that no other member continues, or else over both. HydroDyn's drag on an
   * end is ¼ ρ Cd A v², so that its AxCd is halved for the usual ½.
   */
  private void setEndCoefficient(
      Member member, Row row, String name, EAttribute attribute, double factor)
      throws InputException {
    double[] values = new double[2];
    boolean[] free = new boolean[2];
    for (int i = 0; i < 2; i++) {
      values[i] =
          ends.get(Grid.find(endRows, joints.get(joint(row, i + 1), "JointAxID")), name).number();
      free[i] =
          membersAtJoint.getOrDefault(members.get(row, "MJointID" + (i + 1)).integer(), 0) == 1;
    }
    double mean = free[0] == free[1] ? (values[0] + values[1]) / 2 : values[free[0] ? 0 : 1];
    row.place().set(member, attribute, factor * mean);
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
