package org.keelwind.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.Check;
import org.keelwind.core.engine.LiveChecks;
import org.keelwind.core.engine.Outcome;
import org.keelwind.core.engine.Pace;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.engine.Progress;
import org.keelwind.core.engine.RuleSelection;
import org.keelwind.core.engine.Run;
import org.keelwind.core.input.DataStamps;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.Project;
import org.keelwind.model.Series;
import org.keelwind.model.Unit;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.model.internal.FowtResource;
import org.keelwind.testing.Checkout;

/** After any edits, live checks equal a fresh run's to the last digit. */
class LiveChecksPropertyTest {
  private static final int STEPS = Integer.getInteger("keelwind.live.steps", 6);
  private static final long SEED = Long.getLong("keelwind.live.seed", 5);

  private record Slot(EObject owner, EAttribute attribute) {}

  private final PlugIns plugIns = PlugIns.installed();
  private final LiveChecks live = new LiveChecks(plugIns);
  private final Random random = new Random(SEED);
  private final Deque<Runnable> undo = new ArrayDeque<>();
  private final List<String> history = new ArrayList<>();
  @TempDir Path folder;
  private Project project;

  private void open(String example) throws IOException, InputException {
    try (Stream<Path> files = Files.list(Checkout.path("examples/" + example))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName().toString()));
      }
    }
    project = ProjectFiles.load(folder.resolve(example + ".fowt"));
  }

  @Test
  void randomEditsOfTwoSemiSubmersibles() throws Exception {
    open("volturnus");
    Unit second = EcoreUtil.copy(project.getLayout().getUnits().get(0));
    second.setId("second");
    second.setX(1500.0);
    project.getLayout().getUnits().add(second);
    editAtRandom();
  }

  @Test
  void randomEditsOfATensionLegPlatform() throws Exception {
    open("tlp");
    editAtRandom();
  }

  @Test
  void changedDataFiles() throws Exception {
    open("tlp");
    var flow = KeelwindFactory.eINSTANCE.createPotentialFlow();
    flow.setFiles("hull");
    project.getLayout().getUnits().get(0).getFloater().setCoefficients(flow);
    List<String> before = assertSameAsFresh();
    Files.writeString(folder.resolve("HULL.12d"), "no coefficients");
    List<String> unreadable = assertSameAsFresh();
    assertNotEquals(before, unreadable);
    Path traffic = folder.resolve("synthetic-traffic.csv");
    Files.write(traffic, Files.readAllLines(traffic).subList(0, 60));
    assertNotEquals(unreadable, assertSameAsFresh());
  }

  /** The sweeps report their progress often, so few reports mean that they were not repeated. */
  @Test
  void movingAUnitRepeatsNoSweep() throws Exception {
    open("volturnus");
    var reports = new AtomicInteger();
    Progress counting = (analysis, done) -> reports.incrementAndGet() > 0;
    check(counting);
    int first = reports.getAndSet(0);
    project.getLayout().getUnits().get(0).setX(12.0);
    check(counting);
    assertTrue(reports.get() < first / 5, reports + " reports after " + first);
  }

  private void editAtRandom() {
    assertSameAsFresh();
    for (int step = 0; step < STEPS; step++) {
      while (!undo.isEmpty() && random.nextInt(4) > 0) {
        undo.pop().run();
        history.add("undo");
      }
      edit();
      if (random.nextInt(4) == 0) {
        checkUntil(random.nextInt(200));
        edit();
      }
      assertSameAsFresh();
    }
  }

  private void checkUntil(int reports) {
    var left = new AtomicInteger(reports);
    try {
      check((analysis, done) -> left.decrementAndGet() > 0);
    } catch (CancellationException e) {
      history.add("cancel");
    }
  }

  /** Each attribute of the metamodel is as likely as another, however many elements have it. */
  private void edit() {
    Map<EAttribute, List<Slot>> slots = new LinkedHashMap<>();
    EcoreUtil.<EObject>getAllContents(ProjectFiles.withLinked(project))
        .forEachRemaining(
            owner ->
                owner.eClass().getEAllAttributes().stream()
                    .filter(
                        attribute ->
                            !attribute.isMany()
                                && attribute.getEType().getInstanceClass() != String.class)
                    .filter(attribute -> owner.eIsSet(attribute) || random.nextInt(4) == 0)
                    .forEach(
                        attribute ->
                            slots
                                .computeIfAbsent(attribute, absent -> new ArrayList<>())
                                .add(new Slot(owner, attribute))));
    Slot slot = any(any(List.copyOf(slots.values())));
    Object old = slot.owner.eGet(slot.attribute);
    Object value = other(slot.attribute, old);
    undo.push(() -> slot.owner.eSet(slot.attribute, old));
    slot.owner.eSet(slot.attribute, value);
    history.add(slot.owner.eClass().getName() + "." + slot.attribute.getName() + " = " + value);
  }

  private Object other(EAttribute attribute, Object old) {
    double factor = 0.85 + 0.3 * random.nextDouble();
    if (attribute.getEType() instanceof EEnum choices) {
      return any(choices.getELiterals()).getInstance();
    }
    if (old != null && random.nextInt(8) == 0) {
      return null;
    }
    if (old instanceof Series series) {
      return Series.of(Arrays.stream(series.toArray()).map(entry -> entry * factor).toArray());
    }
    return switch (attribute.getEType().getInstanceClass().getSimpleName()) {
      case "Double" -> old instanceof Double number && number != 0 ? number * factor : factor / 50;
      case "Integer" -> old instanceof Integer number ? number + 1 : 2;
      case "Boolean" -> !Boolean.TRUE.equals(old);
      default -> null;
    };
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private List<String> assertSameAsFresh() {
    List<String> found = describe(check(Progress.NONE));
    try (Run run = new Run(plugIns, copy(), Progress.NONE)) {
      assertIterableEquals(
          describe(
              Stream.of(Pace.QUICK, Pace.TRAILING)
                  .flatMap(pace -> run.check(RuleSelection.ALL, pace::includes).stream())
                  .toList()),
          found,
          history::toString);
    }
    return found;
  }

  private List<Outcome> check(Progress progress) {
    List<Project> tops = List.of(copy());
    var outcomes = live.check(tops, DataStamps.of(tops), progress, (file, outcome) -> {});
    assertEquals(1, outcomes.size());
    List<Outcome> all = new ArrayList<>(outcomes.values().iterator().next());
    live.checkTrailing(progress).values().forEach(all::addAll);
    return all;
  }

  private Project copy() {
    var copier = new EcoreUtil.Copier();
    var resources = new ResourceSetImpl();
    for (Project part : ProjectFiles.withLinked(project)) {
      var resource = new FowtResource(part.eResource().getURI());
      resources.getResources().add(resource);
      resource.getContents().add(copier.copy(part));
    }
    copier.copyReferences();
    return (Project) copier.get(project);
  }

  private static List<String> describe(List<Outcome> outcomes) {
    List<String> lines = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      lines.add(outcome.analysis() + outcome.obstacle() + outcome.result().notes());
      for (Check check : outcome.result().checks()) {
        lines.add(
            List.of(check, check.location(), check.demand(), check.capacity(), check.criteria())
                .toString());
        check.inputs().forEach(input -> lines.add(input.key() + Arrays.toString(input.numbers())));
      }
    }
    return lines;
  }
}
