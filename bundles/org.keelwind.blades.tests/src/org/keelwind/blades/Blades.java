package org.keelwind.blades;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.keelwind.api.Check;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.blades.model.BladeDesign;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.core.input.ExchangeNotes;
import org.keelwind.core.input.ProjectSources;
import org.keelwind.model.Airfoil;
import org.keelwind.model.Series;
import org.keelwind.model.Turbine;
import org.keelwind.model.file.InputException;
import org.keelwind.testing.Checkout;
import org.keelwind.testing.designs.Design;

/** Projects for the tests, and short ways to their parts. */
public record Blades(Design design) {
  public static final Path SAMPLE =
      Checkout.path("bundles/org.keelwind.blades.tests/samples/format-1.fowt");

  public static Blades example() {
    return new Blades(Design.example("blade"));
  }

  /** Three tubes, 10 m long, 0.5 m across and 2 mm thick, with a drag coefficient of 1. */
  public static Blades tube() {
    return open(SAMPLE);
  }

  /**
   * Untwisted planks whose airfoil has a lift of 0.1 a degree up to 1.2, and this least drag at 8°.
   */
  public static Blades planks(double drag) {
    Blades blades = tube();
    Airfoil airfoil = blades.turbine().getAirfoils().get(0);
    airfoil.setAngles(
        Series.of(DoubleStream.of(-180, -12, 0, 8, 12, 90, 180).map(Math::toRadians).toArray()));
    airfoil.setLift(Series.of(0, -1.2, 0, 0.8, 1.2, 0, 0));
    airfoil.setDrag(Series.of(drag, 5 * drag, 2 * drag, drag, 5 * drag, 100 * drag, drag));
    airfoil.setRelativeThickness(0.2);
    blades.blade().setIdeal(null);
    blades.blade().setSearch(null);
    blades.blade().setHeldShare(0.0);
    return blades;
  }

  public static Blades open(Path file) {
    try {
      return new Blades(
          new Design(new ProjectSources(PlugIns.installed()).openOne(file, new ExchangeNotes())));
    } catch (InputException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  public Turbine turbine() {
    return design.project().getTurbines().get(0);
  }

  public BladeDesign blade() {
    return Blade.designs(design.project()).get(0);
  }

  public Result run(String analysis, String... options) {
    return design.run("blade-" + analysis, options);
  }

  /** Why an analysis gives no result. */
  public String obstacle(String analysis, String... options) {
    var outcome = design.outcome("blade-" + analysis, options);
    assertFalse(outcome.broke(), outcome.toString());
    return outcome.obstacle().orElseThrow().getMessage();
  }

  public void assertNotAssessed(String rule, String reason) {
    Check check = design.worst(rule);
    assertEquals(Verdict.NOT_ASSESSED, check.verdict(), check.toString());
    assertTrue(check.message().contains(reason), check.message());
  }

  public static double value(Result result, String key) {
    return result.value(key).orElseThrow().number();
  }

  public static List<double[]> rows(Result result, String key) {
    return result.tables().stream()
        .filter(table -> table.key().equals(key))
        .findFirst()
        .orElseThrow()
        .rows()
        .stream()
        .map(
            row ->
                row.stream()
                    .mapToDouble(
                        cell -> cell instanceof Number number ? number.doubleValue() : Double.NaN)
                    .toArray())
        .toList();
  }

  public static double[] row(Result result, String key, double first) {
    return rows(result, key).stream().filter(row -> row[0] == first).findFirst().orElseThrow();
  }

  /** Within a share of the expected value. */
  public static void assertClose(double expected, double actual, double share) {
    assertEquals(expected, actual, share * Math.abs(expected));
  }
}
