package org.keelwind.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keelwind.testing.Checkout;

class ArchitectureTest {
  private static final String BUNDLES = "org.keelwind.architecture.SourceBundle#all";
  private static final Pattern UI =
      Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4\\.ui|gef|draw2d|nebula)\\b.*");
  private static final Pattern PHYSICS_MAY_USE =
      Pattern.compile("org\\.(hipparchus|jspecify)\\..*|jdk\\..*");
  private static final Set<String> EXPORTED_API =
      Set.of(
          "org.keelwind.api",
          "org.keelwind.model",
          "org.keelwind.model.file",
          "org.keelwind.ui.api");

  /** A bundle not named here is an analysis plug-in or a front end. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.of(
          "physics",
          Set.of(),
          "launcher",
          Set.of(),
          "model",
          Set.of(),
          "api",
          Set.of("model"),
          "charts",
          Set.of("model", "api"),
          "cli",
          Set.of("model", "api", "charts", "core", "launcher", "physics", "report"),
          "core",
          Set.of("model", "api", "physics"));

  private static final Set<String> COMPANIONS = Set.of("blades", "lidar", "small");

  private static final Set<String> PLUG_INS_MAY_USE =
      Set.of("model", "api", "charts", "core", "launcher", "physics");

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void onlyUiBundlesReachTheWidgetToolkit(SourceBundle bundle) {
    List<String> toolkit = bundle.dependencies().stream().filter(UI.asMatchPredicate()).toList();
    assertTrue(bundle.isUi() || toolkit.isEmpty(), bundle + " uses " + toolkit);
  }

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void bundlesUseOnlyTheLayersBelowThem(SourceBundle bundle) {
    Set<String> allowed = MAY_USE.getOrDefault(bundle.name(), PLUG_INS_MAY_USE);
    for (String dependency : bundle.dependencies()) {
      if (bundle.name().equals("physics")) {
        assertTrue(PHYSICS_MAY_USE.matcher(dependency).matches(), "physics uses " + dependency);
      } else if (dependency.startsWith(SourceBundle.PREFIX) && !bundle.isUi()) {
        assertTrue(
            allowed.contains(dependency.substring(SourceBundle.PREFIX.length())),
            bundle + " uses " + dependency);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void companionsUseOnlyTheApiAndNothingUsesThem(SourceBundle bundle) throws IOException {
    for (String companion : COMPANIONS) {
      assertFalse(
          bundle.dependencies().contains(SourceBundle.PREFIX + companion),
          bundle + " uses " + companion);
    }
    if (COMPANIONS.contains(bundle.name())) {
      var foreign =
          Pattern.compile(
              "org\\.keelwind\\.(?!api\\.|model\\.(file\\.)?[A-Z]|"
                  + bundle.name()
                  + "\\b)[\\w.]+");
      for (Path source : bundle.sources()) {
        var used = foreign.matcher(Files.readString(source)).results().map(MatchResult::group);
        assertEquals(List.of(), used.toList(), source.toString());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void everythingButTheApiIsInternal(SourceBundle bundle) {
    List<String> promised =
        bundle.header("Export-Package").stream()
            .filter(clause -> !clause.contains("x-internal:=true") && !clause.contains("x-friends"))
            .map(clause -> clause.split(";")[0])
            .filter(name -> !EXPORTED_API.contains(name))
            .toList();
    assertEquals(List.of(), promised);
  }

  @ParameterizedTest
  @MethodSource(BUNDLES)
  void everyPackageIsNullMarked(SourceBundle bundle) throws IOException {
    for (Path source : bundle.sources()) {
      Path info = source.resolveSibling("package-info.java");
      assertTrue(
          Files.exists(info) && Files.readString(info).contains("@NullMarked"),
          source + " is in a package without @NullMarked");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.keelwind.product/keelwind.product", "dist/category.xml"})
  void everyFeatureIsInTheProductAndOnTheSite(String list) throws IOException {
    String named = Files.readString(Checkout.path("releng/" + list));
    try (Stream<Path> features = Files.list(Checkout.path("features"))) {
      for (Path feature :
          features.filter(one -> Files.exists(one.resolve("feature.xml"))).toList()) {
        assertTrue(
            named.contains("id=\"" + feature.getFileName() + '"'), list + " lacks " + feature);
      }
    }
  }
}
