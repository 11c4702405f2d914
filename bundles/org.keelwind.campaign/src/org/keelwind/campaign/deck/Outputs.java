package org.keelwind.campaign.deck;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.campaign.summary.Names;
import org.keelwind.core.design.TurbineStructure;
import org.keelwind.core.design.UnitModel;
import org.keelwind.core.scenario.Scenario;
import org.keelwind.core.simulation.lines.MooringLoad;
import org.keelwind.model.Anchor;
import org.keelwind.model.Line;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.rotor.Curve;
import org.keelwind.physics.structure.TurbineBuild;

/** The channels that a deck asks of OpenFAST, and how Keelwind's own follow from them. */
public final class Outputs {
  private final List<String> asked = new ArrayList<>();
  private final List<Channel> channels = new ArrayList<>();
  private final List<ToDoubleFunction<double[]>> formulas = new ArrayList<>();
  private final Map<String, Channel> present = new HashMap<>();

  /**
   * For an output file with these channels. One that is missing, or in another unit than
   * OpenFAST's, gives nothing, and neither does what would follow from it.
   */
  public Outputs(UnitModel unit, Scenario scenario, List<Channel> inFile) {
    inFile.forEach(channel -> present.put(channel.name().toUpperCase(Locale.ROOT), channel));
    for (String name : structure()) {
      derive(name, unitOf(name), List.of(name), values -> values[0]);
    }
    addTipGap(unit);
    if (unit.unit().getMooring() != null) {
      addLines(new LineNumbers(unit, scenario));
    }
  }

  static List<String> structure() {
    List<String> names =
        new ArrayList<>(
            List.of(
                "PtfmSurge PtfmSway PtfmHeave PtfmRoll PtfmPitch PtfmYaw RotSpeed RotThrust RotTorq NcIMUTAxs NcIMUTAys NcIMUTAzs TTDspFA TTDspSS RootMxc1 RootMyc1"
                    .split(" ", -1)));
    for (int cut = 0; cut <= Names.TOP; cut++) {
      for (String load :
          cut % Names.TOP == 0
              ? List.of("Fx", "Fy", "Fz", "Mx", "My", "Mz")
              : List.of("Fz", "Mx", "My")) {
        names.add(Names.tower(cut, load));
      }
    }
    for (int blade = 1; blade <= 3; blade++) {
      for (String name :
          List.of("BldPitch", "RootMxb", "RootMyb", "RootMzb", "OoPDefl", "IPDefl", "TipClrnc")) {
        names.add(name + blade);
      }
    }
    return names;
  }

  private static String unitOf(String name) {
    if (name.matches("Ptfm(Roll|Pitch|Yaw)|BldPitch.")) {
      return "deg";
    }
    if (name.matches("RotTorq|(Root|TwrBs|YawBr|TwHt.)M.*")) {
      return "kN-m";
    }
    if (name.matches("RotThrust|(TwrBs|YawBr|TwHt.)F.*")) {
      return "kN";
    }
    return name.startsWith("NcIMU") ? "m/s^2" : name.equals("RotSpeed") ? "rpm" : "m";
  }

  /** ElastoDyn measures to the tower's axis; the widest radius beside the rotor is taken off. */
  private void addTipGap(UnitModel unit) {
    TurbineBuild build = TurbineStructure.of(unit).build();
    double[] places = build.tower().places();
    double lowest =
        unit.turbine().hubHeight() - unit.turbine().rotor().shape().tipRadius() - build.base().z();
    double radius =
        IntStream.range(0, places.length)
            .filter(i -> places[i] >= lowest)
            .mapToDouble(i -> build.towerRadii()[i])
            .reduce(new Curve(places, build.towerRadii()).at(lowest), Math::max);
    if (radius > 0) {
      derive(
          Names.TIP_TO_TOWER,
          "m",
          List.of("TipClrnc1", "TipClrnc2", "TipClrnc3"),
          tips -> Math.min(tips[0], Math.min(tips[1], tips[2])) - radius);
    }
  }

  private void addLines(LineNumbers numbers) {
    List<Line> lines = numbers.model.mooring().getLines();
    for (int line = 1; line <= lines.size(); line++) {
      List<LineNumbers.Part> parts = numbers.of(line);
      if (parts.isEmpty()) {
        addZeros("FairTen" + line, "AnchTen" + line);
        for (int place = 1; place <= lines.get(line - 1).getSegments().size(); place++) {
          addZeros(MooringLoad.segmentTension(line, place));
        }
        continue;
      }
      derive(
          "FairTen" + line,
          "N",
          List.of("FairTen" + parts.get(parts.size() - 1).number()),
          end -> end[0]);
      derive("AnchTen" + line, "N", List.of("AnchTen" + parts.get(0).number()), end -> end[0]);
      for (LineNumbers.Part part : parts) {
        derive(
            MooringLoad.segmentTension(line, part.place()),
            "N",
            List.of("FairTen" + part.number(), "AnchTen" + part.number()),
            ends -> Math.max(ends[0], ends[1]));
      }
    }
    List<Anchor> anchors = numbers.model.anchors();
    for (int i = 1; i <= anchors.size(); i++) {
      int point = numbers.point(numbers.model.nameOf(anchors.get(i - 1)));
      String force = "Point" + point + "F";
      if (point == 0) {
        addZeros(MooringLoad.anchorPull(i), MooringLoad.anchorUplift(i));
      } else {
        derive(
            MooringLoad.anchorPull(i),
            "N",
            List.of(force + "X", force + "Y"),
            pull -> Math.hypot(pull[0], pull[1]));
        derive(MooringLoad.anchorUplift(i), "N", List.of(force + "Z"), pull -> pull[0]);
      }
    }
  }

  /** Of a line that is not in the deck. */
  private void addZeros(String... names) {
    Stream.of(names).forEach(name -> derive(name, "N", List.of(), none -> 0));
  }

  private void derive(
      String name, String unit, List<String> sources, ToDoubleFunction<double[]> formula) {
    int[] columns = new int[sources.size()];
    for (int i = 0; i < columns.length; i++) {
      Channel found = present.get(sources.get(i).toUpperCase(Locale.ROOT));
      if (found == null || !bare(found.unit()).equals(bare(unit))) {
        return;
      }
      if (!asked.contains(found.name())) {
        asked.add(found.name());
      }
      columns[i] = asked.indexOf(found.name());
    }
    double[] values = new double[columns.length];
    channels.add(new Channel(name, unit));
    formulas.add(
        row -> {
          Arrays.setAll(values, i -> row[columns[i]]);
          return formula.applyAsDouble(values);
        });
  }

  private static String bare(String unit) {
    return unit.replaceAll("[^A-Za-z0-9/]", "");
  }

  /** The file's channels to read, in the order that {@link #convert} takes them. */
  public List<String> asked() {
    return List.copyOf(asked);
  }

  /** Under Keelwind's names. */
  public List<Channel> channels() {
    return List.copyOf(channels);
  }

  public double[] convert(double[] row) {
    return formulas.stream().mapToDouble(formula -> formula.applyAsDouble(row)).toArray();
  }
}
