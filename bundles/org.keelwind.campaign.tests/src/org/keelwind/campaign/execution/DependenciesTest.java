package org.keelwind.campaign.execution;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.AnalysisContext;
import org.keelwind.api.Criterion;
import org.keelwind.api.NotAssessedException;
import org.keelwind.campaign.plan.PlannedRun;
import org.keelwind.campaign.store.RunKeys;
import org.keelwind.campaign.store.Store;
import org.keelwind.campaign.summary.RunSummary;
import org.keelwind.core.design.Farm;
import org.keelwind.core.design.Fouling;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.engine.Memo;
import org.keelwind.core.scenario.Event;
import org.keelwind.core.scenario.Operation.State;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.steady.Windage;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Quantity;
import org.keelwind.model.Series;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.designs.Design;

/** What a key leaves out must not change the result. */
class DependenciesTest {
  private static final PlannedRun PRODUCING = Runs.of("producing", Runs.weather(State.PRODUCING));
  private static final PlannedRun IDLING = Runs.of("idling", Runs.weather(State.IDLING));

  /** Attributes are edited in a random order, and each edit stays if the key does. */
  @ParameterizedTest
  @CsvSource({"volturnus,PRODUCING,true,1", "oc4,IDLING,false,2", "tlp,PARKED,true,3"})
  void editsThatKeepTheKeyKeepTheResult(String example, State state, boolean damaged, long seed)
      throws IOException {
    Design design = Design.example(example);
    PlannedRun run = Runs.of("run", damaged ? damaged(design, state) : Runs.weather(state));
    String key = key(design, run);
    byte[] before = numbers(design, run);
    var random = new Random(seed);
    List<EObject> elements = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(ProjectFiles.withLinked(design.project()))
        .forEachRemaining(elements::add);
    Collections.shuffle(elements, random);
    Set<EAttribute> counted = new HashSet<>();
    AnalysisContext context = design.inRun(same -> same);
    UnitModel unit = design.inRun(Farm::chosen);
    int kept = 0;
    for (EObject element : elements) {
      for (EAttribute attribute : element.eClass().getEAllAttributes()) {
        if (attribute.isMany() || counted.contains(attribute)) {
          continue;
        }
        Object old = element.eIsSet(attribute) ? element.eGet(attribute) : null;
        element.eSet(attribute, inRange(attribute, element.eGet(attribute), random));
        if (hasKey(key, () -> new RunKeys(context, unit).of(run))) {
          kept++;
        } else {
          counted.add(attribute);
          restore(element, attribute, old);
        }
      }
    }
    assertTrue(kept > 300 && counted.size() > 100, kept + " kept, " + counted.size() + " count");
    assertEquals(key, key(design, run));
    assertArrayEquals(before, numbers(design, run));
  }

  /** A model that gives no key finds no stored result either. */
  private static boolean hasKey(String key, Supplier<String> found) {
    try {
      return key.equals(found.get());
    } catch (NotAssessedException e) {
      return false;
    }
  }

  private static void restore(EObject element, EAttribute attribute, Object old) {
    if (old == null) {
      element.eUnset(attribute);
    } else {
      element.eSet(attribute, old);
    }
  }

  private static Scenario damaged(Design design, State state) {
    Scenario plain = Runs.weather(state);
    String compartment = design.floater().getCompartments().get(0).getId();
    return new Scenario(
        plain.duration(),
        plain.seed(),
        plain.wind(),
        plain.sea(),
        plain.operation(),
        List.of(
            new Event.LineBreak(1, 1),
            new Event.Flooding(1, compartment),
            new Event.OfTurbine(2, Event.Kind.EMERGENCY_STOP, 0)),
        Fouling.GROWN,
        plain.start(),
        plain.fidelity());
  }

  private static Object inRange(EAttribute attribute, Object old, Random random) {
    Optional<Quantity> range = Quantity.of(attribute);
    return Stream.generate(() -> other(attribute, old, random))
        .limit(50_000) // gravity has a narrow range
        .filter(value -> range.flatMap(known -> known.objection(value)).isEmpty())
        .findFirst()
        .orElseThrow(() -> new AssertionError("no other value for " + attribute.getName()));
  }

  private static Object other(EAttribute attribute, Object old, Random random) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    double factor = random.nextDouble(0.7, 1.3);
    double fresh = Math.pow(10, random.nextDouble(-3, 4));
    if (attribute.getEType() instanceof EEnum choices) {
      var others = choices.getELiterals().stream().filter(one -> one.getInstance() != old).toList();
      return others.get(random.nextInt(others.size())).getInstance();
    } else if (type == Double.class) {
      return old == null || (Double) old == 0 ? fresh : factor * (Double) old;
    } else if (type == Series.class) {
      double[] values = old == null ? new double[] {fresh, 1.1 * fresh} : ((Series) old).toArray();
      return Series.of(DoubleStream.of(values).map(value -> factor * value).toArray());
    } else if (type == Integer.class) {
      return old == null ? 1 : (Integer) old + 1;
    }
    return type == Boolean.class ? !Boolean.TRUE.equals(old) : "t" + random.nextInt(1 << 30);
  }

  @Test
  void strengthsCriteriaNamesAndPlacesOnALevelSeabedRerunNothing() {
    Design design = Design.example("volturnus");
    String key = key(design, PRODUCING);
    design.mooring().getLines().get(0).getSegments().get(0).getType().setBreakingStrength(1e7);
    design.turbine().getTower().setYieldStrength(2e8);
    design.override("campaign.factor-normal", 2);
    design.floater().setName("other");
    design.unit().setX(123.0);
    assertEquals(key, key(design, PRODUCING));
    design.site().setSeabedSlope(0.001);
    design.site().setSeabedDeepensTowards(0.0);
    String sloping = key(design, PRODUCING);
    design.unit().setX(124.0);
    assertEquals(3, Set.of(key, sloping, key(design, PRODUCING)).size());
  }

  @Test
  void aGainRerunsProductionOnly() {
    Design design = Design.example("volturnus");
    String producing = key(design, PRODUCING);
    String idling = key(design, IDLING);
    design.turbine().getController().setFloatingFeedbackGain(-1.0);
    assertNotEquals(producing, key(design, PRODUCING));
    assertEquals(idling, key(design, IDLING));
  }

  @Test
  void whereALineIsTiedCounts() {
    Design design = Design.example("volturnus");
    String key = key(design, IDLING);
    var lines = design.mooring().getLines();
    lines.get(0).setTo(lines.get(1).getTo());
    assertNotEquals(key, key(design, IDLING));
  }

  @Test
  void aCriterionIsInTheKeyOrOutOfTheSimulatorsReach() {
    Design design = Design.example("volturnus");
    String key = key(design, IDLING);
    design.override(Windage.CYLINDER.id(), 0.123);
    assertNotEquals(key, key(design, IDLING));
    var other = new Criterion("other", "other", 1, "", "", Criterion.Standing.TEXT);
    design.inRun(
        context ->
            assertThrows(
                IllegalStateException.class,
                () -> new SolverContext(context, new Memo()).criterion(other)));
  }

  @Test
  void aDataFileCountsByItsContent(@TempDir Path folder) throws IOException {
    Design design = Design.example("volturnus");
    var flow = KeelwindFactory.eINSTANCE.createPotentialFlow();
    design.floater().setCoefficients(flow);
    flow.setFiles(folder.resolve("hull").toString());
    Files.writeString(folder.resolve("hull.1"), "1");
    String key = key(design, IDLING);
    Files.move(folder.resolve("hull.1"), folder.resolve("moved.1"));
    flow.setFiles(folder.resolve("moved").toString());
    assertEquals(key, key(design, IDLING));
    Files.writeString(folder.resolve("moved.1"), "2");
    String edited = key(design, IDLING);
    RunKeys keys = design.inRun(context -> new RunKeys(context, Farm.chosen(context)));
    keys.of(IDLING);
    Files.writeString(folder.resolve("moved.12d"), "3");
    assertEquals(3, Set.of(key, edited, key(design, IDLING)).size());
    assertThrows(InputException.class, keys::requireSameFiles);
  }

  private static String key(Design design, PlannedRun run) {
    return design.inRun(context -> new RunKeys(context, Farm.chosen(context)).of(run));
  }

  /** Without the notes, which quote names. */
  private static byte[] numbers(Design design, PlannedRun run) throws IOException {
    Store.Entry entry =
        design.inRun(
            context -> {
              try {
                return new Solver(context).solve(0, run, Optional.empty(), share -> {});
              } catch (InputException e) {
                throw new AssertionError(e);
              }
            });
    assertEquals("", entry.failure());
    RunSummary whole = RunSummary.fromBytes(entry.summary());
    return new RunSummary(
            whole.duration(),
            whole.channels(),
            whole.cycles(),
            whole.peaks(),
            whole.intact(),
            List.of(),
            whole.failure())
        .toBytes();
  }
}
