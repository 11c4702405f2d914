package org.keelwind.core.design;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.LineMaterial;
import org.keelwind.model.LineType;
import org.keelwind.model.Segment;

/** A line type's properties: as stated, or else from the catalogue. SI units. */
public record LineSection(LineType type) {
  /** In kg/m³: polyester has 1380, and wire rope over 4000 within its outline. */
  private static final double DENSEST_FIBRE = 2000;

  public double massPerLength() {
    return stated(Literals.LINE_TYPE__MASS_PER_LENGTH, LineCatalogue.Entry::mass, 2);
  }

  public double volumeDiameter() {
    return stated(Literals.LINE_TYPE__VOLUME_DIAMETER, LineCatalogue.Entry::volumeDiameter, 1);
  }

  public double axialStiffness() {
    return stated(Literals.LINE_TYPE__AXIAL_STIFFNESS, LineCatalogue.Entry::stiffness, 2);
  }

  private double stated(
      EAttribute attribute, ToDoubleFunction<LineCatalogue.Entry> coefficient, int power) {
    return Inputs.optionalNumber(type, attribute)
        .orElseGet(
            () ->
                coefficient.applyAsDouble(LineCatalogue.entry(type, attribute))
                    * Math.pow(Inputs.number(type, Literals.LINE_TYPE__DIAMETER), power));
  }

  /** Weight less buoyancy, in N/m. */
  public double wetWeight(SiteModel site) {
    double diameter = volumeDiameter();
    return (massPerLength() - site.waterDensity() * Math.PI / 4 * diameter * diameter)
        * site.gravity();
  }

  public double seabedFriction() {
    return Inputs.number(type, Literals.LINE_TYPE__SEABED_FRICTION, 0);
  }

  /** The minimum breaking strength at the end of life, in N. */
  public double breakingStrength() {
    double whenNew =
        Inputs.optionalNumber(type, Literals.LINE_TYPE__BREAKING_STRENGTH)
            .orElseGet(() -> LineCatalogue.strength(type).value());
    return whenNew * LineCatalogue.corrodedShare(type);
  }

  /** What API's T-N curves refer to, in N at the end of life: for chain, that of grade ORQ. */
  public double referenceStrength() {
    return isChain()
        ? LineCatalogue.orqStrength(type) * LineCatalogue.corrodedShare(type)
        : breakingStrength();
  }

  /** The catalogue figure behind {@link #breakingStrength}, for a check to cite; none if stated. */
  public List<Criterion> strengthSource() {
    return type.getBreakingStrength() == null ? List.of(LineCatalogue.strength(type)) : List.of();
  }

  public boolean isChain() {
    return LineCatalogue.isChain(type);
  }

  /** As its material says; without one, whatever is too light for steel. */
  public boolean isFibre() {
    if (type.getMaterial() != LineMaterial.UNSPECIFIED) {
      return Set.of(LineMaterial.POLYESTER, LineMaterial.NYLON, LineMaterial.HMPE)
          .contains(type.getMaterial());
    }
    double diameter = volumeDiameter();
    return massPerLength() < DENSEST_FIBRE * Math.PI / 4 * diameter * diameter;
  }

  public static LineSection of(Segment segment) {
    return new LineSection(Inputs.required(segment, Literals.SEGMENT__TYPE, LineType.class));
  }
}
