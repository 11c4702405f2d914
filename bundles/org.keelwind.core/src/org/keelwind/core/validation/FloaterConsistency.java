package org.keelwind.core.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.keelwind.api.Figures;
import org.keelwind.core.design.Members;
import org.keelwind.model.Ballast;
import org.keelwind.model.BallastSetting;
import org.keelwind.model.Compartment;
import org.keelwind.model.Elements;
import org.keelwind.model.Floater;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LoadingCondition;
import org.keelwind.model.Member;
import org.keelwind.model.MemberRole;
import org.keelwind.model.MemberShape;
import org.keelwind.model.MemberStation;
import org.keelwind.model.Opening;
import org.keelwind.model.Phase;
import org.keelwind.model.PotentialFlow;
import org.keelwind.model.Series;
import org.keelwind.model.Space;
import org.keelwind.model.TurbineAboard;

/** Members, ballast, compartments, openings and loading conditions. */
record FloaterConsistency(Objections objections) implements Consistency {
  private static final int FREEDOMS = 6;

  @Override
  public void check(EObject object) {
    if (object instanceof Member member) {
      checkAxis(member);
      member.getStations().forEach(station -> checkSection(member, station));
    } else if (object instanceof Space space) {
      checkSpace(space);
    } else if (object instanceof LoadingCondition condition) {
      checkCondition(condition);
    } else if (object instanceof Floater floater) {
      checkSubdivision(floater);
    } else if (object instanceof PotentialFlow) {
      checkSize(object, Literals.POTENTIAL_FLOW__EXTRA_LOAD, FREEDOMS);
      for (EAttribute matrix :
          List.of(
              Literals.POTENTIAL_FLOW__HYDROSTATICS,
              Literals.POTENTIAL_FLOW__EXTRA_STIFFNESS,
              Literals.POTENTIAL_FLOW__LINEAR_DAMPING,
              Literals.POTENTIAL_FLOW__QUADRATIC_DAMPING)) {
        checkSize(object, matrix, FREEDOMS * FREEDOMS);
      }
    }
  }

  private void checkAxis(Member member) {
    if (member.getStartX() != null
        && Objects.equals(member.getStartX(), member.getEndX())
        && Objects.equals(member.getStartY(), member.getEndY())
        && Objects.equals(member.getStartZ(), member.getEndZ())) {
      objections.add(member, "the member starts where it ends");
    }
    List<MemberStation> stations = member.getStations();
    objections.requireOrder(stations, Literals.MEMBER_STATION__POSITION);
    if (stations.isEmpty()) {
      objections.add(member, "the member has no station to give its size");
    } else if (stations.size() > 1
        && !(Objects.equals(stations.get(0).getPosition(), 0.0)
            && Objects.equals(stations.get(stations.size() - 1).getPosition(), 1.0))) {
      objections.add(member, "the stations do not run from position 0 to position 1");
    }
  }

  private void checkSection(Member member, MemberStation station) {
    Double width = station.getWidth();
    Double height = station.getHeight();
    if (member.getShape() == MemberShape.CIRCULAR) {
      if (station.getDiameter() == null || width != null || height != null) {
        objections.add(
            station, "a circular member's station needs a diameter and no width or height");
      }
      checkWall(objections, station, station.getThickness(), station.getDiameter());
    } else if (width == null || height == null || station.getDiameter() != null) {
      objections.add(
          station, "a rectangular member's station needs width and height and no diameter");
    } else {
      checkWall(objections, station, station.getThickness(), Math.min(width, height));
    }
  }

  static void checkWall(
      Objections objections, EObject station, @Nullable Double thickness, @Nullable Double size) {
    if (thickness != null && size != null && size > 0 && 2 * thickness > size) {
      objections.add(
          station,
          "the wall is %s thick; expected at most half of %s"
              .formatted(Figures.show(thickness, "m"), Figures.show(size, "m")));
    }
  }

  private void checkSpace(Space space) {
    objections.requireOrder(space, Literals.SPACE__FROM, Literals.SPACE__TO);
    objections.requireOrder(space, Literals.SPACE__SECTOR_START, Literals.SPACE__SECTOR_END);
    objections.requireTogether(space, Literals.SPACE__SECTOR_START, Literals.SPACE__SECTOR_END);
    Member member = space.getMember();
    if (member != null
        && (member.eContainer() != space.eContainer() || member.getRole() != MemberRole.HULL)) {
      objections.add(space, "'%s' is not a hull member of this floater".formatted(member.getId()));
    }
    if (space instanceof Ballast ballast) {
      if (ballast.getMass() != null && ballast.getFill() != null) {
        objections.add(ballast, "both mass and fill are set; expected one");
      } else if (ballast.getMass() == null
          && ballast.getFill() == null
          && !Boolean.TRUE.equals(ballast.getAdjustable())) {
        objections.add(ballast, "the ballast has neither mass nor fill, and is not adjustable");
      }
    }
  }

  private void checkSubdivision(Floater floater) {
    Map<Member, List<Compartment>> byMember = new HashMap<>();
    for (Compartment compartment : floater.getCompartments()) {
      List<Compartment> earlier =
          byMember.computeIfAbsent(compartment.getMember(), member -> new ArrayList<>());
      earlier.stream()
          .filter(other -> Members.overlap(compartment, other))
          .findFirst()
          .ifPresent(
              other ->
                  objections.add(
                      compartment, "the compartment overlaps '%s'".formatted(other.getId())));
      earlier.add(compartment);
    }
    for (Opening opening : floater.getOpenings()) {
      Compartment behind = opening.getCompartment();
      if (behind != null && behind.eContainer() != floater) {
        objections.add(
            opening, "'%s' is not a compartment of this floater".formatted(behind.getId()));
      }
    }
  }

  private void checkCondition(LoadingCondition condition) {
    Set<Ballast> set = new HashSet<>();
    for (BallastSetting setting : condition.getSettings()) {
      Ballast ballast = setting.getBallast();
      if ((setting.getMass() == null) == (setting.getFill() == null)) {
        objections.add(setting, "the setting needs either a mass or a fill");
      }
      if (ballast != null && ballast.eContainer() != condition.eContainer()) {
        objections.add(setting, "'%s' is not a ballast of this floater".formatted(ballast.getId()));
      } else if (ballast != null && !set.add(ballast)) {
        objections.add(setting, "'%s' is set twice in this condition".formatted(ballast.getId()));
      }
    }
    if (condition.getPhase() == Phase.OPERATION || condition.getPhase() == Phase.SURVIVAL) {
      if (condition.getTurbine() != TurbineAboard.COMPLETE) {
        objections.add(condition, "operation and survival need the complete turbine aboard");
      }
      if (condition.getWindSpeed() != null) {
        objections.add(
            condition,
            "a wind speed is set, but operation and survival take the turbine's and the site's");
      }
    }
  }

  private void checkSize(EObject owner, EAttribute attribute, int size) {
    if (owner.eGet(attribute) instanceof Series series && series.size() != size) {
      objections.add(
          owner,
          "the %s has %d entries; expected %d"
              .formatted(Elements.words(attribute), series.size(), size));
    }
  }
}
