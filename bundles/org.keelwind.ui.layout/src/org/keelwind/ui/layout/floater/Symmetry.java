package org.keelwind.ui.layout.floater;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.model.Element;
import org.keelwind.model.Floater;
import org.keelwind.model.Member;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.layout.scene.Changes;
import org.keelwind.ui.layout.sheet.Creation;
import org.keelwind.ui.layout.sheet.Place;
import org.keelwind.ui.layout.sheet.Words;

/**
 * A pattern about the z axis, whose members are added and moved together.
 *
 * @param images what takes a point, or a shift, to each of its counterparts
 */
public record Symmetry(String label, List<UnaryOperator<Vec3>> images) {
  /** How far, in m, a counterpart may be from its exact place: drawings round their figures. */
  private static final double TOLERANCE = 0.05;

  private static final int MOST_FOLDS = 8;

  public static Symmetry none() {
    return new Symmetry(Words.get("symmetry.none"), List.of());
  }

  public static Symmetry mirror() {
    return new Symmetry(
        Words.get("symmetry.mirror"), List.of(point -> new Vec3(point.x(), -point.y(), point.z())));
  }

  public static Symmetry folds(int count) {
    return new Symmetry(
        Words.get("symmetry.folds", count),
        IntStream.range(1, count)
            .<UnaryOperator<Vec3>>mapToObj(i -> Rotation.of(0, 0, 2 * Math.PI * i / count)::apply)
            .toList());
  }

  static List<Symmetry> all() {
    return Stream.concat(
            Stream.of(none(), mirror()),
            IntStream.rangeClosed(2, MOST_FOLDS).mapToObj(Symmetry::folds))
        .toList();
  }

  /** The pattern with the most folds that all members off the axis follow. */
  public static Symmetry of(Floater floater) {
    List<Member> members =
        floater.getMembers().stream()
            .filter(member -> Place.all(member).stream().allMatch(Place::isSet))
            .filter(
                member ->
                    Place.all(member).stream()
                        .anyMatch(end -> end.at().horizontalLength() > TOLERANCE))
            .toList();
    return all().stream()
        .skip(1)
        .filter(
            pattern ->
                !members.isEmpty()
                    && members.stream()
                        .allMatch(member -> twin(member, pattern.images.get(0)).isPresent()))
        .reduce((fewer, more) -> more)
        .orElse(none());
  }

  /** The element of the same kind that stands at the image of another. */
  static Optional<EObject> twin(EObject element, UnaryOperator<Vec3> image) {
    List<Vec3> wanted = Place.all(element).stream().map(place -> image.apply(place.at())).toList();
    return element.eContainer().eContents().stream()
        .filter(other -> other.eClass() == element.eClass())
        .filter(other -> wanted.stream().allMatch(point -> placeAt(other, point).isPresent()))
        .findFirst();
  }

  private static Optional<Place> placeAt(EObject element, Vec3 point) {
    return Place.all(element).stream()
        .filter(place -> place.isSet() && place.at().minus(point).length() <= TOLERANCE)
        .findFirst();
  }

  /** An element and its counterparts. */
  List<EObject> family(EObject element) {
    return Stream.concat(
            Stream.of(element), images.stream().flatMap(image -> twin(element, image).stream()))
        .distinct()
        .toList();
  }

  /** Shifts a point, and its counterparts by the images of the shift. */
  public void shift(Place place, Vec3 by, Changes changes) {
    Map<Place, Vec3> shifts = new LinkedHashMap<>(Map.of(place, by));
    for (UnaryOperator<Vec3> image : images) {
      twin(place.owner(), image)
          .flatMap(twin -> placeAt(twin, image.apply(place.at())))
          .ifPresent(other -> shifts.putIfAbsent(other, image.apply(by)));
    }
    if (!changes.touches(place.owner(), place.axes())) { // else it has moved as a counterpart
      shifts.forEach((one, shift) -> one.shift(shift, changes));
    }
  }

  /** Adds an element, and copies at those of its images where none stands yet. */
  <T extends Element> List<T> add(T element, String stem, EObject owner, List<? super T> list) {
    List<T> added = new ArrayList<>(List.of(Creation.add(element, stem, owner, list)));
    for (UnaryOperator<Vec3> image : images) {
      if (twin(element, image).isEmpty()) {
        T copy = EcoreUtil.copy(element);
        Place.all(copy).forEach(place -> place.set(image.apply(place.at())));
        added.add(Creation.add(copy, stem, owner, list));
      }
    }
    return added;
  }
}
