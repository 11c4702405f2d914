package org.keelwind.ui.layout.sheet;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.Inputs;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Zone;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Changes;

/** A point that two or three numbers of an element give. */
public record Place(EObject owner, List<EAttribute> axes) {
  private static final List<List<EAttribute>> KNOWN =
      List.of(
          List.of(Literals.UNIT__X, Literals.UNIT__Y),
          List.of(Literals.CORNER__X, Literals.CORNER__Y),
          List.of(Literals.MOORING_POINT__X, Literals.MOORING_POINT__Y, Literals.MOORING_POINT__Z),
          List.of(Literals.CABLE__SEABED_X, Literals.CABLE__SEABED_Y),
          List.of(
              Literals.CABLE__HANG_OFF_X, Literals.CABLE__HANG_OFF_Y, Literals.CABLE__HANG_OFF_Z),
          List.of(Literals.MEMBER__START_X, Literals.MEMBER__START_Y, Literals.MEMBER__START_Z),
          List.of(Literals.MEMBER__END_X, Literals.MEMBER__END_Y, Literals.MEMBER__END_Z),
          List.of(Literals.OPENING__X, Literals.OPENING__Y, Literals.OPENING__Z),
          List.of(Literals.POINT_MASS__X, Literals.POINT_MASS__Y, Literals.POINT_MASS__Z));

  /** The points of an element: a member's ends, a cable's foot and hang-off, a zone's corners. */
  public static List<Place> all(EObject element) {
    if (element instanceof Zone zone) {
      return zone.getCorners().stream().map(Place::of).toList();
    }
    return KNOWN.stream()
        .filter(axes -> axes.get(0).getEContainingClass().isInstance(element))
        .map(axes -> new Place(element, axes))
        .toList();
  }

  public static Place of(EObject element) {
    return all(element).get(0);
  }

  public boolean isSet() {
    return axes.stream().limit(2).allMatch(axis -> owner.eGet(axis) instanceof Double);
  }

  /**
   * The point, at a height of 0 if it has none.
   *
   * @throws NotAssessedException if x or y is unset
   */
  public Vec3 at() {
    return new Vec3(
        coordinate(0),
        coordinate(1),
        axes.size() > 2 && owner.eGet(axes.get(2)) instanceof Double z ? z : 0);
  }

  private double coordinate(int axis) {
    return owner.eGet(axes.get(axis)) instanceof Double value && Double.isFinite(value)
        ? value
        : Inputs.number(owner, axes.get(axis));
  }

  public void shift(Vec3 by, Changes changes) {
    for (int i = 0; i < axes.size(); i++) {
      changes.add(owner, axes.get(i), by.toArray()[i]);
    }
  }

  public void set(Vec3 point) {
    for (int i = 0; i < axes.size(); i++) {
      owner.eSet(axes.get(i), Changes.tidy(point.toArray()[i]));
    }
  }
}
