package org.keelwind.core.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.keelwind.api.Analysis;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Result;
import org.keelwind.api.Rule;
import org.keelwind.model.KeelwindPackage;
import org.keelwind.model.Project;
import org.keelwind.model.Site;
import org.keelwind.model.internal.FowtResource;
import org.keelwind.model.internal.Watched;
import org.keelwind.testing.designs.Design;

class LiveChecksTest {
  private static final Rule RULE = new Rule("probe.rule", "", "", "");

  private record Kept(Supplier<Object> value) implements Lasting {}

  private final Design design = Design.bare();
  private Function<AnalysisContext, Object> body;
  private Object data = "unchanged";
  private boolean proceed = true;
  private int computed;

  private final Analysis probe =
      new Analysis() {
        @Override
        public List<Rule> rules() {
          return List.of(RULE);
        }

        @Override
        public Result run(AnalysisContext context) {
          String found = String.valueOf(body.apply(context));
          return Result.builder().check(RULE.on(context.project()).pass(found)).build();
        }
      };
  private final LiveChecks live =
      new LiveChecks(
          new PlugIns(
              List.of(new Contribution<>("probe", "probe", "test", () -> probe)),
              List.of(),
              List.of()));

  private String check() {
    Project copy = EcoreUtil.copy(design.project());
    new FowtResource(URI.createFileURI("/test.fowt")).getContents().add(copy);
    List<Outcome> early = new ArrayList<>();
    var outcomes =
        live.check(List.of(copy), data, (name, done) -> proceed, (file, found) -> early.add(found));
    live.checkTrailing(Progress.NONE);
    Outcome outcome = outcomes.values().iterator().next().get(0);
    assertEquals(outcome.broke() ? 0 : 1, early.size());
    return outcome.result().checks().get(0).message();
  }

  private static Site site(AnalysisContext context) {
    return context.project().getLayout().getSite();
  }

  private Object kept(AnalysisContext context, Supplier<Object> compute) {
    Supplier<Kept> make =
        () -> {
          computed++;
          Object value = compute.get();
          return new Kept(() -> value);
        };
    return context.shared(Kept.class, "key", make).value().get();
  }

  private void assertFollowsDepth() {
    assertEquals("200.0", check());
    design.site().setWaterDepth(90.0);
    assertEquals("90.0", check());
    design.site().setWaterDepth(null);
    assertEquals("null", check());
  }

  @Test
  void aValueIsComputedAgainOnlyIfWhatItReadHasChanged() {
    body = context -> kept(context, () -> site(context).getWaterDepth());
    check();
    design.site().setGravity(9.0);
    assertFollowsDepth();
    assertEquals(3, computed);
  }

  @Test
  void nothingOutlastsANewPartLinkIdOrDataFile() {
    body = context -> kept(context, () -> 1);
    check();
    for (Runnable change :
        List.<Runnable>of(
            () -> design.mass("lump", 1, 0),
            () -> design.layout().setDesignBasis(null),
            () -> design.site().setId("other"),
            () -> data = "changed")) {
      computed = 0;
      check();
      assertEquals(0, computed);
      change.run();
      check();
      assertEquals(1, computed);
    }
  }

  @Test
  void aLazyPartFollowsTheModelThoughItsHolderStaysAndItWasNotAskedForMeanwhile() {
    Function<AnalysisContext, Kept> holder =
        context ->
            context.shared(
                Kept.class,
                "holder",
                () -> new Kept(new Lazy<>(() -> site(context).getWaterDepth())));
    body = context -> holder.apply(context).value().get();
    assertEquals("200.0", check());
    design.site().setWaterDepth(90.0);
    body = holder::apply;
    check();
    body = context -> holder.apply(context).value().get();
    assertEquals("90.0", check());
  }

  @Test
  void aReadHiddenInAPlugInsOwnCacheIsNotMissed() {
    body =
        context -> {
          Supplier<Object> depth =
              () -> {
                @SuppressWarnings("unchecked")
                Map<String, Object> cache = context.shared(Map.class, "cache", HashMap::new);
                return cache.computeIfAbsent("depth", key -> site(context).getWaterDepth());
              };
          depth.get();
          return kept(context, depth);
        };
    assertFollowsDepth();
  }

  @Test
  void aReadOnAnotherThreadIsNotMissed() {
    body =
        context ->
            kept(
                context,
                () -> CompletableFuture.supplyAsync(() -> site(context).getWaterDepth()).join());
    assertFollowsDepth();
  }

  @Test
  void halfAValueFromACancelledRunIsNotKept() {
    body =
        context ->
            kept(
                context,
                () -> {
                  try {
                    proceed = computed > 1;
                    context.progress(0.5);
                    return "whole";
                  } catch (CancellationException e) {
                    return "half";
                  }
                });
    assertThrows(CancellationException.class, this::check);
    proceed = true;
    assertEquals("whole", check());
  }

  @Test
  void aValueFromAModelThatAnAnalysisChangedIsNotKept() {
    body =
        context -> {
          site(context).setWaterDepth(1.0);
          return kept(context, () -> site(context).getWaterDepth());
        };
    assertTrue(check().contains("changed the model"));
    body = context -> kept(context, () -> site(context).getWaterDepth());
    assertEquals("200.0", check());
  }

  @Test
  void everyAttributeOfTheModelReportsItsReads() {
    for (var classifier : KeelwindPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract()) {
        for (EAttribute attribute : type.getEAllAttributes()) {
          var object = (Watched) EcoreUtil.create(type);
          List<Integer> heard = new ArrayList<>();
          object.watch((owner, id) -> heard.add(id));
          List<Integer> own = List.of(type.getFeatureID(attribute));
          object.eGet(attribute);
          assertEquals(own, heard, attribute.getName());
          heard.clear();
          object.eIsSet(attribute);
          assertEquals(own, heard.stream().distinct().toList(), attribute.getName());
        }
      }
    }
  }
}
