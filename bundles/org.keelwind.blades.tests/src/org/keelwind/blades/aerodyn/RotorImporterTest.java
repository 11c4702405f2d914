package org.keelwind.blades.aerodyn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keelwind.blades.Blades;
import org.keelwind.blades.model.PowerControl;
import org.keelwind.core.input.DiskFile;
import org.keelwind.model.Rotor;
import org.keelwind.model.Series;

class RotorImporterTest {
  private static final String HUB =
      "False GenDOF/2 BlPitch(1)/60 RotSpeed/2 NumBl/3 TipRad/0.5 HubRad/-3 PreCone(1)/-1 OverHang/-5 ShftTilt/0.4 Twr2Shft/12 TowerHt";
  private static final String AIR =
      "default AirDens/1 InCol_Alfa/3 InCol_Cl/2 InCol_Cd/0 InCol_Cm/1 NumAFfiles/\"My Foil.dat\" AFNames/\"blade.dat\" ADBlFile(1)";
  private static final String BLADE =
      "2 NumBlNds/BlSpn BlCrvAC BlTwist BlChord BlAFID/(m) (m) (deg) (m) (-)/0 0 20 0.3 1/2.5 -0.1 1 0.1 1";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
  }

  private Path deck() throws IOException {
    write("hub.dat", HUB);
    write("blade.dat", BLADE);
    write("my foil.dat", "2 NumAlf/-180 0.02 0.5/180 0.02 0.5");
    return write("air.dat", AIR);
  }

  @Test
  void takesColumnsAndSignsAsTheFilesStateThem() throws IOException {
    Blades rotor = Blades.open(deck());
    Rotor hub = rotor.turbine().getRotor();
    assertEquals(Series.of(0.5, 0.5), rotor.turbine().getAirfoils().get(0).getLift());
    assertEquals(Math.toRadians(5), hub.getTilt());
    assertEquals(Math.toRadians(3), hub.getCone());
    assertEquals(0.1, hub.getStations().get(1).getPrebend());
    assertEquals(12.4 + Math.sin(Math.toRadians(5)), rotor.turbine().getHubHeight(), 1e-12);
    assertEquals(2 * Math.PI, rotor.turbine().getController().getRatedRotorSpeed(), 1e-12);
    assertEquals(PowerControl.FIXED_SPEED, rotor.blade().getControl());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "0.1 1 0.1 1@0.1 1 0.1 2@blade.dat:5: BlAFID",
        "/2.5@/2@do not end at the tip",
        "2 NumBlNds@3 NumBlNds@the file ends"
      })
  void faultsNameTheirCause(String good, String bad, String cause) throws IOException {
    Path air = deck();
    write("blade.dat", BLADE.replace(good, bad));
    String message = assertThrows(IllegalStateException.class, () -> Blades.open(air)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void guessesNoHubAndLeavesAWholeDeckAlone() throws Exception {
    Path air = deck();
    write("other.dat", HUB);
    assertTrue(
        assertThrows(IllegalStateException.class, () -> Blades.open(air))
            .getMessage()
            .contains("2 ElastoDyn files"));
    write("deck.fst", "");
    assertFalse(new RotorImporter().accepts(DiskFile.open(air)));
  }
}
