package org.keelwind.ui.layout.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** New values for numbers of the model. The first value given for a number stands. */
public final class Changes {
  private static final double STEPS_PER_METRE = 1e4;

  private record Slot(EObject owner, EAttribute attribute) {}

  private final Map<Slot, Double> values = new LinkedHashMap<>();

  /** A length without the noise that turning and scaling leave in its last digits. */
  public static double tidy(double metres) {
    return Math.rint(metres * STEPS_PER_METRE) / STEPS_PER_METRE + 0.0;
  }

  /** A number that is unset stays so, and one that does not change keeps all its digits. */
  public void add(EObject owner, EAttribute attribute, double change) {
    if (owner.eGet(attribute) instanceof Double now && tidy(change) != 0) {
      values.putIfAbsent(new Slot(owner, attribute), tidy(now + change));
    }
  }

  public void set(EObject owner, EAttribute attribute, double value) {
    values.putIfAbsent(new Slot(owner, attribute), value);
  }

  /** Whether any of these numbers has a new value. */
  public boolean touches(EObject owner, List<EAttribute> attributes) {
    return attributes.stream()
        .anyMatch(attribute -> values.containsKey(new Slot(owner, attribute)));
  }

  /** Equal for equal changes, and empty for none. */
  public Map<?, Double> values() {
    return Map.copyOf(values);
  }

  public Set<EObject> owners() {
    return values.keySet().stream().map(Slot::owner).collect(Collectors.toSet());
  }

  public void apply() {
    values.forEach((slot, value) -> slot.owner.eSet(slot.attribute, value));
  }

  /** Reads the model as it would be. It is put back at once, and no listener hears of it. */
  public <T> T preview(Supplier<T> read) {
    List<Runnable> restores = new ArrayList<>();
    for (Slot slot : values.keySet()) {
      Object before = slot.owner.eGet(slot.attribute);
      restores.add(
          slot.owner.eIsSet(slot.attribute)
              ? () -> slot.owner.eSet(slot.attribute, before)
              : () -> slot.owner.eUnset(slot.attribute));
    }
    Set<EObject> owners = owners();
    owners.forEach(owner -> owner.eSetDeliver(false));
    try {
      apply();
      return read.get();
    } finally {
      restores.forEach(Runnable::run);
      owners.forEach(owner -> owner.eSetDeliver(true));
    }
  }
}
