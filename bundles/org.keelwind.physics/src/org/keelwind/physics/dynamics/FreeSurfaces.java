package org.keelwind.physics.dynamics;

import java.util.List;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.LoadState;
import org.keelwind.physics.rigid.Matrix6;
import org.keelwind.physics.rigid.Vec3;
import org.keelwind.physics.rigid.Wrench;

/**
 * The heeling moment of liquid ballast that stays level, beyond that of the same liquid frozen. It
 * is linear in the tilt; sloshing is left out.
 *
 * @param stiffness what the free surfaces add at rest, of which roll and pitch count
 */
public record FreeSurfaces(Matrix6 stiffness) implements HullLoad {
  @Override
  public String name() {
    return "the liquid ballast";
  }

  @Override
  public BodyLoad mean() {
    return pose -> {
      var motion = new Motion();
      motion.place(pose);
      double[] load = new double[Matrix6.SIZE];
      advance(motion, load);
      return new LoadState(new Wrench(Vec3.ZERO, new Vec3(load[3], load[4], load[5])), stiffness);
    };
  }

  @Override
  public void settle(Motion motion, double[] load) {
    advance(motion, load);
  }

  @Override
  public void advance(Motion motion, double[] load) {
    double[] rows = motion.rotation;
    double roll = rows[7];
    double pitch = -rows[6];
    double aboutX = -stiffness.get(3, 3) * roll - stiffness.get(3, 4) * pitch;
    double aboutY = -stiffness.get(4, 3) * roll - stiffness.get(4, 4) * pitch;
    load[3] += rows[0] * aboutX + rows[1] * aboutY;
    load[4] += rows[3] * aboutX + rows[4] * aboutY;
  }

  @Override
  public List<Channel> channels() {
    return List.of();
  }

  @Override
  public void read(double[] row, int from) {}
}
