package org.keelwind.core.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Check;
import org.keelwind.api.Criterion;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.model.KeelwindPackage.Literals;
import org.keelwind.testing.designs.Design;

class RunTest {
  private static final Criterion LIMIT =
      new Criterion("test.limit", "depth limit", 300, "m", "a test", Criterion.Standing.TEXT);

  private final Design design = Design.bare();
  private final List<Contribution<Analysis>> installed = new ArrayList<>();

  private record Scripted(
      Rule rule, List<String> requires, BiFunction<AnalysisContext, Check.Builder, Check> body)
      implements Analysis {
    @Override
    public List<Rule> rules() {
      return List.of(rule);
    }

    @Override
    public Result run(AnalysisContext context) {
      Check check = body.apply(context, rule.on(context.project()));
      return check == null ? Result.builder().build() : Result.builder().check(check).build();
    }
  }

  private void install(
      String id, BiFunction<AnalysisContext, Check.Builder, Check> body, String... requires) {
    var analysis = new Scripted(new Rule(id + ".rule", "", "", ""), List.of(requires), body);
    installed.add(new Contribution<>(id, id, "acme." + id, () -> analysis));
  }

  private void installDepthCheck() {
    install(
        "depth",
        (context, check) -> {
          Criterion limit = context.criterion(LIMIT);
          return check
              .using(limit)
              .compare(Inputs.number(design.site(), Literals.SITE__WATER_DEPTH), limit.value(), "m")
              .judge("Depth.");
        });
  }

  private List<Outcome> check(Progress progress, String... only) {
    var plugIns = new PlugIns(installed, List.of(), List.of());
    try (Run run = new Run(plugIns, design.project(), progress)) {
      return run.check(RuleSelection.of(List.of(only), plugIns));
    }
  }

  private List<String> verdicts(String... only) {
    return check(Progress.NONE, only).stream()
        .flatMap(outcome -> outcome.result().checks().stream())
        .map(check -> check.rule().id() + " " + check.verdict().key())
        .toList();
  }

  private String firstMessage() {
    return check(Progress.NONE).get(0).result().checks().get(0).message();
  }

  static Stream<Runnable> faults() {
    return Stream.of(
        () -> {
          throw new IllegalStateException("boom");
        },
        () -> {
          throw new NoClassDefFoundError("boom");
        },
        () -> {
          throw new StackOverflowError("boom");
        },
        () -> {
          throw new CancellationException("boom");
        });
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aPlugInThatThrowsIsAFindingAndTheOthersStillRun(Runnable fault) {
    install(
        "bad",
        (context, check) -> {
          fault.run();
          return check.pass("");
        });
    installDepthCheck();
    assertEquals(
        List.of("keelwind.fault not-assessed", "bad.rule not-assessed", "depth.rule pass"),
        verdicts());
    assertTrue(firstMessage().contains("acme") && firstMessage().contains("boom"), firstMessage());
    assertTrue(check(Progress.NONE).get(0).broke());
  }

  @Test
  void aPlugInThatCannotBeLoadedIsAFinding() {
    installed.add(
        new Contribution<>(
            "gone",
            "gone",
            "acme",
            () -> (Analysis) Class.forName("no.Such").getConstructor().newInstance()));
    installDepthCheck();
    assertEquals(List.of("keelwind.fault not-assessed", "depth.rule pass"), verdicts());
  }

  @Test
  void whatAPlugInChangesIsUndoneBeforeTheNextRuns() {
    design.site().setWaterDepth(400.0);
    install(
        "meddler",
        (context, check) -> {
          design.site().setWaterDepth(1.0);
          return check.pass("");
        });
    installDepthCheck();
    assertEquals(
        List.of("keelwind.fault not-assessed", "meddler.rule not-assessed", "depth.rule fail"),
        verdicts());
    assertEquals(400, design.site().getWaterDepth());
  }

  @Test
  void aChangeThatIsTakenBackIsStillAFault() {
    install(
        "meddler",
        (context, check) -> {
          design.site().setWaterDepth(1.0);
          design.site().setWaterDepth(200.0);
          return check.pass("");
        });
    assertEquals(List.of("keelwind.fault not-assessed", "meddler.rule not-assessed"), verdicts());
  }

  @Test
  void aRuleWithoutAVerdictIsNotAssessed() {
    install("silent", (context, check) -> null);
    assertEquals(List.of("silent.rule not-assessed"), verdicts());
  }

  @Test
  void anUnsetOrOutOfRangeInputIsNamed() {
    installDepthCheck();
    design.site().setWaterDepth(null);
    assertEquals("The site 'site' has no water depth.", firstMessage());
    design.site().setWaterDepth(-5.0);
    assertEquals(List.of("depth.rule not-assessed"), verdicts());
    assertTrue(firstMessage().contains("-5 m; expected above 0"), firstMessage());
  }

  @Test
  void anOverrideChangesTheVerdictAndSaysSo() {
    installDepthCheck();
    design.override("test.limit", 150);
    assertEquals(List.of("depth.rule fail"), verdicts());
    assertEquals("Depth. [overridden: depth limit 150 m] [source: a test]", firstMessage());
  }

  @Test
  void aRequiredAnalysisRunsOnce() {
    var runs = new AtomicInteger();
    install(
        "user",
        (context, check) -> check.pass("saw " + context.result("base").checks().size()),
        "base");
    install("base", (context, check) -> check.pass("run " + runs.incrementAndGet()));
    assertEquals("saw 1", firstMessage());
    assertEquals(1, runs.get());
  }

  @Test
  void analysesThatRequireEachOtherDoNotPass() {
    install("a", (context, check) -> check.pass("" + context.result("b")), "b");
    install("b", (context, check) -> check.pass("" + context.result("a")), "a");
    assertEquals(
        List.of(
            "keelwind.fault not-assessed",
            "a.rule not-assessed",
            "keelwind.fault not-assessed",
            "b.rule not-assessed"),
        verdicts());
  }

  @Test
  void onlySelectsAndRefusesWhatSelectsNothing() {
    installDepthCheck();
    install("other", (context, check) -> check.fail(""));
    assertEquals(List.of("depth.rule pass"), verdicts("depth"));
    assertEquals(List.of("other.rule fail"), verdicts("other.rule"));
    assertThrows(UsageException.class, () -> verdicts("dept"));
  }

  @Test
  void aCancelledRunGivesNoResults() {
    install(
        "long",
        (context, check) -> {
          context.progress(0.5);
          return check.pass("");
        });
    assertThrows(CancellationException.class, () -> check((analysis, done) -> done < 0.5));
  }
}
