package org.keelwind.core.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.api.DataColumns;
import org.keelwind.api.DataField;
import org.keelwind.model.DataFile;
import org.keelwind.model.KeelwindFactory;
import org.keelwind.model.file.InputException;

class PlugInColumnsTest {
  @Test
  void givesSiUnitsAndNamesWhatIsMissing(@TempDir Path folder) throws IOException, InputException {
    DataFile link = KeelwindFactory.eINSTANCE.createLoadRecord();
    String text = "Time;Power [MW];Yaw\n1970-01-01 00:10;1,5;180\n1970-01-01 00:20;-999;90\n";
    link.setPath(Files.writeString(folder.resolve("log.csv"), text).toString());
    DataField power = DataField.of("power", "kW", "power").missing(-999);
    DataField yaw = DataField.of("yaw", "deg", "yaw");
    DataField speed = DataField.of("speed", "m/s", "speed");
    DataField anySpeed = speed.optional();

    DataColumns data =
        PlugInColumns.read(link, List.of(DataField.TIME, power, yaw, anySpeed), done -> {});

    assertArrayEquals(new double[] {600, 1200}, data.get(DataField.TIME));
    assertArrayEquals(new double[] {1.5e6, Double.NaN}, data.get(power));
    assertArrayEquals(new double[] {Math.PI, Math.PI / 2}, data.get(yaw), 1e-12);
    assertFalse(data.has(anySpeed));
    InputException refusal =
        assertThrows(
            InputException.class, () -> PlugInColumns.read(link, List.of(yaw, speed), done -> {}));
    assertTrue(refusal.reason().contains("the speed; name it with the link's columns."));
  }
}
