package org.keelwind.exchange.windio;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.keelwind.api.ExchangeLog;
import org.keelwind.exchange.parts.Curve;
import org.keelwind.exchange.text.Word;
import org.keelwind.exchange.text.Yaml;
import org.keelwind.model.file.InputException;

/**
 * What all parts of a windIO file share.
 *
 * @param angle radians in the file's unit of angle: version 1 has radians, version 2 degrees
 * @param speed radians a second in its unit of rotor speed
 */
record WindIo(Yaml root, double angle, double speed, Map<String, Yaml> materials, ExchangeLog log) {
  static WindIo of(Yaml root, ExchangeLog log) throws InputException {
    Yaml version = root.at("windIO_version");
    if (version.exists() && !version.text().matches("v?[12](\\..*)?")) {
      throw version.word().expected("version 1 or 2; a newer file needs a newer Keelwind");
    }
    Yaml parts = root.get("components");
    boolean second =
        parts.at("blade").has("outer_shape")
            || parts.at("tower").has("outer_shape")
            || parts.has("drivetrain");
    if (version.exists()) {
      boolean stated = version.text().matches("v?2.*");
      if (stated
          ? parts.at("blade").has("outer_shape_bem") || parts.at("tower").has("outer_shape_bem")
          : second) {
        throw version
            .word()
            .expected(
                "the version whose keys the components have, since the unit of angle depends on it");
      }
      second = stated;
    } else {
      log.assumed(
          second
              ? "windIO 2, with degrees, as its keys show"
              : "windIO 1, with radians: the file states no version");
    }
    return new WindIo(
        root, second ? Word.DEGREE : 1, second ? Word.RPM : 1, root.get("materials").byName(), log);
  }

  Yaml component(String name) throws InputException {
    return root.get("components").at(name);
  }

  Yaml material(Yaml user) throws InputException {
    return user.get("material").among(materials, "a material");
  }

  double density(Yaml user) throws InputException {
    return material(user).get("rho").word().positive();
  }

  /** Values on a grid. */
  static Curve curve(Yaml data) throws InputException {
    return new Curve(data.get("grid").numbers(), data.get("values").numbers(), data.place());
  }

  /** The grid points of some curves, from 0 to 1. */
  static double[] grid(List<Curve> curves) {
    return DoubleStream.concat(
            DoubleStream.of(0, 1),
            Arrays.stream(Curve.union(curves)).filter(at -> at > 0 && at < 1))
        .sorted()
        .toArray();
  }
}
