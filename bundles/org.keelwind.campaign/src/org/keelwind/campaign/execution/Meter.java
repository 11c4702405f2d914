package org.keelwind.campaign.execution;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;
import org.keelwind.api.AnalysisContext;
import org.keelwind.campaign.plan.Effort;
import org.keelwind.campaign.store.Store;
import org.keelwind.core.engine.Progress;

/** Counts the work that is done, from any thread, and tells how long the rest will take. */
final class Meter {
  private static final double FIRST_NEWS = 5;
  private static final double LONGEST_SILENCE = 60;

  /** The time left is not guessed from less of the work, while the compiler still warms up. */
  private static final double TELLING_SHARE = 0.03;

  private static final double WARM_UP = 60;

  private final AnalysisContext context;
  private final long start = System.nanoTime();
  private final DoubleAdder cost = new DoubleAdder();
  private final AtomicInteger finished = new AtomicInteger();
  private Effort expected = new Effort(0, 0);
  private double nextNews = FIRST_NEWS;

  Meter(AnalysisContext context) {
    this.context = context;
  }

  /** All that this campaign will have simulated at its end. */
  void expect(Effort effort) {
    expected = effort;
  }

  /** Counts a share of a job. */
  void advance(Job job, double share) {
    cost.add(share * job.cost());
  }

  void finish(Job job, Store.Entry entry) {
    finished.incrementAndGet();
    if (!entry.failure().isEmpty()) {
      tell("The run " + job.run().id() + " stopped: " + entry.failure());
    }
  }

  int finished() {
    return finished.get();
  }

  void tell(String news) {
    Progress.tell(context, news);
  }

  /** In s. */
  double elapsed() {
    return 1e-9 * (System.nanoTime() - start);
  }

  /**
   * Reports. It is for the thread that leads.
   *
   * @param remark is added to the news
   * @throws java.util.concurrent.CancellationException if the user has cancelled
   */
  void tick(String remark) {
    double share = Math.min(1, cost.sum() / Math.max(expected.processorTime(), Double.MIN_NORMAL));
    context.progress(share);
    double now = elapsed();
    if (now >= nextNews) {
      nextNews = now + Math.min(LONGEST_SILENCE, FIRST_NEWS + now / 10);
      boolean telling = share > TELLING_SHARE || share > 0 && now > WARM_UP;
      String left = telling ? ", about " + span(now * (1 - share) / share) + " left" : "";
      tell(
          "%d of %d simulations, %d %%%s%s"
              .formatted(finished(), expected.simulations(), (int) (100 * share), left, remark));
    }
  }

  /** A time in s, for people. */
  static String span(double time) {
    if (time < 90) {
      return Math.round(time) + " s";
    }
    return time < 5400
        ? Math.round(time / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", time / 3600);
  }
}
