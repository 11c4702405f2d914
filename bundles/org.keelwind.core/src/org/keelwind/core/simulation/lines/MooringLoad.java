package org.keelwind.core.simulation.lines;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keelwind.model.Line;
import org.keelwind.physics.coupling.Channel;
import org.keelwind.physics.coupling.HullLoad;
import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.lumped.LinearLines;
import org.keelwind.physics.lumped.Lines;
import org.keelwind.physics.lumped.LumpedLines;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.rigid.BodyLoad;
import org.keelwind.physics.rigid.Pose;

/** The lines on the floater in one run, with those that break on the way. */
public final class MooringLoad implements HullLoad {
  /** A time within this of a break's, in s, has reached it. */
  private static final double ROUNDING = 1e-9;

  private final Lines atStart;
  private final List<Loss> losses;
  private final Gauges gauges;
  private final List<String> notes;
  private Lines lines;
  private int lost;

  /** What is left of the mooring from a time on. */
  record Loss(double time, Mooring remaining) {}

  MooringLoad(Lines lines, List<Loss> losses, Gauges gauges, List<String> notes) {
    this.atStart = lines;
    this.lines = lines;
    this.losses = List.copyOf(losses);
    this.gauges = gauges;
    this.notes = List.copyOf(notes);
  }

  /** Sentences for the user on what was assumed or left out for want of input. */
  public List<String> notes() {
    return notes;
  }

  /** Whether the lines have mass and drag, or else are quasi-static. */
  public boolean isDynamic() {
    return atStart instanceof LumpedLines;
  }

  /** For the frequency domain; empty for quasi-static lines, which have {@link #mean} alone. */
  public Optional<LinearLines> linearisedAt(Pose pose) {
    return atStart instanceof LumpedLines lumped
        ? Optional.of(lumped.linearisedAt(pose))
        : Optional.empty();
  }

  /**
   * For each FairTen and AnchTen channel, the number of its end in {@link LinearLines#tensions}.
   */
  public Map<String, Integer> lineEnds() {
    return gauges.lineEnds();
  }

  /**
   * The channel with the highest tension along a segment.
   *
   * @param line counted from 1 in the order of the mooring
   * @param segment counted from 1 in the order of the line
   */
  public static String segmentTension(int line, int segment) {
    return "L" + line + "S" + segment + "Ten";
  }

  /** The channel with the level pull on an anchor; see {@link MooringModel#anchors}, from 1. */
  public static String anchorPull(int anchor) {
    return "Anch" + anchor + "Fh";
  }

  /** The channel with the upward pull on that anchor. */
  public static String anchorUplift(int anchor) {
    return "Anch" + anchor + "Fz";
  }

  /** Whether a line's first segment, and not its last, is at the end that FairTen measures. */
  public static boolean runsOutwards(Line line) {
    return Gauges.runsOutwards(line);
  }

  @Override
  public String name() {
    return "the lines";
  }

  @Override
  public BodyLoad mean() {
    return atStart.mean();
  }

  @Override
  public void settle(Motion motion, double[] load) {
    lines = atStart;
    lost = 0;
    lines.settle(motion, load);
  }

  @Override
  public void advance(Motion motion, double[] load) {
    while (lost < losses.size() && losses.get(lost).time() <= motion.time + ROUNDING) {
      lines.advance(motion, new double[load.length]);
      lines = lines.reducedTo(losses.get(lost++).remaining());
    }
    lines.advance(motion, load);
  }

  @Override
  public List<Channel> channels() {
    return gauges.channels();
  }

  @Override
  public void read(double[] row, int from) {
    gauges.read(row, from);
  }
}
