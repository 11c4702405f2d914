package org.keelwind.exchange.text;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keelwind.api.SourceFile;
import org.keelwind.model.Elements;
import org.keelwind.model.Quantity;
import org.keelwind.model.Series;
import org.keelwind.model.file.InputException;

/** A line of a file, counted from 1. */
public record Place(SourceFile file, int line) {
  /** What programs write for zero after rounding, with either sign. */
  private static final double NOISE = 1e-15;

  public InputException fault(String reason) {
    return file.fault(line, reason);
  }

  /** A sound file that holds something the model cannot represent. */
  public InputException unsupported(String feature) {
    return fault("unsupported feature: " + feature);
  }

  /** Sets a number, in the model's units, or refuses it here if it is out of range. */
  public void set(EObject owner, EAttribute attribute, double value) throws InputException {
    if (!Double.isFinite(value)) {
      throw fault("the " + Elements.words(attribute) + " that follows from this is not finite");
    }
    store(owner, attribute, Math.abs(value) < NOISE ? 0.0 : value);
  }

  public void set(EObject owner, EAttribute attribute, double[] values) throws InputException {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw fault("the " + Elements.words(attribute) + " that follow from this are not finite");
    }
    store(owner, attribute, Series.of(Arrays.stream(values).map(v -> v + 0.0).toArray()));
  }

  void store(EObject owner, EAttribute attribute, Object value) throws InputException {
    Optional<String> objection = Quantity.of(attribute).flatMap(range -> range.objection(value));
    if (objection.isPresent()) {
      throw fault(
          "the %s's %s %s"
              .formatted(
                  Elements.words(owner.eClass()), Elements.words(attribute), objection.get()));
    }
    owner.eSet(attribute, value);
  }

  @Override
  public String toString() {
    return file.path().getFileName() + ":" + line;
  }
}
