package org.keelwind.physics.drift;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.keelwind.physics.rigid.Wrench;

/**
 * The diagonal of a difference-frequency transfer function: mean load over ρgA².
 *
 * @param byHeading by heading in radians, then by frequency in rad/s
 */
public record DriftCoefficients(Map<Double, NavigableMap<Double, Wrench>> byHeading) {
  /** The mean loads of a sea, over ρg. */
  public DriftTable in(SeaSpectrum sea) {
    List<SeaSpectrum.Band> bands = sea.bands();
    Map<Double, Wrench> loads = new TreeMap<>();
    byHeading.forEach(
        (heading, curve) ->
            loads.put(
                heading,
                bands.stream()
                    .map(band -> at(curve, band.frequency()).times(band.amplitudeSquared()))
                    .reduce(Wrench.ZERO, Wrench::plus)));
    return new DriftTable(loads);
  }

  /** Below the table drift falls in a line to 0; above it, it stays at its last value. */
  private static Wrench at(NavigableMap<Double, Wrench> curve, double frequency) {
    Map.Entry<Double, Wrench> below = curve.floorEntry(frequency);
    Map.Entry<Double, Wrench> above = curve.higherEntry(frequency);
    if (above == null) {
      return curve.lastEntry().getValue();
    }
    if (below == null) {
      return above.getValue().times(frequency / above.getKey());
    }
    double share = (frequency - below.getKey()) / (above.getKey() - below.getKey());
    return below.getValue().times(1 - share).plus(above.getValue().times(share));
  }
}
