package org.keelwind.blades.structure;

import static org.keelwind.blades.model.BladesPackage.Literals.LAYUP_ZONE__START;
import static org.keelwind.model.KeelwindPackage.Literals.AIRFOIL__RELATIVE_THICKNESS;
import static org.keelwind.model.KeelwindPackage.Literals.ROTOR__CONE;
import static org.keelwind.model.KeelwindPackage.Literals.ROTOR__HUB_RADIUS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keelwind.api.Figures;
import org.keelwind.api.Inputs;
import org.keelwind.api.NotAssessedException;
import org.keelwind.api.SteadyRotor.Loads;
import org.keelwind.blades.Blade;
import org.keelwind.blades.Planform;
import org.keelwind.blades.Polyline;
import org.keelwind.blades.laminate.Materials;
import org.keelwind.blades.model.BladeDesign;
import org.keelwind.blades.model.LayupZone;
import org.keelwind.model.Project;
import org.keelwind.model.Rotor;

/** A blade as a straight beam through the points where the air's force acts. */
public final class Beam {
  /** A section of the beam, with its span in m and its twist in radians. */
  public record Cut(double span, double twist, LayupZone zone, Section section) {
    /** Under the loads outboard of it, on a blade at this pitch. */
    public Section.Strains strains(Resultant loads, double pitch) {
      return section.strains(loads.inSection(twist + pitch));
    }
  }

  /** The acceleration that weighs on a point, in m/s², in the directions of a {@link Patch}. */
  public record Field(double normal, double driving, double pull) {}

  private static final int PIECES = 30;

  /** A tip may end in a point, so the last section is the one at this share of the length. */
  private static final double LAST_SECTION = 0.98;

  private final Materials materials = new Materials();
  private final List<Cut> cuts = new ArrayList<>();
  private final double[] masses;
  private final Planform planform;
  private final double hubRadius;
  private final double cone;

  /** Zones have a cut at each end, so two cuts share the span where zones meet. */
  public Beam(Blade blade) {
    Rotor hub = blade.hub();
    planform = Planform.of(hub);
    hubRadius = Inputs.number(hub, ROTOR__HUB_RADIUS);
    cone = Inputs.number(hub, ROTOR__CONE, 0);
    Polyline thickness =
        Planform.along(
            hub,
            station ->
                Planform.blended(
                    station, airfoil -> Inputs.number(airfoil, AIRFOIL__RELATIVE_THICKNESS)));
    List<LayupZone> zones = blade.design().getZones();
    if (zones.isEmpty() || Inputs.number(zones.get(0), LAYUP_ZONE__START) != 0) {
      throw new NotAssessedException(blade.owner(), "has no layup zone that starts at the root");
    }
    for (int i = 0; i < zones.size(); i++) {
      addZone(
          zones.get(i),
          i + 1 < zones.size() ? Inputs.number(zones.get(i + 1), LAYUP_ZONE__START) : 1,
          thickness);
    }
    masses =
        IntStream.range(1, cuts.size())
            .mapToDouble(
                i ->
                    (cuts.get(i).span - cuts.get(i - 1).span)
                        * (cuts.get(i).section.mass() + cuts.get(i - 1).section.mass())
                        / 2)
            .toArray();
  }

  /** Whether a design has begun to describe the blade's structure. */
  public static boolean isDescribed(BladeDesign design) {
    return !design.getZones().isEmpty() || !design.getLaminates().isEmpty();
  }

  /** The designs that have, of which there must be one. */
  public static List<BladeDesign> described(Project project) {
    List<BladeDesign> designs = Blade.designs(project).stream().filter(Beam::isDescribed).toList();
    if (designs.isEmpty()) {
      throw new NotAssessedException("No turbine has a blade design with laminates.");
    }
    return designs;
  }

  private void addZone(LayupZone zone, double end, Polyline thickness) {
    double start = Inputs.number(zone, LAYUP_ZONE__START);
    if (end <= start) {
      throw new NotAssessedException(zone, "does not start before the next one");
    }
    Layup layup = Layup.of(zone, materials);
    for (double share : Polyline.grid(start, end, (int) Math.ceil(PIECES * (end - start)))) {
      double span = Math.min(share, LAST_SECTION) * planform.length();
      double chord = planform.chord().applyAsDouble(span);
      double depth = chord * Math.min(1, thickness.at(span));
      if (2 * Math.max(layup.shell().thickness(), layup.cap().thickness()) >= depth) {
        throw new NotAssessedException(
            zone,
            "has walls too thick for the blade, which is %s deep at a span of %s"
                .formatted(Figures.show(depth, "m"), Figures.show(span, "m")));
      }
      List<Wall> walls = layup.walls(chord, thickness.at(span));
      cuts.add(
          new Cut(
              share * planform.length(),
              planform.twist().applyAsDouble(span),
              zone,
              new Section(walls)));
    }
  }

  public List<Cut> cuts() {
    return Collections.unmodifiableList(cuts);
  }

  public Materials materials() {
    return materials;
  }

  Planform planform() {
    return planform;
  }

  /** In kg. */
  double mass() {
    return Arrays.stream(masses).sum();
  }

  /** The load of the blade's own mass in a field that is given by the distance from the shaft. */
  public List<Patch> inertia(DoubleFunction<Field> field) {
    List<Patch> patches = new ArrayList<>();
    for (int i = 0; i < masses.length; i++) {
      double from = cuts.get(i).span;
      double to = cuts.get(i + 1).span;
      if (to > from) {
        Field there = field.apply(hubRadius + (from + to) / 2);
        patches.add(
            new Patch(
                from,
                to,
                masses[i] * there.normal,
                masses[i] * there.driving,
                masses[i] * there.pull,
                0));
      }
    }
    return patches;
  }

  /** The air's load with the centrifugal force, which bends a blade that cones upwind downwind. */
  public List<Patch> running(Loads air, double speed) {
    double outwards = speed * speed * Math.cos(cone);
    List<Patch> patches =
        inertia(
            radius ->
                new Field(
                    outwards * radius * Math.sin(cone), 0, outwards * radius * Math.cos(cone)));
    patches.addAll(Patch.of(air));
    return patches;
  }

  /** Gravity on a blade at an azimuth from straight up, on a shaft whose upwind end is raised. */
  public static Field weight(double gravity, double tilt, double azimuth) {
    double inPlane = gravity * Math.cos(tilt);
    return new Field(
        gravity * Math.sin(tilt), inPlane * Math.sin(azimuth), -inPlane * Math.cos(azimuth));
  }

  /** The elastic twist towards feather, by span. */
  Polyline twist(List<Patch> loads, double pitch) {
    return integral(cut -> cut.strains(Resultant.outboard(cut.span, loads), pitch).twistRate());
  }

  /** How far the tip bends downwind, in m. */
  double tipDeflection(List<Patch> loads, double pitch) {
    double length = planform.length();
    return integral(
            cut ->
                cut.strains(Resultant.outboard(cut.span, loads), pitch).curvature(cut.twist + pitch)
                    * (length - cut.span))
        .at(length);
  }

  private Polyline integral(ToDoubleFunction<Cut> rate) {
    double[] spans = cuts.stream().mapToDouble(Cut::span).toArray();
    double[] rates = cuts.stream().mapToDouble(rate).toArray();
    double[] sums = new double[spans.length];
    for (int i = 1; i < spans.length; i++) {
      sums[i] = sums[i - 1] + (spans[i] - spans[i - 1]) * (rates[i] + rates[i - 1]) / 2;
    }
    return new Polyline(spans, sums);
  }
}
