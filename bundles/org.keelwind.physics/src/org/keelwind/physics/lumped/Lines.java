package org.keelwind.physics.lumped;

import org.keelwind.physics.coupling.Motion;
import org.keelwind.physics.mooring.Mooring;
import org.keelwind.physics.rigid.BodyLoad;

/** A mooring in one run. Its methods write the segments' forces and add the load on the body. */
public interface Lines {
  /** At rest, for any pose. It shares no state with the run. */
  BodyLoad mean();

  /** Forgets the past and comes to rest at the motion's pose. */
  void settle(Motion motion, double[] load);

  /** Moves on to the motion's time. */
  void advance(Motion motion, double[] load);

  /** What is left once a line has parted, in the state that it has reached. */
  Lines reducedTo(Mooring remaining);
}
