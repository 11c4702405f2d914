package org.keelwind.report.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.model.Project;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.report.review.Stated;

class InputDiffTest {
  private static final String MODEL =
      """
      <k:Project xmlns:k="urn:keelwind:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:acme="urn:acme" id="p">
        <layout id="farm" site="#site"><units id="a" x="0" orientation="30"/><units id="b" x="9"/></layout>
        <sites id="site" waterDepth="200" windRose="1 2 3">
          <extensions xsi:type="acme:Survey" crew="4"><vessel name="Tern">old</vessel></extensions>
          <records id="buoy" path="buoy.csv"/>
        </sites>
        <lineTypes id="chain"/><lineTypes id="rope"/>
        <moorings id="m"><lines id="l"><segments type="#chain" length="100"/><segments type="#rope" length="50"/></lines></moorings>
      </k:Project>
      """;

  @TempDir Path folder;

  private Project revision(String name, String model, String data) throws Exception {
    Path home = Files.createDirectories(folder.resolve(name));
    Files.writeString(home.resolve("buoy.csv"), data);
    return ProjectFiles.load(Files.writeString(home.resolve(name + ".fowt"), model));
  }

  private static String show(List<InputChange> changes) {
    return changes.stream()
        .map(
            one ->
                one.element()
                    + " "
                    + one.property()
                    + ": "
                    + one.before().map(Stated::show).orElse("-")
                    + " > "
                    + one.after().map(Stated::show).orElse("-"))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          waterDepth="200" | waterDepth="2e2" | ''
          <lineTypes id="chain"/> | <!-- note --> <lineTypes  id="chain"/> | ''
          waterDepth="200" | waterDepth="210.5" | site waterDepth: 200 m > 210.5 m
          orientation="30" | orientation="45" | a orientation: 30 deg > 45 deg
          orientation="30" | '' | a orientation: 30 deg > -
          1 2 3 | 1 5 3 | site windRose[2]: 2 > 5
          <units id="b" x="9"/> | '' | b : Unit (x 9 m, in farm) > -
          <units id="a" x="0" orientation="30"/><units id="b" x="9"/> | <units id="b" x="9"/><units id="a" x="0" orientation="30"/> | farm order of units: a b > b a
          type="#rope" | type="#chain" | l segments[2].type: rope > chain
          <lines id="l"> | <lines id="l"><segments type="#rope" length="5"/> | l segments[1]: - > Segment (type rope, length 5 m)
          <segments type="#chain" length="100"/> | '' | l segments[1]: Segment (type chain, length 100 m) > -
          <lines id="l"> | <lines id="l" role="tendon"> | l role: mooring > tendon
          crew="4" | crew="5" | site extensions[1].crew: 4 > 5
          Tern | Skua | site extensions[1].vessel[1].name: Tern > Skua
          >old< | >new< | site extensions[1].vessel[1].text: old > new
          """)
  void anEditIsOneChange(String from, String to, String expected) throws Exception {
    assertTrue(MODEL.contains(from));
    assertEquals(
        expected,
        show(
            InputDiff.between(
                revision("a", MODEL, "x"), revision("b", MODEL.replace(from, to), "x"))));
  }

  @Test
  void aDataFileChangesByItsContent() throws Exception {
    List<InputChange> changes =
        InputDiff.between(revision("a", MODEL, "x"), revision("b", MODEL, "abc"));
    assertEquals(1, changes.size());
    assertTrue(show(changes).matches("buoy.csv sha256: \\w{64} > ba7816bf\\w+"), show(changes));
  }

  @Test
  void anElementThatMovesToAnotherFileIsUnchanged() throws Exception {
    Files.writeString(
        folder.resolve("lib.fowt"),
        "<k:Project xmlns:k='urn:keelwind:model:1' id='lib'><lineTypes id='rope'/></k:Project>");
    String split =
        MODEL.replace("<lineTypes id=\"rope\"/>", "").replace("#rope", "../lib.fowt#rope");
    assertEquals(
        "lib : - > Project",
        show(InputDiff.between(revision("a", MODEL, ""), revision("b", split, ""))));
  }
}
