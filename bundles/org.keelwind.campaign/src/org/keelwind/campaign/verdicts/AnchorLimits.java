package org.keelwind.campaign.verdicts;

import java.util.ArrayList;
import java.util.List;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.api.Rule;
import org.keelwind.campaign.summary.Names;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.model.Anchor;
import org.keelwind.model.AnchorType;
import org.keelwind.model.Elements;
import org.keelwind.model.KeelwindPackage.Literals;

/** The simulated loads on anchors, those of a line break among them (clause 11). */
record AnchorLimits(Holding holding) {
  static final Rule HOLDING =
      new Rule(
          "ultimate.anchor-holding",
          "11",
          "Simulated anchor holding",
          "Characteristic pull along the seabed ≤ horizontal capacity / safety factor. With a line breaking or lost, and in 500-year weather, the factor is that for a line lost.");
  static final Rule UPLIFT =
      new Rule(
          "ultimate.anchor-uplift",
          "11",
          "Simulated anchor uplift",
          "Characteristic pull away from the seabed ≤ uplift capacity / safety factor. A drag anchor takes none, but for a small share of its pull that is the ripple of a lumped line.");

  /** A pull under this, in N, is rounding. */
  private static final double NO_PULL = 1;

  List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    List<Anchor> all = holding.model().anchors();
    for (Anchor anchor : all) {
      List<Anchor> images = new Images(holding.plan()).of(anchor, all);
      limits.add(
          Limit.of(HOLDING, anchor, () -> images.stream().map(one -> pull(one, anchor)).toList()));
      limits.add(
          Limit.of(UPLIFT, anchor, () -> images.stream().map(one -> uplift(one, anchor)).toList()));
    }
    return limits;
  }

  private Limit.Part pull(Anchor image, Anchor anchor) {
    double capacity = Inputs.number(anchor, Literals.ANCHOR__HORIZONTAL_CAPACITY);
    MooringCriteria.Pair factors = MooringCriteria.holding(type(anchor));
    return new Limit.Part(
        Gauge.high(
            "pull on " + name(image, anchor), "N", Gauge.SUPPORT, Names.holding(number(image))),
        at -> Margin.of(at.value(), factors(at).ofAnchor(capacity, factors)));
  }

  private Limit.Part uplift(Anchor image, Anchor anchor) {
    String uplift = Names.uplift(number(image));
    if (type(anchor) != AnchorType.DRAG) {
      return new Limit.Part(
          Gauge.high("uplift of " + name(image, anchor), "N", Gauge.SUPPORT, uplift),
          at ->
              at.value() < NO_PULL
                  ? new Margin(0, 0, "N", "Nothing lifts it.", List.of(), List.of())
                  : Margin.of(
                      at.value(),
                      factors(at)
                          .ofAnchor(
                              Inputs.number(anchor, Literals.ANCHOR__UPLIFT_CAPACITY),
                              MooringCriteria.uplift(type(anchor)))));
    }
    String pull = Names.holding(number(image));
    Criterion ripple = holding.context().criterion(LimitCriteria.DRAG_UPLIFT);
    return new Limit.Part(
        Gauge.of(
            "uplift of " + name(image, anchor) + " over its largest pull",
            "",
            Gauge.SUPPORT,
            run ->
                run.high(uplift) < NO_PULL
                    ? 0
                    : run.high(uplift) / Math.max(NO_PULL, run.high(pull))),
        at ->
            new Margin(
                at.value(),
                ripple.value(),
                "",
                "A drag anchor takes no uplift.",
                List.of(ripple),
                List.of()));
  }

  private Factors factors(Reading at) {
    return holding.of(at.dlc());
  }

  private int number(Anchor anchor) {
    return holding.model().anchors().indexOf(anchor) + 1;
  }

  private static String name(Anchor image, Anchor anchor) {
    return "'" + Elements.label(image) + "'" + Holding.image(image, anchor);
  }

  private static AnchorType type(Anchor anchor) {
    return Inputs.required(anchor, Literals.ANCHOR__TYPE, AnchorType.class);
  }
}
