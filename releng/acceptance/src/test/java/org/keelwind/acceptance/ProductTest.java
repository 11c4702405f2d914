package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.acceptance.Product.Ended;

class ProductTest {
  private static final String PLUG_IN =
      """
      package acme;

      import java.util.List;
      import org.keelwind.api.*;

      public class Rules implements Analysis {
        static final Rule PAINT = new Rule("acme.paint", "", "Yellow", "Look at it.");

        public List<Rule> rules() {
          return List.of(PAINT);
        }

        public Result run(AnalysisContext context) {
          System.out.println("chatter");
          %s
        }
      }
      """;

  @TempDir Path folder;
  private Product product;

  @BeforeEach
  void install() throws IOException {
    product = Product.installedIn(folder.resolve("Keelwind 1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"volturnus", "oc4", "tlp"})
  void anExampleChecksWithoutADisplay(String example) throws Exception {
    Ended ended = product.run("check", "examples/" + example);
    assertEquals(0, ended.status(), ended.out() + ended.err());
    assertEquals("", ended.err());
    assertTrue(ended.out().contains("PASS           mooring.tension.storm"), ended.out());
  }

  @Test
  void aCompanysRuleTakesPart() throws Exception {
    product.dropIn(
        "org.keelwind.api",
        PLUG_IN.formatted(
            "return Result.builder().check(PAINT.on(context.project()).fail(\"Grey.\")).build();"));
    Ended ended = product.run("check", "examples/oc4", "--only", "acme", "--format", "json");
    assertEquals(1, ended.status(), ended.err());
    assertTrue(ended.out().startsWith("{") && ended.out().contains("Grey."), ended.out());
  }

  @Test
  void aPlugInThatThrowsGivesStatus3AndTheOtherChecks() throws Exception {
    product.dropIn(
        "org.keelwind.api", PLUG_IN.formatted("throw new IllegalStateException(\"boom\");"));
    Ended ended = product.run("check", "examples/oc4");
    assertEquals(3, ended.status());
    assertTrue(
        ended.out().contains("boom")
            && ended.out().contains("PASS           mooring.tension.storm"),
        ended.out());
  }

  @Test
  void aPlugInThatDoesNotResolveIsNamedWithTheReason() throws Exception {
    product.dropIn("org.keelwind.api,acme.absent", PLUG_IN.formatted("return null;"));
    Ended ended = product.run("check", "examples/oc4", "--only", "model");
    assertEquals(3, ended.status());
    assertTrue(ended.out().contains("acme.absent"), ended.out());
  }
}
