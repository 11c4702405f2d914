package org.keelwind.core.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.api.Check;
import org.keelwind.api.Verdict;
import org.keelwind.model.file.ProjectFiles;
import org.keelwind.testing.designs.Design;

class ModelValidationTest {
  @TempDir Path folder;

  private Design design(String content) throws Exception {
    String text =
        "<k:Project xmlns:k='urn:keelwind:model:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' id='p'>%s</k:Project>"
            .formatted(content);
    return new Design(ProjectFiles.load(Files.writeString(folder.resolve("p.fowt"), text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <sites id='a b'/> | expected letters
          <sites lowestTide='-2' lowestStillWater='-1'/> | lowest tide is -2 m; expected at least
          <sites><extremes returnPeriod='50' windSpeed='30'/><extremes returnPeriod='1' windSpeed='35'/></sites> | wind speed is 30
          <sites><extremes returnPeriod='5'/><extremes returnPeriod='5'/></sites> | two sets
          <layout><units x='1' y='2'/><units x='1' y='2'/></layout> | same place
          <layout><zones><corners/></zones></layout> | three corners
          <designBases minDraught='9' maxDraught='8'/> | max draught is 8
          <designBases><overrides criterion='no.such'/></designBases> | criterion 'no.such'
          <turbines><airfoils angles='0 2 1'/></turbines> | entry 3
          <turbines><airfoils angles='0 1' lift='0'/></turbines> | 1 entries of lift
          <turbines><controller cutInWindSpeed='12' cutOutWindSpeed='11'/></turbines> | cut out wind speed
          <turbines hubHeight='50'><rotor hubRadius='2'><stations span='60'/></rotor></turbines> | rotor's radius
          <turbines hubHeight='50'><tower><stations height='60'/></tower></turbines> | above the hub
          <floaters><members/></floaters> | no station
          <floaters><members><stations width='2'/></members></floaters> | needs a diameter
          <floaters><members><stations diameter='2' thickness='1.5'/></members></floaters> | at most half
          <floaters><members><stations position='0' diameter='1'/><stations position='0.5' diameter='1'/></members></floaters> | to position 1
          <floaters><ballasts mass='1' fill='1'/></floaters> | both mass and fill
          <floaters><ballasts fill='1' from='0.6' to='0.5'/></floaters> | to is 0.5
          <floaters><coefficients hydrostatics='1 2'/></floaters> | expected 36
          <moorings><points xsi:type='k:Anchor' type='pile' maxPullAngle='20'/></moorings> | only a drag anchor
          <designBases dynamicTensionShare='0.5'/> | only the mooring rules
          <designBases maxOffset='40' maxDamagedOffset='30'/> | max damaged offset is 30
          <floaters><compartments id='a' from='0' to='0.6'/><compartments from='0.5' to='1'/></floaters> | overlaps 'a'
          <floaters><compartments sectorStart='10'/></floaters> | sector end
          <floaters><members id='m'><stations diameter='1'/></members></floaters><floaters><compartments member='#m'/></floaters> | not a hull member
          <floaters><compartments id='a'/></floaters><floaters><openings compartment='#a'/></floaters> | not a compartment of this
          <floaters><conditions><settings/></conditions></floaters> | either a mass or a fill
          <floaters><ballasts id='b' fill='1'/></floaters><floaters><conditions><settings ballast='#b' fill='0'/></conditions></floaters> | not a ballast of this
          <floaters><ballasts id='b' fill='1'/><conditions><settings ballast='#b' fill='0'/><settings ballast='#b' fill='1'/></conditions></floaters> | set twice
          <floaters><conditions phase='survival' turbine='absent'/></floaters> | complete turbine
          <floaters><conditions phase='operation' windSpeed='10'/></floaters> | a wind speed is set
          <moorings><lines/></moorings> | no segment
          <moorings><lines><segments jointMass='5'/></lines></moorings> | no joint
          <moorings><points xsi:type='k:Connector'/></moorings> | no line holds
          <moorings><points xsi:type='k:Fairlead'/></moorings> | needs a z
          <moorings><points xsi:type='k:Anchor' id='a'/><lines from='#a' to='#a'><segments/></lines></moorings> | same point
          """)
  void anInconsistencyFailsWithItsReason(String content, String reason) throws Exception {
    List<Check> checks = design(content).checks("model.consistency");
    assertEquals(
        List.of(Verdict.FAIL), checks.stream().map(Check::verdict).toList(), checks::toString);
    assertTrue(checks.get(0).message().toLowerCase(Locale.ROOT).contains(reason), checks::toString);
  }

  @Test
  void aValueOutOfRangeFailsAndOneThatIsUnsetIsNotAssessed() throws Exception {
    Design design = design("<sites id='site' seabedSlope='60'/>");
    assertEquals(
        "fail model.range site: The seabed slope is 60 deg; expected 0 to 45 deg.",
        design.worst("model.range").toString());
    assertEquals(
        "not-assessed model.required site: The site has no water depth.",
        design.worst("model.required").toString());
    assertEquals(Verdict.PASS, design.worst("model.consistency").verdict());
  }

  @Test
  void theDesignBasisNamesWhatAnnexAMisses() {
    Check check = Design.bare().worst("basis.complete");
    assertEquals(Verdict.WARNING, check.verdict());
    for (String item :
        List.of("design life", "500-year design values", "wind rose", "turbine, mooring")) {
      assertTrue(check.message().contains(item), item);
    }
  }
}
