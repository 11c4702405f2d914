package org.keelwind.physics.aero;

import java.util.Arrays;
import java.util.List;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;
import org.keelwind.physics.wind.PowerLaw;
import org.keelwind.physics.wind.WindField;

/**
 * The wind on the hull above the still water: along the relative wind, on projected areas, with no
 * shielding. The whole hull feels the gusts of one point.
 */
public final class HullAir implements HullLoad {
  /** Of that point, in m. */
  private static final double HEIGHT = 10;

  private static final List<Channel> CHANNELS =
      List.of(new Channel("HullWindFxi", "N"), new Channel("HullWindFyi", "N"));

  /**
   * A short piece of a member, in body axes.
   *
   * @param axes row by row, the unit vectors along its width, its height and its length
   * @param size width, height and length, in m
   * @param side the drag coefficient of its outline
   * @param endArea the drag coefficient times the area that faces along it, in m²
   */
  public record Piece(
      Vec3 centre, double[] axes, Vec3 size, boolean round, double side, double endArea) {
    /** The height that it spans, in m, given the vertical. */
    double extent(double[] up) {
      double x = Numbers.dot(axes, 0, up);
      double y = Numbers.dot(axes, 3, up);
      double across =
          round
              ? size.x() * Math.sqrt(x * x + y * y)
              : size.x() * Math.abs(x) + size.y() * Math.abs(y);
      return Numbers.atLeast(across + size.z() * Math.abs(Numbers.dot(axes, 6, up)), 1e-6);
    }

    /** The drag coefficient times the area that a flow meets, times its speed. */
    double sweep(double[] flow) {
      double x = Numbers.dot(axes, 0, flow);
      double y = Numbers.dot(axes, 3, flow);
      double outline =
          round
              ? size.x() * Math.sqrt(x * x + y * y)
              : size.y() * Math.abs(x) + size.x() * Math.abs(y);
      return side * size.z() * outline + endArea * Math.abs(Numbers.dot(axes, 6, flow));
    }
  }

  private final Piece[] pieces;

  /** Of each piece, half its diagonal, in m: one that lies deeper is passed over. */
  private final double[] reach;

  private final Air air;
  private final PowerLaw profile;
  private final double[] point = {0, 0, HEIGHT};
  private final double[] total = new double[6];
  private final double[] inBody = new double[6];

  // In body axes.
  private final double[] up = new double[3];
  private final double[] wind = new double[3];
  private final double[] velocity = new double[3];
  private final double[] spin = new double[3];
  private final double[] flow = new double[3];

  public HullAir(List<Piece> pieces, Air air) {
    this.pieces = pieces.toArray(Piece[]::new);
    this.air = air;
    reach = pieces.stream().mapToDouble(piece -> piece.size().length() / 2).toArray();
    double upper = 2 * HEIGHT;
    double shear = Math.log(air.steadySpeed(upper) / air.steadySpeed(HEIGHT)) / Math.log(2);
    profile = new PowerLaw(HEIGHT, Double.isFinite(shear) ? Math.max(0, shear) : 0);
  }

  @Override
  public String name() {
    return "the wind on the hull";
  }

  /** It reports no stiffness: the equilibrium search does without. */
  @Override
  public BodyLoad mean() {
    return pose -> {
      var motion = new Motion();
      motion.place(pose);
      double[] load = new double[6];
      settle(motion, load);
      return new LoadState(
          new Wrench(new Vec3(load[0], load[1], load[2]), new Vec3(load[3], load[4], load[5])),
          Matrix6.ZERO);
    };
  }

  @Override
  public void settle(Motion motion, double[] load) {
    add(air.steady(), motion, load);
  }

  @Override
  public void advance(Motion motion, double[] load) {
    add(air.wind(), motion, load);
  }

  private void add(WindField field, Motion motion, double[] load) {
    if (pieces.length == 0) {
      return;
    }
    double[] turn = motion.rotation;
    point[0] = motion.position[0];
    point[1] = motion.position[1];
    field.sample(motion.time, point, flow);
    toBody(turn, flow, 0, wind);
    toBody(turn, motion.velocity, 0, velocity);
    toBody(turn, motion.velocity, 3, spin);
    System.arraycopy(turn, 6, up, 0, 3);
    Arrays.fill(inBody, 0);
    for (int i = 0; i < pieces.length; i++) {
      Vec3 centre = pieces[i].centre();
      double height =
          motion.position[2] + up[0] * centre.x() + up[1] * centre.y() + up[2] * centre.z();
      if (height > -reach[i]) {
        add(pieces[i], height);
      }
    }
    for (int c = 0; c < 6; c++) {
      int from = c - c % 3;
      int row = 3 * (c % 3);
      total[c] =
          turn[row] * inBody[from]
              + turn[row + 1] * inBody[from + 1]
              + turn[row + 2] * inBody[from + 2];
      load[c] += total[c];
    }
  }

  private void add(Piece piece, double height) {
    double extent = piece.extent(up);
    double dry = Numbers.clamped(0.5 + height / extent, 0, 1);
    if (dry == 0) {
      return;
    }
    double lift = extent * (1 - dry) / 2;
    double x = piece.centre().x() + lift * up[0];
    double y = piece.centre().y() + lift * up[1];
    double z = piece.centre().z() + lift * up[2];
    double share = profile.at(Numbers.atLeast(height + lift, 0));
    flow[0] = share * wind[0] - velocity[0] - (spin[1] * z - spin[2] * y);
    flow[1] = share * wind[1] - velocity[1] - (spin[2] * x - spin[0] * z);
    flow[2] = share * wind[2] - velocity[2] - (spin[0] * y - spin[1] * x);
    double scale = air.density() / 2 * dry * piece.sweep(flow);
    inBody[0] += scale * flow[0];
    inBody[1] += scale * flow[1];
    inBody[2] += scale * flow[2];
    inBody[3] += scale * (y * flow[2] - z * flow[1]);
    inBody[4] += scale * (z * flow[0] - x * flow[2]);
    inBody[5] += scale * (x * flow[1] - y * flow[0]);
  }

  private static void toBody(double[] turn, double[] global, int from, double[] body) {
    for (int c = 0; c < 3; c++) {
      body[c] =
          turn[c] * global[from] + turn[3 + c] * global[from + 1] + turn[6 + c] * global[from + 2];
    }
  }

  @Override
  public List<Channel> channels() {
    return CHANNELS;
  }

  @Override
  public void read(double[] row, int from) {
    System.arraycopy(total, 0, row, from, CHANNELS.size());
  }
}
