package org.keelwind.physics.waves;

/**
 * What each wave of a sea adds to a signal, for each metre of its amplitude. It is kept in single
 * precision, as a hull has hundreds.
 *
 * @param from the index of the first wave that adds anything
 */
public record Transfer(int from, float[] real, float[] imaginary) {
  /** Nothing yet, from each of a range of waves. */
  public static Transfer zero(int from, int to) {
    return new Transfer(from, new float[to - from], new float[to - from]);
  }

  public void set(int wave, double realPart, double imaginaryPart) {
    real[wave - from] = (float) realPart;
    imaginary[wave - from] = (float) imaginaryPart;
  }
}
