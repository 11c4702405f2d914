package org.keelwind.ui.layout.sheet;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keelwind.model.Corner;
import org.keelwind.model.Element;
import org.keelwind.model.Elements;
import org.keelwind.model.Line;
import org.keelwind.model.Space;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.ui.Services;
import org.keelwind.ui.layout.scene.Changes;
import org.keelwind.ui.session.ModelEdits;

/** Copy, paste and delete of drawn elements. All drawings share what was copied. */
public final class Clipboard {
  public static final Clipboard SHARED = new Clipboard();

  private record Clip(EObject copy, EObject home, EReference list) {}

  private List<Clip> clips = List.of();
  private int pastes;

  private Clipboard() {}

  /**
   * Lines between copied points, and spaces in copied members, come along. A lone corner does not.
   */
  public void copy(Collection<EObject> elements) {
    List<EObject> originals =
        EcoreUtil.filterDescendants(
            with(
                elements.stream().filter(element -> !(element instanceof Corner)).toList(),
                (links, chosen) -> !links.isEmpty() && chosen.containsAll(links)));
    Iterator<EObject> copies = EcoreUtil.copyAll(originals).iterator();
    clips =
        originals.stream()
            .map(
                original ->
                    new Clip(copies.next(), original.eContainer(), original.eContainmentFeature()))
            .filter(clip -> clip.list.isMany())
            .toList();
    pastes = 0;
  }

  /** Whether there is something to paste, and what held it is still in the model. */
  public boolean canPaste() {
    return !clips.isEmpty() && clips.stream().allMatch(clip -> isInSession(clip.home));
  }

  /** Always with a number. */
  private static String nextId(String stem, Set<String> taken) {
    taken.add(stem);
    return Elements.claimId(stem, taken);
  }

  private static boolean isInSession(EObject object) {
    return Services.session().projects().contains(EcoreUtil.getRootContainer(object));
  }

  /** Adds copies beside their originals, each paste one shift further on, as one undo step. */
  public List<EObject> paste(Vec3 shift) {
    List<EObject> copies = List.copyOf(EcoreUtil.copyAll(clips.stream().map(Clip::copy).toList()));
    Vec3 offset = shift.times(++pastes);
    var changes = new Changes();
    copies.forEach(copy -> Place.all(copy).forEach(place -> place.shift(offset, changes)));
    changes.apply();
    Services.session()
        .edit(
            Words.get("edit.paste"),
            clips.get(0).home,
            () -> {
              Map<EObject, Set<String>> taken = new HashMap<>();
              for (int i = 0; i < copies.size(); i++) {
                Clip clip = clips.get(i);
                if (copies.get(i) instanceof Element element && element.getId() != null) {
                  element.setId(
                      nextId(
                          element.getId().replaceFirst("-\\d+$", ""),
                          taken.computeIfAbsent(
                              EcoreUtil.getRootContainer(clip.home), ModelEdits::idsBeside)));
                }
                children(clip).add(copies.get(i));
              }
              EcoreUtil.<EObject>getAllContents(copies).forEachRemaining(Clipboard::dropDeadLinks);
            });
    return copies;
  }

  @SuppressWarnings("unchecked") // what EMF returns for a reference with many targets
  private static List<EObject> children(Clip clip) {
    return (List<EObject>) clip.home.eGet(clip.list);
  }

  /** What a copy links to may have been deleted since, and such a link could not be saved. */
  private static void dropDeadLinks(EObject object) {
    for (EReference link : object.eClass().getEAllReferences()) {
      if (object.eGet(link) instanceof EObject target && !isInSession(target)) {
        object.eUnset(link);
      }
    }
  }

  /** Lines go with their points, and spaces with their members. */
  public static void delete(Collection<EObject> elements) {
    new ModelEdits(Services.session())
        .delete(with(elements, (links, chosen) -> links.stream().anyMatch(chosen::contains)));
  }

  private static List<EObject> with(
      Collection<EObject> elements, BiPredicate<List<EObject>, Set<EObject>> follows) {
    Set<EObject> chosen = new LinkedHashSet<>(elements);
    List<EObject> followers =
        elements.stream()
            .map(EObject::eContainer)
            .distinct()
            .flatMap(owner -> owner.eContents().stream())
            .filter(
                other ->
                    (other instanceof Line || other instanceof Space)
                        && follows.test(other.eCrossReferences(), chosen))
            .toList();
    chosen.addAll(followers);
    return List.copyOf(chosen);
  }
}
