package org.keelwind.small;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.keelwind.api.Check;
import org.keelwind.api.Inputs;
import org.keelwind.api.Result;
import org.keelwind.api.Verdict;
import org.keelwind.model.file.InputException;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.small.loads.Machine;
import org.keelwind.small.model.Drive;
import org.keelwind.small.model.Material;
import org.keelwind.small.model.SmallRotor;
import org.keelwind.small.model.SmallTurbine;
import org.keelwind.testing.Checkout;
import org.keelwind.testing.designs.Design;

/** The sample turbine, with its design speed set to 35 rad/s and its top speed to 70. */
public record Small(Design design) {
  public static final Path SAMPLE =
      Checkout.path("bundles/org.keelwind.small.tests/samples/format-1.fowt");

  public static Small sample() {
    return open(SAMPLE);
  }

  /** The sample in a folder of its own, with this text as both logs. */
  public static Small logging(Path folder, CharSequence log) throws IOException {
    Files.writeString(folder.resolve("log.csv"), log);
    return open(Files.write(folder.resolve("small.fowt"), Files.readAllBytes(SAMPLE)));
  }

  private static Small open(Path file) {
    try {
      var small = new Small(new Design(ProjectFiles.load(file)));
      small.drive().setDesignSpeed(35.0);
      small.drive().setMaxSpeed(70.0);
      return small;
    } catch (InputException e) {
      throw new IllegalStateException(e);
    }
  }

  public SmallTurbine turbine() {
    return Inputs.extensions(design.project(), SmallTurbine.class).get(0);
  }

  public SmallRotor rotor() {
    return turbine().getRotor();
  }

  public Drive drive() {
    return turbine().getDrive();
  }

  public Material material() {
    return turbine().getMaterials().get(0);
  }

  public Machine machine() {
    return Machine.of(turbine());
  }

  public Check check(String rule, String element, String words) {
    return design.checks(rule).stream()
        .filter(one -> one.location().element().equals(element) && one.message().contains(words))
        .findFirst()
        .orElseThrow();
  }

  public void expect(String rule, Verdict verdict, String words) {
    Check check = design.worst(rule);
    assertEquals(verdict, check.verdict(), check.toString());
    assertTrue(check.message().contains(words), check.message());
  }

  public static double value(Result result, String key) {
    return result.value(key).orElseThrow().number();
  }

  /** To the five or more digits of a value worked by hand. */
  public static void near(double expected, double actual) {
    assertEquals(expected, actual, 5e-5 * Math.abs(expected));
  }
}
