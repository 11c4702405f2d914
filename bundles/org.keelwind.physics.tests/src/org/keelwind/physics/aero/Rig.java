package org.keelwind.physics.aero;

import java.util.stream.IntStream;
import org.keelwind.physics.coupling.AirForces;
import org.keelwind.physics.coupling.TurbineMotion;
import org.keelwind.physics.rigid.Rotation;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rotor.Curve;
import org.keelwind.physics.rotor.RotorShape;
import org.keelwind.physics.wind.Disc;
import org.keelwind.physics.wind.Profile;
import org.keelwind.physics.wind.UniformWind;
import org.keelwind.physics.wind.WindField;

/** A rigid turbine that moves as it is told, in air. */
final class Rig {
  static final double DENSITY = 1.225;
  static final Obstacles NOTHING = tower(0, 0, false);

  final TurbineAir air;
  final TurbineMotion motion;
  final AirForces forces;
  double speed;
  double pitch;
  double azimuth;
  double yaw;
  double overhang = 8;
  Vec3 velocity = Vec3.ZERO;

  private final RotorShape shape;
  private final double[] spans;
  private final double[] heights;
  private Vec3 base = Vec3.ZERO;

  Rig(BladedRotor rotor, Obstacles obstacles, WindField wind) {
    shape = rotor.shape();
    air = new TurbineAir(rotor, obstacles, new Air(wind, disc(rotor), DENSITY));
    spans = air.spans();
    heights = air.towerHeights();
    motion = new TurbineMotion(shape.blades(), spans.length, heights.length);
    forces = new AirForces(shape.blades(), spans.length, heights.length);
  }

  /** With no tower, in a uniform wind along x. */
  Rig(BladedRotor rotor, double wind, double speed, double pitch) {
    this(rotor, NOTHING, steady(rotor, wind, 0));
    this.speed = speed;
    this.pitch = pitch;
  }

  static Disc disc(BladedRotor rotor) {
    return new Disc(0, 0, rotor.shape().hubHeight(), 2 * rotor.sweptRadius());
  }

  static WindField steady(BladedRotor rotor, double wind, double shear) {
    return UniformWind.of(disc(rotor), new Profile(wind, 0, shear, 0));
  }

  /** 4 m thick, from 10 to 78 m. */
  static Obstacles tower(double drag, double shadow, boolean deflects) {
    var diameter = new Curve(new double[] {10, 78}, new double[] {4, 4});
    return new Obstacles(diameter, drag, shadow, deflects, 0, 0);
  }

  Rig settle() {
    place();
    air.settle(motion, forces);
    return this;
  }

  Rig start() {
    settle();
    air.advance(motion, forces);
    return this;
  }

  Rig step(double step) {
    motion.time += step;
    azimuth += speed * step;
    base = base.plus(velocity.times(step));
    place();
    air.advance(motion, forces);
    return this;
  }

  double read(String name) {
    double[] row = new double[air.channels().size()];
    air.read(row, 0);
    return row[air.channels().stream().map(channel -> channel.name()).toList().indexOf(name)];
  }

  double thrust() {
    return read("RtAeroFxh");
  }

  /** A channel's settled mean over a turn. */
  double mean(String name) {
    return IntStream.range(0, 8)
        .mapToDouble(
            i -> {
              azimuth = 2 * Math.PI * i / (8 * shape.blades());
              return settle().read(name);
            })
        .average()
        .orElseThrow();
  }

  static Vec3 at(double[] vectors, int node) {
    return new Vec3(vectors[3 * node], vectors[3 * node + 1], vectors[3 * node + 2]);
  }

  static Vec3 sum(double[] vectors) {
    return IntStream.range(0, vectors.length / 3)
        .mapToObj(node -> at(vectors, node))
        .reduce(Vec3.ZERO, Vec3::plus);
  }

  private void place() {
    Vec3 shaft = Rotation.of(0, shape.tilt(), yaw).xAxis();
    Vec3 top = base.plus(Vec3.Z.times(shape.hubHeight()));
    Vec3 hub = top.minus(Vec3.heading(yaw).times(overhang));
    motion.rotorSpeed = speed;
    put(shaft, motion.shaft, 0);
    put(hub, motion.hubPosition, 0);
    put(velocity, motion.hubVelocity, 0);
    put(top, motion.nacellePosition, 0);
    put(velocity, motion.nacelleVelocity, 0);
    put(Vec3.Z, motion.towerAxis, 0);
    for (int i = 0; i < heights.length; i++) {
      put(base.plus(Vec3.Z.times(heights[i])), motion.towerPosition, i);
      put(velocity, motion.towerVelocity, i);
    }
    for (int b = 0; b < shape.blades(); b++) {
      Rotation axes = Rotation.of(azimuth + 2 * Math.PI * b / shape.blades(), shape.tilt(), yaw);
      motion.pitch[b] = pitch;
      put(
          axes.apply(new Vec3(-Math.sin(shape.cone()), 0, Math.cos(shape.cone()))),
          motion.pitchAxis,
          b);
      put(axes.yAxis().times(-1), motion.forward, b);
      for (int i = 0; i < spans.length; i++) {
        Vec3 arm = axes.apply(shape.position(spans[i]));
        Vec3 along = shape.position(spans[i] + 0.01).minus(shape.position(spans[i] - 0.01));
        int node = b * spans.length + i;
        put(hub.plus(arm), motion.bladePosition, node);
        put(velocity.plus(shaft.times(speed).cross(arm)), motion.bladeVelocity, node);
        put(axes.apply(along.unit()), motion.bladeTangent, node);
      }
    }
  }

  private static void put(Vec3 vector, double[] vectors, int node) {
    System.arraycopy(vector.toArray(), 0, vectors, 3 * node, 3);
  }
}
