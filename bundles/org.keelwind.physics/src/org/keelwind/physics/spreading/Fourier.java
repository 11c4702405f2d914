package org.keelwind.physics.spreading;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** A real signal as Σ Re(cₙ·exp(i·n·step·t)), padded with zeros to a power of two. */
record Fourier(double[] real, double[] imaginary, double step) {
  /** Of values at an interval in s. */
  static Fourier of(double[] values, double interval) {
    int size = Integer.highestOneBit(2 * values.length - 1);
    double[][] parts = {Arrays.copyOf(values, size), new double[size]};
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    DoubleUnaryOperator oneSided = value -> 2 * value / size;
    return new Fourier(
        Arrays.stream(parts[0], 0, size / 2).map(oneSided).toArray(),
        Arrays.stream(parts[1], 0, size / 2).map(oneSided).toArray(),
        2 * Math.PI / (size * interval));
  }

  int size() {
    return real.length;
  }

  /** The index of the first frequency at or above one in rad/s, at most the size. */
  int index(double frequency) {
    return (int) Math.min(size(), Math.ceil(frequency / step));
  }

  double power(int index) {
    return real[index] * real[index] + imaginary[index] * imaginary[index];
  }

  /** The signal above a frequency, and its Hilbert transform. */
  double[][] analyticAbove(double frequency) {
    double[][] parts = new double[2][2 * size()];
    for (int i = index(frequency); i < size(); i++) {
      parts[0][i] = real[i] * 2 * size();
      parts[1][i] = imaginary[i] * 2 * size();
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    return parts;
  }
}
