package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.acceptance.Unpacked.assertHolds;
import static org.keelwind.acceptance.Unpacked.said;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.acceptance.Product.Ended;

/** A company's plug-in, from {@code new-plugin} to its removal. */
@EnabledOnOs(OS.LINUX)
@EnabledIfSystemProperty(named = "archives", matches = ".+")
class PlugInsTest {
  private static final String FINDING = "FAIL           com.acme.tow.pull  unit-2";
  private static final String RENAMER =
      """
      package acme;

      import java.util.List;
      import org.keelwind.api.*;
      import org.keelwind.model.KeelwindPackage.Literals;

      public class Rules implements Analysis {
        public Result run(AnalysisContext context) {
          var edit = new Proposal.Edit(context.project(), Literals.ELEMENT__ID, "renamed");
          return Result.builder().propose(new Proposal("Rename", List.of(edit))).build();
        }
      }
      """;

  @TempDir static Path common;
  private static Unpacked full;
  private static String jars;
  private static String sample;

  @TempDir Path folder;

  @BeforeAll
  static void writeAndBuild() throws Exception {
    full = Unpacked.of("linux-x86_64", common);
    said(0, full.run("new-plugin", "our plug-in", "--id", "com.acme.tow"));
    Path project = common.resolve("our plug-in");
    assertHolds(said(0, full.build(project)), "com.acme.tow.jar", "com.acme.tow.ui.jar");
    jars = project.resolve("target").toString();
    sample = project.resolve("sample").toString();
  }

  @Test
  void itIsInstalledFindsAFaultAndLeavesItsDataWhenRemoved() throws Exception {
    var product = Unpacked.of("linux-x86_64", folder);
    assertHolds(said(0, product.run("plugin", "install", jars)), "dropins");
    assertHolds(said(0, product.run("plugin", "list")), "ready", "workbench");
    Ended checked = product.run("check", sample, "--only", "com.acme.tow");
    assertHolds(said(1, checked), FINDING, "1153 kN"); // ½ · 1025 · 1000 · 1.5²
    assertEquals("", checked.err());

    said(0, product.run("plugin", "remove", "com.acme.tow"));
    assertFalse(said(0, product.run("plugin", "list")).contains("acme"));
    String before = Files.readString(Path.of(sample, "tow.fowt"));
    Path design = Files.writeString(folder.resolve("tow.fowt"), before);
    assertHolds(
        said(1, product.run("check", "tow.fowt", "--only", "model")),
        "No plug-in for the data of urn:com.acme.tow:1",
        "criteria set 'com.acme.tow.strict', which no loaded plug-in has");
    new Product(product.home()).dropIn("org.keelwind.api", RENAMER);
    said(0, product.run("run", "acme", "tow.fowt", "--apply"));
    assertEquals(before.replace("id=\"tow\"", "id=\"renamed\""), Files.readString(design));
  }

  @Test
  void aReadOnlyInstallationTakesItInTheUsersFolder() throws Exception {
    var product = Unpacked.of("headless", folder);
    product.setWritable(false);
    var before = product.content();
    assertHolds(said(0, product.run("plugin", "install", jars)), ".local/share/keelwind/plugins");
    assertHolds(said(1, product.run("check", sample, "--only", "com.acme.tow")), FINDING);
    assertEquals(before, product.content());
  }

  @Test
  void theShippedExampleBuildsAgainstTheHeadlessArchive() throws Exception {
    var product = Unpacked.of("headless", folder);
    Path example = product.home().resolve("sdk/example");
    assertHolds(said(0, product.build(example, "../..")), "towing.jar", "Left out");
  }

  @Test
  void itsCriteriaSetTightensKeelwindsOwnCheckForOneRun() throws Exception {
    Path design = full.home().resolve("examples/oc4/oc4.fowt");
    Path strict = design.resolveSibling("strict.fowt");
    String basis = "id=\"basis\"";
    Files.writeString(
        strict,
        Files.readString(design).replace(basis, basis + " criteriaSet=\"com.acme.tow.strict\""));
    String only = "mooring.tension.storm";
    assertHolds(
        full.run("check", strict.toString(), "--only", only, "--plugins", jars).out(),
        " 2.2]",
        "[source: Example company rules, 5.1, in the criteria set com.acme.tow.strict]");
    String without = said(1, full.run("check", strict.toString(), "--only", only, "--strict"));
    assertFalse(without.contains("PASS "), without);
  }

  @Test
  void itsChartAndFindingAreInTheReport() throws Exception {
    Path report = folder.resolve("report.html");
    Ended ended = full.run("--plugins", jars, "report", sample, "--out", report.toString());
    assertTrue(ended.status() <= 1, ended.err());
    assertHolds(
        Files.readString(report), "Tow resistance", "1153 kN", "Example company rules, 7.3");
  }

  @Test
  void aMistypedOrEmptyFolderIsRefused() throws Exception {
    assertHolds(said(2, full.run("check", sample, "--plugins", "nowhere")), "no such file");
    assertHolds(said(2, full.run("check", sample, "--plugins=" + folder)), "holds no jar");
    assertHolds(said(2, full.run("new-plugin", "our plug-in")), "not empty");
  }

  @Test
  void eachPlugInThatCannotBeLoadedIsAFaultWithItsReason() throws Exception {
    String analysis = "<plugin><extension point='org.keelwind.api.analyses'/></plugin>";
    Files.writeString(folder.resolve("cut.jar"), "PK");
    bundle("newer;singleton:=true\nRequire-Bundle: org.keelwind.api;bundle-version=9", analysis);
    bundle("mixed;singleton:=true\nRequire-Bundle: org.eclipse.ui", analysis);
    bundle("twin", analysis);
    bundle("torn;singleton:=true", "<plugin>");
    bundle("typo;singleton:=true", analysis.replace("analyses", "analysis"));
    bundle("org.keelwind.core", "<plugin/>");
    Ended ended = full.run("check", sample, "--only", "model", "--plugins", folder.toString());
    said(3, ended);
    Map.of(
            "cut.jar", "cannot be read as a jar",
            "newer", "needs the bundle org.keelwind.api from 9.0.0",
            "mixed", "keep views in a bundle of their own",
            "twin", "singleton:=true",
            "torn", "not well formed",
            "typo", "no extension point org.keelwind.api.analysis",
            "org.keelwind.core", "one of Keelwind's own")
        .forEach(
            (id, reason) ->
                assertTrue(
                    ended
                        .out()
                        .lines()
                        .anyMatch(line -> line.contains(id) && line.contains(reason)),
                    id + " in " + ended.out()));
    assertHolds(
        said(2, full.run("plugin", "install", jars + "/com.acme.tow.ui.jar")),
        "needs the bundle com.acme.tow, which is missing",
        "nothing was installed");
  }

  @Test
  void aCriteriaSetWithASlipGivesNoVerdict() throws Exception {
    bundle(
        "slips;singleton:=true",
        """
        <plugin><extension point="org.keelwind.api.criteria"><set id="slips">
          <criterion id="com.acme.tow.speed" value="1,5" source="Us"/>
          <criterion id="mooring.factor.intakt" value="3" source="Us"/>
        </set></extension></plugin>
        """);
    String design = Files.readString(Path.of(sample, "tow.fowt"));
    Path file =
        Files.writeString(folder.resolve("a.fowt"), design.replace("com.acme.tow.strict", "slips"));
    assertHolds(
        said(
            1,
            full.run("check", file.toString(), "--plugins", jars, "--plugins", folder.toString())),
        "NOT-ASSESSED   com.acme.tow.pull  unit-1",
        "the value '1,5'",
        "'mooring.factor.intakt', which no installed analysis has");
  }

  private void bundle(String headers, String pluginXml) throws IOException {
    Path bundle = folder.resolve(headers.split(";")[0]);
    Files.writeString(
        Files.createDirectories(bundle.resolve("META-INF")).resolve("MANIFEST.MF"),
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: " + headers + "\n");
    Files.writeString(bundle.resolve("plugin.xml"), pluginXml);
  }
}
