package org.keelwind.physics.hydro;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.sea.Water;

/**
 * The wave load on strips. By Gauss's theorem the undisturbed pressure on the wetted surface, ends,
 * steps and tapers included, is the displaced water's acceleration plus the pressure on the
 * waterplane. Both are integrated over each piece in closed form.
 */
record StripExcitation(
    List<StripHull.Body> bodies, List<StripHull.Lid> lids, Water water, double density) {
  private static final int FREQUENCIES = 160;

  /** A round member whose axis has a z above this is a column. */
  private static final double UPRIGHT = 0.95;

  /** A wave is not felt where it has decayed by this exponent. */
  private static final double UNFELT = 12;

  Excitation table() {
    double[] frequencies =
        IntStream.range(0, FREQUENCIES)
            .mapToDouble(i -> 0.02 * (i + 1) + Math.pow(Math.max(0, i - 99), 2) / 1200)
            .toArray();
    return new ExcitationTable(
        frequencies,
        Headings.computed(
            heading -> {
              double[] runs = new double[12 * FREQUENCIES];
              for (int f = 0; f < FREQUENCIES; f++) {
                double[] load = at(frequencies[f], heading);
                for (int i = 0; i < load.length; i++) {
                  runs[2 * (i % 6 * FREQUENCIES + f) + i / 6] = load[i];
                }
              }
              return runs;
            }));
  }

  /** The pressure is the sum of a term that decays downwards and its image in the seabed. */
  private double[] at(double frequency, double heading) {
    double k = water.waveNumber(frequency);
    double image = Math.exp(-2 * k * water.depth());
    Vec3 level = Vec3.heading(heading).times(k);
    double[] load = new double[12];
    addTerm(level.plus(Vec3.Z.times(k)), water.gravity() / (1 + image), load);
    if (k * water.depth() < UNFELT) {
      addTerm(level.minus(Vec3.Z.times(k)), water.gravity() * image / (1 + image), load);
    }
    return load;
  }

  /** For a pressure over density of scale · exp(κ·r), whose acceleration is −κ times that. */
  private void addTerm(Vec3 k, double scale, double[] load) {
    var level = new Vec3(k.x(), k.y(), 0);
    var down = new Vec3(0, 0, -k.z());
    for (StripHull.Body body : bodies) {
      Prism prism = body.prism();
      if (k.z() * (prism.centre().z() + prism.extent() / 2) < -UNFELT) {
        continue;
      }
      Complex[] means = prism.means(k);
      Complex quarterAhead = new Complex(0, scale);
      if (prism.round() && body.displaced() > 0 && Math.abs(prism.axes().zAxis().z()) > UPRIGHT) {
        Complex diffracted = MacCamyFuchs.factor(level.length() * prism.width() / 2);
        add(
            load,
            prism,
            inertia(body, level),
            prism.line().means(k),
            quarterAhead.multiply(diffracted));
      } else {
        add(load, prism, inertia(body, level), means, quarterAhead);
      }
      add(load, prism, inertia(body, down), means, new Complex(scale));
    }
    for (StripHull.Lid lid : lids) {
      add(
          load,
          lid.prism(),
          Vec3.Z,
          lid.prism().means(k),
          new Complex(scale * density * lid.area()));
    }
  }

  private static Vec3 inertia(StripHull.Body body, Vec3 acceleration) {
    Vec3 local = body.prism().axes().applyInverse(acceleration);
    Vec3 added = body.added();
    var push = new Vec3(added.x() * local.x(), added.y() * local.y(), added.z() * local.z());
    return body.prism().axes().apply(push).plus(acceleration.times(body.displaced()));
  }

  /** A force of one direction that is spread over a prism as the wave is. */
  private static void add(double[] load, Prism prism, Vec3 force, Complex[] means, Complex size) {
    add(load, Wrench.at(prism.centre(), force), means[0].multiply(size));
    Vec3[] axes = {prism.axes().xAxis(), prism.axes().yAxis(), prism.axes().zAxis()};
    for (int i = 0; i < axes.length; i++) {
      add(load, new Wrench(Vec3.ZERO, axes[i].cross(force)), means[i + 1].multiply(size));
    }
  }

  private static void add(double[] load, Wrench unit, Complex size) {
    double[] parts = unit.toArray();
    for (int i = 0; i < 6; i++) {
      load[i] += parts[i] * size.getReal();
      load[6 + i] += parts[i] * size.getImaginary();
    }
  }
}
