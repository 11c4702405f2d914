package org.keelwind.campaign.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.Criterion.Standing;
import org.keelwind.api.Figures;
import org.keelwind.api.NotAssessedException;

/** The figures of Annex Q, and what they make of one section. */
record AnnexQ(AnalysisContext context) {
  private static final List<Criterion> LISTED = new ArrayList<>();

  private static final Criterion A_STATIC =
      add("load.a.static", "factor on G and Q in ULS (A)", 1.25, "", "Table Q.1");
  private static final Criterion A_WEATHER =
      add("load.a.environment", "factor on E in ULS (A)", 0.7, "", "Table Q.1");
  private static final Criterion B_WEATHER =
      add("load.b.environment", "factor on E in ULS (B)", 1.35, "", "Table Q.1");
  private static final Criterion LOW_PRESTRESS =
      add("load.prestress.low", "lower factor on prestress", 0.9, "", "Q.2.4");
  private static final Criterion HIGH_PRESTRESS =
      add("load.prestress.high", "upper factor on prestress", 1.1, "", "Q.2.4");
  private static final Criterion CONCRETE =
      add("material.concrete", "material factor of concrete", 1.5, "", "Table Q.2");
  private static final Criterion CONCRETE_ALS =
      add("material.concrete.als", "material factor of concrete in ALS", 1.2, "", "Table Q.2");
  private static final Criterion STEEL =
      add("material.steel", "material factor of reinforcement", 1.15, "", "Table Q.2");
  private static final Criterion STEEL_ALS =
      add("material.steel.als", "material factor of reinforcement in ALS", 1.1, "", "Table Q.2");
  private static final Criterion SHARE =
      add("zone.share", "compressed share of the wall", 0.25, "", "Q.3.3");
  private static final Criterion DEPTH =
      add("zone.depth", "least compression zone", 0.1, "m", "Q.3.3");
  private static final Criterion DEEP_DEPTH =
      add("zone.depth.deep", "least compression zone under high pressure", 0.2, "m", "Q.3.3");
  private static final Criterion HIGH_PRESSURE =
      add("zone.pressure", "high pressure difference", 150e3, "Pa", "Q.3.3");
  private static final Criterion WET_CRACK =
      add("crack.submerged", "crack width, submerged or internal", 0.4, "mm", "Table Q.3");
  private static final Criterion DRY_CRACK =
      add("crack.splash", "crack width in the splash zone or in air", 0.2, "mm", "Table Q.3");

  static final List<Criterion> CRITERIA = List.copyOf(LISTED);

  /**
   * One section under one rule.
   *
   * @param account follows the section's name in a sentence
   */
  record Finding(
      String section,
      double demand,
      double capacity,
      String unit,
      String account,
      List<Criterion> criteria) {
    double utilisation() {
      return demand == 0 ? 0 : demand / capacity;
    }
  }

  private static Criterion add(String id, String title, double value, String unit, String clause) {
    var criterion =
        new Criterion(
            "concrete." + id, title, value, unit, "IEC 61400-3-2, " + clause, Standing.TEXT);
    LISTED.add(criterion);
    return criterion;
  }

  /** Empty for a row that has no figure for it; likewise the others. */
  Optional<Finding> strength(ConcreteSection at) {
    if (!at.effects().given() && Double.isNaN(at.resistance())) {
      return Optional.empty();
    }
    require(at, at.effects().given(), "load effect");
    require(at, !Double.isNaN(at.resistance()), "resistance");
    require(at, at.steel().isPresent(), "material");
    boolean steel = at.steel().orElseThrow();
    Criterion material = context.criterion(steel ? STEEL : CONCRETE);
    Criterion heavy = context.criterion(A_STATIC);
    Criterion mild = context.criterion(A_WEATHER);
    Criterion storm = context.criterion(B_WEATHER);
    ConcreteSection.Effects of = at.effects();
    double still = of.permanent() + of.variable();
    List<Finding> all = new ArrayList<>();
    for (int weather = 0; weather <= 1; weather++) {
      double acting = weather * of.environmental();
      all.add(
          combined(
              at, "ULS (A)", heavy.value() * still + mild.value() * acting, material, heavy, mild));
      all.add(combined(at, "ULS (B)", still + storm.value() * acting, material, storm));
      if (of.accidental() != 0) {
        all.add(
            combined(
                at,
                "ALS",
                still + acting + of.accidental(),
                context.criterion(steel ? STEEL_ALS : CONCRETE_ALS)));
      }
    }
    return all.stream().max(Comparator.comparingDouble(Finding::utilisation));
  }

  private Finding combined(
      ConcreteSection at, String state, double effect, Criterion material, Criterion... factors) {
    Criterion low = context.criterion(LOW_PRESTRESS);
    Criterion high = context.criterion(HIGH_PRESTRESS);
    double rest = effect + at.effects().deformation();
    double prestress = at.effects().prestress();
    double design =
        Math.max(
            Math.abs(rest + low.value() * prestress), Math.abs(rest + high.value() * prestress));
    return new Finding(
        at.name(),
        design,
        at.resistance() / material.value(),
        "",
        "has a design effect of %s in %s, against a resistance of %s over %s"
            .formatted(
                Figures.show(design),
                state,
                Figures.show(at.resistance()),
                Figures.show(material.value())),
        Stream.concat(Stream.of(factors), Stream.of(low, high, material)).toList());
  }

  Optional<Finding> compressionZone(ConcreteSection at) {
    if (Double.isNaN(at.compressionZone()) && !(at.pressure() > 0)) {
      return Optional.empty();
    }
    require(at, !Double.isNaN(at.compressionZone()), "compression zone");
    require(at, !Double.isNaN(at.thickness()), "thickness");
    require(at, !Double.isNaN(at.pressure()), "pressure");
    Criterion share = context.criterion(SHARE);
    Criterion high = context.criterion(HIGH_PRESSURE);
    Criterion depth = context.criterion(at.pressure() < high.value() ? DEPTH : DEEP_DEPTH);
    double needed = rounded(Math.max(share.value() * at.thickness(), depth.value()));
    double given = rounded(at.compressionZone());
    return Optional.of(
        new Finding(
            at.name(),
            needed,
            given,
            "mm",
            "has a compression zone of %s, and needs %s at %s"
                .formatted(
                    Figures.show(given, "mm"),
                    Figures.show(needed, "mm"),
                    Figures.show(at.pressure(), "Pa")),
            List.of(share, depth, high)));
  }

  Optional<Finding> crackWidth(ConcreteSection at) {
    if (Double.isNaN(at.crackWidth())) {
      return Optional.empty();
    }
    require(at, at.zone().isPresent(), "zone");
    ConcreteSection.Zone zone = at.zone().orElseThrow();
    boolean wet = zone == ConcreteSection.Zone.SUBMERGED || zone == ConcreteSection.Zone.INTERNAL;
    Criterion limit = context.criterion(wet ? WET_CRACK : DRY_CRACK);
    double width = rounded(at.crackWidth());
    return Optional.of(
        new Finding(
            at.name(),
            width,
            limit.value(),
            "mm",
            "has cracks of %s in the %s zone, which allows %s"
                .formatted(
                    Figures.show(width, "mm"),
                    zone.name().toLowerCase(Locale.ROOT),
                    Figures.show(limit.value(), "mm")),
            List.of(limit)));
  }

  /** From m to mm, so that a figure right at its limit stays there. */
  private static double rounded(double length) {
    return Math.rint(1e12 * length) / 1e9;
  }

  private static void require(ConcreteSection at, boolean given, String what) {
    if (!given) {
      throw new NotAssessedException("Section '" + at.name() + "' has no " + what + ".");
    }
  }
}
