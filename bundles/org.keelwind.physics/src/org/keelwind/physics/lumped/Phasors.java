package org.keelwind.physics.lumped;

/** Complex amplitudes: each quantity is the real part of its amplitude times exp(iωt). */
public record Phasors(double[] real, double[] imaginary) {
  public static Phasors zeros(int size) {
    return new Phasors(new double[size], new double[size]);
  }

  public double size(int index) {
    return Math.hypot(real[index], imaginary[index]);
  }
}
