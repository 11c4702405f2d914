package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fails the build on a change that would break a plug-in or a script. */
class ApiBaselineTest {
  private static final Path BASELINE = Product.CHECKOUT.resolve("releng/api-baseline.txt");

  @TempDir Path folder;

  @Test
  void theProductKeepsEveryPromiseOfTheBaseline() throws Exception {
    Set<String> now = Promises.of(Product.installedIn(folder.resolve("product")));
    if (Boolean.getBoolean("baseline.renew")) {
      Files.writeString(BASELINE, String.join("\n", now) + "\n");
    }
    List<String> baseline = Files.readAllLines(BASELINE);
    assertTrue(
        baseline.containsAll(
            List.of(
                "api.Rule id(): String",
                "point org.keelwind.api.analyses <analysis> takes class",
                "list rules model.range",
                "keelwind run mooring --depth",
                "keelwind plugin install --user")),
        "The baseline has lost a whole kind of promise");
    List<String> broken = broken(baseline, now);
    assertTrue(
        broken.isEmpty(),
        () ->
            "These no longer hold. If that is meant, run ./build baseline and commit it:\n"
                + String.join("\n", broken));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | interface A { int a(); }                  | interface A { }
          true  | interface A { int a(); }                  | interface A { long a(); }
          true  | interface A { int a(); }                  | interface A { int a(); int b(); }
          true  | interface A { int a(); }                  | interface A { int a() throws Exception; }
          true  | interface A { default void a() {} }       | interface A { void a(); }
          true  | interface A { java.util.List<Long> a(); } | interface A { java.util.List<Byte> a(); }
          true  | record A(int x) {}                        | record A(int x, int y) {}
          true  | enum A { X, Y }                           | enum A { X }
          true  | class A {}                                | final class A {}
          true  | class A { public void a() {} }            | class A { void a() {} }
          true  | class A { public void a() {} }            | class A { public static void a() {} }
          false | interface A { int a(); }                  | interface A { int a(); default void b() {} }
          false | enum A { X }                              | enum A { X, Y }
          false | class A { private int x; }                | class A { public void a() {} }
          """)
  void onlyABreakingChangeFails(boolean breaks, String before, String after) throws Exception {
    assertEquals(breaks, !broken(promises(before), promises(after)).isEmpty());
  }

  private static List<String> broken(Collection<String> baseline, Set<String> now) {
    return baseline.stream().filter(line -> !now.contains(line)).toList();
  }

  private Set<String> promises(String declaration) throws Exception {
    Path classes = Files.createTempDirectory(folder, "classes");
    Path source = Files.writeString(classes.resolve("A.java"), "public " + declaration);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", source.toString()));
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      return JavaApi.promises(loader.loadClass("A"), true);
    }
  }
}
