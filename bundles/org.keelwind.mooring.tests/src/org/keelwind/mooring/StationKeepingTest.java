package org.keelwind.mooring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.mooring.Edits.anchor;
import static org.keelwind.mooring.Edits.type;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.ChainGrade;
import org.keelwind.model.ReturnPeriod;
import org.keelwind.testing.designs.Design;

class StationKeepingTest {

  private static void setLengths(Design design, double length) {
    design.mooring().getLines().forEach(line -> line.getSegments().get(0).setLength(length));
  }

  private static Arguments change(
      String example, String rule, Verdict verdict, String words, Consumer<Design> change) {
    return Arguments.of(example, rule, verdict, words, change);
  }

  static Stream<Arguments> failures() {
    return Stream.of(
        change("volturnus", "mooring.tension", Verdict.FAIL, "Tension", d -> setLengths(d, 795)),
        change(
            "volturnus",
            "mooring.tension",
            Verdict.FAIL,
            "overridden",
            d -> d.override("mooring.factor.intact", 6)),
        change(
            "volturnus",
            "mooring.tension",
            Verdict.FAIL,
            "Tension",
            d -> type(d).setCorrosionAllowance(0.08)),
        change(
            "volturnus",
            "mooring.tension.storm",
            Verdict.FAIL,
            "Tension",
            d -> d.extremes(ReturnPeriod.YEARS50).setCurrentSpeed(4.0)),
        change("volturnus", "mooring.uplift", Verdict.FAIL, "takes none", d -> setLengths(d, 795)),
        change(
            "volturnus",
            "mooring.holding",
            Verdict.FAIL,
            "along the seabed",
            d -> anchor(d).setHorizontalCapacity(4e6)),
        change(
            "volturnus",
            "mooring.offset",
            Verdict.FAIL,
            "Offset",
            d -> d.basis().setMaxOffset(20.0)),
        change(
            "tlp",
            "mooring.tension",
            Verdict.FAIL,
            "as its type states",
            d -> type(d).setAllowableTension(5e6)),
        change(
            "tlp", "mooring.uplift", Verdict.FAIL, "Uplift", d -> anchor(d).setUpliftCapacity(9e6)),
        change(
            "tlp",
            "mooring.taut",
            Verdict.FAIL,
            "slack",
            d -> d.mooring().getLines().get(0).getSegments().get(0).setLength(153.0)),
        change("oc4", "mooring.offset", Verdict.FAIL, "sinks", d -> d.mass("cargo", 2e7, -15)));
  }

  static Stream<Arguments> gaps() {
    return Stream.of(
        change(
            "oc4",
            "mooring.tension.operating",
            Verdict.NOT_ASSESSED,
            "no tidal current",
            d -> d.site().setTidalCurrent(null)),
        change(
            "oc4",
            "mooring.clearance.boundary",
            Verdict.NOT_ASSESSED,
            "no highest still water",
            d -> d.site().setHighestStillWater(null)),
        change(
            "oc4",
            "mooring.tension",
            Verdict.NOT_ASSESSED,
            "no grade",
            d -> type(d).setGrade(ChainGrade.UNSPECIFIED)),
        change(
            "oc4",
            "mooring.tension.storm",
            Verdict.NOT_ASSESSED,
            "no current speed",
            d -> d.extremes(ReturnPeriod.YEARS50).setCurrentSpeed(null)),
        change(
            "oc4",
            "mooring.tension",
            Verdict.NOT_ASSESSED,
            "has no turbine",
            d -> d.unit().setTurbine(null)),
        change(
            "oc4",
            "mooring.tension",
            Verdict.NOT_ASSESSED,
            "out of range",
            d -> setLengths(d, Double.NaN)),
        change(
            "oc4",
            "mooring.holding",
            Verdict.NOT_ASSESSED,
            "no horizontal capacity",
            d -> anchor(d).setHorizontalCapacity(null)),
        change(
            "oc4",
            "mooring.offset",
            Verdict.NOT_ASSESSED,
            "no max offset",
            d -> d.basis().setMaxOffset(null)),
        change(
            "tlp",
            "mooring.tension",
            Verdict.NOT_ASSESSED,
            "no lowest tide",
            d -> d.site().setLowestTide(null)));
  }

  @ParameterizedTest
  @MethodSource({"failures", "gaps"})
  void aPassEndsWhenTheDesignChanges(
      String example, String rule, Verdict verdict, String words, Consumer<Design> change) {
    Design design = Design.example(example);
    List<Check> before = Edits.unchanged(example, rule);
    assertEquals(
        List.of(Verdict.PASS),
        before.stream().map(Check::verdict).distinct().toList(),
        before::toString);
    assertTrue(
        before.stream().allMatch(check -> check.message().contains("Quasi-static screening")),
        before::toString);
    change.accept(design);
    Check after = design.worst(rule);
    assertEquals(verdict, after.verdict(), after::toString);
    assertTrue(after.message().contains(words), after::toString);
  }

  /** MoorPy gives 4014 kN under 2000 kN at the origin; thrust at the hub also tilts the floater. */
  @Test
  void tensionUnderRatedThrustIsNearMoorPysForThatForce() {
    Check check = Design.example("volturnus").worst("mooring.tension.operating");
    double load =
        check.inputs().stream()
            .filter(input -> input.key().equals("horizontal load"))
            .findFirst()
            .orElseThrow()
            .number();
    double expected = 4014e3 + (5857e3 - 4014e3) * (load - 2e6) / 2e6;
    assertEquals(expected, check.demand().orElseThrow(), 0.04 * expected);
  }
}
