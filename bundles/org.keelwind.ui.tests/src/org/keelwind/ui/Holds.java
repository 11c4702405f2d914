package org.keelwind.ui;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;

/** Posts an event to the UI thread every few milliseconds. The wait for one is a hold. */
final class Holds extends Thread {
  /** Samples the UI thread during long holds, which lengthens them a little. */
  private static final boolean STACKS = Boolean.getBoolean("keelwind.probe.stacks");

  private static final long LONG_NANOS = 80_000_000;

  private final Display display;
  private final List<String> culprits = new ArrayList<>();
  private volatile boolean finished;
  private long wall;
  private long cpu;

  Holds(Display display) {
    this.display = display;
  }

  @Override
  public void run() {
    try {
      while (!finished) {
        beat();
        Thread.sleep(4);
      }
    } catch (InterruptedException e) {
      interrupt();
    }
  }

  private void beat() throws InterruptedException {
    long posted = System.nanoTime();
    long before = uiCpu();
    var handled = new CountDownLatch(1);
    long[] end = new long[2];
    display.asyncExec(
        () -> {
          end[0] = System.nanoTime();
          end[1] = uiCpu();
          handled.countDown();
        });
    Map<String, Integer> samples = new HashMap<>();
    while (!handled.await(10, TimeUnit.MILLISECONDS)) {
      if (STACKS) {
        sample().forEach(frame -> samples.merge(frame, 1, Integer::sum));
      }
    }
    long used = end[1] - before;
    wall = Math.max(wall, end[0] - posted);
    cpu = Math.max(cpu, used);
    if (STACKS && used > LONG_NANOS) {
      culprits.add(
          "      %d ms: %s"
              .formatted(
                  used / 1_000_000,
                  samples.entrySet().stream()
                      .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                      .limit(30)
                      .toList()));
    }
  }

  private Stream<String> sample() {
    return Stream.of(display.getThread().getStackTrace())
        .takeWhile(frame -> !frame.getClassName().endsWith("Probe"))
        .filter(
            frame ->
                frame
                    .getClassName()
                    .matches("org.keelwind.*|.*(ClassLoader|WorkbenchPage|CSSEngine|Shell)"))
        .map(frame -> frame.getClassName().replaceAll(".*\\.", "") + "." + frame.getMethodName())
        .filter(name -> !name.contains("ambda"))
        .distinct();
  }

  private long uiCpu() {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(display.getThread().getId());
  }

  void finish() {
    finished = true;
  }

  double wallMillis() {
    return wall / 1e6;
  }

  double cpuMillis() {
    return cpu / 1e6;
  }

  /** For each long hold, the methods that were most often on the stack. */
  List<String> culprits() {
    return culprits;
  }
}
