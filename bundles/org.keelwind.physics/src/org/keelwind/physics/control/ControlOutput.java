package org.keelwind.physics.control;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keelwind.physics.coupling.Actuation;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.Instrumented;
import org.keelwind.physics.coupling.Sensors;

/** The channels of the control, as they stood at the last measurement. */
final class ControlOutput implements Instrumented {
  private static final List<Channel> AFTER_PITCH =
      List.of(
          new Channel("GenPwr", "kW"),
          new Channel("GenTq", "kN-m"),
          new Channel("NacYaw", "deg"),
          new Channel("CtrlState", "-"),
          new Channel("CtrlTrip", "-"));

  private final Machinery machinery;
  private final double[] values;

  ControlOutput(Machinery machinery) {
    this.machinery = machinery;
    values = new double[machinery.blades() + AFTER_PITCH.size()];
  }

  void record(Sensors sensors, Actuation actuation, Mode mode, Trip trip) {
    int at = 0;
    for (double pitch : actuation.pitch) {
      values[at++] = Math.toDegrees(pitch);
    }
    double torque = actuation.generatorTorque / 1000;
    values[at++] = torque * sensors.generatorSpeed * machinery.efficiency();
    values[at++] = torque / machinery.gearRatio();
    values[at++] = Math.toDegrees(actuation.yaw);
    values[at++] = mode.ordinal();
    values[at] = trip.ordinal();
  }

  @Override
  public List<Channel> channels() {
    return Stream.concat(
            IntStream.rangeClosed(1, machinery.blades())
                .mapToObj(blade -> new Channel("BldPitch" + blade, "deg")),
            AFTER_PITCH.stream())
        .toList();
  }

  @Override
  public void read(double[] row, int from) {
    System.arraycopy(values, 0, row, from, values.length);
  }
}
