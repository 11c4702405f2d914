package org.keelwind.exchange.windio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.file.InputException;

/**
 * The layers of a tower or member as one wall of the same mass.
 *
 * @param density in kg/m³, the mean by thickness, with outfitting
 */
record Wall(List<Curve> layers, double density) {
  private static final int SAMPLES = 101;

  static Wall of(WindIo file, Yaml structure) throws InputException {
    List<Curve> layers = new ArrayList<>();
    double mass = 0;
    double thickness = 0;
    for (Yaml layer : structure.get("layers").items(1)) {
      Curve curve = WindIo.curve(layer.get("thickness"));
      layers.add(curve);
      mass += mean(curve) * file.density(layer);
      thickness += mean(curve);
    }
    if (layers.size() > 1) {
      file.log().assumed("a wall of several layers is one of their mean density");
    }
    return new Wall(
        layers, thickness > 0 ? structure.at("outfitting_factor").number(1) * mass / thickness : 0);
  }

  static double mean(Curve curve) {
    return IntStream.range(0, SAMPLES)
        .mapToDouble(i -> curve.at(i / (SAMPLES - 1.0)))
        .average()
        .orElseThrow();
  }

  double at(double position) {
    return layers.stream().mapToDouble(layer -> layer.at(position)).sum();
  }

  double after(double position) {
    return layers.stream().mapToDouble(layer -> layer.after(position)).sum();
  }

  double meanThickness() {
    return layers.stream().mapToDouble(Wall::mean).sum();
  }
}
