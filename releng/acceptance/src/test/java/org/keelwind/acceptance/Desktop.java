package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** An X display of its own, with a window manager, a mouse and a keyboard. */
final class Desktop {
  /** Reached only by a test that fails, so it can be long. */
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 300));

  private static final int POLL_MILLIS = 40;
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 1000;

  private final Path folder;
  private final Deque<Process> processes = new ArrayDeque<>();
  private String display = "";

  /** The folder is also the home of all that runs here. */
  Desktop(Path folder) {
    this.folder = folder;
  }

  void open() throws Exception {
    Path number = folder.resolve("display");
    // It takes a free display. Without -r a key would repeat when the machine stalls.
    Process server =
        start(
            command(
                    "Xvfb",
                    "-displayfd",
                    "1",
                    "-nolisten",
                    "tcp",
                    "-noreset",
                    "-r",
                    "-fbdir",
                    folder.toString(),
                    "-screen",
                    "0",
                    WIDTH + "x" + HEIGHT + "x24")
                .redirectOutput(number.toFile()));
    await("the display", server, () -> Files.readString(number).endsWith("\n"));
    display = ":" + Files.readString(number).strip();
    Process manager = start(command("openbox", "--sm-disable", "--startup", "touch managed"));
    await("the window manager", manager, () -> Files.exists(folder.resolve("managed")));
  }

  /** A command on this display, free of the settings of the desktop that runs the build. */
  ProcessBuilder command(String... words) {
    Redirect log = Redirect.appendTo(output().toFile());
    var builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectOutput(log).redirectError(log);
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(List.of("PATH", "JAVA_HOME"));
    environment.putAll(Map.of("DISPLAY", display, "HOME", folder.toString(), "NO_AT_BRIDGE", "1"));
    return builder;
  }

  Process start(ProcessBuilder command) throws IOException {
    processes.push(command.start());
    return processes.peek();
  }

  /** What the processes have printed. */
  Path output() {
    return folder.resolve("output.txt");
  }

  /** Real input, in the words of xdotool. */
  void input(Object... words) throws IOException, InterruptedException {
    Process tool =
        start(
            command(
                Stream.concat(Stream.of("xdotool"), Stream.of(words).map(String::valueOf))
                    .toArray(String[]::new)));
    assertTrue(tool.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "xdotool hangs");
    assertEquals(0, tool.exitValue(), "xdotool " + List.of(words));
  }

  /** Waits for a condition that a process is to bring about. */
  static void await(String what, Process cause, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertTrue(cause.isAlive(), "The process ended before " + what + " came");
      assertTrue(System.nanoTime() - start < PATIENCE.toNanos(), "Waited in vain for " + what);
      cause.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  /** Xvfb keeps its screen as an XWD file, which ends with the pixels. */
  void screenshot(Path png) throws IOException {
    Path dump = folder.resolve("Xvfb_screen0");
    if (Files.exists(dump)) {
      byte[] bytes = Files.readAllBytes(dump);
      int[] pixels = new int[WIDTH * HEIGHT];
      int size = Integer.BYTES * pixels.length;
      ByteBuffer.wrap(bytes, bytes.length - size, size)
          .order(ByteOrder.nativeOrder())
          .asIntBuffer()
          .get(pixels);
      var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
      image.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
      ImageIO.write(image, "png", png.toFile());
    }
  }

  /** Ends what was started here, the last first. */
  void close() throws InterruptedException {
    for (Process process : processes) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroy();
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
    }
  }
}
