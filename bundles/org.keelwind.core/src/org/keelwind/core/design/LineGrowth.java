package org.keelwind.core.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.model.Site;
import org.keelwind.physics.line.LineProperties;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.mooring.MooringSolution;
import org.keelwind.physics.mooring.SegmentState;
import org.keelwind.physics.rigid.Pose;

/**
 * Marine growth on lines and cables (6.3.3.6).
 *
 * @param excessWeight of the growth in water, in N/m³
 * @param depth down to which it grows, in m
 * @param chainFactor how much more grows on a chain than on a rod of its bar's diameter
 */
public record LineGrowth(double thickness, double excessWeight, double depth, double chainFactor) {
  public static final Criterion CHAIN =
      new Criterion(
          "mooring.growth.chain",
          "factor on the marine growth of chain",
          2.0,
          "",
          "DNV-OS-E301, from memory",
          Criterion.Standing.UNVERIFIED);

  /** The volume diameter of a studless chain over its bar's. */
  private static final double CHAIN_VOLUME_DIAMETER = 1.8;

  private static final int PIECES = 100;

  /** Empty where the site states none. */
  public static Optional<LineGrowth> at(SiteModel model, AnalysisContext context) {
    Site site = model.site();
    double thickness = Inputs.number(site, Literals.SITE__MARINE_GROWTH_THICKNESS, 0);
    if (thickness == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new LineGrowth(
            thickness,
            (Inputs.number(site, Literals.SITE__MARINE_GROWTH_DENSITY) - model.waterDensity())
                * model.gravity(),
            Inputs.number(site, Literals.SITE__MARINE_GROWTH_DEPTH, Double.POSITIVE_INFINITY),
            context.criterion(CHAIN).value()));
  }

  /** The weight in water, in N/m, of a full ring of growth. */
  public double weightOn(LineSection section) {
    return excessWeight * areaOn(section);
  }

  /** The volume, in m³/m, of a full ring of growth. */
  public double areaOn(LineSection section) {
    double diameter =
        section.isChain()
            ? Inputs.number(
                section.type(),
                Literals.LINE_TYPE__DIAMETER,
                section.volumeDiameter() / CHAIN_VOLUME_DIAMETER)
            : section.volumeDiameter();
    return Math.PI * thickness * (diameter + thickness) * (section.isChain() ? chainFactor : 1);
  }

  /**
   * The network with growth. A segment stays uniform: what grows on it as it hangs clean at rest is
   * spread over its hanging length.
   */
  Mooring on(Mooring clean, Map<String, LineSection> sections) {
    MooringSolution rest = clean.solve(Pose.REST);
    List<org.keelwind.physics.mooring.Segment> grown = new ArrayList<>();
    for (var segment : clean.segments()) {
      LineProperties line = segment.line();
      double added =
          weightOn(Objects.requireNonNull(sections.get(segment.name())))
              * share(rest.segment(segment.name()));
      grown.add(
          new org.keelwind.physics.mooring.Segment(
              segment.name(),
              segment.nodeA(),
              segment.nodeB(),
              new LineProperties(
                  line.length(),
                  line.wetWeight() + added,
                  line.axialStiffness(),
                  line.friction())));
    }
    return new Mooring(clean.seabed(), clean.nodes(), grown);
  }

  /** The share of a full ring that a segment carries, from how it hangs clean at rest. */
  public double share(SegmentState state) {
    double length = state.segment().line().length();
    double covered = 0;
    for (int i = 0; i < PIECES; i++) {
      covered += state.pointAt((i + 0.5) * length / PIECES).z() >= -depth ? length / PIECES : 0;
    }
    return covered == 0 ? 0 : covered / Math.max(covered, length - state.laidLength());
  }
}
