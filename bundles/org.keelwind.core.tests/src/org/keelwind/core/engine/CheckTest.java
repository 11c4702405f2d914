package org.keelwind.core.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Rule;
import org.keelwind.api.Verdict;
import org.keelwind.model.Site;
import org.keelwind.testing.designs.Design;

class CheckTest {
  private static final Rule RULE = new Rule("test.rule", "1", "Title", "Method");
  private final Site element = Design.bare().site();

  @ParameterizedTest
  @CsvSource({
    "1, 2, PASS",
    "2, 2, PASS",
    "2.0000001, 2, FAIL",
    "1, 0, FAIL",
    "NaN, 2, NOT_ASSESSED",
    "1, NaN, NOT_ASSESSED",
    "1, Infinity, NOT_ASSESSED",
    "-Infinity, 2, NOT_ASSESSED",
    "Infinity, 2, FAIL"
  })
  void onlyFiniteFiguresPass(double demand, double capacity, Verdict expected) {
    assertEquals(expected, RULE.on(element).compare(demand, capacity, "N").judge("").verdict());
    assertEquals(expected, RULE.on(element).compare(demand, capacity, "N").pass("").verdict());
  }

  @Test
  void aStrictLimitIsNotMetByEquality() {
    assertEquals(Verdict.FAIL, RULE.on(element).compare(0, 0, "m").judgeStrictly("").verdict());
  }

  @Test
  void aNanAmongTheInputsIsNoPass() {
    assertEquals(
        Verdict.NOT_ASSESSED, RULE.on(element).input("x", Double.NaN, "").pass("").verdict());
  }

  @Test
  void anUnverifiedCriterionShowsInTheMessage() {
    var guess = new Criterion("a", "factor", 1.2, "", "memory", Criterion.Standing.UNVERIFIED);
    Check check = RULE.on(element).using(guess).compare(1, 4, "N").judge("Fine.");
    assertEquals("Fine. [unverified: factor 1.2]", check.message());
    assertEquals(0.25, check.utilisation().orElseThrow());
  }
}
