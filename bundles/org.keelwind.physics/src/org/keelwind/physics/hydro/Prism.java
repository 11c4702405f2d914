package org.keelwind.physics.hydro;

import java.util.function.Predicate;
import org.hipparchus.complex.Complex;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;

/**
 * A short piece of a member, in body axes and m.
 *
 * @param axes x along the width, y along the height, z along the length
 */
record Prism(
    Vec3 centre, Rotation axes, boolean round, double width, double height, double length) {
  /** Points that stand for equal shares of a section; a Fibonacci number, for its lattice. */
  private static final int POINTS = 89;

  double area() {
    return width * height * (round ? Math.PI / 4 : 1);
  }

  double volume() {
    return area() * length;
  }

  /** The height that it spans as drawn. */
  double extent() {
    double x = width * axes.xAxis().z();
    double y = height * axes.yAxis().z();
    return length * Math.abs(axes.zAxis().z())
        + (round ? Math.hypot(x, y) : Math.abs(x) + Math.abs(y));
  }

  /** The share of it at which a test holds. */
  double share(Predicate<Vec3> test) {
    int count = 0;
    for (int i = 0; i < POINTS; i++) {
      double u = (i + 0.5) / POINTS;
      double v = (i * 55 % POINTS + 0.5) / POINTS;
      double along = length * ((i * 24 % POINTS + 0.5) / POINTS - 0.5);
      double x = round ? Math.sqrt(u) * Math.cos(2 * Math.PI * v) / 2 : u - 0.5;
      double y = round ? Math.sqrt(u) * Math.sin(2 * Math.PI * v) / 2 : v - 0.5;
      count += test.test(centre.plus(axes.apply(new Vec3(x * width, y * height, along)))) ? 1 : 0;
    }
    return (double) count / POINTS;
  }

  /** The mean of exp(κ·r) over it, for κ = (−i·kx, −i·ky, kz) of a wave, so that κ·κ = 0. */
  Complex mean(Vec3 k, boolean overSection) {
    Complex along = project(k, axes.zAxis());
    Complex mean = project(k, centre).exp().multiply(meanOnLine(along.multiply(length / 2)));
    if (!overSection) {
      return mean;
    }
    return round
        ? mean.multiply(meanOnDisc(along.multiply(width / 2)))
        : mean.multiply(meanOnLine(project(k, axes.xAxis()).multiply(width / 2)))
            .multiply(meanOnLine(project(k, axes.yAxis()).multiply(height / 2)));
  }

  private static Complex project(Vec3 k, Vec3 on) {
    return new Complex(k.z() * on.z(), -k.x() * on.x() - k.y() * on.y());
  }

  private static Complex meanOnLine(Complex half) {
    return Math.abs(half.getReal()) + Math.abs(half.getImaginary()) < 1e-6
        ? Complex.ONE
        : half.sinh().divide(half);
  }

  /** 2·J₁(z)/z, by its series as far as that is accurate; beyond, it is below 0.01. */
  private static Complex meanOnDisc(Complex z) {
    double x = (z.getImaginary() * z.getImaginary() - z.getReal() * z.getReal()) / 4;
    double y = -z.getReal() * z.getImaginary() / 2;
    if (x * x + y * y > 5e4) {
      return Complex.ZERO;
    }
    double re = 1;
    double im = 0;
    double sumRe = 0;
    double sumIm = 0;
    for (int n = 1; Math.abs(re) + Math.abs(im) > 1e-9; n++) {
      sumRe += re;
      sumIm += im;
      double next = (re * x - im * y) / (n * (n + 1));
      im = (re * y + im * x) / (n * (n + 1));
      re = next;
    }
    return new Complex(sumRe, sumIm);
  }
}
