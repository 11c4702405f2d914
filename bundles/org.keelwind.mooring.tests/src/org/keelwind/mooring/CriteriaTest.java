package org.keelwind.mooring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.mooring.Edits.anchor;
import static org.keelwind.mooring.Edits.cable;
import static org.keelwind.mooring.Edits.cableType;
import static org.keelwind.mooring.Edits.type;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.core.design.LineSection;
import org.keelwind.core.holding.Factors;
import org.keelwind.core.holding.MooringCriteria;
import org.keelwind.model.AnchorType;
import org.keelwind.model.Closure;
import org.keelwind.model.MooringRules;
import org.keelwind.model.Opening;
import org.keelwind.model.ZoneKind;
import org.keelwind.testing.designs.Design;

/** A design on each side of every rule that the loss of a line, the plan and the cable bring. */
class CriteriaTest {
  private static final Consumer<Design> AS_IT_IS = design -> {};

  private static Arguments sides(
      String example, String rule, String words, Consumer<Design> good, Consumer<Design> bad) {
    return Arguments.of(example, rule, words, good, bad);
  }

  private static void onlyBoundary(Design design, double half) {
    design.layout().getZones().clear();
    design.layout().getUnits().retainAll(List.of(design.unit()));
    Edits.zone(design, ZoneKind.BOUNDARY, 0, 0, half);
  }

  private static void anchorsTogether(Design design) {
    design.layout().getUnits().retainAll(List.copyOf(design.layout().getUnits().subList(0, 2)));
    Edits.place(design, 1, 2 * anchor(design).getX() - 5, 0);
    design.layout().getUnits().get(1).setOrientation(Math.PI);
  }

  private static void vent(Design design, double z) {
    Opening vent = Design.named(Edits.MAKE.createOpening(), "test-vent");
    vent.setClosure(Closure.WEATHERTIGHT);
    vent.setX(-30.0);
    vent.setY(0.0);
    vent.setZ(z);
    design.floater().getOpenings().add(vent);
  }

  static Stream<Arguments> damaged() {
    return Stream.of(
        sides(
            "oc4",
            "redundancy.rest",
            "drifts away",
            AS_IT_IS,
            d -> d.mooring().getLines().retainAll(List.of(Edits.line(d)))),
        sides(
            "oc4",
            "redundancy.tension",
            "over 1.18",
            d -> type(d).setBreakingStrength(1.6e6),
            d -> type(d).setBreakingStrength(1.3e6)),
        sides(
            "oc4",
            "redundancy.progressive",
            "In turn break",
            d -> type(d).setBreakingStrength(1.3e6),
            d -> type(d).setBreakingStrength(1e6)),
        sides(
            "oc4",
            "redundancy.holding",
            "over 1.2",
            d -> anchor(d).setHorizontalCapacity(1.4e6),
            d -> anchor(d).setHorizontalCapacity(1e6)),
        sides("oc4", "redundancy.tilt", "Tilt", AS_IT_IS, d -> d.override("redundancy.tilt", 4)),
        sides("oc4", "redundancy.tilt", "under water", d -> vent(d, 8), d -> vent(d, 1)),
        sides(
            "oc4",
            "redundancy.offset",
            "Offset",
            d -> d.basis().setMaxDamagedOffset(850.0),
            d -> d.basis().setMaxDamagedOffset(700.0)),
        sides(
            "oc4",
            "redundancy.rope",
            "on the seabed",
            d -> Edits.rope(d, 100),
            d -> Edits.rope(d, 250)));
  }

  static Stream<Arguments> onThePlan() {
    return Stream.of(
        sides(
            "oc4",
            "redundancy.clearance.neighbours",
            "'unit-2'",
            AS_IT_IS,
            d -> Edits.place(d, 1, 900, 0)),
        sides(
            "oc4",
            "redundancy.clearance.lines",
            "'line-2' of 'unit-2'",
            AS_IT_IS,
            d -> Edits.place(d, 1, 1600, 0)),
        // Far from the station and from every drifted position, but on the way between them.
        sides(
            "oc4",
            "redundancy.clearance.zones",
            "can reach 'square'",
            d -> Edits.zone(d, ZoneKind.EXCLUSION, -800, -800, 5),
            d -> Edits.zone(d, ZoneKind.EXCLUSION, 400, 0, 5)),
        sides(
            "oc4",
            "redundancy.clearance.zones",
            "The line 'line-2' can reach",
            AS_IT_IS,
            d -> Edits.zone(d, ZoneKind.EXCLUSION, -700, 100, 5)),
        sides(
            "oc4",
            "redundancy.clearance.boundary",
            "edge of 'square'",
            d -> onlyBoundary(d, 950),
            d -> onlyBoundary(d, 800)));
  }

  static Stream<Arguments> anchorsTendonsAndCable() {
    return Stream.of(
        sides(
            "volturnus",
            "redundancy.direction",
            "The pull turns",
            d -> d.override("anchor.pull-angle", 90),
            AS_IT_IS),
        sides(
            "tlp",
            "redundancy.tension",
            "as its type states",
            AS_IT_IS,
            d -> type(d).setAllowableTension(7e6)),
        sides(
            "tlp",
            "redundancy.uplift",
            "over 1.5",
            AS_IT_IS,
            d -> anchor(d).setUpliftCapacity(1e7)),
        sides("tlp", "redundancy.taut", "slack", AS_IT_IS, d -> d.mooring().getLines().remove(1)),
        sides(
            "tlp",
            "redundancy.cable.tension",
            "Tension",
            AS_IT_IS,
            d -> cableType(d, 2).setAllowableTension(3e4)),
        sides(
            "tlp",
            "redundancy.cable.bend",
            "Bend radius",
            AS_IT_IS,
            d -> cableType(d, 1).setMinBendRadius(25.0)),
        sides(
            "tlp", "redundancy.cable.clash", "'hull'", AS_IT_IS, d -> cable(d).setHangOffZ(-20.0)));
  }

  static Stream<Arguments> intact() {
    return Stream.of(
        sides(
            "oc4",
            "mooring.rope",
            "on the seabed",
            d -> Edits.rope(d, 100),
            d -> Edits.rope(d, 700)),
        sides(
            "oc4",
            "mooring.clearance.neighbours",
            "'unit-2'",
            AS_IT_IS,
            d -> Edits.place(d, 1, 150, 0)),
        sides(
            "oc4",
            "mooring.clearance.lines",
            "of 'unit-2'",
            AS_IT_IS,
            d -> Edits.place(d, 1, 700, 0)),
        // The hulls are far from each other's lines, but two anchors lie 5 m apart.
        sides(
            "oc4",
            "mooring.clearance.lines",
            "The line 'line-",
            AS_IT_IS,
            CriteriaTest::anchorsTogether),
        sides(
            "oc4",
            "mooring.clearance.zones",
            "'square'",
            d -> Edits.zone(d, ZoneKind.EXCLUSION, 150, 0, 5),
            d -> Edits.zone(d, ZoneKind.EXCLUSION, 80, 0, 5)),
        sides(
            "oc4",
            "mooring.clearance.boundary",
            "'square'",
            d -> onlyBoundary(d, 850),
            d -> onlyBoundary(d, 845)));
  }

  static Stream<Arguments> intactCable() {
    return Stream.of(
        sides(
            "volturnus",
            "cable.tension",
            "overgrown",
            AS_IT_IS,
            d -> cableType(d, 2).setAllowableTension(4e4)),
        sides(
            "volturnus",
            "cable.bend",
            "Bend radius",
            AS_IT_IS,
            d -> cableType(d, 1).setMinBendRadius(30.0)),
        sides("volturnus", "cable.clash", "'line-1'", AS_IT_IS, d -> cable(d).setSeabedX(-260.0)),
        sides(
            "volturnus",
            "cable.clash",
            "the surface",
            AS_IT_IS,
            d -> {
              cableType(d, 1).setVolumeDiameter(0.9);
              cable(d).getSegments().get(0).setLength(260.0);
            }));
  }

  @ParameterizedTest
  @MethodSource({"damaged", "onThePlan", "anchorsTendonsAndCable", "intact", "intactCable"})
  void oneDesignPassesAndOneFails(
      String example, String rule, String words, Consumer<Design> good, Consumer<Design> bad) {
    Design sound = Edits.claimed(example);
    good.accept(sound);
    List<Check> before = good == AS_IT_IS ? Edits.unchanged(example, rule) : sound.checks(rule);
    assertTrue(
        before.stream().anyMatch(check -> check.verdict() == Verdict.PASS), before::toString);
    assertTrue(
        before.stream().allMatch(check -> check.verdict() == Verdict.PASS), before::toString);
    Design faulty = Edits.claimed(example);
    bad.accept(faulty);
    Check after = faulty.worst(rule);
    assertEquals(Verdict.FAIL, after.verdict(), after::toString);
    assertTrue(after.message().contains(words), after::toString);
  }

  @ParameterizedTest
  @CsvSource({"drag, 1.5, 1.0", "plate, 2.0, 1.5", "pile, 1.6, 1.2", "gravity, 1.6, 1.2"})
  void anAnchorTakesTheFactorOfItsTypeAndState(String type, double intact, double damaged) {
    Design design = Design.bare();
    MooringCriteria.Pair factors = MooringCriteria.holding(AnchorType.get(type));
    Function<Factors.State, Double> allowed =
        state -> design.inRun(context -> new Factors(context, state).ofAnchor(6e6, factors).load());
    assertEquals(6e6 / intact, allowed.apply(Factors.State.REDUNDANT), 1e-6);
    assertEquals(6e6 / intact / 1.2, allowed.apply(Factors.State.NON_REDUNDANT), 1e-6);
    assertEquals(6e6 / damaged, allowed.apply(Factors.State.DAMAGED), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "REDUNDANT, , 2.0, lacks",
    "NON_REDUNDANT, , 2.4, lacks",
    "DAMAGED, , 1.18, lacks",
    "REDUNDANT, 0, 2.0, governs",
    "REDUNDANT, 1, 3.2105, stated share",
    "UNKNOWN, 1, 3.8947, not shown",
    "DAMAGED, 1, 2.2105, stated share"
  })
  void dnvIsNeverEasierThanIso(Factors.State state, Double share, double factor, String words) {
    Design design = Design.example("oc4");
    design.basis().setMooringRules(MooringRules.DNV_ST0119);
    design.basis().setDynamicTensionShare(share);
    type(design).setBreakingStrength(1e7);
    Factors.Allowance allowed =
        design.inRun(context -> new Factors(context, state).ofLine(new LineSection(type(design))));
    assertEquals(factor, 1e7 / allowed.load(), 1e-4);
    assertTrue(allowed.account().contains(words), allowed::account);
  }
}
