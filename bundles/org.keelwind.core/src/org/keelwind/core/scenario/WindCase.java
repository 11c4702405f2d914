package org.keelwind.core.scenario;

/** The air of a run. */
public sealed interface WindCase {
  /** No air at all: not even drag on what moves. */
  record Vacuum() implements WindCase {}

  /**
   * A power-law profile with Kaimal turbulence.
   *
   * @param speed the mean at the hub, in m/s; 0 is still air
   * @param inclination of the flow, upwards
   * @param deviation σ1, in m/s; 0 for a steady wind
   */
  record Modelled(double speed, double heading, double shear, double inclination, double deviation)
      implements WindCase {}

  /**
   * A steady profile with one of the gusts of IEC 61400-1, 6.3.3.
   *
   * @param sign 1 or -1: the sense of a turn or a shear
   * @param deviation σ1 of the normal turbulence model at this speed, in m/s
   * @param oneYearGust Ve1, in m/s, which caps the operating gust
   */
  record Gusting(
      Modelled base, Gust gust, double start, int sign, double deviation, double oneYearGust)
      implements WindCase {}

  /** An OpenFAST uniform wind file or a TurbSim field. */
  record Recorded(String file, double heading) implements WindCase {}

  /** The gust models. */
  enum Gust {
    EOG,
    EDC,
    ECD,
    EWS_VERTICAL,
    EWS_HORIZONTAL
  }
}
