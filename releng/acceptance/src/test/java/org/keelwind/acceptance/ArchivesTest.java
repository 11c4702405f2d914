package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keelwind.acceptance.Unpacked.assertHolds;
import static org.keelwind.acceptance.Unpacked.said;

import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.acceptance.Product.Ended;

@EnabledOnOs(OS.LINUX)
@EnabledIfSystemProperty(named = "archives", matches = ".+")
class ArchivesTest {
  private static final String PASSED = "PASS           mooring.tension.storm";

  @TempDir Path folder;

  @Test
  void eightChecksAtOnceSucceedOnAReadOnlyHeadlessArchive() throws Exception {
    var product = Unpacked.of("headless", folder);
    assertFalse(names(product.home().resolve("plugins")).contains("swt"));
    product.setWritable(false);
    var before = product.content();
    String example = product.home().resolve("examples/volturnus").toString();
    Callable<Ended> check = () -> product.run("check", example);
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Future<Ended>> all = threads.invokeAll(Collections.nCopies(8, check));
    threads.shutdown();
    assertHolds(said(0, all.get(0).get()), PASSED);
    for (Future<Ended> one : all) {
      assertEquals(new Ended(0, all.get(0).get().out(), ""), one.get());
    }
    assertHolds(said(2, product.run("ide")), "has no workbench");
    assertEquals(before, product.content());
  }

  @Test
  void theReadOnlyLinuxArchiveOpensTheWorkbenchAndItsManual() throws Exception {
    var unpacked = Unpacked.of("linux-x86_64", folder);
    var product = new Product(unpacked.home());
    Workbench.addLookout(product);
    unpacked.setWritable(false);
    var before = unpacked.content();
    assertHolds(said(0, unpacked.run("check", unpacked.home() + "/examples/volturnus")), PASSED);
    var desktop = new Desktop(folder);
    try {
      desktop.open();
      var ide = new Workbench(desktop, product, folder);
      ide.see("tab", "Welcome");
      ide.press("F1");
      ide.see("tab", "Manual");
      ide.quit();
    } finally {
      desktop.close();
    }
    Path log = Workbench.logIn(folder);
    assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    assertEquals(before, unpacked.content());
  }

  @Test
  void theCoreRunsWithItsOptionalFeaturesSwitchedOffOrDeleted() throws Exception {
    var product = Unpacked.of("headless", folder);
    String blades = "org.keelwind.blades";
    assertHolds(said(0, product.run("list")), blades);
    said(0, product.run("plugin", "remove", blades));
    assertFalse(said(0, product.run("list")).contains(blades));
    said(0, product.run("plugin", "install", blades));
    assertHolds(said(0, product.run("list")), blades);
    for (String feature : names(product.home().resolve("features")).split("\n")) {
      if (!feature.startsWith("org.keelwind.headless_")) {
        Files.move(product.home().resolve("features").resolve(feature), folder.resolve(feature));
        Files.delete(product.home().resolve("plugins").resolve(feature + ".jar"));
      }
    }
    assertHolds(said(0, product.run("check", product.home() + "/examples/volturnus")), PASSED);
  }

  @Test
  void theArchivesForOtherSystemsAreWhole() throws Exception {
    assertWhole(Unpacked.of("macos-aarch64", folder).home(), "keelwind", "cocoa");
    try (FileSystem zip = FileSystems.newFileSystem(Unpacked.archive("windows-x86_64.zip"))) {
      assertWhole(zip.getPath(names(zip.getPath("/"))), "keelwind.cmd", "win32");
    }
    try (FileSystem site = FileSystems.newFileSystem(Unpacked.archive("p2-site.zip"))) {
      assertHolds(
          names(site.getPath("plugins")), "keelwind.api_", "swt.gtk", "swt.cocoa", "swt.win32");
      assertHolds(names(site.getPath("/")), "content.jar", "artifacts.jar");
    }
  }

  private static void assertWhole(Path home, String script, String toolkit) throws Exception {
    for (String file :
        List.of(
            script,
            "THIRD-PARTY.md",
            "licences/LGPL-2.1.txt",
            "docs/api/org/keelwind/api/Analysis.html",
            "sdk/example/Build.java")) {
      assertTrue(Files.isRegularFile(home.resolve(file)), file);
    }
    List<String> started =
        Files.readAllLines(
                home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
            .stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(",")[2])
            .toList();
    started.forEach(bundle -> assertTrue(Files.exists(home.resolve(bundle)), bundle));
    assertHolds(String.join("\n", started), "swt." + toolkit);
    assertFalse(names(home.resolve("plugins")).contains("swt.gtk"));
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String bytes = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
        assertFalse(bytes.contains(Product.CHECKOUT + "/releng"), file + " names the build folder");
      }
    }
  }

  private static String names(Path folder) throws Exception {
    try (Stream<Path> entries = Files.list(folder)) {
      return String.join("\n", entries.map(entry -> entry.getFileName().toString()).toList());
    }
  }
}
