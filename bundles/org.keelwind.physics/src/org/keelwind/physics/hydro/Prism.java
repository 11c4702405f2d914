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

  /** Its axis alone. */
  Prism line() {
    return new Prism(centre, axes, false, 0, 0, length);
  }

  /**
   * The mean of exp(κ·r) over it, for κ = (−i·kx, −i·ky, kz) of a wave, and then the means of that
   * times the distance from its centre along each of its axes.
   */
  Complex[] means(Vec3 k) {
    Complex phase = project(k, centre).exp();
    Complex alongX = project(k, axes.xAxis());
    Complex alongY = project(k, axes.yAxis());
    Complex alongZ = project(k, axes.zAxis());
    Complex[] z = onLine(alongZ, length);
    Complex[] section;
    if (round) {
      // As κ·κ = 0, its part in the section has the size of i times that along the axis.
      Complex half = alongZ.multiply(width / 4);
      Complex argument = half.multiply(half).negate();
      Complex lever = bessel(argument, 2).multiply(width * width / 16);
      section = new Complex[] {bessel(argument, 1), lever.multiply(alongX), lever.multiply(alongY)};
    } else {
      Complex[] x = onLine(alongX, width);
      Complex[] y = onLine(alongY, height);
      section = new Complex[] {x[0].multiply(y[0]), x[1].multiply(y[0]), x[0].multiply(y[1])};
    }
    Complex common = phase.multiply(z[0]);
    return new Complex[] {
      common.multiply(section[0]),
      common.multiply(section[1]),
      common.multiply(section[2]),
      phase.multiply(z[1]).multiply(section[0])
    };
  }

  private static Complex project(Vec3 k, Vec3 on) {
    return new Complex(k.z() * on.z(), -k.x() * on.x() - k.y() * on.y());
  }

  /** The means of exp(κs) and of s·exp(κs) on a line about s = 0. */
  private static Complex[] onLine(Complex rate, double span) {
    Complex half = rate.multiply(span / 2);
    if (Math.abs(half.getReal()) + Math.abs(half.getImaginary()) < 1e-4) {
      return new Complex[] {Complex.ONE, half.multiply(span / 6)};
    }
    Complex up = half.exp().multiply(0.5);
    Complex down = up.reciprocal().multiply(0.25);
    Complex mean = up.subtract(down).divide(half);
    return new Complex[] {mean, up.add(down).subtract(mean).divide(rate)};
  }

  /** Σ order!·zⁿ / (n!·(n + order)!), as far as that is accurate; beyond, it is below 0.01. */
  private static Complex bessel(Complex z, int order) {
    double x = z.getReal();
    double y = z.getImaginary();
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
      double next = (re * x - im * y) / (n * (n + order));
      im = (re * y + im * x) / (n * (n + order));
      re = next;
    }
    return new Complex(sumRe, sumIm);
  }
}
