package org.keelwind.physics.hydro;

import java.util.Arrays;

/** The first-order load of a regular wave on a floater that is held as drawn. */
public interface Excitation {
  /**
   * For an elevation cos(ωt) at the origin the load is Re(X·exp(iωt)), in N and N·m about the
   * origin, in body axes.
   *
   * @param frequency in rad/s
   * @param heading of the waves in body axes, in radians
   * @return of X, six real parts and then six imaginary ones
   */
  double[] at(double frequency, double heading);

  /** Whether it is known at a heading. Where it is not, {@link #at} must not be used. */
  boolean covers(double heading);

  /** With the load on further parts of the hull. */
  default Excitation plus(Excitation other) {
    Excitation own = this;
    return new Excitation() {
      @Override
      public double[] at(double frequency, double heading) {
        double[] sum = own.at(frequency, heading);
        double[] more = other.at(frequency, heading);
        Arrays.setAll(sum, i -> sum[i] + more[i]);
        return sum;
      }

      @Override
      public boolean covers(double heading) {
        return own.covers(heading) && other.covers(heading);
      }
    };
  }
}
