package org.keelwind.physics.waves;

import java.util.Comparator;
import java.util.List;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.sea.Water;

/** Linear waves on water of one depth, in the order of rising frequency. */
public final class Sea {
  private final List<Wave> waves;
  private final double depth;
  private final double[] number;
  private final double[] alongX;
  private final double[] alongY;

  public Sea(List<Wave> all, Water water) {
    waves =
        all.stream()
            .filter(wave -> wave.amplitude() != 0)
            .sorted(Comparator.comparingDouble(Wave::frequency))
            .toList();
    depth = water.depth();
    number = waves.stream().mapToDouble(wave -> water.waveNumber(wave.frequency())).toArray();
    alongX = waves.stream().mapToDouble(wave -> Math.cos(wave.heading())).toArray();
    alongY = waves.stream().mapToDouble(wave -> Math.sin(wave.heading())).toArray();
  }

  public List<Wave> waves() {
    return waves;
  }

  /** Four times the elevation's deviation, in m. */
  public double height() {
    return 4 * Math.sqrt(waves.stream().mapToDouble(w -> w.amplitude() * w.amplitude()).sum() / 2);
  }

  /** How far a wave's phase lags at a place in plan, in radians. */
  double lag(int wave, double x, double y) {
    return number[wave] * (alongX[wave] * x + alongY[wave] * y);
  }

  /** The elevation at a place in plan. */
  public Transfer elevation(Vec3 at) {
    Transfer elevation = Transfer.zero(0, number.length);
    for (int i = 0; i < number.length; i++) {
      double lag = lag(i, at.x(), at.y());
      elevation.set(i, Math.cos(lag), -Math.sin(lag));
    }
    return elevation;
  }

  /** The velocity along x, y and z. Above the still water level it is that of this level. */
  public List<Transfer> velocity(Vec3 at) {
    Transfer x = Transfer.zero(0, number.length);
    Transfer y = Transfer.zero(0, number.length);
    Transfer up = Transfer.zero(0, number.length);
    double z = Math.max(-depth, Math.min(0, at.z()));
    for (int i = 0; i < number.length; i++) {
      double k = number[i];
      double scale = waves.get(i).frequency() / (1 - decay(2 * k * depth));
      double direct = scale * decay(-k * z);
      double mirrored = scale * decay(k * (z + 2 * depth));
      double lag = lag(i, at.x(), at.y());
      double cos = Math.cos(lag);
      double sin = Math.sin(lag);
      double forward = direct + mirrored;
      x.set(i, forward * alongX[i] * cos, -forward * alongX[i] * sin);
      y.set(i, forward * alongY[i] * cos, -forward * alongY[i] * sin);
      up.set(i, (direct - mirrored) * sin, (direct - mirrored) * cos);
    }
    return List.of(x, y, up);
  }

  private static double decay(double exponent) {
    return exponent > 20 ? 0 : Math.exp(-exponent);
  }
}
