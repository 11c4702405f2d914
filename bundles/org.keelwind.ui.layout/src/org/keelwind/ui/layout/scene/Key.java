package org.keelwind.ui.layout.scene;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/**
 * Names one appearance of an element: the anchor of a shared mooring appears once for each unit.
 *
 * @param carrier the element that it moves with in this appearance, if any
 * @param handle which of the element's handles it is; empty for the element itself
 */
public record Key(EObject element, Optional<EObject> carrier, String handle) {
  public static Key of(EObject element) {
    return new Key(element, Optional.empty(), "");
  }

  public static Key on(EObject carrier, EObject element) {
    return new Key(element, Optional.of(carrier), "");
  }

  public static Key handle(EObject element, String name) {
    return new Key(element, Optional.of(element), name);
  }

  public boolean isHandle() {
    return !handle.isEmpty();
  }

  /** Leaves out those whose carrier is among them: taking a unit must not take a shared anchor. */
  public static List<Key> independent(Collection<Key> keys) {
    Set<Key> all = new HashSet<>(keys);
    return keys.stream()
        .filter(key -> key.carrier.map(Key::of).filter(all::contains).isEmpty())
        .toList();
  }
}
