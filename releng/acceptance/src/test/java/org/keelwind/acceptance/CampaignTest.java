package org.keelwind.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keelwind.acceptance.Product.Ended;

/** However a campaign is run or broken, it gives the numbers of an unbroken local one. */
class CampaignTest {
  private static final int RUNS = 7;
  private static final String SHORT_START =
      "<overrides criterion=\"campaign.settling-time\" value=\"5\" reason=\"A test.\"/></designBases>";

  @TempDir static Path common;
  private static Product product;
  private static Path project;
  private static Ended unbroken;
  private static Map<String, Integer> summaries;

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @BeforeAll
  static void runUnbroken() throws Exception {
    product = Product.installedIn(common.resolve("the product"));
    project = Files.createDirectory(common.resolve("it's \"a\" $(project) 100%j"));
    try (Stream<Path> files = Files.list(Product.CHECKOUT.resolve("examples/volturnus"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, project.resolve(file.getFileName().toString()));
      }
    }
    Path top = project.resolve("volturnus.fowt");
    Files.writeString(top, Files.readString(top).replace("</designBases>", SHORT_START));
    Path store = common.resolve("unbroken");
    unbroken = product.run(arguments(store).toArray(String[]::new));
    summaries = summaries(store);
    assertEquals(RUNS, summaries.size(), unbroken.err());
    assertTrue(unbroken.status() <= 1, unbroken.err());
  }

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  private static List<String> arguments(Path store, String... more) {
    List<String> all = new ArrayList<>(List.of("campaign", "run", project.toString()));
    all.addAll(List.of("--preset", "reduced", "--dlc", "2.5,4.1,5.1", "--format", "json"));
    all.addAll(List.of("--store", store.toString()));
    all.addAll(List.of(more));
    return all;
  }

  private static List<Path> results(Path store) {
    List<Path> found = new ArrayList<>();
    for (String shard : names(store.resolve("results"))) {
      Path files = store.resolve("results").resolve(shard);
      names(files).stream()
          .filter(name -> !name.startsWith("."))
          .forEach(name -> found.add(files.resolve(name)));
    }
    return found;
  }

  private static List<String> names(Path folder) {
    return List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]));
  }

  /** A hash of each result's bytes, without its processor time and checksum. */
  private static Map<String, Integer> summaries(Path store) throws IOException {
    Map<String, Integer> found = new TreeMap<>();
    for (Path file : results(store)) {
      var in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
      String key = in.readUTF();
      in.readDouble();
      assertEquals("", in.readUTF());
      found.put(key, Arrays.hashCode(in.readNBytes(in.available() - Integer.BYTES)));
    }
    return found;
  }

  private Process start(List<String> before, List<String> arguments, Map<String, String> variables)
      throws IOException {
    List<String> command = new ArrayList<>(before);
    command.add(product.home().resolve("keelwind").toString());
    command.addAll(arguments);
    var builder =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().putAll(variables);
    // A killed process cannot remove its own temporary folder.
    builder.environment().put("KEELWIND_JAVA_OPTS", "-Djava.io.tmpdir=" + folder);
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private Ended end(Process process) throws Exception {
    assertTrue(process.waitFor(5, TimeUnit.MINUTES));
    return new Ended(
        process.exitValue(),
        Files.readString(folder.resolve("out")),
        Files.readString(folder.resolve("err")));
  }

  private static void assertAsUnbroken(Ended ended, Path store) throws IOException {
    assertEquals(unbroken.status(), ended.status(), ended.err());
    assertEquals(summaries, summaries(store));
    assertEquals(checks(unbroken), checks(ended));
  }

  private static String checks(Ended ended) {
    String checks = ended.out().substring(ended.out().indexOf("\"checks\""));
    assertTrue(checks.contains("\"verdict\""));
    return checks.replaceAll("\"The store is .*", "");
  }

  @Test
  void killedAtRandomPointsItResumes() throws Exception {
    Path store = folder.resolve("store");
    var random = new Random(7);
    for (int kill = 0; kill < 2; kill++) {
      int stored = results(store).size();
      Process process = start(List.of(), arguments(store, "--jobs", "1"), Map.of());
      Cluster.await("a result", () -> results(store).size() > stored || !process.isAlive());
      Thread.sleep(random.nextInt(300));
      process.destroyForcibly().waitFor();
    }
    List<Path> stored = results(store);
    assertTrue(stored.size() >= 2 && stored.size() < RUNS, stored.toString());
    Path cut = stored.get(0);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 1000));
    Ended resumed = end(start(List.of(), arguments(store), Map.of()));
    int left = RUNS - stored.size() + 1;
    assertTrue(resumed.err().startsWith(left + " of " + RUNS + " simulations"), resumed.err());
    assertAsUnbroken(resumed, store);
  }

  @Test
  void slurmMakesUpForACancelledTask() throws Exception {
    Path store = folder.resolve("the `store' of $USER %A");
    try (var cluster = new Cluster(folder)) {
      cluster.start();
      List<String> arguments =
          arguments(
              store, "--executor", "slurm", "--tasks", "3", "--partition", "p", "--time", "9");
      Process process = start(List.of(), arguments, cluster.environment());
      Cluster.await("a task", () -> !cluster.tasks("RUNNING").isEmpty() || !process.isAlive());
      assertTrue(process.isAlive(), Files.readString(folder.resolve("err")));
      cluster.call("scancel", cluster.tasks("RUNNING").get(0));
      Ended ended = end(process);
      assertAsUnbroken(ended, store);
      assertTrue(ended.err().contains("submitted again"), ended.err());
      assertEquals(
          List.of("9:00", "9:00", "9:00", "9:00"),
          cluster.call("squeue", "-h", "-r", "-t", "all", "-o", "%l").lines().toList());
      assertEquals(List.of(), names(store.resolve("slurm")));
    }
  }

  @Test
  void tasksThatAlwaysFailAreGivenUp() throws Exception {
    try (var cluster = new Cluster(folder)) {
      cluster.start();
      String noJava = "--sbatch=--export=ALL,JAVA_HOME=" + folder.resolve("none");
      List<String> arguments =
          arguments(folder.resolve("store"), "--executor", "slurm", "--tasks", "1", noJava);
      Ended ended = end(start(List.of(), arguments, cluster.environment()));
      assertEquals(2, ended.status(), ended.err());
      assertTrue(ended.err().contains("lost 3 times: needs Java 17"), ended.err());
      assertEquals(3, cluster.tasks("FAILED").size());
    }
  }

  /** A real submit limit needs Slurm's database, so a wrapper of sbatch stands in for one. */
  @Test
  void tasksKeepWithinASubmitLimitAndEndWithTheCampaign() throws Exception {
    Path wrapper = Files.createDirectory(folder.resolve("bin")).resolve("sbatch");
    Files.writeString(
        wrapper,
        """
        #!/bin/sh
        case "$*" in *--array=0-0*) PATH=${PATH#*:} exec sbatch "$@" ;; esac
        echo 'sbatch: error: QOSMaxSubmitJobPerUserLimit' >&2
        exit 1
        """);
    assertTrue(wrapper.toFile().setExecutable(true));
    try (var cluster = new Cluster(folder)) {
      cluster.start();
      List<String> arguments =
          arguments(
              folder.resolve("store"), "--executor", "slurm", "--sbatch=--hold", "--queue", "3");
      Map<String, String> variables = new TreeMap<>(cluster.environment());
      variables.put("PATH", wrapper.getParent() + ":" + System.getenv("PATH"));
      Process process = start(List.of(), arguments, variables);
      Cluster.await("the tasks", () -> cluster.tasks("PENDING").size() == 3 || !process.isAlive());
      process.destroy();
      Ended ended = end(process);
      assertTrue(ended.err().contains("cancelled"), ended.err());
      assertEquals(List.of(), cluster.tasks("PENDING"));
      assertEquals(3, cluster.tasks("CANCELLED").size());
    }
  }

  /** The small disk is mounted where only this one command sees it. */
  @Test
  void aFullDiskIsNamedAndSpoilsNothing() throws Exception {
    Path disk = Files.createDirectory(folder.resolve("disk"));
    Path store = folder.resolve("store");
    long room = 16_384 + 2 * Files.size(results(common.resolve("unbroken")).get(0));
    String script =
        """
        disk=$1 copy=$2; shift 2
        mount -t tmpfs -o size=%d none "$disk" || exit 99
        "$@"; status=$?
        cp -R "$disk" "$copy" && exit $status"""
            .formatted(room);
    String own = "unshare --map-root-user --mount";
    boolean mounts =
        new ProcessBuilder("sh", "-c", own + " mount -t tmpfs none \"$0\"", disk.toString())
                .start()
                .waitFor()
            == 0;
    Cluster.require(mounts, "this user may not mount a tmpfs in a namespace of its own");
    List<String> before = new ArrayList<>(List.of(own.split(" ")));
    before.addAll(List.of("sh", "-c", script, "sh", disk.toString(), store.toString()));
    Ended full = end(start(before, arguments(disk), Map.of("LC_ALL", "C")));
    assertEquals(2, full.status(), full.err());
    assertTrue(full.err().contains("results cannot be stored: No space left"), full.err());
    assertFalse(full.err().contains("\tat "), full.err());
    Map<String, Integer> kept = summaries(store);
    assertTrue(!kept.isEmpty() && summaries.entrySet().containsAll(kept.entrySet()), "" + kept);
    assertAsUnbroken(end(start(List.of(), arguments(store), Map.of())), store);
  }
}
