package org.keelwind.stability;

import java.util.Arrays;
import java.util.Optional;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.Members;
import org.keelwind.model.Compartment;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Member;
import org.keelwind.model.Opening;
import org.keelwind.model.Space;
import org.keelwind.physics.hull.Extent;
import org.keelwind.physics.hull.Solid;
import org.keelwind.physics.righting.Feature;
import org.keelwind.physics.rigid.Pose;

/**
 * A space that floods as one: a compartment, or all of a member that no compartment covers.
 *
 * @param label for messages
 * @param solid out to the member's skin
 */
record Room(
    String label,
    Member member,
    Optional<Compartment> compartment,
    Solid solid,
    double permeability,
    Feature feature) {
  static Room of(Compartment compartment) {
    Solid solid = Members.moulded(compartment);
    double permeability = Inputs.number(compartment, Literals.COMPARTMENT__PERMEABILITY, 1);
    return new Room(
        "'" + Elements.label(compartment) + "'",
        Inputs.required(compartment, Literals.SPACE__MEMBER, Member.class),
        Optional.of(compartment),
        solid,
        permeability,
        Features.of(Arrays.asList(permeability, compartment.getExposed()), compartment, solid));
  }

  static Room undivided(Member member, Solid solid) {
    return new Room(
        "the part of '" + Elements.label(member) + "' that no compartment covers",
        member,
        Optional.empty(),
        solid,
        1,
        Feature.of("undivided", Members.shape(member)).with(solid.centroid(), solid.volume()));
  }

  boolean holds(Opening opening) {
    return compartment.isPresent() && compartment.get() == opening.getCompartment();
  }

  /** Whether it may share volume with a space of the same member. */
  boolean mayMeet(Space space) {
    return space.getMember() == member
        && compartment.map(own -> Members.overlap(own, space)).orElse(true);
  }

  /** Whether any of it lies between two heights, in m. */
  boolean reaches(double low, double high) {
    Extent extent = solid.extent(Pose.REST);
    return extent.lowest().z() < high && extent.highest().z() > low;
  }
}
