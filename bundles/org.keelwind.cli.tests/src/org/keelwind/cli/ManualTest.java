package org.keelwind.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keelwind.core.engine.PlugIns;
import org.keelwind.report.manual.ReferencePages;
import org.keelwind.testing.Checkout;

class ManualTest {
  @Test
  void theGeneratedPagesAreCurrent() throws IOException {
    for (Map.Entry<String, String> page : ReferencePages.of(PlugIns.installed()).entrySet()) {
      assertTrue(
          page.getValue().equals(Files.readString(Checkout.path("docs/" + page.getKey()))),
          "docs/" + page.getKey() + " is out of date: run ./keelwind reference --out docs");
    }
  }

  /** Otherwise the test above would compare with only a part of the rules. */
  @Test
  void everyBundleWithAnalysesIsInstalledHere() throws IOException {
    Set<String> declaring = new TreeSet<>();
    try (Stream<Path> bundles = Files.list(Checkout.path("bundles"))) {
      for (Path bundle : bundles.filter(one -> !one.toString().endsWith(".tests")).toList()) {
        Path plugIn = bundle.resolve("plugin.xml");
        if (Files.exists(plugIn)
            && Files.readString(plugIn).contains("point=\"org.keelwind.api.analyses\"")) {
          declaring.add(bundle.getFileName().toString());
        }
      }
    }
    PlugIns.installed().analyses().forEach(analysis -> declaring.remove(analysis.plugIn()));
    assertEquals(Set.of(), declaring, "add these to Require-Bundle of org.keelwind.cli.tests");
  }

  @Test
  void thePageOfTheCommandLineNamesEveryCommand() throws IOException {
    String page = Files.readString(Checkout.path("docs/command-line.md"));
    String help = Session.of("--help").out();
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z][a-z-]+)  ")
            .matcher(help)
            .results()
            .map(one -> one.group(1))
            .toList();
    assertTrue(commands.contains("check"), help);
    assertEquals(
        List.of(), commands.stream().filter(name -> !page.contains("| `" + name + " ")).toList());
  }
}
