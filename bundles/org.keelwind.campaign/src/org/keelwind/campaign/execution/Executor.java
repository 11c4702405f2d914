package org.keelwind.campaign.execution;

import java.util.List;
import org.keelwind.model.file.InputException;

/** A place where jobs are done. */
interface Executor {
  /**
   * Returns when every job's result is stored. However it ends, it leaves nothing running.
   *
   * @param jobs the longest first
   * @throws java.util.concurrent.CancellationException if the user has cancelled
   */
  void run(List<Job> jobs, Meter meter) throws InputException;
}
