package org.keelwind.core.simulation.lines;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Inputs;
import org.keelwind.core.design.LineSection;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineMaterial;

/** How the water resists a line type: as stated, or else as is usual for its material. */
record Coefficients(LineSection section) {
  /**
   * Usual values. Drag is on the bar of a chain, and on the volume diameter of anything else.
   *
   * @param barShare the diameter that the drag is on, over the volume diameter
   */
  private record Usual(double drag, double axialDrag, double axialAddedMass, double barShare) {}

  private static final Usual STUDLESS = new Usual(2.4, 1.15, 0.5, 1 / 1.80);
  private static final Usual STUDLINK = new Usual(2.6, 1.4, 0.5, 1 / 1.89);
  private static final Usual SMOOTH = new Usual(1.2, 0, 0, 1);
  private static final Usual STRANDED = new Usual(1.8, 0, 0, 1);
  private static final Usual FIBRE = new Usual(1.6, 0, 0, 1);

  /** Whether the type states its drag, or a material that tells it. */
  boolean areKnown() {
    return section.type().getDragCoefficient() != null
        || section.type().getMaterial() != LineMaterial.UNSPECIFIED;
  }

  private Usual usual() {
    return switch (section.type().getMaterial()) {
      case STUDLESS_CHAIN -> STUDLESS;
      case STUDLINK_CHAIN -> STUDLINK;
      case SIX_STRAND_WIRE -> STRANDED;
      case POLYESTER, NYLON, HMPE -> FIBRE;
      default -> SMOOTH;
    };
  }

  /** The diameter of a chain's bar, or else the volume diameter, in m. */
  double bareDiameter() {
    double fromVolume = usual().barShare() * section.volumeDiameter();
    return section.isChain()
        ? Inputs.number(section.type(), Literals.LINE_TYPE__DIAMETER, fromVolume)
        : fromVolume;
  }

  /** On the volume diameter. */
  double drag() {
    return stated(Literals.LINE_TYPE__DRAG_COEFFICIENT, usual().drag() * bareShare());
  }

  /** On the surface of a cylinder of the volume diameter. */
  double axialDrag() {
    return stated(
        Literals.LINE_TYPE__AXIAL_DRAG_COEFFICIENT, usual().axialDrag() * bareShare() / Math.PI);
  }

  double addedMass() {
    return stated(Literals.LINE_TYPE__ADDED_MASS_COEFFICIENT, 1);
  }

  double axialAddedMass() {
    return stated(Literals.LINE_TYPE__AXIAL_ADDED_MASS_COEFFICIENT, usual().axialAddedMass());
  }

  private double bareShare() {
    return section.volumeDiameter() > 0 ? bareDiameter() / section.volumeDiameter() : 0;
  }

  private double stated(EAttribute attribute, double usual) {
    return Inputs.number(section.type(), attribute, usual);
  }

  /** Empty unless a usual value other than zero stands in for one that is not stated. */
  Optional<String> note() {
    Map<EAttribute, Double> used = new LinkedHashMap<>();
    used.put(Literals.LINE_TYPE__DRAG_COEFFICIENT, drag());
    used.put(Literals.LINE_TYPE__ADDED_MASS_COEFFICIENT, addedMass());
    used.put(Literals.LINE_TYPE__AXIAL_DRAG_COEFFICIENT, axialDrag());
    used.put(Literals.LINE_TYPE__AXIAL_ADDED_MASS_COEFFICIENT, axialAddedMass());
    List<String> taken = new ArrayList<>();
    used.forEach(
        (attribute, value) -> {
          if (!section.type().eIsSet(attribute) && value > 0) {
            taken.add(String.format(Locale.ROOT, "%s %.2f", Elements.words(attribute), value));
          }
        });
    return taken.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Line type '%s' takes usual, unverified values for what it does not state: %s."
                .formatted(Elements.label(section.type()), String.join(", ", taken)));
  }
}
