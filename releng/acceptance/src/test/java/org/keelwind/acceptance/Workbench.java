package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** The running workbench, as a user has it: things to see, and a mouse and keys to work them. */
final class Workbench {
  /** Something on the screen, and the pixel of its middle. */
  record Sight(String kind, int x, int y, String text) {
    static Sight parse(String line) {
      String[] cells = line.split("\t", -1);
      return new Sight(cells[0], Integer.parseInt(cells[1]), Integer.parseInt(cells[2]), cells[3]);
    }

    boolean is(String wantedKind, String pattern) {
      return kind.equals(wantedKind) && text.matches(pattern);
    }
  }

  /** Looks in a row that must agree, so that nothing is clicked while it still moves. */
  private static final int STEADY_LOOKS = 3;

  private final Desktop desktop;
  private final Path sights;
  private final Process process;
  private long lastLook;
  private List<Sight> seen = List.of();

  /** Gives an installation the plug-in through which a test sees. */
  static void addLookout(Product product) throws IOException {
    product.dropIn(
        "lookout.Lookout",
        "org.eclipse.ui,org.eclipse.core.runtime",
        "<extension point='org.eclipse.ui.startup'><startup class='lookout.Lookout'/></extension>",
        Files.readString(Product.CHECKOUT.resolve("releng/acceptance/lookout/Lookout.java")));
  }

  /** Starts it with no argument. Its state and new projects go in a home folder. */
  Workbench(Desktop desktop, Product product, Path home) throws IOException {
    this.desktop = desktop;
    sights = sightsIn(home);
    Files.deleteIfExists(sights);
    ProcessBuilder command = desktop.command(product.home().resolve("keelwind").toString(), "ide");
    command.environment().put("LOOKOUT_FILE", sights.toString());
    command.environment().put("KEELWIND_USER_DIR", home.resolve("user").toString());
    command.environment().put("KEELWIND_JAVA_OPTS", "-Duser.home=" + home);
    process = desktop.start(command);
  }

  static Path sightsIn(Path home) {
    return home.resolve("sights.txt");
  }

  static Path logIn(Path home) {
    return home.resolve("user/workspace/.metadata/.log");
  }

  /** Whether there has been a new look. */
  private boolean look() throws IOException {
    List<String> lines = Files.exists(sights) ? Files.readAllLines(sights) : List.of("0");
    long before = lastLook;
    lastLook = Long.parseLong(lines.get(0));
    seen = lines.stream().skip(1).map(Sight::parse).toList();
    return lastLook != before;
  }

  /** Waits until the active window shows this. */
  void await(String what, Predicate<List<Sight>> condition) throws Exception {
    Desktop.await(what, process, () -> look() && !seen.isEmpty() && condition.test(seen));
  }

  /** Waits until something whose text matches a pattern is in view and at rest. */
  Sight see(String kind, String pattern) throws Exception {
    var streak = new ArrayList<Sight>();
    await(
        kind + " '" + pattern + "'",
        all -> {
          Optional<Sight> found = all.stream().filter(one -> one.is(kind, pattern)).findFirst();
          streak.removeIf(earlier -> !found.equals(Optional.of(earlier)));
          found.ifPresent(streak::add);
          return streak.size() == STEADY_LOOKS;
        });
    return streak.get(0);
  }

  void seeNo(String kind, String pattern) throws Exception {
    await(
        "the end of " + kind + " '" + pattern + "'",
        all -> all.stream().noneMatch(one -> one.is(kind, pattern)));
  }

  void click(String kind, String pattern) throws Exception {
    Sight sight = see(kind, pattern);
    clickAt(sight.x(), sight.y());
  }

  void clickAt(int x, int y) throws Exception {
    desktop.input("mousemove", x, y, "click", 1);
  }

  /** Lets go once the drawing has followed the mouse more than half of the way. */
  void drag(String pattern, int right, int down) throws Exception {
    Sight from = see("drawn", pattern);
    int x = from.x() + right;
    int y = from.y() + down;
    desktop.input("mousemove", from.x(), from.y());
    see("drawn", pattern);
    desktop.input("mousedown", 1);
    see("drawn", pattern); // the press has been taken in
    desktop.input("mousemove", from.x() + right / 2, from.y() + down / 2);
    desktop.input("mousemove", x, y);
    await(
        "the move of '" + pattern + "'",
        all ->
            all.stream()
                .anyMatch(
                    one ->
                        one.is("drawn", pattern)
                            && Math.hypot(one.x() - x, one.y() - y) < Math.hypot(right, down) / 2));
    desktop.input("mouseup", 1);
  }

  void press(String keys) throws Exception {
    desktop.input("key", keys);
  }

  void type(String text) throws Exception {
    desktop.input("type", text);
  }

  /** Closes the window, which must end the program without a question. */
  void quit() throws Exception {
    press("alt+F4");
    assertTrue(process.waitFor(Desktop.PATIENCE.toSeconds(), TimeUnit.SECONDS), "It does not end");
    assertEquals(0, process.exitValue());
  }
}
