package org.keelwind.physics.rotor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.keelwind.testing.Shared;

/** The two reference turbines, with blades and polars read from their AeroDyn files. */
public record ReferenceTurbine(Rotor rotor, Controller controller) {
  static final double AIR = 1.225;
  static final double RPM = Math.PI / 30;

  public static ReferenceTurbine named(String name) {
    return name.equals("nrel5mw") ? nrel5mw() : iea15mw();
  }

  /** The baseline controller's 2.332287 N·m·s² at the generator, through a gear ratio of 97. */
  private static ReferenceTurbine nrel5mw() {
    Path aeroDyn =
        Shared.path(
            "reference/nrel5mw-floating/5MW_OC4Semi_WSt_WavesWN/"
                + "NRELOffshrBsline5MW_OC3Hywind_AeroDyn.dat");
    SpeedLaw law = new SpeedLaw.TorqueConstant(2.332287 * 97 * 97 * 97, 91.21091 / 97);
    return new ReferenceTurbine(
        new Rotor(
            new RotorShape(3, 1.5, 90, Math.toRadians(5), Math.toRadians(2.5), blade(aeroDyn))),
        new Controller(3, 25, 5e6, 0.944, 6.9 * RPM, 12.1 * RPM, law, 0, null));
  }

  private static ReferenceTurbine iea15mw() {
    String deck = "reference/iea15-volturnus/IEA-15-240-RWT-UMaineSemi/IEA-15-240-RWT-UMaineSemi";
    List<BladeStation> blade = blade(Shared.path(deck + "_AeroDyn15.dat"));
    List<String[]> rosco = words(Shared.path(deck + "_DISCON.IN"));
    return new ReferenceTurbine(
        new Rotor(new RotorShape(3, 3.97, 150, Math.toRadians(6), Math.toRadians(4), blade)),
        new Controller(
            3,
            25,
            setting(rosco, "VS_RtPwr")[0],
            setting(rosco, "VS_GenEff")[0] / 100,
            setting(rosco, "VS_MinOMSpd")[0],
            setting(rosco, "PC_RefSpd")[0],
            new SpeedLaw.TipSpeedRatio(setting(rosco, "VS_TSRopt")[0]),
            setting(rosco, "PC_FinePit")[0],
            new Curve(setting(rosco, "PS_WindSpeeds"), setting(rosco, "PS_BldPitchMin"))));
  }

  Schedule schedule() {
    return new Schedule(rotor, controller, AIR, 0);
  }

  private static List<BladeStation> blade(Path aeroDyn) {
    List<String[]> deck = words(aeroDyn);
    List<Polar> polars = new ArrayList<>();
    for (String[] row : table(deck, "NumAFfiles", 0)) {
      List<String[]> rows = table(words(aeroDyn.resolveSibling(row[0])), "NumAlf", 0);
      double[] angles = Arrays.stream(column(rows, 0)).map(Math::toRadians).toArray();
      polars.add(Polar.of(angles, column(rows, 1), column(rows, 2)));
    }
    Path blade = aeroDyn.resolveSibling(deck.get(find(deck, "ADBlFile(1)"))[0]);
    List<BladeStation> stations = new ArrayList<>();
    for (String[] row : table(words(blade), "NumBlNds", 2)) {
      double[] v = Arrays.stream(row, 0, 7).mapToDouble(Double::parseDouble).toArray();
      stations.add(
          new BladeStation(v[0], v[5], Math.toRadians(v[4]), -v[1], polars.get((int) v[6] - 1)));
    }
    return stations;
  }

  private static double[] setting(List<String[]> lines, String key) {
    String[] line = lines.get(find(lines, key));
    return Arrays.stream(line)
        .takeWhile(word -> !word.equals("!"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static double[] column(List<String[]> rows, int column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
  }

  /** The rows that follow a count and some header lines. */
  private static List<String[]> table(List<String[]> lines, String countKey, int headers) {
    int at = find(lines, countKey);
    int first = at + 1 + headers;
    return lines.subList(first, first + Integer.parseInt(lines.get(at)[0]));
  }

  /** The line whose key is its second word, or the word after its first "!". */
  private static int find(List<String[]> lines, String key) {
    for (int i = 0; i < lines.size(); i++) {
      List<String> line = List.of(lines.get(i));
      int at = line.indexOf(key);
      if (at == 1 || (at > 1 && at == line.indexOf("!") + 1)) {
        return i;
      }
    }
    throw new IllegalArgumentException("No " + key);
  }

  private static List<String[]> words(Path file) {
    try {
      return Files.readAllLines(file).stream()
          .map(line -> line.replace("\"", "").strip())
          .filter(line -> !line.isEmpty() && !line.startsWith("!"))
          .map(line -> line.split("\\s+"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
